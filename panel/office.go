package panel

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
)

// isLamp reports whether a machine has a lamp for a part.
func isLamp(t *territory.Territory, scheme Scheme, owner string, name Part) bool {
	var cp territory.ControlPoint
	if i := slices.IndexFunc(t.ControlPoints, func(cp territory.ControlPoint) bool { return cp.Name == owner }); i >= 0 {
		cp = t.ControlPoints[i]
	}
	switch name {
	case LampNormal, LampReverse:
		return cp.SwitchLever != 0
	case LampTransit:
		return cp.SwitchLever != 0 && scheme != Conventional
	case LampTime:
		return cp.SignalLever != 0 && scheme != Conventional
	case LampWest, LampStop, LampEast:
		return cp.SignalLever != 0 && scheme == Conventional
	case LampCode, LampTrack, LampUnlocked, LampClear, LampTrafficWest, LampTrafficEast:
		return true
	case LampPower:
		return owner == Office || cp.SignalLever != 0 && t.Practice.PowerOffLamp
	default:
		return false
	}
}

// Lamps returns the key of every lamp on the machine.
func (p *Panel) Lamps() []string {
	var keys []string
	for i, key := range p.parts.keys {
		if p.parts.lamps[i] {
			keys = append(keys, key)
		}
	}
	return keys
}

// OnBattery reports whether the power is off at the office.
func (p *Panel) OnBattery() bool { return p.Office.OnBattery }

// Test lights every lamp that can light, or puts them back.
func (p *Panel) Test(on bool) {
	p.Testing = on
	p.lightOffice()
}

func (p *Panel) lightOffice() {
	p.showIf(p.parts.test, p.Testing, "on")
	p.showIf(p.parts.standby, p.Office.Standby, "on")
	p.light(p.parts.power, p.Office.OnBattery)
	for i := range p.parts.keys {
		p.reveal(part(i))
	}
}

// reveal works out what can be seen of a part.
func (p *Panel) reveal(id part) {
	key, state := p.parts.keys[id], p.parts.states[id]
	switch {
	case !p.parts.lamps[id]:
	case p.Office.Dead || slices.ContainsFunc(p.Office.Burnt, func(burnt string) bool { return strings.EqualFold(burnt, key) }):
		state = Dark
	case p.Testing:
		state = Lit
	}
	if p.parts.shown[id] != state {
		p.parts.shown[id] = state
		p.changed(FaceChanged, key, state)
	}
}
