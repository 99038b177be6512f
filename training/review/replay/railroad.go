package replay

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/locking"
	"github.com/highball/highball/training"
)

// Railroad is the field as it truly was at the end of a second. Its methods answer as those of a [field.View] did then.
type Railroad struct {
	l      *Timeline
	at     unit.Seconds
	trains []field.Train
}

// Railroad returns the field at a moment.
func (l *Timeline) Railroad(at unit.Seconds) Railroad { return Railroad{l, at, l.trains(at)} }

// Trains returns the trains on the line. Between two records of a moving train, its place and speed are interpolated.
func (r Railroad) Trains() []field.Train { return r.trains }

// Switch returns "normal", "reverse" or "moving".
func (r Railroad) Switch(id territory.SwitchID) string {
	lies, _ := r.l.value(training.EventSwitch, r.l.t.Switches[id].Name, r.at)
	return cmp.Or(lies, territory.Normal.String())
}

// Works says what was so at some special works, and is empty if they were at rest.
func (r Railroad) Works(id territory.WorksID) string {
	state, _ := r.l.value(training.EventWorks, r.l.t.Works[id].Name, r.at)
	return state
}

// Spur returns how things stood at a spur.
func (r Railroad) Spur(id territory.SpurID) field.Spur {
	value, _ := r.l.value(training.EventSpur, r.l.t.Spurs[id].Name, r.at)
	return field.ReadSpur(value)
}

// OnHand reports whether a switch was on hand.
func (r Railroad) OnHand(id territory.SwitchID) bool {
	hand, _ := r.l.value(training.EventHand, r.l.t.Switches[id].Name, r.at)
	return hand == "on"
}

// SwitchLock says why a switch could not answer a control, or is empty.
func (r Railroad) SwitchLock(id territory.SwitchID) string {
	s := &r.l.t.Switches[id]
	if r.OnHand(id) {
		return locking.OnHand
	}
	if slices.ContainsFunc(s.Circuits, r.Down) {
		return locking.OSOccupied
	}
	for _, route := range s.Routes {
		if lock, locked := r.lock(route); locked {
			return lock.Text
		}
	}
	return ""
}

// Aspect returns what a signal's circuits called for.
func (r Railroad) Aspect(id territory.SignalID) *territory.Aspect {
	shown, _ := r.l.value(training.EventAspect, r.l.t.Signals[id].Name, r.at)
	// One id may stand for an aspect on several kinds of head, each with its own lights.
	for _, i := range r.l.t.Signals[id].Shows {
		if aspect := &r.l.t.Practice.Aspects[i]; aspect.ID == shown {
			return aspect
		}
	}
	return r.l.restingAspects[id]
}

// Lights returns a signal's lit units, top first.
func (r Railroad) Lights(id territory.SignalID) []string {
	if lights, failed := r.l.value(training.EventLights, r.l.t.Signals[id].Name, r.at); failed && lights != field.LightsSound {
		return strings.Fields(lights)
	}
	return slices.Clone(r.Aspect(id).Lights)
}

// Lit reports whether a signal's lamps were burning.
func (r Railroad) Lit(id territory.SignalID) bool {
	return slices.ContainsFunc(r.l.t.Signals[id].Approach, r.Down) && len(r.Lights(id)) > 0
}

// Down reports whether a circuit's relay was down.
func (r Railroad) Down(id territory.CircuitID) bool {
	return r.l.numbered(training.EventCircuit, int(id), r.at) == "occupied"
}

// Occupied reports whether one of [Railroad.Trains] is on a circuit.
func (r Railroad) Occupied(id territory.CircuitID) bool {
	return slices.ContainsFunc(r.trains, func(t field.Train) bool {
		return slices.ContainsFunc(t.Segments, func(s territory.SegmentID) bool { return r.l.t.Segments[s].Circuit == id })
	})
}

// Traffic returns the direction that a stretch was held in, or Neither.
func (r Railroad) Traffic(id territory.StretchID) unit.Direction {
	held := r.l.numbered(training.EventTraffic, int(id), r.at)
	for _, d := range unit.Directions() {
		if d.String() == held {
			return d
		}
	}
	return unit.Neither
}

// Energy says what a block's coded track circuits carried. It is empty for any other track, and if it was not recorded.
func (r Railroad) Energy(id territory.StretchID) string {
	return r.l.numbered(event.KindEnergy, int(id), r.at)
}

// Stick reports whether an intermediate's directional stick relay was up.
func (r Railroad) Stick(id territory.SignalID) bool {
	stick, _ := r.l.value(event.KindStick, r.l.t.Signals[id].Name, r.at)
	return stick == "up"
}

// Locks returns every locked route.
func (r Railroad) Locks() []field.Lock {
	var locks []field.Lock
	for id := range territory.RouteID(len(r.l.t.Routes)) {
		if lock, locked := r.lock(id); locked {
			locks = append(locks, lock)
		}
	}
	return locks
}

func (r Railroad) lock(id territory.RouteID) (lock field.Lock, locked bool) {
	state, signal := event.ReadRoute(r.l.numbered(training.EventRoute, int(id), r.at)), r.l.t.Routes[id].Signal
	return field.Lock{
		Signal: signal, Route: id, Text: state.Describe(r.l.t.Signals[signal].Name, r.at), InUse: state == locking.InUse, Left: state.TimeLeft(r.at),
	}, state != locking.Free
}

// CodeQueues returns nothing: the codes that were waiting are not recorded. The panel's code lamps are.
func (Railroad) CodeQueues() []field.CodeQueue { return nil }

// Faults returns the failures that stood, oldest first. Each is placed where it began, and has no Until.
func (r Railroad) Faults() []field.Fault {
	var faults []field.Fault
	for _, e := range r.l.standing(training.EventFault, r.at, field.FaultEnded) {
		f := event.ReadFault(e.Subject)
		faults = append(faults, field.Fault{Kind: f.Kind, Target: f.Target, Place: e.Place, Since: e.At})
	}
	return faults
}

// Workers returns the maintainers and the gangs.
func (r Railroad) Workers() []field.Worker {
	var workers []field.Worker
	for _, e := range r.l.standing(training.EventWorker, r.at, "") {
		w := event.ReadWorker(e.Subject)
		workers = append(workers, field.Worker{Party: w.Party, Who: w.Who, Doing: e.Value, Place: e.Place})
	}
	return workers
}
