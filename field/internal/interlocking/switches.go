package interlocking

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Switch is a switch machine.
type Switch struct {
	// Called is where it was last told to go.
	Called territory.Position `json:",omitzero"`
	// Lies is where its points are. It means nothing while they are Open.
	Lies territory.Position `json:",omitzero"`
	// Open is true while the points are against neither rail.
	Open bool `json:",omitzero"`
	// ArriveAt is when the points will get to Called, or 0.
	ArriveAt unit.Seconds `json:",omitzero"`
}

// proved reports whether the switch is locked up in a position, and is where it was told to be.
func (s *Switch) proved(position territory.Position) bool {
	return !s.Open && s.Lies == position && s.Called == position
}

// throw starts a switch toward a position. One that is turned back on the way has only as far to go as it had come.
func (p *Plant) throw(id territory.SwitchID, to territory.Position) {
	s, travel := &p.Switches[id], p.t.Practice.SwitchTime
	if s.ArriveAt != 0 {
		travel = max(1, travel-(s.ArriveAt-p.Now))
	}
	s.Called, s.Open, s.ArriveAt = to, true, p.after(travel, travelTimer, int32(id))
	p.switchChanged(id)
}

func (p *Plant) finishTravel(id territory.SwitchID) {
	if s := &p.Switches[id]; s.ArriveAt == p.Now {
		s.Lies, s.Open, s.ArriveAt = s.Called, false, 0
		p.switchChanged(id)
	}
}

func (p *Plant) switchChanged(id territory.SwitchID) {
	p.changed(SwitchChanged, int32(id))
	p.report(p.t.Switches[id].ControlPoint)
	for _, r := range p.t.Switches[id].Routes {
		p.recheck(p.t.Routes[r].Signal)
	}
}

// Points returns the way that a switch really lies, and false while its points are open.
func (p *Plant) Points(id territory.SwitchID) (territory.Position, bool) {
	return p.Switches[id].Lies, !p.Switches[id].Open
}
