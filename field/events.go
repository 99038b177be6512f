package field

import (
	"fmt"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// positionEvery is how often the place of a moving train is recorded.
const positionEvery unit.Seconds = 30

// Event is something that happened in the field.
type Event struct {
	Kind EventKind
	// Subject is the name of the device or the train, and Value its new state or a sentence.
	Subject, Value string
	// Place and Speed are those of a train's head.
	Place unit.Feet
	Speed unit.MPH
}

// EventKind says what an Event is about.
type EventKind string

// The kinds of event.
const (
	// EventSwitch has "normal", "reverse" or "moving".
	EventSwitch EventKind = "switch"
	// EventAspect has the id of the signal's new aspect.
	EventAspect EventKind = "aspect"
	// EventCircuit has a circuit's index for its subject, and "occupied" or "clear" as its relay has it.
	EventCircuit EventKind = "circuit"
	// EventLost has a control point for its subject, and the reason that it did not obey a control.
	EventLost EventKind = "lost"
	// EventTrain has one of the train states below.
	EventTrain EventKind = "train"
	// EventPassed has the signal that a train's head has gone by.
	EventPassed EventKind = "passed"
	// EventPosition has the section under a train's head.
	EventPosition EventKind = "position"
	// EventAccident has a sentence that explains it. Nothing moves afterward.
	EventAccident EventKind = "accident"
)

// The values of an EventTrain.
const (
	TrainEntered  = "entered"
	TrainDeparted = "departed"
	TrainStarted  = "started"
	TrainStopped  = "stopped"
	TrainStalled  = "stalled"
	TrainOverran  = "overran"
	TrainArrived  = "arrived"
	TrainRemoved  = "removed"
)

func (f *Field) emit(kind EventKind, subject, value string) {
	f.events = append(f.events, Event{Kind: kind, Subject: subject, Value: value})
}

func (f *Field) emitTrain(t *train.Train, kind EventKind, value string) {
	head, _ := t.Ends()
	f.events = append(f.events, Event{Kind: kind, Subject: t.ID, Value: value, Place: head, Speed: t.MPH()})
}

func (f *Field) reportChange(c interlocking.Change) {
	switch c.Kind {
	case interlocking.CircuitChanged:
		state := "clear"
		if f.plant.Circuits[c.Of].Occupied {
			state = "occupied"
		}
		f.emit(EventCircuit, f.circuitNames[c.Of], state)
	case interlocking.SwitchChanged:
		f.emit(EventSwitch, f.t.Switches[c.Of].Name, f.View().Switch(territory.SwitchID(c.Of)))
	case interlocking.SignalChanged:
		f.emit(EventAspect, f.t.Signals[c.Of].Name, f.plant.Aspect(territory.SignalID(c.Of)).ID)
	case interlocking.ControlLost:
		f.emit(EventLost, f.t.ControlPoints[c.Of].Name, f.plant.ControlPoints[c.Of].Lost)
	case interlocking.ReportsChanged, interlocking.TrafficTurning:
	}
}

func (f *Field) reportTrains() {
	for _, e := range f.fleet.Events {
		switch e.Kind {
		case train.Passed:
			f.emitTrain(e.Train, EventPassed, f.t.Signals[e.Of].Name)
		case train.Collided:
			f.emitTrain(e.Train, EventAccident, fmt.Sprintf("%s ran into %s at %d mph, %s.",
				e.Train.ID, f.fleet.Trains[e.Of].ID, e.Speed, f.whereabouts(e.Train)))
		case train.RanThrough:
			f.emitTrain(e.Train, EventAccident, fmt.Sprintf("%s ran through switch %s at %d mph, %s. The switch was not lined for it.",
				e.Train.ID, f.t.Switches[e.Of].Name, e.Speed, f.whereabouts(e.Train)))
		case train.Departed, train.Overran, train.Started, train.Stopped, train.Stalled, train.Arrived:
			f.emitTrain(e.Train, EventTrain, [...]string{
				train.Departed: TrainDeparted, train.Overran: TrainOverran, train.Started: TrainStarted,
				train.Stopped: TrainStopped, train.Stalled: TrainStalled, train.Arrived: TrainArrived,
			}[e.Kind])
		}
	}
	f.fleet.Events = f.fleet.Events[:0]
	if f.plant.Now%positionEvery != 0 {
		return
	}
	for _, t := range f.fleet.Trains {
		if t.Speed > 0 {
			f.emitTrain(t, EventPosition, f.t.Sections[f.circuitUnder(t).Section].Name)
		}
	}
}

func (f *Field) circuitUnder(t *train.Train) *territory.Circuit {
	return &f.t.Circuits[f.t.Segments[t.HeadSegment()].Circuit]
}

// whereabouts says where a train's engine is: "at the west end of Goodwin (MP 422.0)".
func (f *Field) whereabouts(t *train.Train) string {
	head, _ := t.Ends()
	circuit := f.circuitUnder(t)
	if circuit.Stretch == territory.None {
		return fmt.Sprintf("at %s (MP %s)", f.t.ControlPoints[circuit.ControlPoint].Label, f.t.Milepost(head))
	}
	return fmt.Sprintf("on %s (MP %s)", f.t.Stretches[circuit.Stretch].Label, f.t.Milepost(head))
}
