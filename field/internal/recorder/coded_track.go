package recorder

import (
	"slices"

	"github.com/highball/highball/field/territory"
)

// codedNotes is how the coded track stood when it was last recorded. Its lists run parallel to the territory's.
type codedNotes struct {
	Energy []string
	Sticks []bool
	// ClearingOut lists the blocks that are free and may still carry code, which ends with no other change.
	ClearingOut []territory.StretchID
}

func (r *Recorder) recordCodedTrack() {
	if r.Coded == nil {
		r.Coded = &codedNotes{Energy: make([]string, len(r.t.Stretches)), Sticks: make([]bool, len(r.t.Signals))}
		r.everywhere = true
	}
	blocks := r.stretches.Near(r.places)
	if r.everywhere {
		blocks = r.stretches.All()
	}
	notes := r.Coded
	for _, id := range blocks {
		if r.t.Stretches[id].Kind != territory.Block {
			continue
		}
		if r.recordEnergy(notes, id) && !slices.Contains(notes.ClearingOut, id) {
			notes.ClearingOut = append(notes.ClearingOut, id)
		}
		for _, signal := range r.t.Stretches[id].Automatics {
			if up := r.plant.StickIsUp(signal); up != notes.Sticks[signal] {
				notes.Sticks[signal] = up
				r.log.Stick(signal, up)
			}
		}
	}
	notes.ClearingOut = slices.DeleteFunc(notes.ClearingOut, func(id territory.StretchID) bool { return !r.recordEnergy(notes, id) })
}

// recordEnergy records a change in a block's energy, and reports whether the block is clearing out.
func (r *Recorder) recordEnergy(notes *codedNotes, id territory.StretchID) bool {
	if energy := r.plant.Energy(id); energy != notes.Energy[id] {
		notes.Energy[id] = energy
		r.log.Energy(id, energy)
	}
	return r.plant.ClearingOut(id)
}
