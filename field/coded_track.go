package field

import (
	"fmt"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// clearOut is how long after a coded block is free that it goes back to steady energy.
const clearOut unit.Seconds = 5

// Energy says what the rails of a block with coded track circuits carry: "steady, feeding west" or "code, feeding
// east". It is empty for any other track.
func (v View) Energy(id territory.StretchID) string {
	t, traffic := v.f.t, v.f.plant.Traffic[id]
	if t.CodedTrack == territory.Uncoded || t.Stretches[id].Kind != territory.Block {
		return ""
	}
	form, feeding := "steady", unit.West
	switch heard := traffic.Direction != unit.Neither && !traffic.Turning; {
	case heard && (traffic.Engaged || v.f.plant.Now < traffic.FreedAt+clearOut):
		// Code feeds from the far end toward the train, to work the signal that it faces.
		form, feeding = "code", traffic.Direction.Opposite()
	case traffic.LeftEastward:
		feeding = unit.East
	}
	return fmt.Sprintf("%s, feeding %s", form, feeding)
}

// Stick reports whether the directional stick relay of an intermediate in coded track is up: from a train's coming
// within 1,000 ft of it at proceed until the train has left its block, or has backed away. It is what lets another follow.
func (v View) Stick(id territory.SignalID) bool {
	return v.f.t.Signals[id].Stick && v.f.plant.Sticks[id] == interlocking.StickUp
}
