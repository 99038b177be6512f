package auto

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// settled is how long the trains near a signal must have been still for it to be trouble, and not their tails.
	settled = 6 * unit.Minute
	// tryAgain is how long a signal that has been tried is taken not to clear.
	tryAgain = 3 * unit.Minute
	// talkAtMost is how long talking a train past may take before it is given up.
	talkAtMost = 40 * unit.Minute
)

// talk is the procedure of getting a train past a signal that will not clear for it.
type talk struct {
	Route territory.RouteID
	// Tried is when the signal was last coded, or 0 if something has been mended since.
	Began, Tried unit.Seconds
	Guards       []territory.ControlPointID
	// Said is the authority that is waiting for its repeat. Thrown lists the switches that the crew has been given.
	Said   phone.Order
	Thrown []territory.SwitchID
	// Unproved is true if nothing on the panel explains the trouble. The column may be frozen, so no indication is trusted.
	Unproved bool
	// Dark is true if the signal indicates clear, and the crew cannot see it so.
	Dark bool
	// Busy is true while the crew is at a switch, and Given once the train may pass.
	Busy, Given bool
	// Lined is when the crew had lined a hand-thrown switch.
	Lined unit.Seconds
}

// beginTalk starts to talk a train past its signal, if that is safe and there is nothing better to do.
func (d *Dispatcher) beginTalk(t *train, signal territory.SignalID, calledAt unit.Seconds) bool {
	if t.Talk != nil || len(t.Ahead) == 0 {
		return t.Talk != nil
	}
	g := &t.Ahead[0]
	route := &d.t.Routes[g.Route]
	cp := d.t.Signals[route.Signal].ControlPoint
	// A signal that indicates clear to him and is red to the crew is trouble too, once they have had time to see it.
	showsClear := g.Cleared && g.Tries == 0 && d.now-max(g.ClearedAt, calledAt) >= unit.Minute
	if route.Signal != signal || g.Tries < triesToTrouble && !showsClear || d.following(t, route) {
		return false
	}
	failing := d.report(cp)
	failing.Stuck = failing.Stuck || !d.indicated(g.Route)
	guards := d.guardsOf(route)
	unfit := func(id territory.ControlPointID) bool {
		return d.machine.Blocked(id) || !d.office.Works(d.t.ControlPoints[id].Station)
	}
	if slices.ContainsFunc(guards, unfit) || !d.clearAhead(t, g.Route) || d.unsettled(t, route) || d.machine.Indicates(territory.TimeRunning, int32(cp)) {
		return false
	}
	explained := d.inUse(g.Route) || d.lit(d.t.Circuits[route.Ahead.Circuits[0]].Section)
	k := &talk{Route: g.Route, Began: d.now, Tried: d.now, Guards: guards, Dark: showsClear, Unproved: !showsClear && (t.Unseen || !explained)}
	if i := d.doubtful(k); i >= 0 && !d.t.ControlPoints[d.t.Switches[route.Switches[i].Switch].ControlPoint].DualControl {
		return false
	}
	// A frozen lamp says nothing of a bridge or a crossing, and no crew can put those right.
	if k.Unproved && d.nearWorks(route) {
		return false
	}
	mayBeLocked := d.switchesShared(t, route) || g.Partly && d.state.Asked[cp] != 0
	if d.doubtful(k) >= 0 && mayBeLocked || d.clearAgainst(route) || !d.callRoll(t, route) {
		return false
	}
	if _, byHand := d.t.HandThrownIn(route); d.doubtful(k) >= 0 && !byHand {
		// Whatever the lever may have locked is released before a crew touches the switch.
		d.do("signal", cp, " stop")
		d.press(cp)
	} else {
		d.code(route)
	}
	for _, id := range guards {
		d.do("block", id, "")
	}
	t.Talk = k
	return true
}

// guardsOf returns the columns that must be blocked before a train is talked over a route.
func (d *Dispatcher) guardsOf(route *territory.Route) []territory.ControlPointID {
	guards := []territory.ControlPointID{d.t.Signals[route.Signal].ControlPoint}
	if far := d.t.Stretches[route.To].ControlPoints[route.Direction]; far != none {
		guards = append(guards, far)
	}
	for _, s := range route.Switches {
		if other := d.t.Switches[s.Switch].ControlPoint; !slices.Contains(guards, other) {
			guards = append(guards, other)
		}
	}
	return guards
}

// clearAhead reports whether, for all that he knows, nothing is in the way of a train's route or has leave to be.
func (d *Dispatcher) clearAhead(t *train, id territory.RouteID) bool {
	route := &d.t.Routes[id]
	to := d.line.spots[route.To]
	return !d.broken(id) && !d.heldByWorks(route) && !d.wanted(t, id) && (to.place == none || to == d.line.spots[route.From] || !d.spokenFor(t, to))
}

// switchesShared reports whether another train has a route over any switch of this one, as it may at a crossover.
func (d *Dispatcher) switchesShared(t *train, route *territory.Route) bool {
	over := func(g given) bool {
		return slices.ContainsFunc(route.Switches, func(s territory.Setting) bool { return slices.Contains(d.t.Switches[s.Switch].Routes, g.Route) })
	}
	return slices.ContainsFunc(d.trains, func(other *train) bool { return other != t && slices.ContainsFunc(other.Ahead, over) })
}

// clearAgainst reports whether a signal indicates clear over a conflicting route, and if so puts it to Stop.
func (d *Dispatcher) clearAgainst(route *territory.Route) bool {
	for _, id := range route.Conflicts {
		if signal := d.t.Routes[id].Signal; d.machine.Indicates(territory.SignalClear, int32(signal)) && d.indicated(id) {
			d.putBack([]given{{Route: id}})
			return true
		}
	}
	return false
}

// callRoll reports whether every opposing train near a route has lately said where it is, and rings those that have
// not. Where lamps have failed, a train may not be where its tag is.
func (d *Dispatcher) callRoll(t *train, route *territory.Route) bool {
	const reach, fresh = 2, 2 * unit.Minute
	to, all := d.line.near(route.To), true
	for _, other := range d.trains {
		if other.Stretch == none || other.d == t.d || other.HeardAt > d.now-fresh {
			continue
		}
		if (d.line.near(other.Stretch)-to)*ahead(t.d) >= 0 && (d.line.near(other.tip(d.line))-to)*ahead(t.d) <= reach {
			if all = false; other.AskedAt <= d.now-fresh/2 {
				d.ask(other)
			}
		}
	}
	return all
}

// unsettled reports whether the rear of some other train might still be in the way of a route.
func (d *Dispatcher) unsettled(t *train, route *territory.Route) bool {
	from, to := d.line.spots[route.From].place, d.line.spots[route.To].place
	return slices.ContainsFunc(d.trains, func(other *train) bool {
		if other == t || other.Stretch == none {
			return false
		}
		at := d.line.spots[other.Stretch].place
		near := at == from || at == to || at == to+ahead(t.d) && other.d == t.d
		return near && (d.now-other.Since < settled || other.HeldUntil > d.now || other.Overran)
	})
}

// talkPast takes the next step of the procedure: each switch that does not indicate, and then the signal.
func (d *Dispatcher) talkPast(t *train) {
	k := t.Talk
	if k == nil {
		return
	}
	gone := len(t.Ahead) == 0 || t.Ahead[0].Route != k.Route
	if k.Given {
		if gone {
			t.Talk, t.Passing = nil, append(t.Passing, k)
		}
		return
	}
	if gone && k.Said.Kind == "" || d.now-max(k.Began, t.Since, t.HeldUntil) > talkAtMost {
		d.endTalk(t)
		return
	}
	if k.Busy || k.Said.Kind != "" || d.awaitSignal(t) {
		return
	}
	if d.cameClear(k) || !d.clearAhead(t, k.Route) {
		d.endTalk(t)
		return
	}
	route := &d.t.Routes[k.Route]
	said, line := phone.Order{Kind: phone.Pass, Signal: route.Signal, Second: none}, "pass "+d.t.Signals[route.Signal].Name
	if i := d.doubtful(k); i >= 0 {
		s := route.Switches[i]
		if len(k.Thrown) == 0 && (d.now < k.Began+answering || d.machine.Indicates(territory.TimeRunning, int32(d.t.Signals[route.Signal].ControlPoint))) {
			return
		}
		said = phone.Order{Kind: phone.Throw, ControlPoint: d.t.Switches[s.Switch].ControlPoint, Position: s.Position}
		line = fmt.Sprintf("throw %s %c", d.t.Switches[s.Switch].Name, "NR"[s.Position])
	} else if d.tryFirst(t) {
		return
	}
	if k.Said = said; d.office.Do("tell "+t.ID+" "+line) != nil {
		d.endTalk(t)
	}
}

// tryFirst gives the signal a last chance to clear, and reports whether the authority must wait or is not needed.
func (d *Dispatcher) tryFirst(t *train) bool {
	k, route := t.Talk, &d.t.Routes[t.Talk.Route]
	if _, byHand := d.t.HandThrownIn(route); len(k.Thrown) > 0 && !byHand {
		k.Tried = d.now
		return false // It cannot clear over a switch that is on hand.
	}
	if d.machine.Code(d.t.Signals[route.Signal].ControlPoint).Signal != route.Direction {
		d.endTalk(t) // The switch has answered after all, so the signal may.
		return true
	}
	if k.Tried == 0 || d.now > k.Tried+tryAgain {
		k.Tried = d.now
		d.press(d.t.Signals[route.Signal].ControlPoint)
	}
	if k.Dark && len(k.Thrown) == 0 && !slices.ContainsFunc(d.office.Calls(), func(m phone.Message) bool { return m.Party == t.ID }) {
		d.endTalk(t) // They have hung up, so they can see it now.
		return true
	}
	return d.now < k.Tried+answering
}

// doubtful returns the index of a switch of the route that must yet be thrown by hand, or -1.
func (d *Dispatcher) doubtful(k *talk) int {
	return slices.IndexFunc(d.t.Routes[k.Route].Switches, func(s territory.Setting) bool {
		// Crews close a hand-thrown switch behind them, so one that indicates open is in doubt too.
		open := d.t.Switches[s.Switch].HandThrown && s.Position == territory.Reverse
		unseen := slices.Contains(d.state.Unanswered, otherWay(s))
		return (k.Unproved || open || unseen || !d.trusted(s)) && !slices.Contains(k.Thrown, s.Switch)
	})
}

// cameClear reports whether the signal has cleared after all.
func (d *Dispatcher) cameClear(k *talk) bool {
	return !k.Dark && len(k.Thrown) == 0 && d.machine.Indicates(territory.SignalClear, int32(d.t.Routes[k.Route].Signal))
}

// endTalk gives up a talk that has left the train with no authority, or that it has done with.
func (d *Dispatcher) endTalk(t *train) {
	if k := t.Talk; k != nil {
		t.Talk = nil
		d.lift(k)
	}
}

func (d *Dispatcher) endPassing(t *train, through func(*talk) bool) {
	for _, k := range slices.Clone(t.Passing) {
		if through(k) {
			t.Passing = slices.DeleteFunc(t.Passing, func(other *talk) bool { return other == k })
			d.lift(k)
		}
	}
}

// lift takes off a talk's blocking.
func (d *Dispatcher) lift(k *talk) {
	for _, id := range k.Guards {
		d.unblock(id)
	}
	if k.Given {
		d.putBack([]given{{Route: k.Route}})
	}
}

// noteThrough lifts the blocking behind a train when its crew say that they are by, or are so far on that they must be.
func (d *Dispatcher) noteThrough(t *train, m phone.Message) {
	const surely = 600
	through := func(k *talk) bool {
		route := &d.t.Routes[k.Route]
		return m.Topic == phone.Through && m.Order.Signal == route.Signal ||
			(m.Place-d.t.Stretches[route.To].Ends[t.d.Opposite()])*t.d.Sign() > t.times.length+surely && m.Track != none
	}
	if k := t.Talk; k != nil && k.Given && through(k) {
		if len(t.Ahead) > 0 && t.Ahead[0].Route == k.Route {
			t.Unseen = true
			d.moveTo(t, d.t.Routes[k.Route].To, m.At)
		}
		d.endTalk(t)
	}
	d.endPassing(t, through)
}

// freeColumn unblocks the signal that a train stands at, if it is too long to be through at the last until it has that.
func (d *Dispatcher) freeColumn(t *train, m phone.Message) {
	cp := d.t.Signals[m.Signal].ControlPoint
	for _, k := range t.Passing {
		if n := slices.Index(k.Guards, cp); n >= 0 && d.t.Routes[k.Route].Signal != m.Signal {
			k.Guards = slices.Delete(k.Guards, n, n+1)
			d.unblock(cp)
		}
	}
}
