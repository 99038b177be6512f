package train

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// clearVision is how far off an engineman can make out a train on his own track in good weather.
const clearVision unit.Feet = 2000

// Ground is the railroad as a train meets it.
type Ground interface {
	// Reads returns the aspect that a signal is taken for, as an index into the practice's aspects.
	Reads(id territory.SignalID) int
	// Points returns the way that a switch lies, and false while its points are open.
	Points(id territory.SwitchID) (territory.Position, bool)
	// Shunt tells a circuit that the first wheels have come onto it, or that the last have left.
	Shunt(id territory.CircuitID, shunted bool)
}

// Event is something that happened to a train.
type Event struct {
	Train *Train
	Kind  EventKind
	// Of is the signal, switch or train that Kind speaks of.
	Of int32
	// Speed is the train's at the time.
	Speed unit.MPH
}

// EventKind says what happened.
type EventKind int8

// The kinds of event.
const (
	// Passed, Departed and Overran are of a signal.
	Passed EventKind = iota
	Departed
	Overran
	Started
	Stopped
	Stalled
	Arrived
	// Collided is of another train, by its index in Trains. RanThrough is of a switch.
	Collided
	RanThrough
	// Derailed is of a switch that moved under the train, and MetHazard of one of the Hazards.
	Derailed
	MetHazard
	// Worked is of the station at which its work is done.
	Worked
	// Offered is a train that has come out of a terminal's interlocking, and HandedOver one that has arrived at a terminal.
	Offered
	HandedOver
)

// State is everything that a Fleet remembers between steps.
type State struct {
	Conditions

	Now unit.Seconds
	// Trains are in the order that they came onto the line.
	Trains []*Train
	Vision unit.Feet
	// Wrecked is true after an accident. Nothing moves again.
	Wrecked bool
}

// Fleet is all the trains on one territory.
type Fleet struct {
	State

	// Events gathers what happened. The caller empties it.
	Events []Event

	t      *territory.Territory
	ground Ground
	// trainsOn counts the trains on each circuit.
	trainsOn []uint8
}

// NewFleet returns an empty railroad.
func NewFleet(t *territory.Territory, ground Ground) *Fleet {
	return &Fleet{State: State{Vision: clearVision}, t: t, ground: ground, trainsOn: make([]uint8, len(t.Circuits))}
}

// Restored rebuilds all that follows from State, once that has been read into a new Fleet.
func (f *Fleet) Restored() {
	for _, t := range f.Trains {
		t.body = f.bodyOf(t)
		for _, circuit := range f.circuitsOf(t) {
			f.trainsOn[circuit]++
		}
	}
}

// TrainsOn returns how many trains are really on a circuit.
func (f *Fleet) TrainsOn(id territory.CircuitID) int { return int(f.trainsOn[id]) }

// Step lets one second pass.
func (f *Fleet) Step() {
	f.Now++
	left := false
	for _, t := range f.Trains {
		if f.Wrecked {
			return
		}
		f.step(t)
		left = left || t.gone
	}
	if left && !f.Wrecked {
		f.sweepGone()
	}
}

func (f *Fleet) step(t *Train) {
	if t.Head >= t.GradeUntil {
		t.Grade, t.GradeUntil = f.gradeAt(t, t.Head), t.Head+gradeEvery
	}
	moving, stalled, from := t.Speed > 0, t.Stalled, t.Head
	if f.drive(t); t.gone {
		return
	}
	if moving != (t.Speed > 0) {
		if t.Speed > 0 {
			f.tell(t, Started, territory.None)
		} else {
			t.StandingSince = f.Now
			f.tell(t, Stopped, territory.None)
		}
	}
	if t.Stalled && !stalled {
		f.tell(t, Stalled, territory.None)
	}
	if t.Head > t.Plan.ChangeAt {
		f.sweep(t)
	}
	if moving && !t.gone {
		f.checkCollision(t)
		f.meetHazards(t, from)
	}
}

// sweep takes the head over every joint that it has passed, and then the rear, so that no circuit is skipped.
func (f *Fleet) sweep(t *Train) {
	for at := t.HeadSegment(); t.Head > t.exit(f.t.Segments[at].Ends); at = t.HeadSegment() {
		segment := &f.t.Segments[at]
		next := f.beyond(at, t.Direction)
		if next == territory.None {
			t.Head, f.Wrecked = t.exit(segment.Ends), true
			f.tell(t, RanThrough, int32(segment.Next[t.Direction].Switch))
			return
		}
		f.passSetBack(t, segment)
		if id := segment.Signals[t.Direction]; id != territory.None {
			f.pass(t, id)
		}
		if circuit := f.t.Segments[next].Circuit; !f.isOn(t, circuit) {
			f.count(circuit, +1)
		}
		t.Segments = append(t.Segments, next)
	}
	for t.Rear() > t.exit(f.t.Segments[t.Segments[0]].Ends) {
		circuit := f.t.Segments[t.Segments[0]].Circuit
		if t.Segments = slices.Delete(t.Segments, 0, 1); !f.isOn(t, circuit) {
			f.count(circuit, -1)
		}
	}
	// A short train pulls well in before its run is over, by when the office has had the indications of its coming.
	const wellIn = 3500 * foot
	if lead := f.stretchOf(t.Segments[0]); lead != nil && lead.Kind == territory.Lead && lead.OS[t.Direction] == territory.None &&
		t.Head >= t.entry(lead.Ends)+wellIn {
		f.arrive(t)
		return
	}
	f.handOver(t)
	f.plan(t)
}

func (f *Fleet) count(id territory.CircuitID, by int) {
	before := f.trainsOn[id]
	f.trainsOn[id] = uint8(int(before) + by)
	if before == 0 || f.trainsOn[id] == 0 {
		f.ground.Shunt(id, before == 0)
	}
}

// stretchOf returns the stretch that holds a segment, or nil in an interlocking.
func (f *Fleet) stretchOf(id territory.SegmentID) *territory.Stretch {
	if s := f.t.Circuits[f.t.Segments[id].Circuit].Stretch; s != territory.None {
		return &f.t.Stretches[s]
	}
	return nil
}

func (f *Fleet) circuitsOf(t *Train) []territory.CircuitID {
	var circuits []territory.CircuitID
	for _, id := range t.Segments {
		if circuit := f.t.Segments[id].Circuit; !slices.Contains(circuits, circuit) {
			circuits = append(circuits, circuit)
		}
	}
	return circuits
}

func (f *Fleet) tell(t *Train, kind EventKind, of int32) {
	f.Events = append(f.Events, Event{Train: t, Kind: kind, Of: of, Speed: t.MPH()})
}

func (f *Fleet) arrive(t *Train) {
	f.tell(t, Arrived, territory.None)
	f.lift(t)
}

func (f *Fleet) lift(t *Train) {
	for _, circuit := range f.circuitsOf(t) {
		f.count(circuit, -1)
	}
	t.gone = true
}

func (f *Fleet) sweepGone() {
	f.Trains = slices.DeleteFunc(f.Trains, func(t *Train) bool { return t.gone })
}

// Remove takes a train off the railroad.
func (f *Fleet) Remove(t *Train) {
	f.lift(t)
	f.sweepGone()
}
