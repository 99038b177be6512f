package interlocking

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Traffic is the direction of a stretch.
type Traffic struct {
	// Direction stays as it was last set in a block. Elsewhere it is Neither unless Engaged.
	Direction unit.Direction
	// Engaged is true from a route's being called, or a train's entering, until nothing holds the direction.
	Engaged bool
	// Turning is true until the far end of a block has heard of its new direction.
	Turning bool
	// FreedAt is when it was last released.
	FreedAt unit.Seconds
	// LeftEastward is true if the last train on it ran east. It is kept only where coded track stays as it was left.
	LeftEastward bool
	// Against counts its circuits that were entered the wrong way. While any is, no signal clears into or along it.
	Against int16
}

func (t *Traffic) engagedTo(d unit.Direction) bool { return t.Engaged && t.Direction == d }

// energized reports whether signals for a direction may clear into and along a stretch.
func (p *Plant) energized(id territory.StretchID, d unit.Direction) bool {
	t := &p.Traffic[id]
	if t.Direction == unit.Neither {
		return p.t.Stretches[id].Kind != territory.Block
	}
	return t.Direction == d && !t.Turning && t.Against == 0
}

// takeTraffic sets a stretch's direction for a route. If the far end never heard of the last reversal, it is told again.
func (p *Plant) takeTraffic(id territory.StretchID, d unit.Direction) {
	t := &p.Traffic[id]
	if (t.Direction != d || t.Turning) && p.t.Stretches[id].Kind == territory.Block && p.t.Practice.CodeBothEnds {
		t.Turning = true
		p.changed(TrafficTurning, int32(id))
	}
	t.Direction, t.Engaged = d, true
	p.trafficChanged(id)
}

// Turned tells a block that its far end has heard of the new direction.
func (p *Plant) Turned(id territory.StretchID) {
	p.Traffic[id].Turning = false
	p.trafficChanged(id)
}

// Occupy gives a stretch the direction of a train that is on it.
func (p *Plant) Occupy(id territory.StretchID, d unit.Direction) {
	t := &p.Traffic[id]
	t.Direction, t.Engaged, t.Turning = d, true, false
	p.trafficChanged(id)
}

// senseMovement tells which way a train came onto a circuit from which of its neighbors dropped last. This is what
// protects a train that enters a stretch with no signal.
func (p *Plant) senseMovement(id territory.CircuitID) {
	stretch := p.t.Circuits[id].Stretch
	if d := p.Traffic[stretch].Direction; d != unit.Neither {
		// Between two trains that face each other, it may be the one that is going the wrong way.
		if ahead := p.t.NextCircuit(id, d); ahead != territory.None && p.Circuits[ahead].Against {
			p.markAgainst(id, true)
		}
	}
	west, east := p.neighborDropped(id, unit.West), p.neighborDropped(id, unit.East)
	if west == east {
		return
	}
	moving := unit.West
	if west > east {
		moving = unit.East
	}
	switch t := &p.Traffic[stretch]; {
	case !t.Engaged:
		p.Occupy(stretch, moving)
	case t.Direction != moving:
		p.markAgainst(id, true)
	}
}

func (p *Plant) markAgainst(id territory.CircuitID, against bool) {
	c, stretch := &p.Circuits[id], p.t.Circuits[id].Stretch
	if c.Against == against {
		return
	}
	if c.Against = against; against {
		p.Traffic[stretch].Against++
	} else {
		p.Traffic[stretch].Against--
	}
	p.trafficChanged(stretch)
}

// Turn tells a circuit that the train on it now faces in a direction. If the train has its stretch to itself and is
// free to take it, the stretch's traffic follows. Otherwise a train that faces the wrong way holds every signal there.
func (p *Plant) Turn(id territory.CircuitID, d unit.Direction, takes bool) {
	stretch := p.t.Circuits[id].Stretch
	if stretch == territory.None || !p.Circuits[id].Occupied {
		return
	}
	if takes && p.holdingRoute(stretch) == territory.None {
		p.Occupy(stretch, d)
	}
	p.markAgainst(id, p.Traffic[stretch].Direction != d)
}

// Unsensed runs a function whose shunts are no movement: they are a train being set down on the track.
func (p *Plant) Unsensed(place func()) {
	p.unsensed = true
	place()
	p.unsensed = false
}

// neighborDropped returns when the next circuit on one side dropped, or -1 if it is up.
func (p *Plant) neighborDropped(id territory.CircuitID, side unit.Direction) unit.Seconds {
	neighbor := p.t.NextCircuit(id, side)
	if neighbor == territory.None || !p.Circuits[neighbor].Occupied {
		return -1
	}
	return p.Circuits[neighbor].DroppedAt
}

// holdingRoute returns a route that holds a stretch's direction, or None.
func (p *Plant) holdingRoute(id territory.StretchID) territory.RouteID {
	for _, r := range p.t.Stretches[id].Routes {
		if p.Routes[r].holdsTraffic() {
			return r
		}
	}
	return territory.None
}

// Free reports whether no train is known to be on a stretch, or has a route into it.
func (p *Plant) Free(id territory.StretchID) bool {
	return !p.anyOccupied(p.t.Stretches[id].Circuits) && !p.anyOccupied(p.t.Stretches[id].Over) && p.holdingRoute(id) == territory.None
}

func (p *Plant) releaseTraffic(id territory.StretchID) {
	t := &p.Traffic[id]
	if !t.Engaged || !p.Free(id) {
		return
	}
	t.Engaged, t.FreedAt = false, p.Now
	if p.t.Stretches[id].Kind != territory.Block {
		t.Direction = unit.Neither
	}
	p.trafficChanged(id)
}

func (p *Plant) trafficChanged(id territory.StretchID) {
	stretch := &p.t.Stretches[id]
	p.recheck(stretch.Automatics...)
	for _, r := range stretch.Routes {
		p.recheck(p.t.Routes[r].Signal)
	}
	if stretch.Kind == territory.Block {
		p.report(p.t.Circuits[stretch.Circuits[0]].ControlPoint)
	}
}

// HeldToward returns the direction that a stretch is held in, or Neither.
func (p *Plant) HeldToward(id territory.StretchID) unit.Direction {
	if traffic := p.Traffic[id]; traffic.Engaged {
		return traffic.Direction
	}
	return unit.Neither
}
