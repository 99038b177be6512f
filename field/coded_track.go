package field

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// clearOut is how long after a coded block is free that it goes back to steady energy.
	clearOut unit.Seconds = 5
	// stickApproach is how near an intermediate a train must come to pick up its directional stick.
	stickApproach unit.Feet = 1000
)

// Energy says what the rails of a block with coded track circuits carry: "steady, feeding west" or "code, feeding
// east". It is empty for any other track.
func (v View) Energy(id territory.StretchID) string {
	t, traffic := v.f.t, v.f.plant.Traffic[id]
	if t.CodedTrack == territory.Uncoded || t.Stretches[id].Kind != territory.Block {
		return ""
	}
	form, feeding := "steady", unit.West
	switch set := traffic.Direction != unit.Neither; {
	case set && (traffic.Engaged || v.f.plant.Now < traffic.FreedAt+clearOut):
		// Code feeds toward the train, to work the signal that it faces.
		form, feeding = "code", traffic.Direction.Opposite()
	case set && t.CodedTrack == territory.StaysAsLeft:
		feeding = traffic.Direction
	}
	return fmt.Sprintf("%s, feeding %s", form, feeding)
}

// Stick reports whether an intermediate's directional stick relay is up: from a train's coming within 1,000 ft of it
// the right way until the train has left its block, or has backed away. It is what lets another follow.
func (v View) Stick(id territory.SignalID) bool {
	signal := &v.f.t.Signals[id]
	if signal.Controlled() || signal.Extra {
		return false
	}
	for _, t := range v.f.fleet.Trains {
		head, rear := t.Ends()
		facing, nearest := t.Direction, min((signal.At-head)*signal.Direction.Sign(), (signal.At-rear)*signal.Direction.Sign())
		if t.Backing {
			facing = facing.Opposite()
		}
		within := func(c territory.CircuitID) bool {
			return slices.Contains(signal.Ahead.Circuits, c) || slices.Contains(signal.Approach, c)
		}
		if facing == signal.Direction && nearest <= stickApproach && slices.ContainsFunc(v.f.fleet.Circuits(t), within) {
			return true
		}
	}
	return false
}
