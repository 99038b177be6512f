package training

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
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
	trains := s.plan.Samples()
	all := make([]Working, len(trains))
	for i, train := range trains {
		b := lineup.Book(s.Territory, train)
		all[i] = Working{b.Consist, b.From, b.To, b.Direction, b.Due, b.Opening}
	}
	return all
}
