package verify

import (
	"slices"

	"github.com/highball/highball/field/territory"
)

// handwork lists what crews do at hand-thrown siding switches: open one at a lit S, and close it when nobody needs it.
func (w *world) handwork() (acts []act) {
	for _, id := range w.window.Switches {
		s := &w.t.Switches[id]
		if !s.HandThrown {
			continue
		}
		waitsAtS := func(signal territory.SignalID) bool {
			return w.t.Practice.Aspects[w.plant.Reads(signal)].Throw && w.Heading(w.t.Segments[w.t.Signals[signal].Segment].Circuit, w.t.Signals[signal].Direction)
		}
		throw := func() bool {
			position, _ := w.plant.Points(id)
			if w.on[s.Circuits[0]] != nil || position == territory.Reverse && w.monitor.Promised(s.Circuits[0]) ||
				position == territory.Normal && !slices.ContainsFunc(w.t.ControlPoints[s.ControlPoint].Signals, waitsAtS) {
				return false
			}
			w.plant.Line(id, 1-position)
			return true
		}
		acts = append(acts, act{throw, lines("wait %ds", w.t.Practice.HandThrown.Close)})
	}
	return acts
}
