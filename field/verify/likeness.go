package verify

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
)

// local numbers things by their order in a place, leaving out any that are not in it.
func local[ID comparable](order []ID, ids ...ID) (numbers []int) {
	for _, id := range ids {
		if i := slices.Index(order, id); i >= 0 {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// plan describes a place's interlockings, with no names or distances. Its OS circuits come first in its list.
func (p *Place) plan() string {
	var text strings.Builder
	t, w := p.t, &p.window
	fmt.Fprintln(&text, p.scope, p.everyCircuit)
	for _, id := range w.Stretches {
		s := &t.Stretches[id]
		fmt.Fprintln(&text, s.Kind, s.Barred, local(w.Circuits, s.OS[:]...), local(w.Routes, s.Routes...))
	}
	for _, id := range p.columns {
		cp := &t.ControlPoints[id]
		fmt.Fprintln(&text, local(w.Switches, cp.Switch), local(w.Routes, cp.Routes...), fmt.Sprintf("%d", toggles(cp)))
	}
	for _, id := range w.Switches {
		s := &t.Switches[id]
		fmt.Fprintln(&text, s.HandThrown, local(w.Circuits, s.Circuits...), local(w.Routes, s.Routes...))
	}
	for _, id := range w.Routes {
		r := &t.Routes[id]
		s := &t.Signals[r.Signal]
		fmt.Fprintln(&text, r.Diverging, local(w.Stretches, r.From, r.To), local(w.Circuits, r.OS...), local(w.Routes, r.Conflicts...),
			s.CallOn, s.Clearing > 0, s.SetBack > 0)
		for _, need := range r.Switches {
			fmt.Fprintln(&text, local(w.Switches, need.Switch), need.Position)
		}
	}
	return text.String()
}

// wiring describes the rest of what the locking reads of a place. The automatic signals of an outer stretch are left
// out: they are searched in the place that has both its ends.
func (p *Place) wiring() string {
	var text strings.Builder
	t, w := p.t, &p.window
	signals := slices.DeleteFunc(slices.Clone(w.Signals), func(id territory.SignalID) bool {
		return !t.Signals[id].Controlled() && slices.Contains(p.outer, t.Signals[id].Stretch)
	})
	ahead := func(a territory.Protection) string {
		return fmt.Sprint(local(w.Circuits, a.Circuits...), local(signals, a.Next))
	}
	for _, id := range w.Circuits {
		c := &t.Circuits[id]
		fmt.Fprintln(&text, p.cellOf[id], local(w.Stretches, c.Stretch), local(w.Routes, c.Routes...), local(signals, c.Signals...))
	}
	for _, id := range signals {
		s := &t.Signals[id]
		fmt.Fprintln(&text, s.Direction, s.Shows, s.Short, s.Stick, s.Sighting < t.Practice.Sighting, local(w.Routes, s.Routes...), ahead(s.Ahead), local(signals, s.Behind...))
	}
	for _, id := range w.Routes {
		fmt.Fprintln(&text, ahead(t.Routes[id].Ahead))
	}
	for _, id := range w.Works {
		fmt.Fprintln(&text, t.Works[id].Kind, local(w.Circuits, t.Works[id].Circuit), local(w.Circuits, t.Works[id].Limits...))
	}
	for _, id := range w.Spurs {
		s := &t.Spurs[id]
		fmt.Fprintln(&text, s.Toggled, local(w.Circuits, s.Circuit), local(signals, s.Next[:]...), local(signals, s.Covering...), local(signals, s.Leading...))
	}
	return text.String()
}
