package train

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Spot works out where a train would lie with its head some way short of a signal, without putting it there.
func (f *Fleet) Spot(c Consist, before territory.SignalID, short unit.Feet) (*Train, error) {
	signal := &f.t.Signals[before]
	t := &Train{Consist: c, Direction: signal.Direction, body: newBody(f.t, &c), GradeUntil: -never, StandingSince: f.Now}
	t.Head = t.along(signal.At) - feet(short)
	for at := signal.Segment; ; {
		segment := &f.t.Segments[at]
		if t.entry(segment.Ends) < t.Head {
			t.Segments = append(t.Segments, at)
		}
		if t.entry(segment.Ends) <= t.Rear() {
			break
		}
		if at = f.beyond(at, t.Direction.Opposite()); at != territory.None {
			continue
		}
		if thrown := segment.Next[t.Direction.Opposite()].Switch; thrown != territory.None {
			return nil, fmt.Errorf("its %d ft would reach back over switch %s, which is not lined for it",
				t.body.length/foot, f.t.Switches[thrown].Name)
		}
		return nil, errors.New("it would reach back beyond the end of the track")
	}
	slices.Reverse(t.Segments)
	circuits := f.circuitsOf(t)
	for _, other := range f.Trains {
		near, far := t.extentOf(other)
		shares := slices.ContainsFunc(circuits, func(id territory.CircuitID) bool { return f.isOn(other, id) })
		if shares && near < t.Head+standOff && far > t.Rear()-standOff {
			return nil, fmt.Errorf("%s is in the way", other.ID)
		}
	}
	return t, nil
}

// Add puts a spotted train on the line at a speed, or as near it as the train could safely be running there.
// Its engineman has passed no signal, so he is ready to stop at the first until he sees it.
func (f *Fleet) Add(t *Train, speed unit.MPH) {
	t.Engineman = Engineman{Run: territory.PaceMaximum, Expect: territory.PaceStop}
	f.Trains = append(f.Trains, t)
	for _, circuit := range f.circuitsOf(t) {
		f.count(circuit, +1)
	}
	f.plan(t)
	t.Speed = min(Micro(speed)*mph, t.Plan.Ceiling)
	for _, target := range t.Plan.Targets {
		for _, braking := t.toward(target); braking && t.Speed > 0; _, braking = t.toward(target) {
			t.Speed = max(0, t.Speed-mph)
		}
	}
	if t.Departed = t.Speed > 0; !t.Departed {
		t.Brake = t.Plan.Service
	}
}

// Reconsider has every engineman who can see a switch look at it again, because it has moved.
func (f *Fleet) Reconsider(id territory.SwitchID) {
	for _, t := range f.Trains {
		if slices.ContainsFunc(f.t.Switches[id].Circuits, func(c territory.CircuitID) bool { return slices.Contains(t.Plan.Watch, c) }) {
			f.plan(t)
		}
	}
}
