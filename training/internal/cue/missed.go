package cue

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
)

// missesKept is how many of the latest missed cues a shift remembers.
const missesKept = 50

// Missed is a cue that was refused when its time came, or was dropped because its time can never come.
type Missed struct {
	Number          int
	At              unit.Seconds
	Command, Reason string
}

// missCue keeps a cue's miss for the console. One that repeats has only its last.
func (p *Prompter) missCue(c Cue, reason string) {
	if p.forgetMiss(c.Number); len(p.sheet.MissedCues) == missesKept {
		p.sheet.MissedCues = slices.Delete(p.sheet.MissedCues, 0, 1)
	}
	p.sheet.MissedCues = append(p.sheet.MissedCues, Missed{c.Number, p.stage.Now(), c.Command, reason})
	p.watcher.Missed(c, reason)
}

func (p *Prompter) forgetMiss(number int) (found bool) {
	i := slices.IndexFunc(p.sheet.MissedCues, func(m Missed) bool { return m.Number == number })
	if i >= 0 {
		p.sheet.MissedCues = slices.Delete(p.sheet.MissedCues, i, i+1)
	}
	return i >= 0
}

// doubtCue says why a cue that is being set will come to nothing, as far as can be told beforehand, or returns "".
func (p *Prompter) doubtCue(c Cue) string {
	switch {
	case c.Every > 0:
		return ""
	case c.At != NotYet:
		return p.absentTrain(c.Command, c.At)
	}
	b, err := p.stage.Train(c.Train)
	if err != nil {
		return ""
	}
	label, station := unit.TrainLabel(b.ID), &p.t.Stations[c.Station]
	switch {
	case !b.Running():
		return label + " has finished its run"
	case c.Station < min(b.From, b.To) || c.Station > max(b.From, b.To):
		return fmt.Sprintf("%s runs from %s to %s, and does not pass %s", label, b.Origin(p.t), b.Destination(p.t), station.Name)
	case p.isPast(b, c.Station):
		return fmt.Sprintf("%s is already past %s", label, station.Name)
	}
	return ""
}

// absentTrain says why the train that a command acts on cannot be on the line at a moment, or returns "".
func (p *Prompter) absentTrain(command string, at unit.Seconds) string {
	id := p.stage.TrainActedOn(command)
	if id == "" {
		return ""
	}
	switch b, err := p.stage.Train(id); {
	case err != nil && !slices.ContainsFunc(p.sheet.Cues, func(c Cue) bool {
		return strings.Contains(strings.ToLower(c.Command), "train "+strings.ToLower(id)+" ")
	}):
		return err.Error()
	case err != nil:
	case !b.Running():
		return unit.TrainLabel(b.ID) + " has finished its run"
	case b.Waiting() && b.Due > at && !p.stage.InTerminal(b.ID):
		return fmt.Sprintf("%s is not ready until %s", unit.TrainLabel(b.ID), p.calendar.ClockAndDay(b.Due, p.stage.Now(), "15:04"))
	}
	return ""
}
