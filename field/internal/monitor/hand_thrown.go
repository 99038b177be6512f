package monitor

import "github.com/highball/highball/field/territory"

// offers reports whether a signal invites a train on. A lit S does, though the train must stop first.
func (m *Monitor) offers(id territory.SignalID) bool {
	aspect := m.aspect(id)
	return aspect.Pass != territory.PaceStop || aspect.Throw
}

// checkSwitchAhead sees that a signal does not lead up to a hand-thrown switch that is open or has a train on it.
// The next signal stands beyond that switch, and so cannot protect it.
func (m *Monitor) checkSwitchAhead(signal *territory.Signal, aspect *territory.Aspect, next territory.SignalID) {
	if next == territory.None || m.t.Signals[next].SetBack == 0 || aspect.Pass <= territory.PaceRestricted {
		return
	}
	id := m.t.ControlPoints[m.t.Signals[next].ControlPoint].Switch
	if position, _ := m.ground.Points(id); position != territory.Normal {
		m.violate("%s shows %s with switch %s open in its block (.205)", signal.Name, aspect.Name, m.t.Switches[id].Name)
	}
	if m.anyTrain(m.t.Switches[id].Circuits) {
		m.scratch.os = append(m.scratch.os, m.t.Switches[id].Circuits...)
		m.violate("%s shows %s with a train on switch %s (.205)", signal.Name, aspect.Name, m.t.Switches[id].Name)
		m.scratch.os = m.scratch.os[:len(m.scratch.os)-len(m.t.Switches[id].Circuits)]
	}
}
