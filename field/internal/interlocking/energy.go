package interlocking

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// clearingOutTime is how long after a coded block is free that it goes back to steady energy.
const clearingOutTime unit.Seconds = 5

// Energy says what the rails of a block with coded track circuits carry: "steady, feeding west" or "code, feeding
// east". It is empty for any other track.
func (p *Plant) Energy(id territory.StretchID) string {
	t, traffic := p.t, p.Traffic[id]
	if t.CodedTrack == territory.Uncoded || t.Stretches[id].Kind != territory.Block {
		return ""
	}
	energy := "steady, feeding west"
	switch heard := traffic.Direction != unit.Neither && !traffic.Turning; {
	case heard && (traffic.Engaged || p.Now < traffic.FreedAt+clearingOutTime):
		// Code feeds from the far end toward the train, to work the signal that it faces.
		energy = [...]string{unit.West: "code, feeding west", unit.East: "code, feeding east"}[traffic.Direction.Opposite()]
	case traffic.LeftEastward:
		energy = "steady, feeding east"
	}
	return energy
}

// StickIsUp reports whether the directional stick relay of an intermediate in coded track is up.
func (p *Plant) StickIsUp(id territory.SignalID) bool {
	return p.t.Signals[id].Stick && p.Sticks[id] == StickUp
}

// ClearingOut reports whether a block is free, and may still carry code.
func (p *Plant) ClearingOut(id territory.StretchID) bool {
	return !p.Traffic[id].Engaged && p.Now < p.Traffic[id].FreedAt+clearingOutTime
}
