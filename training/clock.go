package training

import (
	"fmt"

	"github.com/highball/highball/field/unit"
)

const (
	fastest = 600
	// longestSkip bounds the records that one command can make.
	longestSkip = 2 * unit.Day
	longestWait = 2 * unit.Hour
)

func clockVerbs() []verb {
	return []verb{
		{form: "pause", help: "Stop the clock", access: timekeeping, run: (*Shift).pause},
		{form: "resume", help: "Run the clock", access: timekeeping, paces: true, run: (*Shift).resume},
		{form: "speed N", help: "Run the clock N times as fast as a real one", access: timekeeping, run: (*Shift).setSpeed},
		{form: "skip DURATION", help: "Let that much time pass at once", access: timekeeping, paces: true, run: (*Shift).skip},
		{form: "next", help: "Skip to the next change of a lamp, or the next message", access: timekeeping, paces: true, run: (*Shift).next},
		{form: "end", help: "End the shift for good", access: alone, run: (*Shift).endShift},
	}
}

func (s *Shift) pause(order) (string, error) {
	s.state.Paused = true
	return "", nil
}

func (s *Shift) resume(order) (string, error) {
	s.state.Paused = false
	return "", nil
}

func (s *Shift) setSpeed(o order) (string, error) {
	speed := o.args[0].Int(1)
	if speed < 1 || speed > fastest {
		return "", fmt.Errorf("the speed cannot be %d; use 1 to %d", speed, fastest)
	}
	s.state.Speed = speed
	return "", nil
}

func (s *Shift) skip(o order) (string, error) {
	length := o.args[0].Seconds()
	if length > longestSkip {
		return "", fmt.Errorf("one skip is at most %s; give several", longestSkip)
	}
	s.passTime(length, func() bool { return false })
	return "", nil
}

func (s *Shift) next(order) (string, error) {
	s.hasNews = false
	if !s.passTime(longestWait, func() bool { return s.hasNews }) {
		return "", nil
	}
	return fmt.Sprintf("Nothing has happened in %s. Is a train waiting for a signal?", longestWait), nil
}

func (s *Shift) endShift(o order) (string, error) {
	s.end(fmt.Sprintf("The %s ended it.", o.seat))
	return "", nil
}
