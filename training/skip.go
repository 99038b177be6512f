package training

import (
	"fmt"
	"time"

	"github.com/highball/highball/field/unit"
)

// Skip is a `skip` or a `next` that is under way.
type Skip struct {
	// From is where it began, and Until the farthest that it will go.
	From, Until unit.Seconds
	shift       *Shift
	watch       func(*Skip) (goOn bool)
	stopped     bool
}

// Events returns the events that have not been drained. They are good only until the next step.
func (k *Skip) Events() []Event { return k.shift.records.Events }

// StoppedBy reports whether a command is one that should not wait for the skip: a `pause` or an `end` that the seat may give.
func (k *Skip) StoppedBy(seat Seat, line string) bool {
	v, _, err := k.shift.read(seat, line)
	return err == nil && (v.form == "pause" || v.form == "end")
}

// DoWatched is [Shift.Do] for a caller that cannot wait out a long skip. It calls watch between the steps of one, which
// may read the shift and must not change it. If watch returns false the skip stops there, and is recorded as the
// shorter skip that it was.
func (s *Shift) DoWatched(seat Seat, line string, watch func(*Skip) (goOn bool)) (Command, error) {
	k, recorded := &Skip{From: s.state.Now, shift: s, watch: watch}, len(s.records.Commands)
	s.skipping = k
	defer func() { s.skipping = nil }()
	c, err := s.Do(seat, line)
	if k.stopped {
		length := s.state.Now - k.From
		c.Text = "skip " + (time.Duration(length) * time.Second).String()
		c.Reply = fmt.Sprintf("The skip was stopped at %s, after %s.", s.Clock(s.state.Now).Format(time.TimeOnly), length)
		s.records.Commands[recorded].Text = c.Text
	}
	return c, err
}

// passTime takes steps for up to a length of time, until done, and reports whether they ran out.
func (s *Shift) passTime(length unit.Seconds, done func() bool) (ranOut bool) {
	until := s.state.Now + length
	for range length {
		if s.Step(); s.state.Ended != "" || done() {
			return false
		}
		if k := s.skipping; k != nil && s.state.Now < until {
			k.Until = until
			if k.stopped = !k.watch(k); k.stopped {
				return false
			}
		}
	}
	return true
}
