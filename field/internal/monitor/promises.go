package monitor

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// promise is a way that an engineman has been offered, and may be counting on.
type promise struct {
	way

	stage stage
	// ended is when its signal went to Stop, and until is when a promise that was withdrawn lapses.
	ended, until unit.Seconds
	// excuse is what was wrong with the signal when it made the offer, or has misled the locking since. It
	// outlasts the repair.
	excuse string
}

type stage int8

const (
	lapsed stage = iota
	offered
	withdrawn
	accepted
)

func (m *Monitor) promise(id territory.SignalID, w *way) {
	p := &m.promises[id]
	if p.stage == lapsed {
		m.promised = append(m.promised, id)
	}
	if p.stage, p.into = offered, w.into; m.Excuse != nil {
		p.excuse = m.Excuse(Scene{Signal: id, Switch: territory.None, Next: territory.None})
	}
	p.os, p.switches = append(p.os[:0], w.os...), append(p.switches[:0], w.switches...)
}

// agePromises keeps a promise while its signal is clear, then for its time, and while a train is running over it. Under
// approach locking, its time lasts only while a train is coming.
func (m *Monitor) agePromises() {
	m.promised = slices.DeleteFunc(m.promised, func(id territory.SignalID) bool {
		p := &m.promises[id]
		if p.stage == offered {
			p.ended = m.now
		}
		switch {
		case p.stage == withdrawn && m.now >= p.until:
			p.stage = lapsed
		case m.anyTrain(p.os):
			p.stage = accepted
		case p.stage == accepted:
			p.stage = lapsed
		case p.stage == offered && !m.offers(id):
			p.stage, p.until = withdrawn, m.now+m.t.Signals[id].TimeLock
		}
		if p.stage == withdrawn && m.t.Practice.ApproachLocking && !m.coming(&m.t.Signals[id]) {
			p.stage = lapsed
		}
		if p.stage == withdrawn && p.excuse == "" && m.Misled != nil {
			p.excuse = m.Misled(id)
		}
		return p.stage == lapsed
	})
}

// coming reports whether a train is on the track before a signal, or has been offered or has taken a way on to it.
func (m *Monitor) coming(signal *territory.Signal) bool {
	for _, route := range m.t.Stretches[signal.Stretch].Routes {
		id := m.t.Routes[route].Signal
		if p := &m.promises[id]; p.into == signal.Stretch && m.t.Signals[id].Direction == signal.Direction &&
			(p.stage == accepted && m.anyTrain(p.os) || p.stage == offered && m.aspect(id).Pass != territory.PaceStop) {
			return true
		}
	}
	return m.anyTrain(m.t.Stretches[signal.Stretch].Circuits)
}

func (m *Monitor) describe(id territory.SignalID) string {
	return fmt.Sprintf([...]string{
		offered:   "%s was clear (.403)",
		withdrawn: "time should have been running on %s (.407)",
		accepted:  "a train had accepted %s (.408)",
	}[m.promises[id].stage], m.t.Signals[id].Name)
}
