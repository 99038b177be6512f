package recorder

import (
	"slices"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type trainNote struct {
	ID        string
	Direction unit.Direction
	Head      territory.SegmentID
	Length    train.Micro
	Doing     [2]string
}

func (r *Recorder) recordTrains() {
	for i, t := range r.fleet.Trains {
		// Trains keep their order, so a note that is out of place is that of a train that has gone.
		for i < len(r.Trains) && r.Trains[i].ID != t.ID {
			r.Trains = slices.Delete(r.Trains, i, i+1)
		}
		if i == len(r.Trains) {
			r.Trains = append(r.Trains, trainNote{ID: t.ID})
		}
		note, length := &r.Trains[i], t.Head-t.Rear()
		if length != note.Length || t.Direction != note.Direction || !r.plainTrackTo(note.Head, t) {
			r.log.Body(t)
		}
		note.Direction, note.Head, note.Length = t.Direction, t.HeadSegment(), length

		if what, where := r.railroad.Business(t); what != "" && (what != note.Doing[0] || where != note.Doing[1]) || what == "" && note.Doing[0] != "" {
			note.Doing = [2]string{what, where}
			r.log.Doing(t, what+where)
		}
	}
	r.Trains = r.Trains[:len(r.fleet.Trains)]
}

// plainTrackTo reports whether a train's head has come from a segment without meeting a switch.
func (r *Recorder) plainTrackTo(from territory.SegmentID, t *train.Train) bool {
	for from != t.HeadSegment() {
		link := r.t.Segments[from].Next[t.Direction]
		if from = link.To[territory.Normal]; link.Switch != territory.None || from == territory.None {
			return false
		}
	}
	return true
}
