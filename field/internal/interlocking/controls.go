package interlocking

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Control obeys as much of a control as the locking allows. The rest is lost, and the control point remembers why.
func (p *Plant) Control(c code.Control) {
	cp := &p.t.ControlPoints[c.ControlPoint]
	p.cancelCalls(cp, c)
	lost := p.controlSwitch(cp, c)
	if lost == "" {
		lost = p.controlSignal(cp, c)
	}
	if house := p.t.House(c.ControlPoint); c.Toggles&code.Call != 0 && p.ControlPoints[house].Fault == 0 {
		p.ControlPoints[house].PowerWasOff = false
		p.report(house)
	}
	p.ControlPoints[c.ControlPoint].Toggles, p.ControlPoints[c.ControlPoint].Lost = c.Toggles, lost
	if lost != "" {
		p.changed(ControlLost, int32(c.ControlPoint))
	}
}

// cancelCalls takes away the signal that the lever no longer asks for. A call that has not yet cleared also gives
// way to a new position of its own switch lever.
func (p *Plant) cancelCalls(cp *territory.ControlPoint, c code.Control) {
	for _, id := range cp.Routes {
		r, route := &p.Routes[id], &p.t.Routes[id]
		realigned := slices.Contains(route.Switches, territory.Setting{Switch: cp.Switch, Position: 1 - c.Switch})
		if r.Called && (route.Direction != c.Signal || (realigned && !r.Cleared)) {
			p.takeAway(id)
		}
	}
}

func (p *Plant) controlSwitch(cp *territory.ControlPoint, c code.Control) (lost string) {
	if p.t.HandThrown(c.ControlPoint) {
		return p.choose(cp.Switch, c.Switch)
	}
	if cp.Switch == territory.None || p.Switches[cp.Switch].answers(c.Switch) {
		return ""
	}
	reason := p.switchLock(cp.Switch)
	if p.Switches[cp.Switch].Called == c.Switch {
		// It failed to get there. Any route that locks it is waiting for it to.
		reason = p.machineLock(cp.Switch)
	}
	if reason != "" {
		return locking.Lost{Switch: p.t.Switches[cp.Switch].Name, Reason: reason}.Value()
	}
	p.throw(cp.Switch, c.Switch)
	return ""
}

func (p *Plant) controlSignal(cp *territory.ControlPoint, c code.Control) (lost string) {
	if cp.Crossing {
		return p.controlCrossing(c)
	}
	if c.Signal == unit.Neither || cp.SignalLever == 0 {
		return ""
	}
	id := p.linedRoute(cp, c.Signal)
	if id == territory.None {
		reason := "the switches are not lined for any " + c.Signal.String() + "ward route"
		return locking.Lost{Signal: cp.SignalNumber() + p.t.Practice.Hand(c.Signal), Reason: reason}.Value()
	}
	if reason := p.signalLock(id, c.Toggles); reason != "" {
		return locking.Lost{Signal: p.t.Signals[p.t.Routes[id].Signal].Name, Reason: reason}.Value()
	}
	p.call(id, c.Toggles)
	return ""
}

// linedRoute returns the lever's route in that direction over the switches as they have been called, or None.
func (p *Plant) linedRoute(cp *territory.ControlPoint, d unit.Direction) territory.RouteID {
	against := func(s territory.Setting) bool { return p.Switches[s.Switch].Called != s.Position }
	for _, id := range cp.Routes {
		if route := &p.t.Routes[id]; route.Direction == d && !slices.ContainsFunc(route.Switches, against) {
			return id
		}
	}
	return territory.None
}
