// Package nearby finds the things that a change at some places on the line could concern, at a cost that does not grow
// with the length of the line.
package nearby

import (
	"slices"

	"github.com/highball/highball/field/unit"
)

// Reach is the part of the line that can concern a thing, west end first.
type Reach = [2]unit.Feet

// Join returns the least reach that takes in two others.
func Join(a, b Reach) Reach { return Reach{min(a[0], b[0]), max(a[1], b[1])} }

// Widen returns a reach that goes further each way.
func Widen(r Reach, by unit.Feet) Reach { return Reach{r[0] - by, r[1] + by} }

const cell = 2 * unit.Mile

// Index holds the reaches of things that are numbered from 0.
type Index[ID ~int32] struct {
	reaches []Reach
	west    unit.Feet
	// Cell n has the things members[starts[n]:starts[n+1]], in order.
	starts  []int32
	members []ID
	found   []ID
	// listed marks those in found, while Near is gathering them.
	listed []bool
}

// New indexes n things.
func New[ID ~int32](n int, reach func(ID) Reach) *Index[ID] {
	x := &Index[ID]{reaches: make([]Reach, n), listed: make([]bool, n)}
	var all Reach
	for i := range x.reaches {
		x.reaches[i] = reach(ID(i))
		all = Join(all, x.reaches[i])
	}
	x.west = all[0]
	cells := make([][]ID, x.cellAt(all[1])+1)
	for i, r := range x.reaches {
		for c := x.cellAt(r[0]); c <= x.cellAt(r[1]); c++ {
			cells[c] = append(cells[c], ID(i))
		}
	}
	x.members, x.starts = slices.Concat(cells...), make([]int32, len(cells)+1)
	for c, ids := range cells {
		x.starts[c+1] = x.starts[c] + int32(len(ids))
	}
	return x
}

func (x *Index[ID]) cellAt(at unit.Feet) int { return int((at - x.west) / cell) }

// Reaches reports whether any of some places concerns a thing.
func (x *Index[ID]) Reaches(id ID, places []unit.Feet) bool {
	r := x.reaches[id]
	return slices.ContainsFunc(places, func(at unit.Feet) bool { return r[0] <= at && at <= r[1] })
}

// Near returns, in order, the things that any of some places concerns. The list is good until the next call.
func (x *Index[ID]) Near(places []unit.Feet) []ID {
	x.found = x.found[:0]
	for i, at := range places {
		c := x.cellAt(at)
		if at < x.west || c >= len(x.starts)-1 || slices.Contains(places[:i], at) {
			continue
		}
		for _, id := range x.members[x.starts[c]:x.starts[c+1]] {
			if r := x.reaches[id]; r[0] <= at && at <= r[1] && !x.listed[id] {
				x.found, x.listed[id] = append(x.found, id), true
			}
		}
	}
	for _, id := range x.found {
		x.listed[id] = false
	}
	if !slices.IsSorted(x.found) {
		slices.Sort(x.found)
	}
	return x.found
}

// All returns every thing, in order. The list is good until the next call.
func (x *Index[ID]) All() []ID {
	x.found = x.found[:0]
	for i := range x.reaches {
		x.found = append(x.found, ID(i))
	}
	return x.found
}
