package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
)

// missesKept is how many of the latest missed cues a shift remembers.
const missesKept = 50

// MissedCue is a cue that was refused when its time came, or was dropped because its time can never come.
type MissedCue struct {
	Number          int
	At              unit.Seconds
	Command, Reason string
}

// MissedCues returns the latest, oldest first, but for those that have been canceled. They are the instructor's secret.
func (s *Shift) MissedCues() []MissedCue { return slices.Clone(s.state.MissedCues) }

// missCue keeps a cue's miss for the console. One that repeats has only its last.
func (s *Shift) missCue(c cue, reason string) {
	if s.forgetMiss(c.Number); len(s.state.MissedCues) == missesKept {
		s.state.MissedCues = slices.Delete(s.state.MissedCues, 0, 1)
	}
	s.state.MissedCues = append(s.state.MissedCues, MissedCue{c.Number, s.state.Now, c.Command, reason})
	s.rehearsal.missed(c, reason)
}

func (s *Shift) forgetMiss(number int) (found bool) {
	i := slices.IndexFunc(s.state.MissedCues, func(m MissedCue) bool { return m.Number == number })
	if i >= 0 {
		s.state.MissedCues = slices.Delete(s.state.MissedCues, i, i+1)
	}
	return i >= 0
}

// doubtCue says why a cue that is being set will come to nothing, as far as can be told beforehand, or returns "".
func (s *Shift) doubtCue(c cue) string {
	switch {
	case c.Every > 0:
		return ""
	case c.At != notYet:
		return s.absentTrain(c.Command, c.At)
	}
	b, err := s.booked(c.Train)
	if err != nil {
		return ""
	}
	label, station := unit.TrainLabel(b.ID), &s.t.Stations[c.Station]
	switch {
	case !b.Running():
		return label + " has finished its run"
	case c.Station < min(b.From, b.To) || c.Station > max(b.From, b.To):
		return fmt.Sprintf("%s runs from %s to %s, and does not pass %s", label, b.Origin(s.t), b.Destination(s.t), station.Name)
	case s.isPast(b, c.Station):
		return fmt.Sprintf("%s is already past %s", label, station.Name)
	}
	return ""
}

// absentTrain says why the train that a command acts on cannot be on the line at a moment, or returns "".
func (s *Shift) absentTrain(command string, at unit.Seconds) string {
	id := s.trainActedOn(command)
	if id == "" {
		return ""
	}
	switch b, err := s.booked(id); {
	case err != nil && !slices.ContainsFunc(s.state.Cues, func(c cue) bool {
		return strings.Contains(strings.ToLower(c.Command), "train "+strings.ToLower(id)+" ")
	}):
		return err.Error()
	case err != nil:
	case !b.Running():
		return unit.TrainLabel(b.ID) + " has finished its run"
	case b.Waiting() && b.Due > at && !s.towers.Has(b.ID):
		return fmt.Sprintf("%s is not ready until %s", unit.TrainLabel(b.ID), s.clockAndDay(b.Due, "15:04"))
	}
	return ""
}

// trainActedOn returns the train that must be on the line for a command to be taken, or "".
func (s *Shift) trainActedOn(command string) string {
	d := s.words()
	i, args, _ := s.match(d.forms, command)
	if i < 0 {
		return ""
	}
	switch d.forms[i].Verb() {
	case "hold", "release", "work":
		return args[0].Text
	case "fail":
		id, target, _ := failureWords(args)
		if kind, known := field.FindFailure(id); known && kind.Target == field.OnTrain && !strings.EqualFold(target, anything) {
			return target
		}
	}
	return ""
}

// clockAndDay gives a moment's time, and its day unless that is today.
func (s *Shift) clockAndDay(at unit.Seconds, layout string) string {
	midnight := s.state.Now - s.setup.Scenario.calendar().TimeOfDay(s.state.Now)
	switch days := (at - midnight) / unit.Day; {
	case days == 1:
		return s.Clock(at).Format(layout) + " tomorrow"
	case days > 1:
		layout += " on January 2"
	}
	return s.Clock(at).Format(layout)
}
