package field

import (
	"iter"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// neighborhood is a run of the territory's routes or stretches, and the part of the line that can affect them. With
// these a change is looked into only near where it happened, however long the line is.
type neighborhood struct {
	first, end int
	reach      [2]unit.Feet
}

type neighborhoods []neighborhood

func newNeighborhoods(n int, extent func(int) [2]unit.Feet) neighborhoods {
	const size, beyond = 16, unit.Mile
	var all neighborhoods
	for i := range n {
		ends := extent(i)
		if ends = [2]unit.Feet{ends[unit.West] - beyond, ends[unit.East] + beyond}; i%size == 0 {
			all = append(all, neighborhood{first: i, reach: ends})
		}
		last := &all[len(all)-1]
		last.end, last.reach = i+1, spanning(last.reach, ends)
	}
	return all
}

func spanning(a, b [2]unit.Feet) [2]unit.Feet {
	return [2]unit.Feet{min(a[unit.West], b[unit.West]), max(a[unit.East], b[unit.East])}
}

func routeNeighborhoods(t *territory.Territory) neighborhoods {
	return newNeighborhoods(len(t.Routes), func(i int) [2]unit.Feet {
		return spanning(t.Stretches[t.Routes[i].From].Ends, t.Stretches[t.Routes[i].To].Ends)
	})
}

func stretchNeighborhoods(t *territory.Territory) neighborhoods {
	return newNeighborhoods(len(t.Stretches), func(i int) [2]unit.Feet { return t.Stretches[i].Ends })
}

// near yields, in order, the members of those that reach any of some places, or of all if everywhere is true.
func (all neighborhoods) near(places []unit.Feet, everywhere bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, n := range all {
			reached := everywhere
			for _, at := range places {
				reached = reached || n.reach[unit.West] <= at && at <= n.reach[unit.East]
			}
			for i := n.first; reached && i < n.end; i++ {
				if !yield(i) {
					return
				}
			}
		}
	}
}
