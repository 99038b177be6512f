package auto

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// do works a column. A refusal needs no answer: whatever it was for is looked at again on a later turn.
func (d *Dispatcher) do(verb string, cp territory.ControlPointID, rest string) {
	_ = d.office.Do(verb + " " + d.t.ControlPoints[cp].Name + rest)
}

// press codes a column, unless that might take a signal from a train whose crew have not said that they can stop.
func (d *Dispatcher) press(cp territory.ControlPointID) {
	lever := d.machine.Code(cp).Signal
	for _, id := range d.t.ControlPoints[cp].Signals {
		way := d.t.Signals[id].Direction
		if way == lever || d.state.Asked[cp]&(1<<way) == 0 && !d.machine.Indicates(territory.SignalClear, int32(id)) {
			continue
		}
		for _, t := range d.trains {
			if !d.mayBeAt(t, id) {
				continue
			}
			if reply, answered := d.ring(t); !answered || reply.Signal == id && reply.Topic != phone.CanStop {
				return
			}
		}
	}
	if d.machine.Code(cp).Toggles&code.Fleet != 0 {
		d.do("toggle", cp, " fleet off") // He gives each signal for one train. The last man may have left it on.
	}
	if d.do("code", cp, ""); lever != unit.Neither {
		d.state.Asked[cp] |= 1 << lever
	}
}

// mayBeAt reports whether a train could be coming up to a signal, allowing for its being a track off either way.
func (d *Dispatcher) mayBeAt(t *train, id territory.SignalID) bool {
	signal := &d.t.Signals[id]
	if t.Stretch == none || t.d != signal.Direction || !t.listed {
		return false
	}
	beyond := func(route territory.RouteID) bool { return d.t.Routes[route].To == t.Stretch }
	return t.Stretch == signal.Stretch || len(t.Ahead) > 0 && d.t.Routes[t.Ahead[0].Route].To == signal.Stretch ||
		t.HeardAt < t.Since && slices.ContainsFunc(signal.Routes, beyond)
}

// passRoutes forgets a train's first routes, and puts their levers back.
func (d *Dispatcher) passRoutes(t *train, n int) {
	passed := slices.Clone(t.Ahead[:n])
	t.Ahead = slices.Delete(t.Ahead, 0, n)
	d.putBack(passed)
}

// withdraw takes back a train's routes from the nth on, unless it has been authorized to take that one.
func (d *Dispatcher) withdraw(t *train, n int) {
	if n == 0 && t.Talk != nil {
		if t.Talk.Given && !d.hold(t) {
			return
		}
		d.endTalk(t)
	}
	withdrawn := slices.Clone(t.Ahead[n:])
	t.Ahead = t.Ahead[:n]
	for i := range withdrawn {
		withdrawn[i].Cleared = false
	}
	d.putBack(withdrawn)
}

// putBack restores the levers of some routes, so that no later code clears them again. One that the field may still be
// holding is coded to Stop.
func (d *Dispatcher) putBack(routes []given) {
	for _, g := range routes {
		route := &d.t.Routes[g.Route]
		cp := d.t.Signals[route.Signal].ControlPoint
		if !d.worksExit(route.From, route.Direction) || d.machine.Code(cp).Signal != route.Direction || d.machine.Blocked(cp) {
			continue
		}
		if d.machine.Code(cp).Toggles&code.CallOn != 0 {
			d.do("toggle", cp, " call-on off")
		}
		fleeted := d.machine.Code(cp).Toggles&code.Fleet != 0
		if d.do("signal", cp, " stop"); fleeted || !g.Cleared || g.Tries > 0 || d.machine.Indicates(territory.SignalClear, int32(route.Signal)) {
			d.press(cp)
		} else {
			d.state.Asked[cp] = 0
		}
	}
}

// makeSure codes Stop again where nothing has shown that it took, for as long as a maintainer is out. A signal that
// is stored in the field gives no sign until it clears.
func (d *Dispatcher) makeSure(cp territory.ControlPointID) {
	const every = 5
	if !slices.ContainsFunc(d.state.Troubles, func(t *trouble) bool { return t.Until > d.now }) {
		d.press(cp)
		d.state.Asked[cp] = 0
	} else if d.now/unit.Minute%every == 0 {
		d.press(cp)
	}
}

// unblock frees a column, unless it is still protecting a train, a foreman or a tripped detector.
func (d *Dispatcher) unblock(cp territory.ControlPointID) {
	if d.machine.Blocked(cp) && !d.guarded(cp) {
		d.do("unblock", cp, "")
	}
}

// guarded reports whether he has blocked a column for someone.
func (d *Dispatcher) guarded(cp territory.ControlPointID) bool {
	guards := func(k *talk) bool { return k != nil && slices.Contains(k.Guards, cp) }
	ends := func(id territory.StretchID) bool { return slices.Contains(d.t.Stretches[id].ControlPoints[:], cp) }
	for i, w := range d.state.Watches {
		if works := &d.t.Works[i]; w.Since != 0 && works.Kind.Detects() && ends(works.Block) {
			return true
		}
	}
	return slices.ContainsFunc(d.state.Trains, func(p *Progress) bool { return guards(p.Talk) || slices.ContainsFunc(p.Passing, guards) }) ||
		slices.ContainsFunc(d.state.Works, func(w work) bool { return ends(w.Track) })
}
