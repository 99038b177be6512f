// Package review makes the train sheet and the debrief of a shift from its record.
//
// Nothing here runs the shift again. The one thing that is simulated is par, by [NewPar], which the caller keeps.
package review

import (
	"encoding/json"
	"strings"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Shift is a shift's record.
type Shift struct {
	training.Records

	ID, Title, Trainee string
	Setup              training.Setup
	// Until is how far the record reaches. Outcome is the reason that the shift ended, or empty.
	Until   unit.Seconds
	Outcome string
	// Seat is whose debrief and par are wanted. Unless it is one of [Shift.Desks], they are the trainee's.
	Seat training.Seat
}

// Moment is a time in a shift: the seconds from its start, and the railroad's clock. The zero Moment is none.
type Moment struct {
	At    unit.Seconds
	Clock time.Time
}

// RailroadTime is the layout of a Moment in a file. It has no zone.
const RailroadTime = "2006-01-02T15:04:05"

// IsZero reports whether the thing never happened.
func (m Moment) IsZero() bool { return m.Clock.IsZero() }

// MarshalJSON writes the railroad time, or null.
func (m Moment) MarshalJSON() ([]byte, error) {
	if m.IsZero() {
		return []byte("null"), nil
	}
	return json.Marshal(m.Clock.Format(RailroadTime))
}

// Moment returns a moment of the shift.
func (s *Shift) Moment(at unit.Seconds) Moment {
	return Moment{at, s.Setup.Scenario.Start.Add(time.Duration(at) * time.Second)}
}

// Note is a remark on the sheet, or a comment on the debrief.
type Note struct {
	// About is the moment that it speaks of. Written is by the wall clock.
	About   Moment        `json:"time"`
	Written time.Time     `json:"written"`
	Seat    training.Seat `json:"seat"`
	Text    string        `json:"text"`
}

func (s *Shift) line() *territory.Territory { return s.Setup.Scenario.Territory }

// run is one train's part in a shift. Its moments are [training.Never] until they happen.
type run struct {
	training.Listing

	entered, finished unit.Seconds
	annulled          bool
}

// runs returns the trains that have been called, in that order.
func (s *Shift) runs() []*run {
	var all []*run
	named := map[string]*run{}
	for _, e := range s.Events {
		if e.Kind != training.EventCalled {
			continue
		}
		r := &run{entered: training.Never, finished: training.Never}
		if json.Unmarshal([]byte(e.Value), &r.Listing) == nil {
			all, named[e.Subject] = append(all, r), r
		}
	}
	for _, e := range s.Events {
		if e.Kind != training.EventTrain || named[e.Subject] == nil {
			continue
		}
		switch r := named[e.Subject]; e.Value {
		case field.TrainEntered:
			r.entered = e.At
		case field.TrainArrived, field.TrainCoupled:
			r.finished = e.At
		case field.TrainRemoved:
			r.finished, r.annulled = e.At, true
		}
	}
	return all
}

// or returns a moment, or another if it never came.
func or(at, otherwise unit.Seconds) unit.Seconds {
	if at == training.Never {
		return otherwise
	}
	return at
}

// words returns a command's words in small letters, with empty ones after them so that the first four can be indexed.
func words(c training.Command) []string {
	return append(strings.Fields(strings.ToLower(c.Text)), "", "", "", "")
}
