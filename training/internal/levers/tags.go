package levers

import (
	"fmt"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

// Untag carries out "tag TRAIN off".
func (m *Machine) Untag(args language.Args) error { return m.panel.Untag(args[0].Text) }

// Tag carries out "tag TRAIN TRACK [east|west]".
func (m *Machine) Tag(args language.Args) error {
	b, err := m.office.Booked(args[0].Text)
	if err != nil {
		return err
	}
	track, d := args[1].Track().Stretch, args[2].Direction()
	if track == territory.None {
		return fmt.Errorf("a tag cannot stand on an OS; put it on the track that %s is heading for", panel.TrainLabel(b.ID))
	}
	if d == unit.Neither {
		d = b.Direction
	}
	b.Track, b.Direction, b.Place = track, d, m.placeForTag(b.ID, track, d)
	m.panel.Tag(b)
	return nil
}

// placeForTag returns the middle of a track. A tag that is brought up from behind stays behind any that are there,
// since its train cannot have passed theirs.
func (m *Machine) placeForTag(train string, track territory.StretchID, d unit.Direction) unit.Feet {
	to := &m.t.Stretches[track]
	at := (to.Ends[unit.West] + to.Ends[unit.East]) / 2
	if from, _, tagged := m.panel.TagOf(train); !tagged || (m.t.Stretches[from].Ends[d]-to.Ends[d.Opposite()])*d.Sign() > 0 {
		return at
	}
	for _, other := range m.panel.Tags() {
		if seen := m.panel.LastSeen(other.Train).Place; other.Track == to.Name && other.Direction == d.String() && (at-seen)*d.Sign() > 0 {
			at = seen
		}
	}
	return at
}
