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
	// A crew is rung when its train has gone unseen for askAfter, and is lateEnough at its signal.
	askAfter, lateEnough = 25 * unit.Minute, 4 * unit.Minute
)

// trouble is a control point that a maintainer has been sent to.
type trouble struct {
	ControlPoint territory.ControlPointID
	Until        unit.Seconds
	// Stuck is true if its switch would not go over.
	Stuck bool
}

// report sends a maintainer to a control point, or with None to the office, unless one has been sent.
func (d *Dispatcher) report(cp territory.ControlPointID) *trouble {
	d.state.Troubles = slices.DeleteFunc(d.state.Troubles, func(t *trouble) bool { return t.Until <= d.now })
	for _, t := range d.state.Troubles {
		if t.ControlPoint == cp {
			return t
		}
	}
	if cp == none {
		_ = d.office.Do("send maintainer office")
	} else {
		d.do("send maintainer", cp, "")
	}
	t := &trouble{ControlPoint: cp, Until: d.now + forget}
	d.state.Troubles = append(d.state.Troubles, t)
	return t
}

// tryOtherWays uses whatever else the railroad has for a signal that has not cleared: its call-on aspect, or a man to
// work its field station.
func (d *Dispatcher) tryOtherWays(t *train, g *given) {
	route := &d.t.Routes[g.Route]
	signal := &d.t.Signals[route.Signal]
	if g.Tries != triesToTrouble || d.following(t, route) {
		return
	}
	if lit := d.lit(d.t.Circuits[route.Ahead.Circuits[0]].Section); lit && signal.CallOn == territory.ByToggle {
		d.do("toggle", signal.ControlPoint, " call-on on")
	} else if !lit && d.t.Practice.LocalControl {
		d.do("send operator", signal.ControlPoint, "")
	}
}

// lineLocally has an operator line the route of a crew that is standing at its signal, and reports whether he was told.
// The lamps there are frozen, so a signal given any sooner might be left clear behind the train, for the next to take.
func (d *Dispatcher) lineLocally(t *train, at territory.SignalID) bool {
	if len(t.Ahead) == 0 || t.Talk != nil {
		return false
	}
	route := &d.t.Routes[t.Ahead[0].Route]
	cp := d.t.Signals[route.Signal].ControlPoint
	return route.Signal == at && slices.Contains(d.state.Operators, cp) && len(route.Switches) == 1 && !d.unsettled(t, route) &&
		d.office.Do(fmt.Sprintf("tell operator-%s line %c %s", d.t.ControlPoints[cp].Name, "NR"[route.Switches[0].Position], route.Direction)) == nil
}

// endNear returns the end of a station that is nearest to a place.
func (d *Dispatcher) endNear(station territory.StationID, at unit.Feet) territory.ControlPointID {
	nearest, least := territory.ControlPointID(0), unit.Feet(1<<30)
	for i := range d.t.ControlPoints {
		cp := &d.t.ControlPoints[i]
		if off := max(cp.At-at, at-cp.At); cp.SignalLever != 0 && !cp.Local() && off < least && (cp.Station == station || len(d.t.Stations[station].Stretches) == 0) {
			nearest, least = territory.ControlPointID(i), off
		}
	}
	return nearest
}

// shunned reports whether a track is closed, or is a siding whose switch is known to be failing. That is used only by a
// train that has waited long for anything better.
func (t *train) shunned(s spot) bool {
	d := t.owner
	if len(d.state.Rails) > 0 && d.closed(s) {
		return true
	}
	if len(d.state.Troubles) == 0 || !d.line.track(s).siding || t.Wanting != 0 && d.now-t.Wanting >= doubting {
		return false
	}
	return slices.ContainsFunc(d.state.Troubles, func(failing *trouble) bool {
		return failing.Stuck && failing.Until > d.now && d.t.ControlPoints[failing.ControlPoint].Station == d.line.places[s.place].station
	})
}

// watchLamps sends a maintainer for any track lamp that stays lit with no train near it.
func (d *Dispatcher) watchLamps() {
	if d.machine.OnBattery() {
		d.report(none)
	}
	for i := range d.t.Sections {
		section, since := &d.t.Sections[i], &d.state.LitSince[i]
		if house := d.t.Circuits[section.Circuits[0]].ControlPoint; d.machine.Indicates(territory.PowerOff, int32(house)) && d.office.Works(d.t.ControlPoints[house].Station) {
			if !d.t.ControlPoints[house].Local() {
				d.report(house)
			}
		}
		if !d.lit(territory.SectionID(i)) && !d.standsOpen(section) || d.accountedFor(section) {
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

// pullingIn reports whether a track leads into a terminal, and a train that has arrived there may still be on it.
func (d *Dispatcher) pullingIn(id territory.StretchID) bool {
	if id == none || !d.t.HandsOver(id) {
		return false
	}
	way, s := unit.West, &d.t.Stretches[id]
	if s.Barred[way] {
		way = unit.East
	}
	return d.t.LocalSignal(s.Exits[way]) &&
		slices.ContainsFunc(d.t.Stations[s.Station].Stretches, func(track territory.StretchID) bool { return d.machine.HasTag(track, way) })
}

func (d *Dispatcher) accountedFor(section *territory.Section) bool {
	if d.t.LocalCircuit(section.Circuits[0]) || d.pullingIn(section.Stretch) {
		return true
	}
	return slices.ContainsFunc(d.trains, func(t *train) bool {
		if t.Stretch == none {
			return t.aside != none && section.Stretch == t.aside
		}
		ends, reach := d.t.Stretches[t.Stretch].Ends, t.times.length+unit.Mile/4
		return section.Ends[unit.West] < ends[unit.East]+reach && section.Ends[unit.East] > ends[unit.West]-reach
	})
}

// chase rings a train that has not been seen for a long time, or has not said that it is by a signal.
func (d *Dispatcher) chase(t *train) {
	unheard := d.now - max(t.Since, t.AskedAt, t.HeldUntil)
	if len(t.Ahead) > 0 && unheard >= askAfter && t.Ahead[0].Late >= lateEnough && d.worksExit(t.Stretch, t.d) {
		d.ask(t)
	} else if unheard >= 2*settled && (len(t.Passing) > 0 || d.rearInDoubt(t)) {
		d.ask(t)
	}
}

// rearInDoubt reports whether a lamp is still lit behind a train that its track would hold.
func (d *Dispatcher) rearInDoubt(t *train) bool {
	return slices.ContainsFunc(t.Behind, func(id territory.RouteID) bool {
		beyond := d.t.Stretches[d.t.Routes[id].To].Ends[t.d.Opposite()]
		return (d.t.Stretches[t.Stretch].Ends[t.d]-beyond)*t.d.Sign() > t.times.length && d.worksExit(d.t.Routes[id].From, t.d)
	})
}

// ask rings a crew to ask where they are, and reports whether it got through.
func (d *Dispatcher) ask(t *train) bool {
	_, answered := d.ring(t)
	return answered
}

// ring is ask with the crew's reply, which is also left to be taken in with the other reports.
func (d *Dispatcher) ring(t *train) (reply phone.Message, answered bool) {
	t.AskedAt = d.now
	if d.office.Do("ask "+t.ID) == nil {
		return d.lastWord(t), true
	}
	// The dead telephone may be at either end of its track.
	for _, cp := range d.t.Stretches[t.Stretch].ControlPoints {
		if cp != none {
			d.report(cp)
		}
	}
	return reply, false
}

func (d *Dispatcher) lastWord(t *train) phone.Message {
	for _, m := range slices.Backward(d.state.Heard) {
		if m.Party == t.ID {
			return m
		}
	}
	return phone.Message{Signal: none}
}

// hold tells a crew to stop until they are told to go, and reports whether they heard. That voids any authority that
// they have not yet used.
func (d *Dispatcher) hold(t *train) bool {
	// A crew that is ringing takes the first word only as the answer to that.
	ringing := slices.ContainsFunc(d.office.Calls(), func(m phone.Message) bool { return m.Party == t.ID })
	if d.office.Do("tell "+t.ID+" wait") != nil || ringing && d.office.Do("tell "+t.ID+" wait") != nil {
		return false
	}
	if k := t.Talk; k != nil && (!k.Given || d.lastWord(t).Signal == d.t.Routes[k.Route].Signal) {
		d.endTalk(t)
	}
	return true
}
