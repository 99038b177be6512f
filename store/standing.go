package store

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Standing is how a shift is going, at a glance. While the shift runs it is for the instructor only.
type Standing struct {
	Speed int
	// Delay is the total time that trains have stood waiting on the dispatcher.
	Delay unit.Seconds
	// Calls counts those waiting for an answer, and LongestWait is how long the oldest has waited.
	Calls       int
	LongestWait unit.Seconds
	// Faults counts the failures in force.
	Faults int
	// Breaches counts the rules broken, and LastBreach says what was done in the latest.
	Breaches   int
	LastBreach string
	// Handed has a line for each other desk that has a part of the first desk's railroad: its seat, a space, and the part.
	Handed string
	// Outcome is the reason that the shift ended, or empty.
	Outcome string
	// Step counts the steps of a lesson that are done, out of Steps, which is 0 unless the shift is a lesson.
	Step, Steps int
	// Lost is the reason that the lesson can no longer be finished, or empty.
	Lost string
}

// StandingOf returns how a shift stands now.
func StandingOf(shift *training.Shift) Standing {
	calls, breaches := shift.Calls(), shift.Breaches()
	s := Standing{
		Speed: shift.Speed(), Delay: shift.Delay(), Calls: len(calls), Faults: len(shift.Truth().Faults()), Breaches: len(breaches),
	}
	if len(calls) > 0 {
		s.LongestWait = shift.Now() - calls[0].Since
	}
	if len(breaches) > 0 {
		s.LastBreach = breaches[len(breaches)-1].What
	}
	if coach := shift.Coaching(); coach != nil {
		s.Step, s.Steps = coach.Step, len(shift.Setup().Scenario.Lesson.Steps)
		if coach.Stage == training.Lost {
			s.Lost = coach.Remark
		}
	}
	s.Handed = handedOver(shift)
	s.Outcome, _ = shift.Ended()
	return s
}
