package train

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Reverse has a standing train move the other way from now on, at restricted speed to the next signal. Its head is
// whichever end leads.
func (f *Fleet) Reverse(t *Train) {
	t.Head, t.Direction, t.Backing = -t.Rear(), t.Direction.Opposite(), !t.Backing
	slices.Reverse(t.Segments)
	t.Grade, t.GradeUntil, t.Stalled, t.StandingSince = -t.Grade, -never, false, f.Now
	t.Engineman = Engineman{Seen: unseen, Run: territory.PaceRestricted, Expect: territory.PaceStop}
	f.plan(t)
}

// NextControlled returns the first controlled signal ahead of a train, and that many more on, as the switches lie.
// It returns None if the rails lead to none.
func (f *Fleet) NextControlled(t *Train, skip int) territory.SignalID {
	for at := t.HeadSegment(); at != territory.None; at = f.beyond(at, t.Direction) {
		if id := f.t.Segments[at].Signals[t.Direction]; id != territory.None && f.t.Signals[id].Controlled() {
			if skip--; skip < 0 {
				return id
			}
		}
	}
	return territory.None
}

// Distance returns how far ahead of a train's head a place lies.
func (t *Train) Distance(at unit.Feet) unit.Feet { return unit.Feet((t.along(at) - t.Head) / foot) }

// CanStop reports whether a train could stop short of a place without haste.
func (t *Train) CanStop(at unit.Feet) bool {
	return t.Speed == 0 || t.stoppingRoom() <= t.along(at)-t.Head
}

// SwitchAgainst returns a switch in the interlocking just ahead that is open or set against the train, or None.
func (f *Fleet) SwitchAgainst(t *Train) territory.SwitchID {
	for at, begun := t.HeadSegment(), false; ; {
		next := f.beyond(at, t.Direction)
		if next == territory.None {
			return f.t.Segments[at].Next[t.Direction].Switch
		}
		plain := f.stretchOf(next) != nil
		if plain && (begun || f.stretchOf(at) == nil) {
			return territory.None
		}
		at, begun = next, begun || !plain
	}
}

// Adjoins reports whether two trains stand near enough on one track to be coupled.
func (f *Fleet) Adjoins(t, other *Train) bool {
	gap, _ := f.approach(t, other)
	return t.Speed == 0 && other.Speed == 0 && gap < closeEnough
}

// Circuits returns the circuits under a train, rear first.
func (f *Fleet) Circuits(t *Train) []territory.CircuitID { return f.circuitsOf(t) }
