package survey

import (
	"fmt"
	"math"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// stride is how far a train is run at a time in trying it on the grades.
const stride unit.Feet = 256

func describe(w *training.Working) string {
	if w.ID == "" {
		return "this flow's biggest train"
	}
	return unit.TrainLabel(w.ID)
}

// tooLong warns of a train that passes sidings and fits none of them.
func tooLong(t *territory.Territory, w *training.Working) string {
	var longest territory.Station
	for _, s := range t.Stations[min(w.From, w.To)+1 : max(w.From, w.To)] {
		if s.SidingFeet > longest.SidingFeet {
			longest = s
		}
	}
	length := w.Length(t.Practice)
	if longest.SidingFeet == 0 || length < longest.SidingFeet {
		return ""
	}
	shorter := w.Consist
	for shorter.Cars > 0 && shorter.Length(t.Practice) >= longest.SidingFeet {
		shorter.Cars--
	}
	return fmt.Sprintf("%s is %d ft long and fits no siding on its way, the longest being %d ft at %s; cut it to %d cars, or lengthen a siding",
		describe(w), length, longest.SidingFeet, longest.Name, shorter.Cars)
}

// tooHeavy warns of a train that will stall even if every signal is clear.
func tooHeavy(t *territory.Territory, limits *limitTable, w *training.Working) string {
	at, stalls := stallsAt(t, limits, w, w.Tons)
	if !stalls {
		return ""
	}
	remedy := "give the territory a helper district there"
	// The most that gets over is found by halving, in hundreds of tons.
	fits, over := unit.Tons(0), (w.Tons+99)/100
	for over-fits > 1 {
		if _, stalls := stallsAt(t, limits, w, (fits+over)/2*100); stalls {
			over = (fits + over) / 2
		} else {
			fits = (fits + over) / 2
		}
	}
	if fits > 0 {
		remedy = fmt.Sprintf("cut it to %d tons, or %s", fits*100, remedy)
	}
	return fmt.Sprintf("%s will stall with %d tons at MP %s, near %s; %s", describe(w), w.Tons, t.Milepost(at), t.Stations[t.Nearest(at)].Name, remedy)
}

// immovable refuses a train that could never be got up a grade on its way, if once it stood there.
func immovable(t *territory.Territory, w *training.Working) string {
	train := haul.Train{Class: w.Class, Engine: w.Engine, Cars: w.Cars, Tons: w.Tons}
	for _, stop := range w.Stops {
		train.Tons = max(train.Tons, stop.Tons)
	}
	rating, sign := haul.Rate(t, train, 100*haul.MostCuts), w.Direction.Sign()
	for head := t.Stations[w.From].At; (t.Stations[w.To].At-head)*sign > 0; head += stride * sign {
		if rating.Accelerates(0, haul.Climb(t, w.Direction, head, head-train.Length(t.Practice)*sign)) <= 0 {
			return fmt.Sprintf("%s will stall with %d tons at MP %s, and could not be taken up even in %d cuts; lighten it, or check the elevations near %s",
				describe(w), train.Tons, t.Milepost(head), haul.MostCuts, t.Stations[t.Nearest(head)].Name)
		}
	}
	return ""
}

// stallsAt runs a train at full power from stop to stop, with its helpers and whatever momentum the limits allow it.
func stallsAt(t *territory.Territory, limits *limitTable, w *training.Working, tons unit.Tons) (unit.Feet, bool) {
	train := haul.Train{Class: w.Class, Engine: w.Engine, Helpers: w.Helpers, Cars: w.Cars, Tons: tons}
	rating, sign, stops := haul.Rate(t, train, 100), w.Direction.Sign(), w.Stops
	head, speed := standsAt(t, w.From, w.Direction), 0.0
	if w.Opening != nil {
		head, speed = t.Signals[w.Opening.Before].At, float64(w.Opening.Speed)*haul.MPH
	}
	for ; (t.Stations[w.To].At-head)*sign > 0; head += stride * sign {
		if len(stops) > 0 && (standsAt(t, stops[0].Station, w.Direction)-head)*sign <= 0 {
			if train.Helpers += stops[0].Helpers; stops[0].Tons > 0 {
				train.Tons = stops[0].Tons
			}
			rating, speed, stops = haul.Rate(t, train, 100), 0, stops[1:]
		}
		// A train that is barely moving is judged at a stand, where its engine pulls hardest.
		climb := haul.Climb(t, w.Direction, head, head-train.Length(t.Practice)*sign)
		squared := speed*speed + 2*float64(rating.Accelerates(int64(speed), climb))*float64(stride)*haul.Foot
		if squared <= 0 && rating.Accelerates(0, climb) <= 0 {
			return head, true
		}
		speed = min(math.Sqrt(max(squared, 0)), float64(min(rating.Top, limits.at(w.Class, head)))*haul.MPH)
	}
	return 0, false
}

// standsAt returns where the head of a train stops at a station: at its far end, if it has a siding.
func standsAt(t *territory.Territory, id territory.StationID, d unit.Direction) unit.Feet {
	s := &t.Stations[id]
	if s.SidingFeet == 0 {
		return s.At
	}
	return t.ControlPoints[s.Ends[d]].At - field.StandingRoom*d.Sign()
}

// limitTable holds the freight and the passenger limit for each stride of the line.
type limitTable [2][]unit.MPH

func tabulateLimits(t *territory.Territory) *limitTable {
	var table limitTable
	for at := unit.Feet(0); at <= t.Length; at += stride {
		table[0] = append(table[0], limitAt(t, unit.Freight, t.FreightLimit, at))
		table[1] = append(table[1], limitAt(t, unit.Passenger, t.PassengerLimit, at))
	}
	return &table
}

func (l *limitTable) at(class unit.Class, at unit.Feet) unit.MPH {
	limits := l[0]
	if class == unit.Passenger {
		limits = l[1]
	}
	return limits[min(max(int(at/stride), 0), len(limits)-1)]
}
