package monitor

import (
	"slices"

	"github.com/highball/highball/field/territory"
)

// An exhaustive search watches a part of the railroad with the clock stopped. It saves and restores what the monitor
// remembers, and says itself when time has run.

// Narrow has the monitor look at nothing but some signals, switches and spurs.
func (m *Monitor) Narrow(signals []territory.SignalID, switches []territory.SwitchID, spurs []territory.SpurID) {
	m.signals, m.switches, m.spurs = signals, switches, spurs
}

// Save appends the promises that stand to a key.
func (m *Monitor) Save(key []byte) []byte {
	slices.Sort(m.promised)
	key = append(key, byte(len(m.promised)))
	for _, id := range m.promised {
		p := &m.promises[id]
		i := slices.IndexFunc(m.ways, func(w way) bool {
			return w.into == p.into && slices.Equal(w.os, p.os) && slices.Equal(w.switches, p.switches)
		})
		if i < 0 {
			i, m.ways = len(m.ways), append(m.ways, way{into: p.into, os: slices.Clone(p.os), switches: slices.Clone(p.switches)})
		}
		key = append(key, byte(slices.Index(m.signals, id)), byte(p.stage), byte(i))
	}
	return key
}

// Load takes up the promises that were saved, and the ground as it now is. It returns the rest of the key.
func (m *Monitor) Load(key []byte) []byte {
	for _, id := range m.promised {
		m.promises[id].stage = lapsed
	}
	m.promised = m.promised[:0]
	count, key := int(key[0]), key[1:]
	for range count {
		id, w := m.signals[key[0]], &m.ways[key[2]]
		p := &m.promises[id]
		p.stage, p.until, p.into = stage(key[1]), m.now+1, w.into
		p.os, p.switches = append(p.os[:0], w.os...), append(p.switches[:0], w.switches...)
		m.promised, key = append(m.promised, id), key[3:]
	}
	for _, id := range m.switches {
		m.points[id].position, m.points[id].closed = m.ground.Points(id)
	}
	for _, id := range m.spurs {
		m.freed[id] = m.HandSwitch(id).Free
	}
	return key
}

// Withdrawn reports whether a signal has gone to Stop so lately that a train may yet pass it, and over which switches.
func (m *Monitor) Withdrawn(id territory.SignalID) ([]territory.SwitchID, bool) {
	return m.promises[id].switches, m.promises[id].stage == withdrawn
}

// Promised reports whether any train may be counting on a way over an OS.
func (m *Monitor) Promised(os territory.CircuitID) bool {
	return slices.ContainsFunc(m.promised, func(id territory.SignalID) bool { return slices.Contains(m.promises[id].os, os) })
}

// EndTime says that any train has now had the time to stop for a signal, and reports whether one needed it.
func (m *Monitor) EndTime(id territory.SignalID) bool {
	m.promises[id].until = m.now
	return m.promises[id].stage == withdrawn
}
