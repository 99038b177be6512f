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
	t := &Train{Consist: c, Direction: signal.Direction, GradeUntil: -never, StandingSince: f.Now}
	t.body = f.bodyOf(t)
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
	if f.stretchOf(t.HeadSegment()) == nil {
		// No route would be locked ahead of it.
		cp := f.t.Circuits[f.t.Segments[t.HeadSegment()].Circuit].ControlPoint
		return nil, fmt.Errorf("its engine would be among the switches at %s", f.t.ControlPoints[cp].Label)
	}
	circuits := f.circuitsOf(t)
	for _, other := range f.Trains {
		near, far := t.extentOf(other)
		shares := slices.ContainsFunc(circuits, func(id territory.CircuitID) bool { return f.isOn(other, id) })
		if shares && near < t.Head+standOff && far > t.Rear()-standOff {
			return nil, fmt.Errorf("%s is in the way", other.ID)
		}
		if gap, _ := f.approach(other, t); other.Speed > 0 && gap < other.stoppingRoom() {
			return nil, fmt.Errorf("%s is coming, and is too close to stop", other.ID)
		}
	}
	return t, nil
}

// approach follows the rails from one train to another, and returns the gap and the number of signals in it, not
// counting extra approach signals. The gap is never if the rails do not lead there.
func (f *Fleet) approach(t, other *Train) (gap Micro, signals int) {
	near, far := t.extentOf(other)
	for at := t.HeadSegment(); at != territory.None && far > t.Head; at = f.beyond(at, t.Direction) {
		segment := &f.t.Segments[at]
		if f.isOn(other, segment.Circuit) {
			return max(near, t.entry(segment.Ends)) - t.Head, signals
		}
		if id := segment.Signals[t.Direction]; id != territory.None && !f.t.Signals[id].Extra {
			signals++
		}
	}
	return never, 0
}

// stoppingRoom is the distance in which the train can stop without haste.
func (t *Train) stoppingRoom() Micro {
	return t.Speed*t.Speed/(2*t.Plan.Gentle) + t.Speed*t.body.buildUp/2 + standOff
}

// warn tells an engineman what the last signal would have, had a train ahead been there when he passed it.
func (f *Fleet) warn(t, ahead *Train) {
	gap, signals := f.approach(t, ahead)
	if gap == never || signals > 1 {
		return
	}
	if t.Engineman.Expect = territory.PaceStop; signals == 0 {
		t.Engineman.Run = territory.PaceRestricted
	}
	f.plan(t)
}

// Add puts a spotted train on the line at a speed, or as near it as the train could safely be running there.
// Its engineman has passed no signal, so he is ready to stop at the first until he sees it.
func (f *Fleet) Add(t *Train, speed unit.MPH) {
	t.Engineman = Engineman{Seen: unseen, Run: territory.PaceMaximum, Expect: territory.PaceStop}
	others := f.Trains
	f.Trains = append(f.Trains, t)
	for _, circuit := range f.circuitsOf(t) {
		f.count(circuit, +1)
	}
	f.plan(t)
	for _, other := range others {
		f.warn(t, other)
		f.warn(other, t)
	}
	t.Speed = min(Micro(speed)*mph, t.Plan.Ceiling)
	for _, target := range append(slices.Clone(t.Plan.Targets), f.lookOut(t)) {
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
		if f.Straddles(t, id) && !f.linedUnder(t) && !f.Wrecked {
			f.Wrecked = true
			f.tell(t, Derailed, int32(id))
		}
		if slices.ContainsFunc(f.t.Switches[id].Circuits, func(c territory.CircuitID) bool { return slices.Contains(t.Plan.Watch, c) }) {
			f.plan(t)
		}
	}
}

// linedUnder reports whether every switch under a train still lies as the train found it.
func (f *Fleet) linedUnder(t *Train) bool {
	for i, id := range t.Segments[1:] {
		if f.beyond(t.Segments[i], t.Direction) != id {
			return false
		}
	}
	return true
}
