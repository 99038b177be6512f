package monitor

import "github.com/highball/highball/field/territory"

// firstAcross says what lies across any of the circuits, or is empty.
func (m *Monitor) firstAcross(lists ...[]territory.CircuitID) string {
	for _, circuits := range lists {
		for _, id := range circuits {
			if m.Across == nil || len(m.t.Circuits[id].Works) == 0 {
				continue
			}
			if what := m.Across(id); what != "" {
				return what
			}
		}
	}
	return ""
}

// checkWayAcross sees that no signal invites a train toward a crossing that is not ours, an open draw or a slide.
func (m *Monitor) checkWayAcross(signal *territory.Signal, aspect *territory.Aspect, w *way) {
	if what := m.firstAcross(w.os, w.plain); what != "" {
		m.violate("%s shows %s toward %s (.205)", signal.Name, aspect.Name, what)
	}
}

// checkCrossings sees that a crossing is not given away while one of our enginemen may be counting on it.
func (m *Monitor) checkCrossings() {
	for _, id := range m.promised {
		if what := m.firstAcross(m.promises[id].os); what != "" {
			m.scene = Scene{Signal: territory.None, Switch: territory.None, Next: id}
			m.violate("the way led to %s while %s", what, m.describe(id))
		}
	}
}
