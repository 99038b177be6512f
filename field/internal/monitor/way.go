package monitor

import "github.com/highball/highball/field/territory"

// way is where the rails lead from one signal to the next.
type way struct {
	// os and plain are the circuits on it, inside the interlocking and beyond.
	os, plain []territory.CircuitID
	switches  []territory.SwitchID
	// into is the stretch that it reaches, and next the signal at which it ends, or None at the edge of the territory.
	into territory.StretchID
	next territory.SignalID
	// broken is a switch that is open or set against it, or None.
	broken territory.SwitchID
}

// follow traces the way from a signal. From a lit S it takes the switch as thrown, since the crew is yet to throw it.
func (m *Monitor) follow(from *territory.Signal, toThrow bool, w *way) {
	w.os, w.plain, w.switches = w.os[:0], w.plain[:0], w.switches[:0]
	w.into, w.next, w.broken = territory.None, territory.None, territory.None
	for segment := &m.t.Segments[from.Segment]; w.next == territory.None; w.next = segment.Signals[from.Direction] {
		link := &segment.Next[from.Direction]
		onto := link.To[territory.Normal]
		if link.Switch != territory.None && toThrow && m.t.Switches[link.Switch].HandThrown {
			onto = link.To[territory.Reverse]
		} else if link.Switch != territory.None {
			position, closed := m.ground.Points(link.Switch)
			if onto = link.To[position]; !closed || onto == territory.None {
				w.broken = link.Switch
				return
			}
			w.switches = append(w.switches, link.Switch)
		}
		if onto == territory.None {
			return
		}
		segment = &m.t.Segments[onto]
		if w.into = m.t.Circuits[segment.Circuit].Stretch; w.into == territory.None {
			w.os = append(w.os, segment.Circuit)
		} else {
			w.plain = append(w.plain, segment.Circuit)
		}
	}
}
