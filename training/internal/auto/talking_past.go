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
	// talkAtMost is how long talking a train past may take before it is given up.
	talkAtMost = 40 * unit.Minute
)

// talk is the procedure of getting a train past a signal that will not clear for it.
type talk struct {
	Route  territory.RouteID
	Began  unit.Seconds
	Guards []territory.ControlPointID
	// Said is the authority that is waiting for its repeat. Thrown lists the switches that the crew has been given.
	Said   phone.Order          `json:",omitzero"`
	Thrown []territory.SwitchID `json:",omitempty"`
	// Unproved is true if nothing on the panel explains the trouble. The column may be frozen, so no indication is trusted.
	Unproved bool `json:",omitzero"`
	// Dark is true if the signal indicates clear, and the crew cannot see it so.
	Dark bool `json:",omitzero"`
	// Busy is true while the crew is at a switch, and Given once the train may pass.
	Busy, Given bool `json:",omitzero"`
	// Lined is when the crew had lined a hand-thrown switch.
	Lined unit.Seconds `json:",omitzero"`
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
	guards := []territory.ControlPointID{cp}
	if far := d.t.Stretches[route.To].ControlPoints[t.d]; far != none {
		guards = append(guards, far)
	}
	for _, s := range route.Switches {
		if other := d.t.Switches[s.Switch].ControlPoint; !slices.Contains(guards, other) {
			guards = append(guards, other)
		}
	}
	to := d.line.spots[route.To].place
	unfit := func(id territory.ControlPointID) bool {
		return d.machine.Blocked(id) || !d.office.Works(d.t.ControlPoints[id].Station)
	}
	if slices.ContainsFunc(guards, unfit) || d.closed(to) || d.unsettled(t, route) || d.machine.Indicates(territory.TimeRunning, int32(cp)) {
		return false
	}
	explained := d.inUse(g.Route) || d.lit(d.t.Circuits[route.Ahead.Circuits[0]].Section)
	k := &talk{Route: g.Route, Began: d.now, Guards: guards, Dark: showsClear, Unproved: !showsClear && (t.Unseen || !explained)}
	if i := d.doubtful(k); i >= 0 && !d.t.ControlPoints[d.t.Switches[route.Switches[i].Switch].ControlPoint].DualControl {
		return false
	}
	for _, id := range guards {
		d.do("block", id, "")
	}
	t.Talk = k
	return true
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
	if k.Given && d.boundForRail(t) {
		k.Began = d.now
	}
	if d.now-max(k.Began, t.Since, t.HeldUntil) > talkAtMost && (!k.Given || len(t.Ahead) == 0 || t.Ahead[0].Route != k.Route) {
		d.endTalk(t)
		return
	}
	if k.Given || k.Busy || k.Said.Kind != "" || d.awaitSignal(t) {
		return
	}
	if d.cameClear(k) {
		d.endTalk(t)
		return
	}
	route := &d.t.Routes[k.Route]
	said, line := phone.Order{Kind: phone.Pass, Signal: route.Signal, Second: none}, "pass "+d.t.Signals[route.Signal].Name
	if i := d.doubtful(k); i >= 0 {
		s := route.Switches[i]
		said = phone.Order{Kind: phone.Throw, ControlPoint: d.t.Switches[s.Switch].ControlPoint, Position: s.Position}
		line = fmt.Sprintf("throw %s %c", d.t.Switches[s.Switch].Name, "NR"[s.Position])
	}
	if k.Said = said; d.office.Do("tell "+t.ID+" "+line) != nil {
		d.endTalk(t)
	}
}

// doubtful returns the index of a switch of the route that must yet be thrown by hand, or -1.
func (d *Dispatcher) doubtful(k *talk) int {
	return slices.IndexFunc(d.t.Routes[k.Route].Switches, func(s territory.Setting) bool {
		stale := slices.Contains(d.state.Unconfirmed, territory.Setting{Switch: s.Switch, Position: 1 - s.Position})
		return (k.Unproved || stale || !d.proved(s)) && !slices.Contains(k.Thrown, s.Switch)
	})
}

// cameClear reports whether the signal has cleared after all.
func (d *Dispatcher) cameClear(k *talk) bool {
	return !k.Dark && len(k.Thrown) == 0 && d.machine.Indicates(territory.SignalClear, int32(d.t.Routes[k.Route].Signal))
}

func (d *Dispatcher) endTalk(t *train) {
	k := t.Talk
	if k == nil {
		return
	}
	t.Talk = nil
	for _, id := range k.Guards {
		d.do("unblock", id, "")
	}
	if route := &d.t.Routes[k.Route]; k.Given {
		cp := d.t.Signals[route.Signal].ControlPoint
		d.do("signal", cp, " stop")
		d.do("code", cp, "")
	}
}

// guarded reports whether he has blocked a column for someone.
func (d *Dispatcher) guarded(cp territory.ControlPointID) bool {
	return slices.ContainsFunc(d.trains, func(t *train) bool { return t.Talk != nil && slices.Contains(t.Talk.Guards, cp) })
}
