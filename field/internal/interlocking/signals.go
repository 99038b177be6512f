package interlocking

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
)

func (p *Plant) recheck(signals ...territory.SignalID) {
	for _, id := range signals {
		if !p.isStale[id] {
			p.isStale[id] = true
			p.stale = append(p.stale, id)
		}
	}
}

// Settle brings every signal into agreement with its inputs. A signal depends only on those ahead of it, so it ends.
func (p *Plant) Settle() {
	for i := 0; i < len(p.stale); i++ { //nolint:intrange // The list grows as it is worked.
		id := p.stale[i]
		p.isStale[id] = false
		signal := &p.t.Signals[id]
		var condition territory.Condition
		if signal.Controlled() {
			condition = p.controlled(signal)
		} else {
			condition = p.automatic(id, signal)
		}
		if signal.Stick {
			p.workStick(id, condition)
		}
		if condition == p.Signals[id] {
			continue
		}
		p.Signals[id] = condition
		p.signalChanged(id)
	}
	p.stale = p.stale[:0]
}

func (p *Plant) signalChanged(id territory.SignalID) {
	signal := &p.t.Signals[id]
	p.changed(SignalChanged, int32(id))
	p.recheck(signal.Behind...)
	if signal.Controlled() {
		p.report(signal.ControlPoint)
	}
}

func (p *Plant) automatic(id territory.SignalID, s *territory.Signal) territory.Condition {
	if !p.energized(s.Stretch, s.Direction) || p.barring(s.Ahead.Circuits) != territory.None || !p.blockClear(s.Ahead) || p.spurHolding(id, s.Stretch) != territory.None {
		return territory.PermissiveStop
	}
	return p.straightOn(s.Ahead.Next)
}

func (p *Plant) controlled(s *territory.Signal) territory.Condition {
	for _, id := range s.Routes {
		r, route := &p.Routes[id], &p.t.Routes[id]
		if !r.Called || !p.canEnter(route) {
			continue
		}
		condition := p.beyondTheSwitches(s, r, route)
		if condition.Proceed() && p.lightsS(route) {
			if condition = territory.LeaveSiding; route.Diverging {
				condition = territory.TakeSiding
			}
		}
		if condition.Invites() && !r.Cleared {
			// Clearing the same signal again puts back all that time locking was holding.
			r.Cleared, r.TimeUntil = true, 0
			if p.anyOccupied(route.OS) {
				r.InUse, r.Passed = true, false
			}
		}
		return condition
	}
	return territory.AbsoluteStop
}

// beyondTheSwitches returns what a signal whose route can be entered has to say of the track that it leads to.
func (p *Plant) beyondTheSwitches(s *territory.Signal, r *Route, route *territory.Route) territory.Condition {
	if p.blockClear(route.Ahead) {
		condition := p.straightOn(route.Ahead.Next)
		switch {
		case !route.Diverging:
			return condition
		case condition != territory.NextProceed:
			// No diverging aspect tells of a second turnout, so this one holds the train to medium speed for it.
			return territory.DivergeThenStop
		}
		return territory.DivergeThenProceed
	}
	switch {
	case callsOn(s, r.Toggles) && (s.Clearing == 0 || p.Circuits[s.Approach[0]].Occupied):
		return territory.CallOn
	case p.t.Practice.EntersOccupied && route.Diverging && p.t.Stretches[route.To].Kind == territory.Siding:
		return territory.DivergeOccupied
	}
	return territory.AbsoluteStop
}

// callsOn reports whether a control with these toggles asks a signal for its call-on aspect.
func callsOn(s *territory.Signal, toggles code.Toggles) bool {
	return s.CallOn == territory.ByLever || s.CallOn == territory.ByToggle && toggles&code.CallOn != 0
}

// canEnter reports whether a called route is safe as far as the end of its switches, with nothing set against it beyond.
func (p *Plant) canEnter(r *territory.Route) bool {
	return p.unproved(r) == territory.None &&
		p.onHand(r) == territory.None &&
		p.spurHolding(r.Signal, r.To) == territory.None &&
		p.ControlPoints[p.t.Signals[r.Signal].ControlPoint].Fault&Dead == 0 &&
		(!p.anyOccupied(r.OS) || p.runsUp(r) || p.Waived == OSProving) &&
		p.barringRoute(r) == territory.None &&
		p.energized(r.To, r.Direction)
}

// blockClear reports whether the track to the next signal is clear, and that signal can be relied on and heard from.
func (p *Plant) blockClear(ahead territory.Protection) bool {
	return (!p.anyOccupied(ahead.Circuits) || p.Waived == BlockProving) && p.openAhead(ahead.Next) == territory.None &&
		(ahead.Next == territory.None || !p.outOfCorrespondence(ahead.Next) && !p.passesNoCode(ahead.Next))
}

// unproved returns a switch that is not proved as a route needs it, or None.
func (p *Plant) unproved(r *territory.Route) territory.SwitchID {
	for _, s := range r.Switches {
		if !p.permits(s) && p.Waived != SwitchProving {
			return s.Switch
		}
	}
	return territory.None
}

// straightOn returns what a signal with a clear block has to say about the next.
func (p *Plant) straightOn(next territory.SignalID) territory.Condition {
	if next == territory.None {
		return territory.NextStop
	}
	switch s, c := &p.t.Signals[next], p.stands(next); {
	case c <= territory.DivergeOccupied:
		return territory.NextStop
	case c <= territory.DivergeThenProceed && s.Sighting < p.t.Practice.Sighting:
		return territory.NextDivergesUnseen
	case c <= territory.DivergeThenProceed || c == territory.NextStop && s.Short:
		return territory.NextDiverges
	}
	return territory.NextProceed
}

// Aspect returns what a signal's circuits call for.
func (p *Plant) Aspect(id territory.SignalID) *territory.Aspect {
	return p.aspectFor(id, p.Signals[id])
}

func (p *Plant) aspectFor(id territory.SignalID, c territory.Condition) *territory.Aspect {
	return &p.t.Practice.Aspects[p.t.Signals[id].Shows[c]]
}

// Lit reports whether a signal's lamps are burning. They are dark until a train approaches.
func (p *Plant) Lit(id territory.SignalID) bool {
	return p.anyOccupied(p.t.Signals[id].Approach) && len(p.Lights(id)) > 0
}
