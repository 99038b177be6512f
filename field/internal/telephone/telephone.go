package telephone

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// Patience is how long a crew stands at a Stop signal before ringing.
	Patience = 5 * unit.Minute
	// RingAgainAfter is how long an answer satisfies a caller.
	RingAgainAfter = 20 * unit.Minute
)

// Railroad is what the telephone needs from the rest of the field.
type Railroad interface {
	// PhoneWorks reports whether a station's telephone is alive.
	PhoneWorks(station territory.StationID) bool
	// Rang and HungUp tell of a call that has reached the office, and of its end.
	Rang(party string, topic phone.Topic)
	HungUp(party string, answered bool)
	// RailReported tells that the office has heard of a broken rail, which may have been mended since.
	RailReported(circuit string)
}

// State is everything that a Line remembers between steps.
type State struct {
	// Calls wait for the dispatcher, and Unsaid for a telephone that works.
	Calls, Unsaid []phone.Message
	Repeats       []repeat
}

// Line is the dispatcher's telephone line.
type Line struct {
	State

	t        *territory.Territory
	fleet    *train.Fleet
	railroad Railroad
	said     []phone.Message
}

// New returns a line with nobody on it.
func New(t *territory.Territory, fleet *train.Fleet, railroad Railroad) *Line {
	return &Line{t: t, fleet: fleet, railroad: railroad}
}

// Listen hands over what has been said to the dispatcher since it was last called.
func (l *Line) Listen(hear func(phone.Message)) {
	for len(l.said) > 0 {
		m := l.said[0]
		l.said = l.said[1:]
		hear(m)
	}
}

// Conductor returns a message from a train's conductor with nothing in it yet.
func (l *Line) Conductor(t *train.Train) phone.Message {
	head, _ := t.Ends()
	return phone.Message{
		Party: t.ID, Who: "Conductor, " + unit.TrainLabel(t.ID), Station: l.t.Nearest(head), Track: l.fleet.CircuitUnder(t).Stretch,
		Place: head, Direction: t.Direction, Signal: l.fleet.NextControlled(t, 0),
	}
}

// Report tells the dispatcher something, as soon as there is a telephone to tell it on.
func (l *Line) Report(m phone.Message, topic phone.Topic, format string, args ...any) {
	m.Topic, m.Text, m.At = topic, fmt.Sprintf(format, args...), l.fleet.Now
	l.Unsaid = append(l.Unsaid, m)
	l.SayUnsaid()
}

// Ring makes a call, in place of any that the party had waiting.
func (l *Line) Ring(m phone.Message, topic phone.Topic, format string, args ...any) {
	l.Withdraw(m.Party)
	m.Waits = true
	l.Report(m, topic, format, args...)
}

// SayUnsaid passes on each message whose telephone works.
func (l *Line) SayUnsaid() {
	l.Unsaid = slices.DeleteFunc(l.Unsaid, func(m phone.Message) bool {
		if !l.railroad.PhoneWorks(m.Station) {
			return false
		}
		if t := l.fleet.Find(m.Party); t != nil && m.At < l.fleet.Now && l.fleet.CircuitUnder(t).Stretch != m.Track {
			m.Track = territory.None
		}
		if m.At = l.fleet.Now; m.Topic == phone.BrokenRail {
			l.railroad.RailReported(m.Rail)
		}
		if l.said = append(l.said, m); m.Waits {
			l.Calls = append(l.Calls, m)
			l.railroad.Rang(m.Party, m.Topic)
		}
		return true
	})
}

// CallOf returns the topic of a party's call, whether or not it has got through, or nothing.
func (l *Line) CallOf(party string) phone.Topic {
	for _, list := range [...][]phone.Message{l.Calls, l.Unsaid} {
		for i := range list {
			if list[i].Waits && list[i].Party == party {
				return list[i].Topic
			}
		}
	}
	return ""
}

// Withdraw ends a party's call, if there is one, without an answer.
func (l *Line) Withdraw(party string) { l.hangUp(party, false) }

// hangUp ends a party's call. An authority that was not completed was never given.
func (l *Line) hangUp(party string, answered bool) {
	theirs := func(m phone.Message) bool { return m.Waits && m.Party == party }
	if slices.ContainsFunc(l.Calls, theirs) {
		l.railroad.HungUp(party, answered)
	}
	l.Calls, l.Unsaid = slices.DeleteFunc(l.Calls, theirs), slices.DeleteFunc(l.Unsaid, theirs)
	l.Repeats = slices.DeleteFunc(l.Repeats, func(r repeat) bool { return r.Party == party })
}
