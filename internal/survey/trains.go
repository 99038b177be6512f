package survey

import (
	"fmt"
	"math"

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

// stallsAt runs a train at full power from stop to stop, with its helpers and whatever momentum the limits allow it.
func stallsAt(t *territory.Territory, limits *limitTable, w *training.Working, tons unit.Tons) (unit.Feet, bool) {
	train := haul.Train{Class: w.Class, Engine: w.Engine, Helpers: w.Helpers, Cars: w.Cars, Tons: tons}
	rating, sign, stops := haul.Rate(t, train, 100), w.Direction.Sign(), w.Stops
	head, speed := t.Stations[w.From].At, 0.0
	if w.Opening != nil {
		head, speed = t.Signals[w.Opening.Before].At, float64(w.Opening.Speed)*haul.MPH
	}
	for ; (t.Stations[w.To].At-head)*sign > 0; head += stride * sign {
		if len(stops) > 0 && (t.Stations[stops[0].Station].At-head)*sign <= 0 {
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
