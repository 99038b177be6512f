package training

import (
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

const (
	mostCars = 150
	mostTons = 15000
	// A car weighs from lightestCar to heaviestCar.
	lightestCar, heaviestCar = 10, 150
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

// usual returns the cars of an ordinary train of a class, and what each weighs.
func usual(class unit.Class) (cars, tonsEach int) {
	switch class {
	case unit.Freight:
		return 60, 50
	case unit.Passenger:
		return 10, 80
	case unit.Local:
		return 15, 45
	case unit.Light:
	}
	return 0, 0
}

// newConsist makes up a train. Cars or tons below 0 are left to what is usual.
func newConsist(t *territory.Territory, id string, class unit.Class, cars, tons int) (field.Consist, error) {
	usualCars, tonsEach := usual(class)
	if cars < 0 {
		if cars = usualCars; tons >= 0 && tonsEach > 0 {
			cars = min(max(1, tons/tonsEach), mostCars)
		}
	}
	if tons < 0 {
		tons = cars * tonsEach
	}
	c := field.Consist{ID: id, Class: class, Engine: t.EngineFor(class), Cars: cars, Tons: unit.Tons(tons)}
	switch {
	case class == unit.Light && cars+tons > 0:
		return c, fmt.Errorf("%s is a light engine, which has no cars; make it a freight or a local", id)
	case cars > mostCars || tons > mostTons:
		return c, fmt.Errorf("%s is too big; a train has at most %d cars and %d tons", id, mostCars, mostTons)
	case tons < cars*lightestCar || tons > cars*heaviestCar:
		return c, fmt.Errorf("%d cars cannot weigh %d tons; a car weighs %d to %d", cars, tons, lightestCar, heaviestCar)
	}
	return c, nil
}

func (s *Shift) standTrain(o order) (string, error) {
	id, d, signal := o.args[0].Text, o.args[2].Direction(), &s.t.Signals[o.args[3].Signal()]
	if signal.Direction != d {
		return "", fmt.Errorf("signal %s governs %sward trains, not %sward ones", signal.Name, signal.Direction, d)
	}
	if _, err := s.booked(id); err == nil {
		return "", fmt.Errorf("this shift already has a train %s; give the new one another name", id)
	}
	consist, err := newConsist(s.t, id, unit.Class(o.args[1].Text), o.args[4].Int(-1), o.args[5].Int(-1))
	if err != nil {
		return "", err
	}
	b := &booking{Consist: consist, Extra: true, Direction: d, Due: s.state.Now, OnDuty: s.state.Now, From: s.t.Nearest(signal.At), To: lastStation(s.t, d)}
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
	if b, err := s.booked(o.args[0].Text); err == nil && b.waiting() && !s.visiting(b.ID) {
		s.followTrain(b.ID, field.TrainRemoved)
		return "", nil
	}
	return "", s.field.Remove(o.args[0].Text)
}

// lastStation returns the yard that lies in a direction.
func lastStation(t *territory.Territory, d unit.Direction) territory.StationID {
	return territory.StationID(int(d) * (len(t.Stations) - 1))
}
