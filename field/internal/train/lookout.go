package train

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// crowded reports whether another train is on any circuit that the engineman is watching.
func (f *Fleet) crowded(t *Train) bool {
	own := t.Plan.Watch[0]
	for _, id := range t.Plan.Watch {
		if f.trainsOn[id] > 1 || (id != own && f.trainsOn[id] > 0) {
			return true
		}
	}
	return false
}

// lookOut returns where the engineman must stop for a train that he can see. If it is coming toward him, he takes
// only half the distance.
func (f *Fleet) lookOut(t *Train) Target {
	stop := Target{At: never}
	if gap, seen := f.HazardInSight(t); seen {
		stop.At = t.Head + gap - standOff
	}
	for _, other := range f.Trains {
		if other == t || other.gone {
			continue
		}
		i := slices.IndexFunc(t.Plan.Watch, func(id territory.CircuitID) bool { return f.isOn(other, id) })
		near, far := t.extentOf(other)
		if i < 0 || far < t.Head {
			continue
		}
		gap := max(near, t.entry(f.t.Circuits[t.Plan.Watch[i]].Ends)) - t.Head
		if gap > feet(f.Vision) {
			continue
		}
		if other.Direction != t.Direction && other.Speed > 0 {
			gap /= 2
		}
		stop.At = min(stop.At, t.Head+gap-standOff)
	}
	return stop
}

// extentOf returns where another train lies along this one's way.
func (t *Train) extentOf(other *Train) (near, far Micro) {
	if other.Direction == t.Direction {
		return other.Rear(), other.Head
	}
	return -other.Head, -other.Rear()
}

func (f *Fleet) isOn(t *Train, id territory.CircuitID) bool {
	return slices.ContainsFunc(t.Segments, func(s territory.SegmentID) bool { return f.t.Segments[s].Circuit == id })
}

// checkCollision looks for a train that this one's engine has run into, or has side-swiped at a switch.
func (f *Fleet) checkCollision(t *Train) {
	circuit := f.t.Segments[t.HeadSegment()].Circuit
	if f.trainsOn[circuit] < 2 {
		return
	}
	for i, other := range f.Trains {
		if other == t || other.gone || !f.isOn(other, circuit) {
			continue
		}
		if near, far := t.extentOf(other); near < t.Head && far > t.Rear() {
			f.tell(t, Collided, int32(i))
			f.Wrecked = true
			return
		}
	}
}

// AnyHeading reports whether a train on a circuit is headed in a direction.
func (f *Fleet) AnyHeading(id territory.CircuitID, d unit.Direction) bool {
	return slices.ContainsFunc(f.Trains, func(t *Train) bool { return t.Direction == d && f.isOn(t, id) })
}
