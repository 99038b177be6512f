package lineup

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

// InClear is a train that is off the line, on a spur.
type InClear struct {
	Spur territory.SpurID
	// Ready is true once it has asked to come out.
	Ready bool
}

// GiveSpurWork gives a train work on a spur ahead of it. A stay of 0 is the usual one.
func (l *LineUp) GiveSpurWork(train string, id territory.SpurID, stay unit.Seconds) error {
	b, err := l.state.Roster.Find(train)
	if err != nil {
		return err
	}
	spur := &l.t.Spurs[id]
	stop := field.Stop{Station: spur.Station, Spur: spur.Name, Dwell: cmp.Or(stay, scenario.SpurDwell)}
	if err := l.railroad.GiveSpurWork(b.ID, id, stop.Dwell); err != nil {
		return err
	}
	b.Stops, b.stops = slices.Insert(slices.Clone(b.Stops), b.stopsBefore(l.t, spur.At), stop), nil
	l.office.Notify(b.ID, "%s has work at %s, and will clear %s there.", unit.TrainLabel(b.ID), spur.Name, l.t.Stretches[spur.Stretch].Label)
	return nil
}

// followSpurWork keeps the line-up and the tags in step with the trains that go into spurs and come out. A train in the
// clear has no tag, or the lamps would move it along with the next to pass.
func (l *LineUp) followSpurWork(e field.Event) {
	if e.Kind == field.EventTrain && e.Value != field.TrainReady && e.Value != field.TrainCameOut {
		return
	}
	b, _ := l.state.Roster.Find(e.Subject) // Only a booked train has work.
	switch {
	case e.Kind != field.EventTrain:
		id, _ := l.t.FindSpur(e.Value) // The field names only its own.
		b.StopsMade, b.stops = slices.IndexFunc(b.Stops, func(stop field.Stop) bool { return stop.Spur == e.Value })+1, nil
		if e.Kind == field.EventInClear {
			b.Clear = &InClear{Spur: id}
			l.office.OffTheLine(b.ID)
			_ = l.diagram.Untag(b.ID) // It may have no tag.
		}
	case e.Value == field.TrainReady:
		b.Clear.Ready = true
	default:
		out, _ := l.railroad.Speaker(b.ID) // It has just come on to the line.
		if out.Direction != b.Direction {
			// A letter has sent it the other way.
			b.Direction, b.To, b.Stops, b.StopsMade, b.stops = out.Direction, LastStation(l.t, out.Direction), nil, 0, nil
		}
		b.Clear = nil
		l.diagram.Tag(b.Tag(out.Track, out.Direction, out.Place))
	}
}

// turnOnWye puts a helper that has cut off in the clear on a station's wye, if it has one.
func (l *LineUp) turnOnWye(light *Booking) {
	if wye := l.t.WyeAt(light.From); wye != nil {
		id, _ := l.t.FindSpur(wye.Name) // It is the territory's own.
		light.Placed, light.Status, light.Clear = true, Ready, &InClear{Spur: id}
		l.recordCall(light)
		l.railroad.SetOut(light.Consist, id, light.Direction, light.Due-l.office.Now())
	}
}
