package interlocking

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Route is the locking of one way through an interlocking. It can be InUse by one train and Called for the next.
type Route struct {
	// Called is true from an accepted control until a train enters or the signal is taken away.
	Called bool
	// Cleared is true once its signal has shown proceed for this call, so that an engineman may have seen it.
	Cleared bool
	// InUse is true from a train's entering until all its OS circuits are clear.
	InUse bool
	// Passed is true once the train that has it InUse has been seen beyond it.
	Passed bool
	// Toggles are those that it was called with.
	Toggles code.Toggles
	// TimeUntil is when time locking will run out, or 0.
	TimeUntil unit.Seconds
}

// Locked reports whether the route holds its switches and keeps out conflicting routes.
func (r *Route) Locked() bool { return r.Called || r.InUse || r.TimeUntil != 0 }

// State returns what holds the route, as it is told and recorded.
func (r *Route) State() locking.Route {
	switch {
	case r.InUse:
		return locking.InUse
	case r.Cleared:
		return locking.Cleared
	case r.TimeUntil != 0:
		return locking.Route(r.TimeUntil)
	case r.Called:
		return locking.Called
	}
	return locking.Free
}

// holdsTraffic is false once the train is on the track beyond, which then holds its own direction.
func (r *Route) holdsTraffic() bool { return r.Called || r.TimeUntil != 0 || (r.InUse && !r.Passed) }

func (p *Plant) call(id territory.RouteID, toggles code.Toggles) {
	p.Routes[id].Called, p.Routes[id].Toggles = true, toggles&(code.CallOn|code.Fleet)
	p.takeTraffic(p.t.Routes[id].To, p.t.Routes[id].Direction)
	p.routeChanged(id)
}

// takeAway ends a call. If its signal was ever clear, time must run: a train may be too close to stop.
func (p *Plant) takeAway(id territory.RouteID) {
	r := &p.Routes[id]
	if r.Cleared && (r.InUse || p.approached(id)) && p.Waived != TimeLocking {
		r.TimeUntil = p.after(p.t.Signals[p.t.Routes[id].Signal].TimeLock, timeLockTimer, int32(id))
	}
	r.Called, r.Cleared = false, false
	p.routeChanged(id)
}

// approached reports whether a train may be counting on a route's signal. Under time locking one always may. Under
// approach locking, only if the track before the signal is occupied, or a signal is cleared on to that.
func (p *Plant) approached(id territory.RouteID) bool {
	return !p.t.Practice.ApproachLocking || !p.Free(p.t.Routes[id].From)
}

func (p *Plant) runOut(id territory.RouteID) {
	if r := &p.Routes[id]; r.TimeUntil == p.Now {
		r.TimeUntil = 0
		p.routeChanged(id)
	}
}

// enterRoutes puts to Stop, for good unless it is fleeted, the signal of a route whose first circuit has dropped. Time starts to run as
// well, in case what dropped it was a fault and the train is still coming.
func (p *Plant) enterRoutes(os territory.CircuitID) {
	for _, id := range p.t.Circuits[os].Routes {
		if r := &p.Routes[id]; r.Locked() && p.t.Routes[id].OS[0] == os {
			if p.runsUp(&p.t.Routes[id]) {
				// Its signal stays clear until the train gets to it, but the train has accepted it.
				r.InUse, r.Passed = r.Cleared || r.TimeUntil != 0, false
			} else {
				p.enterRoute(id)
			}
		}
	}
}

func (p *Plant) enterRoute(id territory.RouteID) {
	r := &p.Routes[id]
	fleeted := r.Called && r.Toggles&code.Fleet != 0
	r.InUse, r.Passed = p.Waived != RouteLocking, false
	if p.takeAway(id); fleeted {
		p.call(id, code.Fleet)
	}
}

// provePassage takes the circuit beyond a route dropping, while the route is in use, as proof of a real train. It is
// none if a train is coming the other way, as outside CTC any that was there before may be.
func (p *Plant) provePassage(circuit territory.CircuitID) {
	stretch := p.t.Circuits[circuit].Stretch
	another := func(id territory.CircuitID) bool { return id != circuit && p.Circuits[id].Occupied }
	if s := &p.t.Stretches[stretch]; p.Traffic[stretch].Against != 0 || s.OutsideCTC && slices.ContainsFunc(s.Circuits, another) {
		return
	}
	for _, id := range p.t.Stretches[stretch].Routes {
		if r := &p.Routes[id]; r.InUse && !r.Passed && p.t.Routes[id].Ahead.Circuits[0] == circuit {
			r.Passed, r.TimeUntil = true, 0
		}
	}
}

// doubtPassage takes that proof back as the circuit picks up, unless the next one in the stretch has dropped after it.
// What dropped it may have been a fault, with the train still on the OS and another ahead.
func (p *Plant) doubtPassage(circuit territory.CircuitID) {
	stretch := &p.t.Stretches[p.t.Circuits[circuit].Stretch]
	for _, id := range stretch.Routes {
		route := &p.t.Routes[id]
		if route.Ahead.Circuits[0] == circuit && (len(stretch.Circuits) == 1 || p.neighborDropped(circuit, route.Direction) <= p.Circuits[circuit].DroppedAt) {
			p.Routes[id].Passed = false
		}
	}
}

func (p *Plant) leaveRoutes(os territory.CircuitID) {
	for _, id := range p.t.Circuits[os].Routes {
		if r := &p.Routes[id]; r.InUse && !p.anyOccupied(p.t.Routes[id].OS) {
			r.InUse, r.Passed = false, false
			p.routeChanged(id)
		}
	}
}

func (p *Plant) routeChanged(id territory.RouteID) {
	route := &p.t.Routes[id]
	p.report(p.t.Signals[route.Signal].ControlPoint)
	p.recheck(route.Signal)
	p.releaseTraffic(route.To)
}
