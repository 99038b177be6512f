package interlocking

import (
	"slices"

	"github.com/highball/highball/field/territory"
)

// Fault is a set of things that are wrong with one device.
type Fault uint16

// The faults of a track circuit.
const (
	// Broken drops the relay as a train would.
	Broken Fault = 1 << iota
	// NoShunt keeps it up under a train.
	NoShunt
)

// The faults of a switch.
const (
	// Obstructed points can open, and can only go back.
	Obstructed Fault = 1 << iota
	NoMotor
	Sluggish
	NoIndication
	// OnHand is a dual-control machine whose selector lever is thrown.
	OnHand
)

// The faults of a signal.
const (
	TopOut Fault = 1 << iota
	BottomOut
	NoFlasher
	StuckGreen
	StuckRed
	// Unpowered lights nothing.
	Unpowered
)

// The faults of a relay house.
const (
	PowerOff Fault = 1 << iota
	// Dead has no battery either.
	Dead
)

// Damage is every fault of a plant. Its lists run parallel to the territory's.
type Damage struct{ Circuits, Switches, Signals, Houses, Spurs []Fault }

// NewDamage returns no damage at all.
func NewDamage(t *territory.Territory) Damage {
	return Damage{make([]Fault, len(t.Circuits)), make([]Fault, len(t.Switches)), make([]Fault, len(t.Signals)), make([]Fault, len(t.ControlPoints)), make([]Fault, len(t.Spurs))}
}

// Suffer gives the devices these faults, and no others.
func (p *Plant) Suffer(d Damage) {
	for i, fault := range d.Circuits {
		if c := &p.Circuits[i]; c.Fault != fault {
			c.Fault = fault
			p.feed(territory.CircuitID(i))
		}
	}
	for i, fault := range d.Switches {
		if s := &p.Switches[i]; s.Fault != fault {
			if s.Fault = fault; fault&(NoMotor|OnHand) != 0 {
				s.ArriveAt = 0
			}
			p.switchChanged(territory.SwitchID(i))
			for _, os := range p.t.Switches[i].Circuits {
				p.report(p.t.Circuits[os].ControlPoint)
			}
		}
	}
	for i, fault := range d.Signals {
		if p.SignalFaults[i] != fault {
			p.SignalFaults[i] = fault
			p.signalChanged(territory.SignalID(i))
		}
	}
	p.sufferSpurs(d.Spurs)
	for i, fault := range d.Houses {
		if house := &p.ControlPoints[i]; house.Fault != fault {
			house.Fault, house.PowerWasOff = fault, house.PowerWasOff || fault&PowerOff != 0
			p.report(territory.ControlPointID(i))
			p.recheck(p.t.ControlPoints[i].Signals...)
		}
	}
}

// showsOccupied reports whether a section's lamp should be lit. An OS lamp also tells of a switch on hand, and of a
// power failure, though not while a signal is clear: the dispatcher would take that for his train.
func (p *Plant) showsOccupied(section *territory.Section) bool {
	if p.anyOccupied(section.Circuits) {
		return true
	}
	if section.Stretch != territory.None {
		return p.anyOccupied(p.t.Stretches[section.Stretch].Over)
	}
	os, cleared := &p.t.Circuits[section.Circuits[0]], false
	for _, id := range os.Routes {
		route := &p.t.Routes[id]
		if p.onHand(route) != territory.None {
			return true
		}
		cleared = cleared || p.Routes[id].Cleared && p.Signals[route.Signal].Proceed()
	}
	return !p.t.Practice.PowerOffLamp && p.ControlPoints[os.ControlPoint].PowerWasOff && !cleared
}

// onHand returns a switch of a route that is on hand, or None.
func (p *Plant) onHand(r *territory.Route) territory.SwitchID {
	for _, s := range r.Switches {
		if p.Switches[s.Switch].Fault&OnHand != 0 {
			return s.Switch
		}
	}
	return territory.None
}

// stands returns the condition that a signal's mechanism stands at. Its contacts work the signal behind and the
// indication, so those follow a stuck signal and not its circuits.
func (p *Plant) stands(id territory.SignalID) territory.Condition {
	switch fault := p.SignalFaults[id]; {
	case fault == 0:
	case p.outOfCorrespondence(id):
		return p.atRest(id)
	case fault&StuckGreen != 0:
		return territory.NextProceed
	case fault&StuckRed != 0 && p.Aspect(id).Lights[0] != "red":
		return p.atRest(id)
	}
	return p.Signals[id]
}

// outOfCorrespondence reports whether a signal's own relay finds that its mechanism disagrees with its control.
func (p *Plant) outOfCorrespondence(id territory.SignalID) bool {
	fault := p.SignalFaults[id]
	if fault&(StuckGreen|StuckRed) == 0 || !p.t.Practice.Correspondence {
		return false
	}
	top := p.Aspect(id).Lights[0]
	return fault&StuckGreen != 0 && top != "green" || fault&StuckRed != 0 && top != "red"
}

func (p *Plant) atRest(id territory.SignalID) territory.Condition {
	if p.t.Signals[id].Controlled() {
		return territory.AbsoluteStop
	}
	return territory.PermissiveStop
}

// Lights returns the units that an engineman would see lit, top first.
func (p *Plant) Lights(id territory.SignalID) []string {
	fault, lights := p.SignalFaults[id], slices.Clone(p.aspectFor(id, p.stands(id)).Lights)
	// The lower units are fed through the red above them, or its failure would leave a better aspect.
	if fault&Unpowered != 0 || fault&StuckGreen != 0 && p.outOfCorrespondence(id) || fault&TopOut != 0 && lights[0] == "red" {
		return nil
	}
	if fault&BottomOut != 0 && len(lights) > 1 {
		lights = lights[:len(lights)-1]
	}
	if fault&TopOut != 0 {
		lights = lights[1:]
	}
	if i := slices.Index(lights, "flashing-yellow"); i >= 0 && fault&NoFlasher != 0 {
		lights[i] = "yellow"
	}
	// If what is left would be taken for a better aspect, a light-out relay darkens the signal.
	if fault != 0 && outranks(&p.t.Practice.Aspects[p.reading(id, lights)], p.aspectFor(id, p.stands(id))) {
		return nil
	}
	return lights
}

func outranks(a, b *territory.Aspect) bool {
	return a.Pass > b.Pass || a.Pass > territory.PaceRestricted && a.Next > b.Next
}

// Reads returns the aspect that an engineman takes a signal for, as an index into the practice's aspects. A signal
// that is dark, or shows what is in no rule, is taken for its most restrictive.
func (p *Plant) Reads(id territory.SignalID) int {
	if p.SignalFaults[id] == 0 {
		return p.t.Signals[id].Shows[p.Signals[id]]
	}
	return p.reading(id, p.Lights(id))
}

func (p *Plant) reading(id territory.SignalID, lights []string) int {
	shows := &p.t.Signals[id].Shows
	for _, i := range shows {
		if a := &p.t.Practice.Aspects[i]; (a.Pass != territory.PaceStop || a.Throw) && slices.Equal(a.Lights, lights) {
			return i
		}
	}
	return shows[p.atRest(id)]
}
