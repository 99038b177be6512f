package interlocking

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// slowPickUp is how long a circuit must be clear before it is believed, so that a loss of shunt of 5 s or less
// releases nothing.
const slowPickUp unit.Seconds = 6

// Circuit is a track circuit and its relay.
type Circuit struct {
	// Shunted is true while wheels stand on it.
	Shunted bool
	// Occupied is what the relay says, and is all that the locking goes by.
	Occupied bool
	// PickUpAt is when the relay will pick up, or 0.
	PickUpAt unit.Seconds
	// Against is true if it was entered against the set direction of traffic.
	Against bool
	// DroppedAt is when the relay dropped, while it is down.
	DroppedAt unit.Seconds
	Fault     Fault
}

// Shunt tells a circuit that the first wheels have come onto it, or that the last have left.
func (p *Plant) Shunt(id territory.CircuitID, shunted bool) {
	p.Circuits[id].Shunted = shunted
	p.feed(id)
	if stretch := p.t.Circuits[id].Stretch; !shunted && stretch != territory.None {
		if p.t.CodedTrack == territory.StaysAsLeft {
			p.Traffic[stretch].LeftEastward = p.Traffic[stretch].Direction == unit.East
		}
		p.releaseTraffic(stretch) // A train that was set down and never shunted it has still given it a direction.
	}
}

// feed works a circuit's relay: it drops at once, and picks up slowly.
func (p *Plant) feed(id territory.CircuitID) {
	c := &p.Circuits[id]
	switch {
	case c.Shunted && c.Fault&NoShunt == 0 || c.Fault&Broken != 0:
		c.PickUpAt = 0
		if !c.Occupied {
			p.drop(id)
		}
	case c.Occupied && c.PickUpAt == 0:
		wait := slowPickUp
		if p.Waived == SlowPickUp {
			wait = 1
		}
		c.PickUpAt = p.after(wait, pickUpTimer, int32(id))
	}
}

func (p *Plant) drop(id territory.CircuitID) {
	p.Circuits[id].Occupied, p.Circuits[id].DroppedAt = true, p.Now
	circuit := &p.t.Circuits[id]
	switch {
	case circuit.Stretch == territory.None:
		p.enterRoutes(id)
	case p.unsensed:
		p.assumeSticks(id)
	default:
		p.passSetBack(id)
		p.provePassage(id)
		p.senseMovement(id)
	}
	p.circuitChanged(id)
}

func (p *Plant) pickUp(id territory.CircuitID) {
	c := &p.Circuits[id]
	if c.PickUpAt != p.Now {
		return
	}
	circuit := &p.t.Circuits[id]
	if circuit.Stretch != territory.None {
		p.doubtPassage(id)
	}
	c.Occupied, c.PickUpAt, c.DroppedAt = false, 0, 0
	p.markAgainst(id, false)
	if circuit.Stretch == territory.None {
		p.leaveRoutes(id)
	} else {
		p.releaseTraffic(circuit.Stretch)
	}
	p.circuitChanged(id)
}

func (p *Plant) circuitChanged(id territory.CircuitID) {
	p.changed(CircuitChanged, int32(id))
	p.report(p.t.Circuits[id].ControlPoint)
	p.recheck(p.t.Circuits[id].Signals...)
	if block := p.blockOver(id); block != territory.None {
		p.report(p.t.Circuits[p.t.Stretches[block].Circuits[0]].ControlPoint)
		p.releaseTraffic(block)
	}
	p.crossingsFeel(id)
	p.sticksFeel(id)
}

// firstOccupied returns the first of the circuits that is occupied, or None.
func (p *Plant) firstOccupied(circuits []territory.CircuitID) territory.CircuitID {
	for _, id := range circuits {
		if p.Circuits[id].Occupied {
			return id
		}
	}
	return territory.None
}

func (p *Plant) anyOccupied(circuits []territory.CircuitID) bool {
	return p.firstOccupied(circuits) != territory.None
}
