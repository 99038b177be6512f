package field

import (
	"strconv"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/meet"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/locking"
)

// eventLog makes every Event, and holds them until they are delivered. The rooms tell it what happened in their own
// terms, and know nothing of an event's words.
type eventLog struct {
	t      *territory.Territory
	plant  *interlocking.Plant
	events []Event
	// circuitNames gives each circuit's index as text.
	circuitNames []string
}

func newEventLog(t *territory.Territory, plant *interlocking.Plant) *eventLog {
	l := &eventLog{t: t, plant: plant}
	for i := range t.Circuits {
		l.circuitNames = append(l.circuitNames, strconv.Itoa(i))
	}
	return l
}

func (l *eventLog) deliver(record func([]Event)) {
	if len(l.events) > 0 {
		record(l.events)
		l.events = l.events[:0]
	}
}

func (l *eventLog) add(kind EventKind, subject, value string) { l.addAt(kind, subject, value, 0) }

func (l *eventLog) addAt(kind EventKind, subject, value string, place unit.Feet) {
	l.events = append(l.events, Event{Kind: kind, Subject: subject, Value: value, Place: place})
}

func (l *eventLog) addTrain(t *train.Train, kind EventKind, value string) {
	head, _ := t.Ends()
	if e := (Event{Kind: kind, Subject: t.ID, Value: value, Place: head, Speed: t.MPH()}); t.Yarded {
		l.addYarded(t, e)
	} else {
		l.events = append(l.events, e)
	}
}

func (l *eventLog) plantChanged(c interlocking.Change) {
	switch c.Kind {
	case interlocking.CircuitChanged:
		state := "clear"
		if l.plant.Circuits[c.Of].Occupied {
			state = "occupied"
		}
		l.add(EventCircuit, l.circuitNames[c.Of], state)
	case interlocking.SwitchChanged:
		l.add(EventSwitch, l.t.Switches[c.Of].Name, switchState(l.plant, territory.SwitchID(c.Of)))
	case interlocking.SignalChanged:
		l.add(EventAspect, l.t.Signals[c.Of].Name, l.plant.Aspect(territory.SignalID(c.Of)).ID)
	case interlocking.ControlLost:
		l.add(EventLost, l.t.ControlPoints[c.Of].Name, l.plant.ControlPoints[c.Of].Lost)
	case interlocking.ReportsChanged, interlocking.WorksChanged, interlocking.SpurChanged, interlocking.TrafficTurning:
	}
}

// addYarded records an event of a train that is in a terminal's hands.
func (l *eventLog) addYarded(t *train.Train, e Event) {
	switch {
	case e.Kind == EventTrain && (e.Value == TrainArrived || e.Value == TrainRemoved):
		if !t.Departed {
			l.addAt(EventTrain, t.ID, TrainRemoved, e.Place)
		}
		e.Kind, e.Value = EventTerminal, TrainLeft
	case e.Kind == EventTrain || e.Kind == EventPassed:
		e.Kind = EventTerminal
	case e.Kind == EventWorked:
		e.Kind, e.Value = EventTerminal, "crew-changed"
	}
	l.events = append(l.events, e)
}

// handedOver records a train's passing from a terminal to the line, or from the line to a terminal.
func (l *eventLog) handedOver(t *train.Train) {
	head, _ := t.Ends()
	add := func(kind EventKind, value string, speed unit.MPH) {
		l.events = append(l.events, Event{Kind: kind, Subject: t.ID, Value: value, Place: head, Speed: speed})
	}
	if t.Yarded {
		add(EventTrain, TrainArrived, t.MPH())
		add(EventTerminal, TrainEntered, t.MPH())
		return
	}
	add(EventTerminal, TrainLeft, t.MPH())
	// With a speed, it would be taken for a train that is already on its run.
	add(EventTrain, TrainEntered, 0)
	add(EventBody, writeBody(t), t.MPH())
}

func (l *eventLog) Rang(party string, topic phone.Topic) { l.add(EventCall, party, string(topic)) }

func (l *eventLog) HungUp(party string, answered bool) {
	l.add(EventCall, party, either(answered, CallAnswered, CallWithdrawn))
}

func either(so bool, yes, no string) string {
	if so {
		return yes
	}
	return no
}

func (l *eventLog) FaultBegan(kind, target string, at unit.Feet) {
	l.addAt(EventFault, event.Fault{Kind: kind, Target: target}.Subject(), FaultBegan, at)
}

func (l *eventLog) FaultEnded(kind, target string) {
	l.add(EventFault, event.Fault{Kind: kind, Target: target}.Subject(), FaultEnded)
}

func (l *eventLog) Wrecked(t *train.Train, account string) { l.addTrain(t, EventAccident, account) }

func (l *eventLog) TooFast(t *train.Train, foreman string) { l.addTrain(t, EventTooFast, foreman) }

func (l *eventLog) SetOut(id string, at *territory.Spur) {
	l.addAt(EventTrain, id, TrainEntered, at.At)
}

func (l *eventLog) InClear(id string, at *territory.Spur) {
	l.addAt(EventTrain, id, TrainInClear, at.At)
	l.addAt(EventInClear, id, at.Name, at.At)
	l.addAt(EventStanding, id, StandingWork, at.At)
}

func (l *eventLog) ReadyToLeave(id string, at *territory.Spur) {
	l.addAt(EventTrain, id, TrainReady, at.At)
	l.addAt(EventStanding, id, StandingTold, at.At)
}

func (l *eventLog) CameOut(t *train.Train) { l.addTrain(t, EventTrain, TrainCameOut) }

func (l *eventLog) MissedWork(t *train.Train, name string) { l.addTrain(t, EventMissed, name) }

func (l *eventLog) Sent(party, place string) { l.add(EventSent, party, place) }

func (l *eventLog) InLimits(t *train.Train, foreman string) { l.addTrain(t, EventInLimits, foreman) }

func (l *eventLog) Met(m meet.Meeting) {
	how := MeetNonStop
	if m.Stopped {
		how = MeetStopped
	} else if m.Worked {
		how = MeetAtWork
	}
	subject, value := event.Meet{East: m.Trains[unit.East], West: m.Trains[unit.West], Station: l.t.Stations[m.Station].Name, How: how}.Write()
	l.add(EventMeet, subject, value)
}

func (l *eventLog) standing(t *train.Train) {
	l.addTrain(t, EventStanding, event.Standing{Reason: t.Crew.Standing, Other: t.Crew.StandingFor}.Value())
}

// The rest is for the recorder.

func (l *eventLog) Pending() bool { return len(l.events) > 0 }

func (l *eventLog) Route(id territory.RouteID, state locking.Route) {
	l.add(EventRoute, strconv.Itoa(int(id)), event.WriteRoute(state))
}

func (l *eventLog) Traffic(id territory.StretchID, d unit.Direction) {
	l.add(EventTraffic, strconv.Itoa(int(id)), d.String())
}

func (l *eventLog) Energy(id territory.StretchID, energy string) {
	l.add(EventEnergy, strconv.Itoa(int(id)), energy)
}

func (l *eventLog) Stick(id territory.SignalID, up bool) {
	l.add(EventStick, l.t.Signals[id].Name, either(up, "up", "down"))
}

func (l *eventLog) Lights(id territory.SignalID, lit string, failed bool) {
	l.add(EventLights, l.t.Signals[id].Name, either(failed, lit, LightsSound))
}

func (l *eventLog) Hand(id territory.SwitchID, on bool) {
	l.add(EventHand, l.t.Switches[id].Name, either(on, "on", "off"))
}

func (l *eventLog) Works(id territory.WorksID, shows string) {
	l.addAt(EventWorks, l.t.Works[id].Name, shows, l.t.Works[id].At)
}

func (l *eventLog) Spur(id territory.SpurID, s Spur) {
	l.add(EventSpur, l.t.Spurs[id].Name, event.Spur(s).Value())
}

func (l *eventLog) Body(t *train.Train) { l.addTrain(t, EventBody, writeBody(t)) }

func (l *eventLog) Doing(t *train.Train, doing string) { l.addTrain(t, EventDoing, doing) }

func (l *eventLog) Worker(w Worker) {
	l.addAt(EventWorker, event.Worker{Party: w.Party, Who: w.Who}.Subject(), w.Doing, w.Place)
}
