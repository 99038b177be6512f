package auto

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// sendAgain is how long after a maintainer has found all well that he may be sent back.
	sendAgain = 10 * unit.Minute
	// forget is how long a maintainer's report is waited for.
	forget = 4 * unit.Hour
	// askAfter is how long a train may go unseen before its crew is rung.
	askAfter = 25 * unit.Minute
	// settled is how long the trains near a signal must have been still for it to be trouble, and not their tails.
	settled = 6 * unit.Minute
	// talkAtMost is how long talking a train past may take before it is given up.
	talkAtMost = 40 * unit.Minute
)

// trouble is a control point that a maintainer has been sent to.
type trouble struct {
	ControlPoint territory.ControlPointID
	Until        unit.Seconds
	// Closed is true if a rail is broken near it. Stuck is true if its switch would not go over.
	Closed, Stuck bool `json:",omitzero"`
}

// talk is the procedure of getting a train past a signal that will not clear for it.
type talk struct {
	Route  territory.RouteID
	Began  unit.Seconds
	Guards []territory.ControlPointID
	// Said is the authority that is waiting for its repeat. Thrown lists the switches that the crew has been given.
	Said   phone.Order          `json:",omitzero"`
	Thrown []territory.SwitchID `json:",omitempty"`
	// Busy is true while the crew is at a switch, and Given once the train may pass.
	Busy, Given bool `json:",omitzero"`
}

// report sends a maintainer, unless one has been sent.
func (d *Dispatcher) report(cp territory.ControlPointID) *trouble {
	d.state.Troubles = slices.DeleteFunc(d.state.Troubles, func(t *trouble) bool { return t.Until <= d.now })
	for _, t := range d.state.Troubles {
		if t.ControlPoint == cp {
			return t
		}
	}
	d.do("send maintainer", cp, "")
	t := &trouble{ControlPoint: cp, Until: d.now + forget}
	d.state.Troubles = append(d.state.Troubles, t)
	return t
}

// endNear returns the end of a station that is nearest to a place.
func (d *Dispatcher) endNear(station territory.StationID, at unit.Feet) territory.ControlPointID {
	nearest, least := territory.ControlPointID(0), unit.Feet(1<<30)
	for i := range d.t.ControlPoints {
		cp := &d.t.ControlPoints[i]
		if off := max(cp.At-at, at-cp.At); cp.SignalLever != 0 && off < least && (cp.Station == station || len(d.t.Stations[station].Stretches) == 0) {
			nearest, least = territory.ControlPointID(i), off
		}
	}
	return nearest
}

// closed reports whether a place may hold a rail that has been reported broken.
func (d *Dispatcher) closed(place int) bool {
	return slices.ContainsFunc(d.state.Troubles, func(t *trouble) bool {
		near := d.line.placeOf(d.t.ControlPoints[t.ControlPoint].Station)
		return t.Closed && t.Until > d.now && max(near-place, place-near) <= 1
	})
}

// shunned reports whether a track is a siding whose switch is known to be failing. It is used only by a train that
// has waited long for anything better.
func (t *train) shunned(s spot) bool {
	d := t.owner
	if len(d.state.Troubles) == 0 || !d.line.track(s).siding || t.Wanting != 0 && d.now-t.Wanting >= doubting {
		return false
	}
	return slices.ContainsFunc(d.state.Troubles, func(failing *trouble) bool {
		return failing.Stuck && failing.Until > d.now && d.t.ControlPoints[failing.ControlPoint].Station == d.line.places[s.place].station
	})
}

// watchLamps sends a maintainer for any track lamp that stays lit with no train near it.
func (d *Dispatcher) watchLamps() {
	for i := range d.t.Sections {
		section, since := &d.t.Sections[i], &d.state.LitSince[i]
		if !d.lit(territory.SectionID(i)) || d.accountedFor(section) {
			*since = 0
			continue
		}
		cp := d.t.Circuits[section.Circuits[0]].ControlPoint
		if *since == 0 {
			*since = d.now
		} else if d.now-*since >= doubting && d.office.Works(d.t.ControlPoints[cp].Station) {
			d.report(cp)
		}
	}
}

func (d *Dispatcher) accountedFor(section *territory.Section) bool {
	return slices.ContainsFunc(d.trains, func(t *train) bool {
		if t.Stretch == none {
			return false
		}
		ends, reach := d.t.Stretches[t.Stretch].Ends, t.times.length+unit.Mile/4
		return section.Ends[unit.West] < ends[unit.East]+reach && section.Ends[unit.East] > ends[unit.West]-reach
	})
}

// chase rings a train that has routes and has not been seen for a long time.
func (d *Dispatcher) chase(t *train) {
	if len(t.Ahead) > 0 && d.now-max(t.Since, t.AskedAt, t.HeldUntil) >= askAfter && d.now >= t.Ahead[0].Expect && d.worksExit(t.Stretch, t.d) {
		d.ask(t)
	}
}

// ask rings a crew, and reports whether it got through.
func (d *Dispatcher) ask(t *train) bool {
	t.AskedAt = d.now
	if d.office.Do("ask "+t.ID) == nil {
		return true
	}
	// The dead telephone may be at either end of its track.
	for _, cp := range d.t.Stretches[t.Stretch].ControlPoints {
		if cp != none {
			d.report(cp)
		}
	}
	return false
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
	for _, id := range guards {
		d.do("block", id, "")
	}
	t.Talk = &talk{Route: g.Route, Began: d.now, Guards: guards}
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
	if d.now-k.Began > talkAtMost && (!k.Given || len(t.Ahead) == 0 || t.Ahead[0].Route != k.Route) {
		d.endTalk(t)
		return
	}
	if k.Given || k.Busy || k.Said.Kind != "" {
		return
	}
	route := &d.t.Routes[k.Route]
	said, line := phone.Order{Kind: phone.Pass, Signal: route.Signal, Second: none}, "pass "+d.t.Signals[route.Signal].Name
	if i := slices.IndexFunc(route.Switches, func(s territory.Setting) bool { return !d.proved(s) && !slices.Contains(k.Thrown, s.Switch) }); i >= 0 {
		s := route.Switches[i]
		said = phone.Order{Kind: phone.Throw, ControlPoint: d.t.Switches[s.Switch].ControlPoint, Position: s.Position}
		line = fmt.Sprintf("throw %s %c", d.t.Switches[s.Switch].Name, "NR"[s.Position])
	}
	if k.Said = said; d.office.Do("tell "+t.ID+" "+line) != nil {
		d.endTalk(t)
	}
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
