// Package judge is the first release's debrief, frozen. It judges the shifts that ended under that release, which stored
// no debrief of its own, so it is never changed.
//
// From today's packages it takes only the record, the plan and the finding of a name in the plan. Its own structs are
// format 1 of package debriefform, whose steps bring them up to date.
package judge

import (
	"encoding/json"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/stored/debriefform"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// Judge goes through a shift that has ended, beside its par.
func Judge(ended *review.Shift, par *review.Par) (*debriefform.Debrief, error) {
	d := newDebrief(
		&shift{Records: ended.Records, Setup: ended.Setup, Until: ended.Until},
		&shift{Records: par.Records, Setup: ended.Setup, Until: par.Until}, par.Refused)
	d.Shift, d.Title, d.Trainee, d.Outcome = ended.ID, ended.Title, ended.Trainee, ended.Outcome
	text, err := json.Marshal(d)
	if err != nil {
		return nil, err
	}
	return debriefform.Format.Decode(text)
}

// shift is the record of a shift, or of its par.
type shift struct {
	training.Records

	Setup training.Setup
	Until unit.Seconds
}

// moment is a time in a shift: the seconds from its start, and the railroad's clock as Unix time. The zero moment is none.
type moment struct {
	At    unit.Seconds
	Clock *int64
}

func (m moment) isZero() bool { return m.Clock == nil }

func (s *shift) moment(at unit.Seconds) moment {
	return moment{at, new(s.Setup.Scenario.Start.Unix() + int64(at))}
}

func (s *shift) line() *territory.Territory { return s.Setup.Scenario.Territory }

// listing is what is read of a train's line in the line-up.
type listing struct {
	Train, Label string
	Due          unit.Seconds
}

// run is one train's part in a shift. Its moments are never until they happen.
type run struct {
	listing

	entered, finished unit.Seconds
	annulled          bool
}

// runs returns the trains that have been called, in that order.
func (s *shift) runs() []*run {
	var all []*run
	named := map[string]*run{}
	for _, e := range s.Events {
		if e.Kind != eventCalled {
			continue
		}
		r := &run{entered: never, finished: never}
		if json.Unmarshal([]byte(e.Value), &r.listing) == nil {
			all, named[e.Subject] = append(all, r), r
		}
	}
	for _, e := range s.Events {
		if e.Kind != eventTrain || named[e.Subject] == nil {
			continue
		}
		switch r := named[e.Subject]; e.Value {
		case trainEntered:
			r.entered = e.At
		case trainArrived, trainCoupled:
			r.finished = e.At
		case trainRemoved:
			r.finished, r.annulled = e.At, true
		}
	}
	return all
}

// or returns a moment, or another if it never came.
func or(at, otherwise unit.Seconds) unit.Seconds {
	if at == never {
		return otherwise
	}
	return at
}

// words returns a command's words in small letters, with empty ones after them so that the first four can be indexed.
func words(c training.Command) []string {
	return append(strings.Fields(strings.ToLower(c.Text)), "", "", "", "")
}
