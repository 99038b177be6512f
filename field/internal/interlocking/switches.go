package interlocking

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Switch is a switch machine.
type Switch struct {
	// Called is where it was last told to go.
	Called territory.Position
	// Lies is where its points are, or where they last were if they are Open.
	Lies territory.Position
	// Open is true while the points are against neither rail.
	Open bool
	// ArriveAt is when the points will get to Called, or 0.
	ArriveAt unit.Seconds
	Fault    Fault
}

// sluggishTimes is how much longer than usual a slow switch takes.
const sluggishTimes = 6

// answers reports whether the switch is in a position, or on its way there.
func (s *Switch) answers(position territory.Position) bool {
	return s.Called == position && (s.ArriveAt != 0 || !s.Open && s.Lies == position)
}

// proved reports whether the switch is locked up in a position, and is where it was told to be.
func (s *Switch) proved(position territory.Position) bool {
	return !s.Open && s.Lies == position && s.Called == position && s.Fault&NoIndication == 0
}

// throw starts a switch toward a position. One that is turned back on the way has only as far to go as it had come.
func (p *Plant) throw(id territory.SwitchID, to territory.Position) {
	s, travel := &p.Switches[id], p.t.Practice.SwitchTime
	if s.Fault&Sluggish != 0 {
		travel *= sluggishTimes
	}
	if s.ArriveAt != 0 {
		travel = max(1, travel-(s.ArriveAt-p.Now))
	}
	if s.Called = to; s.Fault&NoMotor == 0 && (s.Open || s.Lies != to) {
		s.Open, s.ArriveAt = true, p.after(travel, travelTimer, int32(id))
	}
	p.switchChanged(id)
}

func (p *Plant) finishTravel(id territory.SwitchID) {
	if s := &p.Switches[id]; s.ArriveAt == p.Now {
		if s.ArriveAt = 0; s.Fault&Obstructed == 0 || s.Lies == s.Called {
			s.Lies, s.Open = s.Called, false
		}
		p.switchChanged(id)
	}
}

// ThrowByHand puts a switch that is on hand in a position. No locking can prevent that.
func (p *Plant) ThrowByHand(id territory.SwitchID, to territory.Position) {
	s := &p.Switches[id]
	s.Called, s.Lies, s.Open = to, to, false
	p.switchChanged(id)
}

func (p *Plant) switchChanged(id territory.SwitchID) {
	p.changed(SwitchChanged, int32(id))
	p.report(p.t.Switches[id].ControlPoint)
	if s := &p.t.Switches[id]; s.HandThrown {
		p.recheck(p.t.Circuits[s.Circuits[0]].Signals...)
	}
	for _, r := range p.t.Switches[id].Routes {
		p.recheck(p.t.Routes[r].Signal)
	}
}

// Points returns the way that a switch really lies, and false while its points are open.
func (p *Plant) Points(id territory.SwitchID) (territory.Position, bool) {
	return p.Switches[id].Lies, !p.Switches[id].Open
}
