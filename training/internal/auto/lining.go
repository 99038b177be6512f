package auto

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// A route that has not cleared is coded again after recode, and once it has been tried often enough to be called
	// trouble, after seldom.
	recode, seldom = 45 * second, 3 * unit.Minute
	triesToTrouble = 5
	// overdue is how late a train may be at a signal before its times are put back.
	overdue = 90 * second
)

// indicated reports whether the switches of a route are proved in place.
func (d *Dispatcher) indicated(id territory.RouteID) bool {
	return !slices.ContainsFunc(d.t.Routes[id].Switches, func(s territory.Setting) bool { return !d.inPlace(s) })
}

func (d *Dispatcher) proved(s territory.Setting) bool {
	return d.machine.Indicates(territory.SwitchNormal+territory.ReportKind(s.Position), int32(s.Switch))
}

// trusted reports whether a switch is proved in place, and no crew has since lined it the other way.
func (d *Dispatcher) trusted(s territory.Setting) bool {
	return d.proved(s) && !slices.Contains(d.state.Unconfirmed, otherWay(s))
}

func otherWay(s territory.Setting) territory.Setting {
	return territory.Setting{Switch: s.Switch, Position: 1 - s.Position}
}

// catchUpTo puts off what is expected of a train that is overdue at its next signal.
func (t *train) catchUpTo(now unit.Seconds) {
	if len(t.Ahead) > 0 && now > t.Ahead[0].Expect+overdue {
		late := now - overdue - t.Ahead[0].Expect
		t.Ahead[0].Late += late
		t.delay(late)
	}
}

// lineRoutes sees that each of a train's routes clears, and stays clear until the train gets there.
func (d *Dispatcher) lineRoutes(t *train) {
	t.catchUpTo(d.now)
	for i := range t.Ahead {
		g := &t.Ahead[i]
		route := &d.t.Routes[g.Route]
		wait := recode
		if g.Tries >= triesToTrouble {
			wait = seldom
		}
		switch {
		case d.machine.Indicates(territory.SignalClear, int32(route.Signal)) && d.indicated(g.Route):
			if g.Tries > 0 {
				g.ClearedAt = d.now
			}
			g.Cleared, g.Tries, g.Seen = true, 0, d.now
		case !d.worksExit(route.From, t.d) || t.Talk != nil || d.machine.Blocked(d.t.Signals[route.Signal].ControlPoint) || d.broken(g.Route):
		case g.Cleared && i == 0 && d.inUse(g.Route) && d.now < max(g.Seen, t.HeldUntil)+doubting:
			// That is most likely the train itself, and a code would be stored to clear the signal again behind it.
		case g.Tries == 0 && !g.Cleared || g.Partly && d.othersProved(route) || d.now >= g.Seen+wait:
			if d.following(t, route) && g.Tries > 0 && d.indicated(g.Route) && d.now < g.Seen+seldom {
				continue
			}
			d.tryOtherWays(t, g)
			g.Partly = (g.Tries == 0 || !d.cancelTwin(route)) && !d.code(route)
			if g.Tries, g.Seen = g.Tries+1, d.now; g.Tries > triesToTrouble && !d.following(t, route) {
				d.report(d.t.Signals[route.Signal].ControlPoint)
			}
		}
	}
	if t.Overran && (len(t.Ahead) > 0 || t.Stretch != none && d.line.near(t.Stretch) == t.end) {
		t.Overran = d.office.Do("tell "+t.ID+" go") != nil
	}
}

// cancelTwin codes Stop if another signal of a route's lever is clear in its way, and reports whether one was. Coding
// the route again would leave that signal as it is, for the wrong train to take.
func (d *Dispatcher) cancelTwin(route *territory.Route) bool {
	cp := d.t.Signals[route.Signal].ControlPoint
	found := slices.ContainsFunc(route.Conflicts, func(id territory.RouteID) bool {
		twin := &d.t.Routes[id]
		return twin.Signal != route.Signal && twin.Direction == route.Direction && d.t.Signals[twin.Signal].ControlPoint == cp &&
			d.machine.Indicates(territory.SignalClear, int32(twin.Signal)) && d.indicated(id)
	})
	if found {
		d.do("signal", cp, " stop")
		d.press(cp)
	}
	return found
}

// following reports whether a route leads on to track that another train is on, or that special works hold, so that
// its signal may rightly wait.
func (d *Dispatcher) following(t *train, route *territory.Route) bool {
	return d.heldByWorks(route) || d.pullingIn(route.To) ||
		slices.ContainsFunc(d.trains, func(other *train) bool { return other != t && other.Stretch == route.To })
}

// othersProved reports whether the switches of a route that are not in its signal's column are in place.
func (d *Dispatcher) othersProved(route *territory.Route) bool {
	return !slices.ContainsFunc(route.Switches, func(s territory.Setting) bool {
		return d.t.Switches[s.Switch].ControlPoint != d.t.Signals[route.Signal].ControlPoint && !d.trusted(s)
	})
}

// code sets the levers of a route and sends them, and reports whether it got as far as the signal. That waits until
// any switches in other columns have answered, since over the wrong ones its lever would clear another train's signal.
func (d *Dispatcher) code(route *territory.Route) bool {
	own := d.t.Signals[route.Signal].ControlPoint
	if d.state.Asked[own] != 0 && !d.othersProved(route) {
		// A signal that was asked for earlier may be what locks them.
		d.do("signal", own, " stop")
		d.press(own)
	}
	for _, s := range route.Switches {
		cp := d.t.Switches[s.Switch].ControlPoint
		moved := d.machine.Code(cp).Switch != s.Position
		if moved {
			d.do("switch", cp, [...]string{" N", " R"}[s.Position])
			if !d.t.Switches[s.Switch].HandThrown && !slices.Contains(d.state.Unanswered, s) {
				d.state.Unanswered = append(d.state.Unanswered, s)
			}
		}
		if cp != own && (moved || !d.trusted(s)) {
			d.press(cp)
		}
	}
	if !d.othersProved(route) {
		return false
	}
	if d.machine.Code(own).Signal != route.Direction {
		d.do("signal", own, " "+route.Direction.String())
	}
	d.press(own)
	return true
}

// tidyUp takes away the signals that no train is to have, and looks into whatever no train accounts for.
func (d *Dispatcher) tidyUp() {
	used := make([]bool, len(d.t.ControlPoints))
	for _, t := range d.trains {
		for _, g := range t.Ahead {
			used[d.t.Signals[d.t.Routes[g.Route].Signal].ControlPoint] = true
		}
		d.chase(t)
	}
	for i := range d.t.ControlPoints {
		id, cp := territory.ControlPointID(i), &d.t.ControlPoints[i]
		if used[i] || cp.SignalLever == 0 || cp.Crossing || cp.Local() || !d.office.Works(cp.Station) {
			continue
		}
		// At a hand-thrown switch a false lamp may have moved a tag, and its train may yet want the signal.
		if d.machine.Blocked(id) || d.t.HandThrown(id) && d.lit(d.t.Circuits[cp.OS].Section) {
			continue
		}
		switch {
		case d.machine.Code(id).Signal != unit.Neither:
			d.do("signal", id, " stop")
			d.press(id)
		case slices.ContainsFunc(cp.Signals, func(s territory.SignalID) bool { return d.machine.Indicates(territory.SignalClear, int32(s)) }):
			d.press(id)
			d.report(id)
		case d.state.Asked[id] != 0:
			d.makeSure(id)
		}
	}
	d.watchLamps()
}
