package training

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

// inClear is a train that is off the line, on a spur.
type inClear struct {
	Spur territory.SpurID
	// Ready is true once it has asked to come out.
	Ready bool
}

func spurVerbs() []verb {
	return []verb{{
		form: "work TRAIN SPUR [for DURATION]", help: "Give a train work on a spur ahead of it", access: instructorOnly, run: (*Shift).giveSpurWork,
		check: func(s *Shift, o order) error {
			_, err := s.t.FindSpur(o.args[1].Text)
			return err
		},
	}}
}

func (s *Shift) giveSpurWork(o order) (string, error) {
	b, err := s.booked(o.args[0].Text)
	if err != nil {
		return "", err
	}
	id, _ := s.t.FindSpur(o.args[1].Text) // The verb's check has found it.
	spur := &s.t.Spurs[id]
	stop := field.Stop{Station: spur.Station, Spur: spur.Name, Dwell: cmp.Or(o.args[2].Seconds(), scenario.SpurDwell)}
	if err := s.field.GiveSpurWork(b.ID, id, stop.Dwell); err != nil {
		return "", err
	}
	b.Stops, b.stops = slices.Insert(slices.Clone(b.Stops), b.stopsBefore(s.t, spur.At), stop), nil
	s.notify(b.ID, "%s has work at %s, and will clear %s there.", unit.TrainLabel(b.ID), spur.Name, s.t.Stretches[spur.Stretch].Label)
	return "", nil
}

// stopsBefore counts the stops that a train makes short of a place.
func (b *booking) stopsBefore(t *territory.Territory, at unit.Feet) int {
	n := 0
	for n < len(b.Stops) && (at-b.Stops[n].Place(t))*b.Direction.Sign() > 0 {
		n++
	}
	return n
}

// followSpurWork keeps the line-up and the tags in step with the trains that go into spurs and come out. A train in the
// clear has no tag, or the lamps would move it along with the next to pass.
func (s *Shift) followSpurWork(e field.Event) {
	if e.Kind == field.EventTrain && e.Value != field.TrainReady && e.Value != field.TrainCameOut {
		return
	}
	b, _ := s.booked(e.Subject) // Only a booked train has work.
	switch {
	case e.Kind != field.EventTrain:
		id, _ := s.t.FindSpur(e.Value) // The field names only its own.
		b.StopsMade, b.stops = slices.IndexFunc(b.Stops, func(stop field.Stop) bool { return stop.Spur == e.Value })+1, nil
		if e.Kind == field.EventInClear {
			b.Clear = &inClear{Spur: id}
			s.judge.CloseAuthorities(b.ID)
			_ = s.panel.Untag(b.ID) // It may have no tag.
		}
	case e.Value == field.TrainReady:
		b.Clear.Ready = true
	default:
		out, _ := s.field.Speaker(b.ID) // It has just come on to the line.
		if out.Direction != b.Direction {
			// A letter has sent it the other way.
			b.Direction, b.To, b.Stops, b.StopsMade, b.stops = out.Direction, lastStation(s.t, out.Direction), nil, 0, nil
		}
		b.Clear = nil
		s.putTag(b, out.Track, out.Direction, out.Place)
	}
}

// turnOnWye puts a helper that has cut off in the clear on a station's wye, if it has one.
func (s *Shift) turnOnWye(light *booking) {
	if wye := s.t.WyeAt(light.From); wye != nil {
		id, _ := s.t.FindSpur(wye.Name) // It is the territory's own.
		light.Placed, light.Status, light.Clear = true, Ready, &inClear{Spur: id}
		s.recordCall(light)
		s.field.SetOut(light.Consist, id, light.Direction, light.Due-s.state.Now)
	}
}
