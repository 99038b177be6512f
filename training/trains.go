package training

import (
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/scenario"
)

func trainVerbs() []verb {
	return []verb{
		{form: "detain TRAIN", help: "Keep a train off the line until you start it", run: (*Shift).detain},
		{form: "start TRAIN TRACK", help: "Bring a train that is ready out on to a track of its station", run: (*Shift).start},
		{
			form: "train ID freight|passenger|local|light east|west before SIGNAL [cars N] [tons N]",
			help: "Stand a train 500 ft short of a signal", access: instructorOnly, run: (*Shift).standTrain,
		},
		{form: "hold TRAIN", help: "Brake a train to a stand, and keep it there", access: instructorOnly, run: (*Shift).hold},
		{form: "release TRAIN", help: "Let a held train go", access: instructorOnly, run: (*Shift).release},
		{form: "remove TRAIN", help: "Take a train off the railroad, or annul one that is expected", access: instructorOnly, run: (*Shift).remove},
	}
}

func (s *Shift) standTrain(o order) (string, error) {
	id, d, signal := o.args[0].Text, o.args[2].Direction(), &s.t.Signals[o.args[3].Signal()]
	if signal.Direction != d {
		return "", fmt.Errorf("signal %s governs %sward trains, not %sward ones", signal.Name, signal.Direction, d)
	}
	if _, err := s.booked(id); err == nil {
		return "", fmt.Errorf("this shift already has a train %s; give the new one another name", id)
	}
	consist, err := scenario.NewConsist(s.t, id, unit.Class(o.args[1].Text), o.args[4].Int(-1), o.args[5].Int(-1))
	if err != nil {
		return "", err
	}
	b := &booking{Train: scenario.Train{Consist: consist, Direction: d, Due: s.state.Now, From: s.t.Nearest(signal.At), To: lastStation(s.t, d)}, Extra: true, OnDuty: s.state.Now}
	if err := s.place(b, field.Placement{Before: o.args[3].Signal(), Short: field.StandingRoom}); err != nil {
		return "", err
	}
	s.state.Roster.add(b)
	return "", nil
}

// place puts a train on the line, and its tag on the diagram.
func (s *Shift) place(b *booking, at field.Placement) error {
	signal := &s.t.Signals[at.Before]
	if err := s.field.Place(b.Consist, at); err != nil {
		return fmt.Errorf("%s cannot be put before signal %s: %w", panel.TrainLabel(b.ID), signal.Name, err)
	}
	b.Status, b.Placed = OnLine, true
	s.recordCall(b)
	s.putTag(b, signal.Stretch, b.Direction, signal.At-at.Short*b.Direction.Sign())
	return nil
}

func (s *Shift) hold(o order) (string, error) { return "", s.field.Hold(o.args[0].Text, true) }

func (s *Shift) release(o order) (string, error) { return "", s.field.Hold(o.args[0].Text, false) }

func (s *Shift) remove(o order) (string, error) {
	if b, err := s.booked(o.args[0].Text); err == nil && b.waiting() && !s.towers.Has(b.ID) {
		s.followTrain(b.ID, field.TrainRemoved)
		return "", nil
	}
	return "", s.field.Remove(o.args[0].Text)
}

// lastStation returns the yard that lies in a direction.
func lastStation(t *territory.Territory, d unit.Direction) territory.StationID {
	return territory.StationID(int(d) * (len(t.Stations) - 1))
}
