package field

import (
	"fmt"
	"slices"
	"strings"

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
	// EventWorked has the station at which a train has done its work.
	EventWorked EventKind = "worked"
	// EventMeet has the eastward train, a space and the westward one for its subject, and how they met: "Gage:non-stop".
	EventMeet EventKind = "meet"
	// EventFault has a failure's kind and target for its subject, and FaultBegan or FaultEnded.
	EventFault EventKind = "fault"
	// EventCall has a party for its subject, and the topic of his call, CallAnswered or CallWithdrawn.
	EventCall EventKind = "call"
	// EventSent has a maintainer for its subject, and where he was sent.
	EventSent EventKind = "sent"
	// EventOutOfService has a circuit whose broken rail has been reported for its subject.
	EventOutOfService EventKind = "out-of-service"
	// EventInLimits and EventTooFast have the foreman whose limits a train has entered, or whose work it has taken too fast.
	EventInLimits EventKind = "in-limits"
	EventTooFast  EventKind = "too-fast"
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
	TrainTiedUp   = "tied-up"
	TrainReversed = "reversed"
	// TrainCoupled is a helper that has become part of another train.
	TrainCoupled = "coupled"
)

// The values of an EventFault, and those that end an EventCall.
const (
	FaultBegan    = "began"
	FaultEnded    = "ended"
	CallAnswered  = "answered"
	CallWithdrawn = "withdrawn"
)

func (f *Field) emit(kind EventKind, subject, value string) {
	f.events = append(f.events, Event{Kind: kind, Subject: subject, Value: value})
}

func (f *Field) emitTrain(t *train.Train, kind EventKind, value string) {
	head, _ := t.Ends()
	if e := (Event{Kind: kind, Subject: t.ID, Value: value, Place: head, Speed: t.MPH()}); t.Yarded {
		f.emitYarded(t, e)
	} else {
		f.events = append(f.events, e)
	}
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
	case interlocking.ReportsChanged, interlocking.WorksChanged, interlocking.SpurChanged, interlocking.TrafficTurning:
	}
}

func (f *Field) reportTrains() {
	var gone, overran []string
	for _, e := range f.fleet.Events {
		switch e.Kind {
		case train.Passed:
			f.emitTrain(e.Train, EventPassed, f.t.Signals[e.Of].Name)
		case train.Collided:
			other := f.fleet.Trains[e.Of]
			f.wreck(e.Train, "ran into %s at %d mph, %s.%s", unit.TrainLabel(other.ID), e.Speed, f.whereabouts(e.Train), f.blame(e.Train, other))
		case train.RanThrough:
			f.wreck(e.Train, "ran through switch %s at %d mph, %s. The switch was not lined for it.%s",
				f.t.Switches[e.Of].Name, e.Speed, f.whereabouts(e.Train), f.blame(e.Train))
		case train.Derailed:
			f.wreck(e.Train, "was derailed when switch %s moved under it, %s.", f.t.Switches[e.Of].Name, f.whereabouts(e.Train))
		case train.Worked:
			f.emitTrain(e.Train, EventWorked, f.t.Stations[e.Of].Name)
		case train.MetHazard:
			f.meetDanger(e.Train, f.state.Dangers[e.Of], e.Speed)
		case train.Arrived:
			if e.Train.Backing {
				f.emitTrain(e.Train, EventTrain, TrainRemoved)
			} else {
				f.emitTrain(e.Train, EventTrain, TrainArrived)
			}
			gone = append(gone, e.Train.ID)
		case train.Offered:
			f.reportHandOver(e.Train)
		case train.HandedOver:
			f.reportHandOver(e.Train)
			gone = append(gone, e.Train.ID)
		case train.Overran:
			f.emitTrain(e.Train, EventTrain, TrainOverran)
			overran = append(overran, e.Train.ID)
		case train.Departed, train.Started, train.Stopped, train.Stalled:
			f.emitTrain(e.Train, EventTrain, [...]string{
				train.Departed: TrainDeparted, train.Started: TrainStarted, train.Stopped: TrainStopped, train.Stalled: TrainStalled,
			}[e.Kind])
		}
	}
	f.fleet.Events = f.fleet.Events[:0]
	for _, id := range gone {
		f.forget(id)
	}
	if len(overran) > 0 {
		f.mend(func(each *fault) bool { return each.Kind == "overrun" && slices.Contains(overran, each.Name) })
	}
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
	where := strings.Replace("on "+f.t.Stretches[circuit.Stretch].Label, "on the block between", "between", 1)
	return fmt.Sprintf("%s (MP %s)", where, f.t.Milepost(head))
}
