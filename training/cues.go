package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const mostCues = 2000

// cue is an instructor's command that waits for its time.
type cue struct {
	// At is notYet until Train has passed a controlled signal at Station.
	At      unit.Seconds
	Train   string              `json:",omitzero"`
	Station territory.StationID `json:",omitzero"`
	Command string
}

const notYet unit.Seconds = 1<<31 - 1

func cueVerbs() []verb {
	return []verb{
		{form: "say TEXT", help: "Put a notice before the dispatcher", access: instructorOnly, run: (*Shift).say},
		{form: "at TIME COMMAND", help: "Give a command when the clock next reads that time", access: instructorOnly, check: checkCue, run: (*Shift).cueAt},
		{form: "after DURATION COMMAND", help: "Give a command later", access: instructorOnly, check: checkCue, run: (*Shift).cueAfter},
		{form: "when TRAIN passes STATION COMMAND", help: "Give a command as a train passes its next signal at a station", access: instructorOnly, check: checkCue, run: (*Shift).cueWhen},
	}
}

func (s *Shift) say(o order) (string, error) {
	s.notify("", "%s", o.args[0].Text)
	return "", nil
}

func checkCue(s *Shift, o order) error { return s.checkScripted(o.args[len(o.args)-1].Text) }

// checkScripted refuses a line that could not be given at any moment of a shift.
func (s *Shift) checkScripted(line string) error {
	v, _, err := s.read(Instructor, line)
	if err == nil && (v.paces || v.asks) {
		return fmt.Errorf("%q can only be given by someone at the desk", line)
	}
	return err
}

func (s *Shift) cueAt(o order) (string, error) {
	return "", s.addCue(cue{At: s.nextClock(o.args[0].Seconds(), s.state.Now), Command: o.args[1].Text})
}

func (s *Shift) cueAfter(o order) (string, error) {
	return "", s.addCue(cue{At: s.state.Now + o.args[0].Seconds(), Command: o.args[1].Text})
}

func (s *Shift) cueWhen(o order) (string, error) {
	b, err := s.booked(o.args[0].Text)
	if err != nil {
		return "", err
	}
	return "", s.addCue(cue{At: notYet, Train: b.ID, Station: o.args[1].Station(), Command: o.args[2].Text})
}

func (s *Shift) addCue(c cue) error {
	if len(s.state.Cues) >= mostCues {
		return errors.New("too many commands are waiting for their time already")
	}
	s.state.Cues = append(s.state.Cues, c)
	return nil
}

func (s *Shift) cuePassage(train, signal string) {
	for i := range s.state.Cues {
		c := &s.state.Cues[i]
		if c.At != notYet || !strings.EqualFold(c.Train, train) {
			continue
		}
		id, _ := s.t.FindSignal(signal) // The field names only its own signals.
		if cp := s.t.Signals[id].ControlPoint; cp != territory.None && s.t.ControlPoints[cp].Station == c.Station {
			c.At = s.state.Now
		}
	}
}

// runCues gives the commands whose time has come. Nobody is waiting for the answer, so a refusal goes in the record.
func (s *Shift) runCues() {
	for i := 0; i < len(s.state.Cues) && s.state.Ended == ""; {
		c := s.state.Cues[i]
		if c.At > s.state.Now {
			i++
			continue
		}
		s.state.Cues = slices.Delete(s.state.Cues, i, i+1)
		outcome := ""
		if _, err := s.carryOut(Instructor, c.Command); err != nil {
			outcome = err.Error()
		}
		s.record(Event{Kind: EventCue, Subject: c.Command, Value: outcome})
	}
}
