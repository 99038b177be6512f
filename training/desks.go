package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/auto"
	"github.com/highball/highball/training/internal/desks"
	"github.com/highball/highball/training/internal/record"
)

// Allowance is what the dispatchers of a shift may do besides dispatch.
//
//	Why   bool
//	Clock bool
//	Hand  bool // lets them hand stations over; a new shift allows it, and a practice shift always does
type Allowance = desks.Allowance

// Desk is the part of the territory that one seat works.
//
//	Seat          Seat
//	Stations      []string
//	Columns       []string // the names of its control points
//	Interlockings []string // the terminals whose own machines it works
//	Tracks        []string // those that it may name; a block between two desks is at both
//	Lenders       []Seat   // the seats that may still take back what they handed to it
type Desk = desks.Desk

func deskVerbs() []verb {
	return []verb{
		{
			form: "hand STATION STATION to SEAT", help: "Hand over the stations from one to another", check: checkHand,
			run: func(s *Shift, o order) (string, error) {
				s.desks.Hand(o.seat, handover(o))
				return "", nil
			},
		},
		{
			form: "take back", help: "Take back what you handed over, unless someone has begun to work it",
			run: func(s *Shift, o order) (string, error) { return "", s.desks.TakeBack(o.seat) },
		},
		{
			form: "allow why|clock|hand on|off", help: "Let the dispatchers ask why, work the clock, or hand over", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) {
				s.desks.Allow(o.args[0].Text, o.args[1].Text == "on")
				return "", nil
			},
		},
		{form: "mark TEXT", help: "Bookmark this moment, with a note", access: instructorOnly, run: (*Shift).mark},
	}
}

func handover(o order) desks.Handover {
	return desks.Handover{From: o.args[0].Station(), Through: o.args[1].Station(), To: Seat(strings.ToLower(o.args[2].Text))}
}

func checkHand(s *Shift, o order) error {
	h := handover(o)
	if !record.HasDesk(h.To) {
		return fmt.Errorf("%q is not a dispatcher's seat; use automatic, dispatcher, or dispatcher-2 to dispatcher-%d", o.args[2].Text, record.MostDesks)
	}
	return s.desks.CheckHand(o.seat, h)
}

// Desks returns who works what, from west to east. A desk that has only a terminal's own machine has no stations.
func (s *Shift) Desks() []Desk { return s.desks.List() }

// Allowed returns what the dispatchers may do besides dispatch.
func (s *Shift) Allowed() Allowance { return s.desks.Allowed() }

// Bookmarks returns the instructor's bookmarks, oldest first.
func (s *Shift) Bookmarks() []Notice { return slices.Clone(s.state.Bookmarks) }

// Delay returns how long, all told, trains have stood waiting on the dispatcher. Only the instructor may know it.
func (s *Shift) Delay() unit.Seconds { return s.field.View().Delay() }

func (s *Shift) mark(o order) (string, error) {
	const mostBookmarks = 500
	if len(s.state.Bookmarks) >= mostBookmarks {
		return "", fmt.Errorf("a shift has at most %d bookmarks", mostBookmarks)
	}
	s.state.Bookmarks = append(s.state.Bookmarks, Notice{At: s.state.Now, Text: o.args[0].Text})
	return "", nil
}

// desksOffice is a shift as a [desks.Office] and as its [desks.Parties].
type desksOffice struct{ s *Shift }

func (o desksOffice) InLesson() bool { return o.s.state.Lesson != nil }

func (o desksOffice) Notify(text string) { o.s.notify("", "%s", text) }

// StationsMoved records the desks, and brings the automatic dispatcher in or out.
func (o desksOffice) StationsMoved() {
	s := o.s
	s.record(Event{Kind: EventDesks, Value: event.WriteDesks(s.state.Desks)})
	switch seated := s.desks.Seated(Automatic); {
	case !seated:
		s.state.Automatic, s.automatic = nil, nil
	case s.state.Automatic == nil:
		s.state.Automatic = &auto.State{}
	}
	for _, b := range s.state.Roster.Bookings {
		b.Detained = b.Detained && s.desks.Station(b.From) == Automatic
	}
}

func (o desksOffice) Calls() []phone.Message { return o.s.field.Calls() }

func (o desksOffice) Repeating(party string) bool {
	_, _, repeating := o.s.field.View().Repeat(party)
	return repeating
}

func (o desksOffice) Locate(party string) desks.Whereabouts {
	w := desks.Nowhere()
	w.Jobs, w.InOffice = o.s.field.View().Jobs(party)
	if m, err := o.s.field.Speaker(party); err == nil {
		w.Track, w.Station = m.Track, m.Station
	}
	if b, err := o.s.booked(party); err == nil {
		if b.Clear != nil {
			w.Spur = b.Clear.Spur
		}
		if b.Waiting() {
			w.Origin = b.From
		}
	}
	if track, _, tagged := o.s.panel.TagOf(party); tagged {
		w.Tag = track
	}
	return w
}
