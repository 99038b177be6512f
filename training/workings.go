package training

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// Working is a train as it is planned, with the stops and the helpers that the railroad will give it.
type Working struct {
	field.Consist

	From, To  territory.StationID
	Direction unit.Direction
	// Due is when it is ready, and 0 for a flow's train.
	Due unit.Seconds
	// Opening is nil unless it is on the line as the shift begins.
	Opening *field.Placement
}

// Workings lists the scenario's trains in the file's order, and then the biggest train of each flow, which has no ID.
func (s *Scenario) Workings() []Working {
	trains := slices.Clone(s.trains)
	for _, f := range s.traffic {
		f.pattern.Cars, f.pattern.Tons = f.cars[1], unit.Tons(f.tons[1])
		trains = append(trains, f.pattern)
	}
	all := make([]Working, len(trains))
	for i, b := range trains {
		planWork(s.Territory, &b)
		all[i] = Working{b.Consist, b.From, b.To, b.Direction, b.Due, b.Opening}
	}
	return all
}

// ParseTime reads a time of day as scenarios and commands do: 13:05, 1305 or 1:05 PM. It returns seconds from midnight.
func ParseTime(text string) (unit.Seconds, error) {
	clock, err := typed.Time(text)
	if clock.Days != 0 {
		return 0, fmt.Errorf("%q is on another day; write only the time of day, like %s", text, typed.Clock{At: clock.At})
	}
	return clock.At, err
}
