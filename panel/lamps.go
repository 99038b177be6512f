package panel

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// part indexes the machine's lamps, levers and toggles.
type part int32

type columnParts struct {
	position, signaled                      [2]part
	transit, time, stop, code               part
	switchLever, signalLever, toggle, block part
	power                                   part
	// toggles runs parallel to the control point's further toggles.
	toggles []part
}

// parts is the face of the machine.
type parts struct {
	// states are what the relays call for, and shown what can be seen: a lamp may be burnt out, or under test.
	keys, states, shown []string
	// lamps marks the lamps that this machine is fitted with.
	lamps []bool

	test, standby, power part
	columns              []columnParts
	sections, signals    []part
	spurs                []part
	traffic              [][2]part
	// works lists the lamps of special works, by control point.
	works [][]worksLamp
	// neighbors lists, for each control point, the columns of its interlocking. Their lamps depend on each other.
	neighbors [][]territory.ControlPointID
}

func newParts(t *territory.Territory, scheme Scheme) parts {
	var ps parts
	add := func(owner string, name Part) part {
		ps.keys, ps.lamps = append(ps.keys, Key(owner, name)), append(ps.lamps, isLamp(t, scheme, owner, name))
		return part(len(ps.keys) - 1)
	}
	ps.test, ps.standby, ps.power = add(Office, TestToggle), add(Office, StandbyToggle), add(Office, LampPower)
	for i := range t.ControlPoints {
		cp := &t.ControlPoints[i]
		ps.columns = append(ps.columns, columnParts{
			position: [2]part{add(cp.Name, LampNormal), add(cp.Name, LampReverse)},
			signaled: [2]part{add(cp.Name, LampWest), add(cp.Name, LampEast)},
			transit:  add(cp.Name, LampTransit), time: add(cp.Name, LampTime),
			stop: add(cp.Name, LampStop), code: add(cp.Name, LampCode),
			switchLever: add(cp.Name, SwitchLever), signalLever: add(cp.Name, SignalLever), toggle: add(cp.Name, CallToggle),
			block: add(cp.Name, BlockingDevice),
		})
		column := &ps.columns[i]
		column.power = add(cp.Name, LampPower)
		for _, word := range cp.Toggles {
			column.toggles = append(column.toggles, add(cp.Name, Part(word)))
		}
		var neighbors []territory.ControlPointID
		for j := range t.ControlPoints {
			if other := &t.ControlPoints[j]; other.Station == cp.Station && other.Outward == cp.Outward {
				neighbors = append(neighbors, territory.ControlPointID(j))
			}
		}
		ps.neighbors = append(ps.neighbors, neighbors)
	}
	for i := range t.Sections {
		ps.sections = append(ps.sections, add(t.Sections[i].Name, LampTrack))
		ps.lamps[ps.sections[i]] = !t.Sections[i].Lampless
	}
	ps.signals, ps.traffic = make([]part, len(t.Signals)), make([][2]part, len(t.Stretches))
	for i := range t.Signals {
		if t.Signals[i].Controlled() {
			ps.signals[i] = add(t.Signals[i].Name, LampClear)
		}
	}
	for i := range t.Stretches {
		if s := &t.Stretches[i]; s.Kind == territory.Block {
			ps.traffic[i] = [2]part{add(s.Name, LampTrafficWest), add(s.Name, LampTrafficEast)}
		}
	}
	ps.addWorks(t, scheme)
	for i := range t.Spurs {
		ps.spurs = append(ps.spurs, add(territory.Hyphenated(t.Spurs[i].Name), LampUnlocked))
	}
	ps.states, ps.shown = make([]string, len(ps.keys)), make([]string, len(ps.keys))
	return ps
}

// Face returns every part that is not dark or at rest.
func (p *Panel) Face() Face {
	face := Face{}
	for i, state := range p.parts.shown {
		if state != Dark {
			face[p.parts.keys[i]] = state
		}
	}
	return face
}

func (p *Panel) show(id part, state string) {
	if p.parts.states[id] != state {
		p.parts.states[id] = state
		p.reveal(id)
	}
}

func (p *Panel) showIf(id part, on bool, state string) {
	if !on {
		state = Dark
	}
	p.show(id, state)
}

func (p *Panel) light(id part, lit bool) { p.showIf(id, lit, Lit) }

func (p *Panel) lightAll() {
	p.lightSpurs()
	p.lightOffice()
	for i := range p.Columns {
		p.lightColumn(territory.ControlPointID(i))
		p.light(p.parts.columns[i].code, p.Columns[i].Coding)
	}
	for i, lamp := range p.parts.sections {
		p.light(lamp, p.heard[territory.Occupied][i] && !p.t.Sections[i].Lampless)
	}
	for i := range p.t.Stretches {
		if p.t.Stretches[i].Kind == territory.Block {
			p.lightTraffic(territory.StretchID(i))
		}
	}
}

func (p *Panel) lightTraffic(id territory.StretchID) {
	set := [2]bool{p.heard[territory.TrafficWest][id], p.heard[territory.TrafficEast][id]}
	if p.Arrows != nil {
		if i := slices.Index(set[:], true); i >= 0 {
			p.Arrows[id] = unit.Direction(i)
		}
		set = [2]bool{p.Arrows[id] == unit.West, p.Arrows[id] == unit.East}
	}
	for d, lit := range set {
		p.light(p.parts.traffic[id][d], lit)
	}
}

func (p *Panel) lightColumn(id territory.ControlPointID) {
	cp, levers, parts := &p.t.ControlPoints[id], &p.Columns[id], &p.parts.columns[id]
	p.showIf(parts.switchLever, levers.Switch == territory.Reverse, "R")
	p.showIf(parts.signalLever, levers.Signal != unit.Neither, p.t.Practice.Hand(levers.Signal))
	p.showIf(parts.toggle, levers.Toggles&code.Call != 0, "on")
	for i, word := range cp.Toggles {
		p.showIf(parts.toggles[i], levers.Toggles&code.Toggle(word) != 0, "on")
	}
	p.light(parts.power, p.heard[territory.PowerOff][id])
	p.showIf(parts.block, levers.Blocked, "on")
	if p.lightWorks(id); cp.Crossing {
		p.lightCrossing(p.t.CrossingAt(id), levers, parts)
		return
	}
	if p.t.HandThrown(id) {
		p.lightHandThrown(cp.Switch, levers, parts)
	} else if cp.Switch != territory.None {
		p.lightSwitch(cp.Switch, levers, parts)
	}
	if cp.SignalLever != 0 {
		p.lightSignals(id, parts)
	}
}

// lightSwitch shows how a switch lies: always on a conventional machine, and on a dark one only while it is in use.
func (p *Panel) lightSwitch(id territory.SwitchID, levers *column, parts *columnParts) {
	s := &p.t.Switches[id]
	shown := p.scheme == Conventional || p.anyOccupied(s.Circuits) || p.clearRoute(s.Routes) != territory.None
	p.light(parts.position[territory.Normal], shown && p.indicated(id, territory.Normal))
	p.light(parts.position[territory.Reverse], shown && p.indicated(id, territory.Reverse))
	p.light(parts.transit, p.scheme != Conventional && !p.indicated(id, levers.Switch))
}

func (p *Panel) lightSignals(id territory.ControlPointID, parts *columnParts) {
	var cleared [2]bool
	for _, signal := range p.t.ControlPoints[id].Signals {
		s, state := &p.t.Signals[signal], Dark
		if p.heard[territory.SignalClear][signal] {
			cleared[s.Direction], state = true, Lit
			if p.scheme != Conventional && slices.ContainsFunc(s.Routes, p.takesSiding) {
				state = Flashing
			}
		}
		p.show(p.parts.signals[signal], state)
	}
	timing := p.heard[territory.TimeRunning][id]
	if p.scheme != Conventional {
		p.light(parts.time, timing)
		return
	}
	p.light(parts.signaled[unit.West], cleared[unit.West])
	p.light(parts.signaled[unit.East], cleared[unit.East])
	p.light(parts.stop, !timing && cleared == [2]bool{})
}

// takesSiding reports whether a route is lined, and turns a train into a siding.
func (p *Panel) takesSiding(id territory.RouteID) bool {
	r := &p.t.Routes[id]
	return r.Diverging && p.t.Stretches[r.To].Kind == territory.Siding && p.lined(r)
}
