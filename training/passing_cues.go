package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
)

// passingRoom is farther than any train goes in a step.
const passingRoom unit.Feet = 250

func (c *cue) awaits(train string) bool { return c.At == notYet && strings.EqualFold(c.Train, train) }

// cuePassage brings due the cues that wait for a train at the station of a signal that it has passed.
func (s *Shift) cuePassage(train, signal string) {
	for i := range s.state.Cues {
		c := &s.state.Cues[i]
		if !c.awaits(train) {
			continue
		}
		id, _ := s.t.FindSignal(signal) // The field names only its own signals.
		if cp := s.t.Signals[id].ControlPoint; cp != territory.None && s.t.ControlPoints[cp].Station == c.Station {
			c.At = s.state.Now
		}
	}
}

// cueMileposts brings due the cues whose train is going by a station that has no controlled signal.
func (s *Shift) cueMileposts() {
	for i := range s.state.Cues {
		c := &s.state.Cues[i]
		if c.At != notYet || s.t.Stations[c.Station].Ends != [2]territory.ControlPointID{territory.None, territory.None} {
			continue
		}
		if beyond, found := s.beyond(c.Train, s.t.Stations[c.Station].At); found && beyond >= 0 && beyond < passingRoom {
			c.At = s.state.Now
		}
	}
}

// beyond returns how far the head of a train has gone past a place, if the train is on the line.
func (s *Shift) beyond(train string, place unit.Feet) (feet unit.Feet, found bool) {
	if b, err := s.booked(train); err != nil || !b.Placed {
		return 0, false
	}
	for _, t := range s.field.View().Trains() {
		if strings.EqualFold(t.ID, train) {
			return (t.Head - place) * t.Direction.Sign(), true
		}
	}
	return 0, false
}

// isPast reports whether a train has left all of a station behind its head.
func (s *Shift) isPast(b *lineup.Booking, id territory.StationID) bool {
	station := &s.t.Stations[id]
	last := station.At
	if end := station.Ends[b.Direction]; end != territory.None {
		last = s.t.ControlPoints[end].At
	}
	beyond, found := s.beyond(b.ID, last)
	return found && beyond >= passingRoom
}

// settleCues deals with the cues that still wait for a train whose run has ended. Arriving at a station counts as
// passing it. The others are dropped.
func (s *Shift) settleCues(b *lineup.Booking) {
	for i := range s.state.Cues {
		if c := &s.state.Cues[i]; c.awaits(b.ID) && b.Status == Arrived && c.Station == b.To {
			c.At = s.state.Now
		}
	}
	s.state.Cues = slices.DeleteFunc(s.state.Cues, func(c cue) bool {
		if !c.awaits(b.ID) {
			return false
		}
		ended := either(b.Status == Annulled, "was annulled", "finished its run")
		reason := fmt.Sprintf("%s %s without passing %s", unit.TrainLabel(b.ID), ended, s.t.Stations[c.Station].Name)
		s.missCue(c, reason)
		s.record(Event{Kind: EventCue, Subject: c.Command, Value: reason})
		return true
	})
}
