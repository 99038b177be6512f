package interlocking

import "github.com/highball/highball/field/territory"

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
		p.FailCircuit(territory.CircuitID(i), fault)
	}
	for i, fault := range d.Switches {
		p.FailSwitch(territory.SwitchID(i), fault)
	}
	for i, fault := range d.Signals {
		if p.SignalFaults[i] != fault {
			p.SignalFaults[i] = fault
			p.signalChanged(territory.SignalID(i))
		}
	}
	for i, fault := range d.Spurs {
		p.FailSpur(territory.SpurID(i), fault)
	}
	for i, fault := range d.Houses {
		p.FailHouse(territory.ControlPointID(i), fault)
	}
}

// FailCircuit gives a circuit these faults, and no others.
func (p *Plant) FailCircuit(id territory.CircuitID, fault Fault) {
	if c := &p.Circuits[id]; c.Fault != fault {
		c.Fault = fault
		p.feed(id)
	}
}

// FailSwitch gives a switch these faults, and no others.
func (p *Plant) FailSwitch(id territory.SwitchID, fault Fault) {
	if s := &p.Switches[id]; s.Fault != fault {
		if s.Fault = fault; fault&(NoMotor|OnHand) != 0 {
			s.ArriveAt = 0
		}
		p.switchChanged(id)
		for _, os := range p.t.Switches[id].Circuits {
			p.report(p.t.Circuits[os].ControlPoint)
		}
	}
}

// FailSpur gives a hand switch these faults, and no others.
func (p *Plant) FailSpur(id territory.SpurID, fault Fault) {
	if p.Spurs[id].Fault != fault {
		p.Spurs[id].Fault = fault
		p.spurChanged(id)
	}
}

// FailHouse gives a relay house these faults, and no others.
func (p *Plant) FailHouse(id territory.ControlPointID, fault Fault) {
	if house := &p.ControlPoints[id]; house.Fault != fault {
		house.Fault, house.PowerWasOff = fault, house.PowerWasOff || fault&PowerOff != 0
		p.report(id)
		p.recheck(p.t.ControlPoints[id].Signals...)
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

// SwitchOnHand reports whether a switch is on hand.
func (p *Plant) SwitchOnHand(id territory.SwitchID) bool { return p.Switches[id].Fault&OnHand != 0 }
