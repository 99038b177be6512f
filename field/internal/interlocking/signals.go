package interlocking

import (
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
			condition = p.automatic(signal)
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

func (p *Plant) automatic(s *territory.Signal) territory.Condition {
	if !p.energized(s.Stretch, s.Direction) || p.anyOccupied(s.Ahead.Circuits) {
		return territory.PermissiveStop
	}
	return p.straightOn(s.Ahead.Next)
}

func (p *Plant) controlled(s *territory.Signal) territory.Condition {
	for _, id := range s.Routes {
		r, route := &p.Routes[id], &p.t.Routes[id]
		if !r.Called || !p.canClear(route) {
			continue
		}
		if !r.Cleared {
			// Clearing the same signal again puts back all that time locking was holding.
			r.Cleared, r.TimeUntil = true, 0
		}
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
	return territory.AbsoluteStop
}

// canClear reports whether a called route is safe to run over now.
func (p *Plant) canClear(r *territory.Route) bool {
	return p.unproved(r) == territory.None &&
		p.onHand(r) == territory.None &&
		p.ControlPoints[p.t.Signals[r.Signal].ControlPoint].Fault&Dead == 0 &&
		!p.anyOccupied(r.OS) &&
		!p.anyOccupied(r.Ahead.Circuits) &&
		p.energized(r.To, r.Direction)
}

// unproved returns a switch that is not proved as a route needs it, or None.
func (p *Plant) unproved(r *territory.Route) territory.SwitchID {
	for _, s := range r.Switches {
		if !p.Switches[s.Switch].proved(s.Position) {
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
	switch c := p.stands(next); {
	case c <= territory.CallOn:
		return territory.NextStop
	case c <= territory.DivergeThenProceed:
		return territory.NextDiverges
	}
	return territory.NextProceed
}

// Aspect returns what a signal's circuits call for.
func (p *Plant) Aspect(id territory.SignalID) *territory.Aspect {
	return p.t.Practice.Aspect(p.Signals[id])
}

// Lit reports whether a signal's lamps are burning. They are dark until a train approaches.
func (p *Plant) Lit(id territory.SignalID) bool {
	return p.anyOccupied(p.t.Signals[id].Approach) && len(p.Lights(id)) > 0
}
