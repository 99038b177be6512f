package cue

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
)

// passingRoom is farther than any train goes in a step.
const passingRoom unit.Feet = 250

func (c *Cue) awaits(train string) bool { return c.At == NotYet && strings.EqualFold(c.Train, train) }

// Passed brings due the cues that wait for a train at the station of a signal that it has passed.
func (p *Prompter) Passed(train, signal string) {
	for i := range p.sheet.Cues {
		c := &p.sheet.Cues[i]
		if !c.awaits(train) {
			continue
		}
		id, _ := p.t.FindSignal(signal) // The field names only its own signals.
		if cp := p.t.Signals[id].ControlPoint; cp != territory.None && p.t.ControlPoints[cp].Station == c.Station {
			c.At = p.stage.Now()
		}
	}
}

// cueMileposts brings due the cues whose train is going by a station that has no controlled signal.
func (p *Prompter) cueMileposts() {
	for i := range p.sheet.Cues {
		c := &p.sheet.Cues[i]
		if c.At != NotYet || p.t.Stations[c.Station].Ends != [2]territory.ControlPointID{territory.None, territory.None} {
			continue
		}
		if beyond, found := p.beyond(c.Train, p.t.Stations[c.Station].At); found && beyond >= 0 && beyond < passingRoom {
			c.At = p.stage.Now()
		}
	}
}

// beyond returns how far the head of a train has gone past a place, if the train is on the line.
func (p *Prompter) beyond(train string, place unit.Feet) (feet unit.Feet, found bool) {
	if b, err := p.stage.Train(train); err != nil || !b.Placed {
		return 0, false
	}
	for _, t := range p.stage.Trains() {
		if strings.EqualFold(t.ID, train) {
			return (t.Head - place) * t.Direction.Sign(), true
		}
	}
	return 0, false
}

// isPast reports whether a train has left all of a station behind its head.
func (p *Prompter) isPast(b *lineup.Booking, id territory.StationID) bool {
	station := &p.t.Stations[id]
	last := station.At
	if end := station.Ends[b.Direction]; end != territory.None {
		last = p.t.ControlPoints[end].At
	}
	beyond, found := p.beyond(b.ID, last)
	return found && beyond >= passingRoom
}

// Settle deals with the cues that still wait for a train whose run has ended. Arriving at a station counts as
// passing it. The others are dropped.
func (p *Prompter) Settle(b *lineup.Booking) {
	for i := range p.sheet.Cues {
		if c := &p.sheet.Cues[i]; c.awaits(b.ID) && b.Status == lineup.Arrived && c.Station == b.To {
			c.At = p.stage.Now()
		}
	}
	p.sheet.Cues = slices.DeleteFunc(p.sheet.Cues, func(c Cue) bool {
		if !c.awaits(b.ID) {
			return false
		}
		ended := "finished its run"
		if b.Status == lineup.Annulled {
			ended = "was annulled"
		}
		reason := fmt.Sprintf("%s %s without passing %s", unit.TrainLabel(b.ID), ended, p.t.Stations[c.Station].Name)
		p.missCue(c, reason)
		p.stage.Record(record.Event{Kind: event.KindCue, Subject: c.Command, Value: reason})
		return true
	})
}
