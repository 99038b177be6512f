package field

import (
	"slices"
	"strconv"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The events of coded track, for a replay.
const (
	// EventEnergy has a block's index for its subject, and what [View.Energy] says. Each block has one at the start.
	EventEnergy EventKind = "energy"
	// EventStick has an intermediate for its subject, and "up" or "down".
	EventStick EventKind = "stick"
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
	energy := "steady, feeding west"
	switch heard := traffic.Direction != unit.Neither && !traffic.Turning; {
	case heard && (traffic.Engaged || v.f.plant.Now < traffic.FreedAt+clearOut):
		// Code feeds from the far end toward the train, to work the signal that it faces.
		energy = [...]string{unit.West: "code, feeding west", unit.East: "code, feeding east"}[traffic.Direction.Opposite()]
	case traffic.LeftEastward:
		energy = "steady, feeding east"
	}
	return energy
}

// Stick reports whether the directional stick relay of an intermediate in coded track is up: from a train's coming
// within 1,000 ft of it at proceed until the train has left its block, or has backed away. It is what lets another follow.
func (v View) Stick(id territory.SignalID) bool {
	return v.f.t.Signals[id].Stick && v.f.plant.Sticks[id] == interlocking.StickUp
}

// codedNotes is how the coded track stood when it was last recorded. Its lists run parallel to the territory's.
type codedNotes struct {
	Energy []string
	Sticks []bool
	// ClearingOut lists the blocks that are free and may still carry code, which ends with nothing else stirring.
	ClearingOut []territory.StretchID
}

func (f *Field) witnessCodedTrack(w *witness) {
	if w.Coded == nil {
		w.Coded = &codedNotes{Energy: make([]string, len(f.t.Stretches)), Sticks: make([]bool, len(f.t.Signals))}
		w.everywhere = true
	}
	blocks := f.stretches.Near(w.places)
	if w.everywhere {
		blocks = f.stretches.All()
	}
	notes := w.Coded
	for _, id := range blocks {
		if f.t.Stretches[id].Kind != territory.Block {
			continue
		}
		if f.witnessEnergy(notes, id) && !slices.Contains(notes.ClearingOut, id) {
			notes.ClearingOut = append(notes.ClearingOut, id)
		}
		for _, signal := range f.t.Stretches[id].Automatics {
			if up := f.View().Stick(signal); up != notes.Sticks[signal] {
				notes.Sticks[signal] = up
				f.log.add(EventStick, f.t.Signals[signal].Name, map[bool]string{true: "up", false: "down"}[up])
			}
		}
	}
	notes.ClearingOut = slices.DeleteFunc(notes.ClearingOut, func(id territory.StretchID) bool { return !f.witnessEnergy(notes, id) })
}

// witnessEnergy records a change in a block's energy, and reports whether the block is clearing out.
func (f *Field) witnessEnergy(notes *codedNotes, id territory.StretchID) bool {
	if energy := f.View().Energy(id); energy != notes.Energy[id] {
		notes.Energy[id] = energy
		f.log.add(EventEnergy, strconv.Itoa(int(id)), energy)
	}
	traffic := &f.plant.Traffic[id]
	return !traffic.Engaged && f.plant.Now < traffic.FreedAt+clearOut
}
