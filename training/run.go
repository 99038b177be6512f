package training

import (
	"encoding/binary"
	"encoding/hex"
	"hash"
	"hash/crc64"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// jammedAfter is how long trains may all stand before none is taken to be able to move. It is longer than any
// one failure takes to mend.
const jammedAfter = 12 * unit.Hour

// lastLamp is the longest that a run waits, after its last train is in, for the lamp that closes that train's record.
const lastLamp = 5 * unit.Minute

// Result is how a shift came out.
type Result struct {
	// Digest is a hash of all that happened.
	Digest  string
	Seconds unit.Seconds
	// Violations counts the unsafe states that the safety monitor found and that no failure or crew accounts for.
	Violations int
	Deadlocked bool
	// Meets counts those on the line. NonStop counts the ones for which neither train fell below 3 mph, and AtWork
	// those among them in which a train was standing for its own work.
	Meets, NonStop, AtWork int
	Meetings               []Meeting
	// HelperTrips counts the times that helpers cut off at the top of their grade.
	HelperTrips int
	Trains      []Journey
}

// Meeting is one meet.
type Meeting struct {
	// At is when both trains had left the station.
	At                  unit.Seconds
	Station, East, West string
	// Siding is the train that took the siding. How is "non-stop", "at-work" or "stopped".
	Siding, How string
}

// Journey is one train's run. Departed and Arrived are Never if it did not.
type Journey struct {
	Listing

	Departed, Arrived unit.Seconds
	Stops             int
	// BeganOnLine is true of a train that was part way along when the shift began.
	BeganOnLine bool
}

// Never is the time of something that did not happen.
const Never unit.Seconds = -1

// Run steps a shift, with the safety monitor on, until every train has arrived or none can move. The shift should be
// one that the automatic dispatcher is working. Every hour of it, and at the end, Run hands the records to save,
// which may not keep them.
func (s *Shift) Run(save func(Records) error) (Result, error) {
	s.Monitor()
	t := tally{digest: crc64.New(crc64.MakeTable(crc64.ECMA)), journeys: map[string]*Journey{}, inSiding: map[[2]string]bool{}}
	for running := s.state.Now; s.state.Ended == ""; {
		for range unit.Hour {
			if s.Step(); !s.state.Roster.AllIn() {
				running = s.state.Now
			} else if s.state.Now >= running+lastLamp || !s.panel.Recording() {
				s.end("Every train has arrived.")
			}
			if s.state.Ended != "" {
				break
			}
		}
		records := s.Drain()
		t.add(s.t, records)
		if s.state.Ended == "" && s.jammed(&t) {
			t.Deadlocked = true
			s.end("No train can move.")
		}
		if err := save(records); err != nil {
			return Result{}, err
		}
		s.records = Records{Commands: records.Commands[:0], Events: records.Events[:0], OS: records.OS[:0]}
	}
	return t.result(s), nil
}

// jammed reports whether no train can move. A crew that is mending its train is waited for, but not for more than as
// long again, since a script may go on failing it.
func (s *Shift) jammed(t *tally) bool {
	for _, f := range s.field.View().Faults() {
		if kind, _ := field.FindFailure(f.Kind); kind.Target == field.OnTrain {
			t.mended = max(t.mended, f.Until)
		}
	}
	still := s.state.Now - max(t.moved, s.firstDue())
	return still >= 2*jammedAfter || still >= jammedAfter && s.state.Now >= t.mended+unit.Hour
}

// firstDue returns when the first train that has not finished was due.
func (s *Shift) firstDue() unit.Seconds {
	if r := &s.state.Roster; r.Finished < len(r.Bookings) {
		return r.Bookings[r.Finished].Due
	}
	return s.state.Now
}

type tally struct {
	Result

	digest   hash.Hash
	scratch  []byte
	journeys map[string]*Journey
	// inSiding holds each train and station at which it took a siding.
	inSiding map[[2]string]bool
	// moved is when a train last did, and mended when the last failure of one is due to end.
	moved, mended unit.Seconds
}

func (t *tally) add(line *territory.Territory, records Records) {
	for _, os := range records.OS {
		if os.Track == "siding" {
			t.inSiding[[2]string{os.Train, line.Stations[line.ControlPoints[os.ControlPoint].Station].Name}] = true
		}
	}
	t.scratch = t.scratch[:0]
	for _, c := range records.Commands {
		t.scratch = append(binary.AppendVarint(t.scratch, int64(c.At)), c.Text...)
	}
	for i := range records.Events {
		e := &records.Events[i]
		t.scratch = binary.AppendVarint(binary.AppendVarint(t.scratch, int64(e.At)), int64(e.Place))
		t.scratch = append(append(append(t.scratch, e.Kind...), e.Subject...), e.Value...)
		switch e.Kind {
		case EventPassed:
			t.moved = e.At
		case EventTrain:
			t.follow(e)
		case EventMeet:
			t.meet(e)
		default:
		}
	}
	t.digest.Write(t.scratch)
}

func (t *tally) meet(e *Event) {
	met := event.ReadMeet(e.Subject, e.Value)
	m := Meeting{At: e.At, Station: met.Station, East: met.East, West: met.West, How: met.How}
	if t.Meets++; m.How != field.MeetStopped {
		t.NonStop++
	}
	if m.How == field.MeetAtWork {
		t.AtWork++
	}
	t.Meetings = append(t.Meetings, m)
}

func (t *tally) journey(train string) *Journey {
	if t.journeys[train] == nil {
		t.journeys[train] = &Journey{Departed: Never, Arrived: Never}
	}
	return t.journeys[train]
}

func (t *tally) follow(e *Event) {
	switch j := t.journey(e.Subject); e.Value {
	case field.TrainEntered:
		if e.Speed > 0 {
			j.Departed = e.At
		}
	case field.TrainDeparted:
		j.Departed = e.At
	case field.TrainStopped:
		if j.Departed != Never {
			j.Stops++
		}
	case field.TrainArrived, field.TrainCoupled:
		j.Arrived = e.At
	}
}

func (t *tally) result(s *Shift) Result {
	t.Digest, t.Seconds = hex.EncodeToString(t.digest.Sum(nil)), s.state.Now
	t.Violations = len(slices.DeleteFunc(s.Truth().Violations(), func(v field.Violation) bool { return v.Excuse != "" }))
	t.Trains = make([]Journey, 0, len(s.state.Roster.Bookings))
	for _, b := range s.state.Roster.Bookings {
		j := t.journey(b.ID)
		j.Listing, j.BeganOnLine = s.lineUp.Listing(b), b.Opening != nil
		t.Trains = append(t.Trains, *j)
		returns := func(d territory.HelperDistrict) bool { return b.From == d.To && b.To == d.From }
		if b.Extra && b.Class == unit.Light && slices.ContainsFunc(s.t.HelperDistricts, returns) {
			t.HelperTrips++
		}
	}
	for i, m := range t.Meetings {
		for _, train := range [...]string{m.East, m.West} {
			if t.inSiding[[2]string{train, m.Station}] {
				t.Meetings[i].Siding = train
			}
		}
	}
	return t.Result
}
