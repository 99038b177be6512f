package field

import (
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TerminalStop returns how long a class of train stands in a terminal's interlocking, for its crew and its caboose.
func TerminalStop(terminal *territory.Station, class unit.Class) unit.Seconds {
	return train.TerminalStop(terminal, class)
}

// Admit stands a train at the far end of a terminal, if there is room, and returns its track or None. The train is no
// part of the line's record until it has changed crews and come out of the interlocking.
func (f *Field) Admit(c Consist, station territory.StationID, d unit.Direction) territory.StretchID {
	for _, id := range f.t.Stations[station].Stretches {
		s := &f.t.Stretches[id]
		if s.Barred[d.Opposite()] && f.t.LocalSignal(s.Exits[d]) && f.plant.Free(id) &&
			f.Place(c, Placement{Before: s.Exits[d], Short: StandingRoom, yarded: true}) == nil {
			return id
		}
	}
	return territory.None
}

// EventTerminal takes the place of EventTrain and EventPassed while a terminal has a train, so that nothing there is
// counted as part of its run. Its last value is TrainLeft.
const EventTerminal EventKind = "terminal"

// TrainLeft is a train that a terminal no longer has: it has been offered to the line, or has gone on beyond.
const TrainLeft = "left"

// emitYarded records an event of a train that is in a terminal's hands.
func (f *Field) emitYarded(t *train.Train, e Event) {
	switch {
	case e.Kind == EventTrain && (e.Value == TrainArrived || e.Value == TrainRemoved):
		if !t.Departed {
			f.events = append(f.events, Event{Kind: EventTrain, Subject: t.ID, Value: TrainRemoved, Place: e.Place})
		}
		e.Kind, e.Value = EventTerminal, TrainLeft
	case e.Kind == EventTrain || e.Kind == EventPassed:
		e.Kind = EventTerminal
	case e.Kind == EventWorked:
		e.Kind, e.Value = EventTerminal, "crew-changed"
	}
	f.events = append(f.events, e)
}

// reportHandOver records a train's passing from a terminal to the line, or from the line to a terminal.
func (f *Field) reportHandOver(t *train.Train) {
	head, rear := t.Ends()
	add := func(kind EventKind, value string, speed unit.MPH) {
		f.events = append(f.events, Event{Kind: kind, Subject: t.ID, Value: value, Place: head, Speed: speed})
	}
	if t.Yarded {
		add(EventTrain, TrainArrived, t.MPH())
		add(EventTerminal, TrainEntered, t.MPH())
		return
	}
	add(EventTerminal, TrainLeft, t.MPH())
	// With a speed, it would be taken for a train that is already on its run.
	add(EventTrain, TrainEntered, 0)
	add(EventBody, Body{t.Class, t.Direction, max(head-rear, rear-head), t.Segments}.write(), t.MPH())
}

// InTerminal says where the head of a train is that a terminal has: on a track, or with None among the switches.
// It is working until its crew has been changed.
func (v View) InTerminal(id string) (track territory.StretchID, working, found bool) {
	t := v.f.find(id)
	if t == nil || !t.Yarded {
		return territory.None, false, false
	}
	track = v.f.circuitUnder(t).Stretch
	return track, track != territory.None && len(t.Stops) > 0 && t.Stops[0].Station == v.f.t.Stretches[track].Station, true
}
