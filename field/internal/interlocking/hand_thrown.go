package interlocking

import (
	"fmt"

	"github.com/highball/highball/field/territory"
)

// A hand-thrown siding switch has no machine and no lock. Its Called is only the dispatcher's choice of main or siding,
// and all that the plant can do about the way that it lies is to hold signals at Stop.

// choose takes the switch lever's word for which route the signal lever is to call.
func (p *Plant) choose(id territory.SwitchID, to territory.Position) (lost string) {
	if p.Switches[id].Called == to {
		return ""
	}
	if reason := p.routeLock(p.t.Switches[id].Routes); reason != "" {
		return "lever " + p.t.Switches[id].Name + " cannot change between main and siding: " + reason
	}
	p.Switches[id].Called = to
	p.report(p.t.Switches[id].ControlPoint)
	return ""
}

// Line puts a hand-thrown switch in a position.
func (p *Plant) Line(id territory.SwitchID, to territory.Position) {
	if s := &p.Switches[id]; s.Lies != to {
		s.Lies = to
		p.switchChanged(id)
	}
}

// Holds reports whether any route over a switch is locked.
func (p *Plant) Holds(id territory.SwitchID) bool {
	for _, r := range p.t.Switches[id].Routes {
		if p.Routes[r].Locked() {
			return true
		}
	}
	return false
}

// proves reports whether a switch's contacts are made for a position.
func (p *Plant) proves(id territory.SwitchID, position territory.Position) bool {
	s := &p.Switches[id]
	if p.t.Switches[id].HandThrown {
		return s.Lies == position && s.Fault&NoIndication == 0
	}
	return s.proved(position)
}

// permits reports whether a switch lets a route's signal clear. The S is lit before its switch is thrown.
func (p *Plant) permits(s territory.Setting) bool {
	return p.proves(s.Switch, s.Position) || p.t.Switches[s.Switch].HandThrown && p.proves(s.Switch, territory.Normal)
}

// lightsS reports whether a route that can clear shows the S: into the siding, or out of it until the switch is thrown.
func (p *Plant) lightsS(r *territory.Route) bool {
	s, byHand := p.t.HandThrownIn(r)
	return byHand && s.Position == territory.Reverse && (r.Diverging || !p.proves(s.Switch, territory.Reverse))
}

// runsUp reports whether a route's train is over the switch before it comes to the signal.
func (p *Plant) runsUp(r *territory.Route) bool {
	return p.t.Signals[r.Signal].SetBack != 0 && !r.Diverging
}

// passSetBack puts to Stop a signal that stands beyond its switch, once the train drops the circuit past it.
func (p *Plant) passSetBack(circuit territory.CircuitID) {
	for _, id := range p.t.Stretches[p.t.Circuits[circuit].Stretch].Routes {
		route := &p.t.Routes[id]
		if p.Routes[id].Locked() && p.runsUp(route) && route.Ahead.Circuits[0] == circuit && p.anyOccupied(route.OS) {
			p.enterRoute(id)
		}
	}
}

// openAhead returns the hand-thrown switch short of the next signal, if it is not proved closed, or else None.
func (p *Plant) openAhead(next territory.SignalID) territory.SwitchID {
	if next == territory.None || p.t.Signals[next].SetBack == 0 {
		return territory.None
	}
	if id := p.t.ControlPoints[p.t.Signals[next].ControlPoint].Switch; !p.proves(id, territory.Normal) {
		return id
	}
	return territory.None
}

// blockOver returns the block whose track circuit runs over an OS's switch, or None.
func (p *Plant) blockOver(os territory.CircuitID) territory.StretchID {
	if circuit := &p.t.Circuits[os]; p.t.Sections[circuit.Section].Lampless {
		return p.t.ControlPoints[circuit.ControlPoint].Block
	}
	return territory.None
}

func (p *Plant) describeHandThrown(id territory.SwitchID) string {
	s, name := &p.Switches[id], p.t.Switches[id].Name
	text := fmt.Sprintf("switch %s is thrown by hand, and is %s; its lever has chosen the %s", name,
		[...]string{"closed", "open"}[s.Lies], [...]string{"main track", "siding"}[s.Called])
	if s.Fault&NoIndication != 0 {
		text += ", but its contacts prove nothing"
	}
	return text
}
