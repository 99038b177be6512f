package field

import (
	"github.com/highball/highball/field/internal/recorder"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// EventWorks has special works for its subject, and what [View.Works] says of them.
const EventWorks = EventKind(event.KindWorks)

// Works says what is so at some special works: "tripped", "open", "derails off, foreign signal clear". It is empty
// while they are at rest.
func (v View) Works(id territory.WorksID) string { return v.f.recorder.Shows(id) }

// Mark is a moment, At, when a pen of a crossing's recorder moved. Shows is what the pens then showed.
type Mark = recorder.Mark

// Recorder returns the latest marks of a crossing's own recorder, oldest first.
func (v View) Recorder(id territory.WorksID) []Mark { return v.f.recorder.Chart(id) }

// Against says how some works stand against our trains, or is empty if they do not.
func (v View) Against(id territory.WorksID) string { return v.f.plant.Against(id) }

// AddForeigner brings a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge. A way of
// Neither is left to chance, and a time of 0 is the usual one.
func (f *Field) AddForeigner(id territory.WorksID, way unit.Direction, takes unit.Seconds) error {
	if err := f.foreigners.Add(id, way, takes); err != nil {
		return err
	}
	f.recorder.ChangedAt()
	f.settle()
	return nil
}
