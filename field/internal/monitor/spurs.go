package monitor

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// HandSwitch is what can be seen at a spur.
type HandSwitch struct {
	// Free is true if a trainman could throw it, or has.
	Free bool
	// Inviting is true while its dwarf shows proceed, to a train that will go Toward one end.
	Inviting bool
	Toward   unit.Direction
}

// checkSpurs sees that no hand switch is unlocked in the face of a train, and that no dwarf invites one out into it,
// or toward an obstruction. A train that stands at the points protects itself.
func (m *Monitor) checkSpurs() {
	if m.HandSwitch == nil {
		return
	}
	for _, i := range m.spurs {
		spur, seen, was := &m.t.Spurs[i], m.HandSwitch(i), m.freed[i]
		if m.freed[i] = seen.Free; !seen.Free {
			continue
		}
		circuits := m.t.Stretches[spur.Stretch].Circuits
		m.scene = Scene{Signal: territory.None, Switch: territory.None, Circuits: circuits, Next: territory.None}
		inTheWay := func(c territory.CircuitID) bool {
			behind := (m.t.Circuits[c].Ends[seen.Toward.Opposite()]-spur.At)*seen.Toward.Sign() < 0
			return behind && m.ground.TrainsOn(c) > 0 || m.ground.Heading(c, seen.Toward.Opposite())
		}
		if seen.Inviting && slices.ContainsFunc(circuits, inTheWay) {
			m.violate("the dwarf at %s shows proceed with a train coming (.410)", spur.Name)
		}
		if what := m.firstAcross([]territory.CircuitID{spur.Circuit}, m.beyondPoints(spur, seen.Toward)); seen.Inviting && what != "" {
			m.violate("the dwarf at %s shows proceed toward %s (.205)", spur.Name, what)
		}
		justUnlocked := !was && m.t.Practice.Spurs.Locked && m.ground.TrainsOn(spur.Circuit) == 0
		for _, signal := range m.promised {
			if m.scene.Next = signal; m.promises[signal].into != spur.Stretch {
				continue
			}
			if seen.Inviting {
				m.violate("the dwarf at %s shows proceed (.410) while %s", spur.Name, m.describe(signal))
			} else if justUnlocked && !m.timeHasRun(signal, spur) {
				m.violate("the lock at %s released (.410) while %s", spur.Name, m.describe(signal))
			}
		}
	}
}

// beyondPoints follows the rails from a spur's segment to the next signal, and returns the circuits that it comes to.
func (m *Monitor) beyondPoints(spur *territory.Spur, d unit.Direction) (circuits []territory.CircuitID) {
	for segment := &m.t.Segments[spur.Segment]; segment.Signals[d] == territory.None; {
		segment = &m.t.Segments[segment.Next[d].To[territory.Normal]]
		circuits = append(circuits, segment.Circuit)
	}
	return circuits
}

// timeHasRun reports whether a signal has been at Stop for as long as a spur's time release takes.
func (m *Monitor) timeHasRun(id territory.SignalID, spur *territory.Spur) bool {
	p, release := &m.promises[id], m.t.TimeRelease(spur)
	return release != 0 && p.stage != offered && m.now-p.ended >= release
}

// checkSpursAhead sees that a signal does not lead at speed over a hand switch that is not locked.
func (m *Monitor) checkSpursAhead(signal *territory.Signal, aspect *territory.Aspect, w *way) {
	if w.into == territory.None {
		return
	}
	for _, i := range m.t.Stretches[w.into].Spurs {
		if m.freed[i] && aspect.Pass > territory.PaceRestricted && slices.Contains(w.plain, m.t.Spurs[i].Circuit) {
			m.violate("%s shows %s over the switch at %s, which is not locked (.410)", signal.Name, aspect.Name, m.t.Spurs[i].Name)
		}
	}
}
