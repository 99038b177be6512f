package excuse

import (
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Faults is what an excuse needs to know of the failures, beyond what the devices show.
type Faults interface {
	// AnyFault reports whether anything has failed.
	AnyFault() bool
	// BrieflyUnshunted reports whether a circuit has lost its shunt for no longer than the locking must tolerate.
	BrieflyUnshunted(id territory.CircuitID) bool
}

// Finder finds excuses. What it remembers is in each train, as Engineman.Hidden.
type Finder struct {
	t      *territory.Territory
	plant  *interlocking.Plant
	fleet  *train.Fleet
	faults Faults
}

// New returns a Finder for one railroad.
func New(t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet, faults Faults) *Finder {
	return &Finder{t: t, plant: plant, fleet: fleet, faults: faults}
}

// Excuse tells the safety monitor what, at a scene, was beyond the power of the locking.
func (f *Finder) Excuse(scene monitor.Scene) string {
	for _, id := range [...]territory.SignalID{scene.Signal, scene.Next} {
		if id != territory.None && f.plant.SignalFaults[id]&interlocking.StuckGreen != 0 {
			return "signal " + f.t.Signals[id].Name + " is stuck at green"
		}
	}
	if scene.Next != territory.None && f.plant.Reads(scene.Next) != f.t.Signals[scene.Next].Shows[f.plant.Signals[scene.Next]] {
		return "a failure has made signal " + f.t.Signals[scene.Next].Name + " more restrictive"
	}
	if scene.Switch != territory.None && f.plant.Switches[scene.Switch].Fault&interlocking.OnHand != 0 {
		return "switch " + f.t.Switches[scene.Switch].Name + " is on hand"
	}
	for _, id := range scene.Circuits {
		if f.plant.Circuits[id].Fault&interlocking.NoShunt != 0 && !f.faults.BrieflyUnshunted(id) {
			return f.t.CircuitName(id) + " does not shunt"
		}
	}
	f.NoteHiddenTrains()
	for _, t := range f.fleet.Trains {
		if t.Engineman.Hidden != "" && slices.ContainsFunc(f.fleet.Circuits(t), func(id territory.CircuitID) bool { return slices.Contains(scene.Circuits, id) }) {
			return t.ID + t.Engineman.Hidden
		}
	}
	return ""
}

// NoteHiddenTrains marks each train of which the circuits cannot tell which way it is going: one that has lost its
// shunt, or that came without a signal and is on or next to a circuit that something else has dropped.
func (f *Finder) NoteHiddenTrains() {
	for _, t := range f.fleet.Trains {
		e := &t.Engineman
		unsignaled := e.Unsignaled || e.Overran || t.Backing
		if e.Hidden != "" || !unsignaled && !f.faults.AnyFault() {
			continue
		}
		if e.Passed != territory.None && f.plant.SignalFaults[e.Passed]&interlocking.StuckGreen != 0 {
			e.Unsignaled, unsignaled = true, true
		}
		under := f.fleet.Circuits(t)
		for _, id := range under {
			if f.plant.Circuits[id].Fault&interlocking.NoShunt != 0 && !f.faults.BrieflyUnshunted(id) {
				e.Hidden = " has lost its shunt"
			} else if unsignaled && (f.plant.Circuits[id].Fault&interlocking.Broken != 0 || f.fleet.TrainsOn(id) > 1 || f.downAhead(id, t.Direction, under)) {
				e.Hidden = " came without a signal on to track that was already down"
			}
		}
	}
}

// downAhead reports whether the next circuit in a stretch is down, and not by the train that is on these.
func (f *Finder) downAhead(id territory.CircuitID, d unit.Direction, under []territory.CircuitID) bool {
	if f.t.Circuits[id].Stretch == territory.None {
		return false
	}
	next := f.t.NextCircuit(id, d)
	return next != territory.None && f.plant.Circuits[next].Occupied && !slices.Contains(under, next)
}

// Misled says what has made the locking forget a train that may be coming to a signal which was taken from it.
func (f *Finder) Misled(id territory.SignalID) string {
	falselyDown := func(circuit territory.CircuitID) bool {
		return f.plant.Circuits[circuit].Occupied && !f.plant.Circuits[circuit].Shunted
	}
	for _, r := range f.t.Signals[id].Routes {
		if route := &f.t.Routes[r]; f.plant.Routes[r].Passed && falselyDown(route.OS[0]) && falselyDown(route.Ahead.Circuits[0]) {
			return f.t.CircuitName(route.OS[0]) + " and then " + f.t.CircuitName(route.Ahead.Circuits[0]) + " failed, just as a train drops them"
		}
	}
	if !f.t.Practice.ApproachLocking {
		return ""
	}
	approach := &f.t.Stretches[f.t.Signals[id].Stretch]
	for _, r := range approach.Routes {
		if behind := f.t.Routes[r].Signal; f.plant.SignalFaults[behind]&interlocking.StuckGreen != 0 {
			return "signal " + f.t.Signals[behind].Name + " is stuck at green"
		}
	}
	for _, circuit := range approach.Circuits {
		if c := &f.plant.Circuits[circuit]; c.Shunted && !c.Occupied && !f.faults.BrieflyUnshunted(circuit) {
			return f.t.CircuitName(circuit) + " does not shunt"
		}
	}
	return ""
}
