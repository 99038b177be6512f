package field

import (
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// View shows the true state of a Field, and can change nothing. A dispatcher must never be given one.
type View struct{ f *Field }

// View returns a window on the field that stays current.
func (f *Field) View() View { return View{f} }

// Switch returns "normal", "reverse" or "moving": how a switch lies on the ground.
func (v View) Switch(id territory.SwitchID) string { return switchState(v.f.plant, id) }

func switchState(plant *interlocking.Plant, id territory.SwitchID) string {
	if position, closed := plant.Points(id); closed {
		return position.String()
	}
	return "moving"
}

// Aspect returns what a signal's circuits call for.
func (v View) Aspect(id territory.SignalID) *territory.Aspect { return v.f.plant.Aspect(id) }

// Lights returns what an approaching engineman would see of a signal: its lit units, top first.
func (v View) Lights(id territory.SignalID) []string {
	return v.f.plant.Lights(id)
}

// Lit reports whether a signal's lamps are burning. They are dark until a train approaches.
func (v View) Lit(id territory.SignalID) bool { return v.f.plant.Lit(id) }

// Occupied reports whether a train is really on a circuit.
func (v View) Occupied(id territory.CircuitID) bool { return v.f.fleet.TrainsOn(id) > 0 }

// Train is a train as it is at one moment.
type Train struct {
	ID         string
	Class      unit.Class
	Direction  unit.Direction
	Head, Rear unit.Feet
	// Speed is rounded up, so that only a standing train is at 0.
	Speed unit.MPH
	// Segments are those under it, rear first.
	Segments []territory.SegmentID
	Held     bool
	Stalled  bool
	// Doing is a phrase: "waiting at 52R".
	Doing string
}

// Trains returns the trains on the line, in the order that they came onto it.
func (v View) Trains() []Train {
	trains := make([]Train, len(v.f.fleet.Trains))
	for i, t := range v.f.fleet.Trains {
		trains[i] = Train{ID: t.ID, Class: t.Class, Direction: t.Direction, Speed: t.MPH(),
			Segments: slices.Clone(t.Segments), Held: t.Held, Stalled: t.Stalled, Doing: v.f.activity.Doing(t)}
		trains[i].Head, trains[i].Rear = t.Ends()
	}
	return trains
}

// Violation is an unsafe state that the safety monitor found.
type Violation struct {
	At   unit.Seconds
	Text string
	// Excuse is the failure or the act of a crew that let it happen. It is empty if the locking itself is at fault.
	Excuse string
}

// Violations returns what the safety monitor has found, if it is running.
func (v View) Violations() []Violation {
	if v.f.monitor == nil {
		return nil
	}
	var all []Violation
	for _, found := range v.f.monitor.Violations {
		all = append(all, Violation(found))
	}
	return all
}
