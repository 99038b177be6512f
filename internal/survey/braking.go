package survey

import (
	"fmt"

	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// brakeLag is the seconds that a train runs on while a service application builds up.
const brakeLag = 8

// shortBlocks warns of each stretch in which a signal's warning comes too late for a train at the limit to stop at the
// next, with a service application. It returns the warnings by the station to whose entry in the file they belong.
func shortBlocks(t *territory.Territory) map[territory.StationID][]string {
	warnings, warned := map[territory.StationID][]string{}, map[territory.StretchID]bool{}
	for i := range t.Signals {
		s := &t.Signals[i]
		next := nextOnMain(t, s)
		if next == nil || s.Lane != 0 || s.Short || s.Extra && !s.Distant || warned[next.Stretch] {
			continue
		}
		room, stretch := (next.At-s.At)*s.Direction.Sign(), &t.Stretches[next.Stretch]
		for _, train := range []haul.Train{{Class: unit.Freight, Cars: 60, Tons: 3000}, {Class: unit.Passenger, Cars: 10, Tons: 800}} {
			train.Engine = t.EngineFor(train.Class)
			rating := haul.Rate(t, train, 100)
			mph := limitAt(t, train.Class, rating.Top, s.At)
			speed := int64(mph) * haul.MPH
			slowing := max(rating.Service+haul.Climb(t, s.Direction, s.At, next.At), haul.Foot/10)
			needs := (speed*speed/(2*slowing) + brakeLag*speed) / haul.Foot
			if needs <= int64(room) {
				continue
			}
			station, remedy := stretch.Station, "give the station \"short: true\", lengthen its siding, or lower the speed there"
			if stretch.Kind == territory.Block {
				station, remedy = t.ControlPoints[stretch.ControlPoints[unit.West]].Station, "lower the speed there, or space the signals farther apart"
			}
			warned[next.Stretch] = true
			warnings[station] = append(warnings[station], fmt.Sprintf(
				"%s is shorter than braking distance: signal %s stands %d ft before %s, and a %s train at %d mph needs %d ft to stop; %s",
				stretch.Label, s.Name, room, next.Name, train.Class, mph, needs, remedy))
			break
		}
	}
	return warnings
}

// nextOnMain returns the signal of which another gives warning, with the switches normal, or nil.
func nextOnMain(t *territory.Territory, s *territory.Signal) *territory.Signal {
	next := s.Ahead.Next
	for _, id := range s.Routes {
		if route := &t.Routes[id]; !route.Diverging {
			next = route.Ahead.Next
		}
	}
	for next != territory.None && t.Signals[next].Extra {
		next = t.Signals[next].Ahead.Next
	}
	if next == territory.None {
		return nil
	}
	return &t.Signals[next]
}

// limitAt returns the speed that the timetable allows at a place to a train that can make top.
func limitAt(t *territory.Territory, class unit.Class, top unit.MPH, at unit.Feet) unit.MPH {
	lower := func(ends [2]unit.Feet, limit unit.MPH) {
		if limit > 0 && at >= ends[unit.West] && at <= ends[unit.East] {
			top = min(top, limit)
		}
	}
	for i := range t.SpeedZones {
		lower(t.SpeedZones[i].Ends, t.SpeedZones[i].Limit(class))
	}
	for _, c := range t.Curves {
		lower(c.Ends, c.Limit)
	}
	if at <= 0 || at >= t.Length {
		top = min(top, t.Practice.YardSpeed)
	}
	return top
}
