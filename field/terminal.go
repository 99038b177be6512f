package field

import (
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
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
const EventTerminal = EventKind(event.KindTerminal)

// TrainLeft is a train that a terminal no longer has: it has been offered to the line, or has gone on beyond.
const TrainLeft = "left"

// InTerminal says where the head of a train is that a terminal has: on a track, or with None among the switches.
// It is working until its crew has been changed.
func (v View) InTerminal(id string) (track territory.StretchID, working, found bool) {
	t := v.f.fleet.Find(id)
	if t == nil || !t.Yarded {
		return territory.None, false, false
	}
	track = v.f.fleet.CircuitUnder(t).Stretch
	return track, track != territory.None && len(t.Stops) > 0 && t.Stops[0].Station == v.f.t.Stretches[track].Station, true
}
