package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/failure"
	"github.com/highball/highball/training/internal/lineup"
)

// Cue is a command that is waiting for its time.
//
//	Number  int
//	When    string // a phrase: "at 09:30", "when No. 23 passes Gage"
//	Command string
type Cue = cue.Listing

// MissedCue is a cue that was refused when its time came, or was dropped because its time can never come.
//
//	Number          int
//	At              unit.Seconds
//	Command, Reason string
type MissedCue = cue.Missed

// Cues returns the commands that are waiting. They are the instructor's secret.
func (s *Shift) Cues() []Cue { return s.prompter.Listings() }

// MissedCues returns the latest, oldest first, but for those that have been canceled. They are the instructor's secret.
func (s *Shift) MissedCues() []MissedCue { return slices.Clone(s.state.MissedCues) }

func cueVerbs() []verb {
	check := func(s *Shift, o order) error { return s.checkScripted(o.args[len(o.args)-1].Text) }
	return []verb{
		{
			form: "say TEXT", help: "Put a notice before the dispatcher", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) {
				s.notify("", "%s", o.args[0].Text)
				return "", nil
			},
		},
		{
			form: "at TIME COMMAND", help: "Give a command when the clock next reads that time", access: instructorOnly, check: check,
			run: func(s *Shift, o order) (string, error) { return s.prompter.At(o.args[0].Clock(), o.args[1].Text) },
		},
		{
			form: "after DURATION COMMAND", help: "Give a command later", access: instructorOnly, check: check,
			run: func(s *Shift, o order) (string, error) { return s.prompter.After(o.args[0].Seconds(), o.args[1].Text) },
		},
		{
			form: "when TRAIN passes STATION COMMAND", help: "Give a command as a train passes a station", access: instructorOnly, check: check,
			run: func(s *Shift, o order) (string, error) {
				return s.prompter.When(o.args[0].Text, o.args[1].Station(), o.args[2].Text)
			},
		},
		{
			form: "every DURATION COMMAND", help: "Give a command again and again, at seeded times about that far apart", access: instructorOnly, check: check,
			run: func(s *Shift, o order) (string, error) { return s.prompter.Every(o.args[0].Seconds(), o.args[1].Text) },
		},
		{
			form: "cancel N", help: "Drop a command that is waiting for its time", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) {
				if !s.prompter.Cancel(o.args[0].Int(0)) {
					return "", fmt.Errorf("no command numbered %s is waiting", o.args[0].Text)
				}
				return "", nil
			},
		},
	}
}

// checkScripted refuses a line that could not be given at any moment of a shift.
func (s *Shift) checkScripted(line string) error {
	v, _, err := s.read(Instructor, line)
	if err == nil && (v.paces || v.asks) {
		return fmt.Errorf("%q can only be given by someone at the desk", line)
	}
	return err
}

// cueStage is the shift as the cues know it.
type cueStage struct{ trafficOffice }

func (c cueStage) Ended() bool { return c.s.state.Ended != "" }

func (c cueStage) Train(id string) (*lineup.Booking, error) { return c.s.state.Roster.Find(id) }

func (c cueStage) InTerminal(id string) bool { return c.s.towers.Has(id) }

func (c cueStage) Trains() []field.Train { return c.s.field.View().Trains() }

func (c cueStage) TrainActedOn(command string) string {
	d := c.s.words()
	i, args, _ := c.s.match(d.forms, command)
	if i < 0 {
		return ""
	}
	switch d.forms[i].Verb() {
	case "hold", "release", "work":
		return args[0].Text
	case "fail":
		id, target, _ := failure.Parse(args)
		if kind, known := field.FindFailure(id); known && kind.Target == field.OnTrain && !strings.EqualFold(target, failure.Any) {
			return target
		}
	}
	return ""
}
