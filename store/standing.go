package store

import (
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Standing is how the trainee's desk is going, at a glance. While the shift runs it is for the instructor only.
type Standing struct {
	Speed int
	// Delay is the total time that trains have stood waiting, while he was on duty.
	Delay unit.Seconds
	// Calls counts those waiting for his answer, and LongestWait is how long the oldest has waited.
	Calls       int
	LongestWait unit.Seconds
	// Faults counts the failures in force.
	Faults int
	// Breaches counts the rules that he has broken, with an accident as one, and LastBreach says what was done in the latest.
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
	// CameOn, Away and SinceOff give his hours, as a [training.Account] does.
	CameOn, Away, SinceOff unit.Seconds
}

// OnDuty returns the first and the last moment of the trainee's hours, and how long he worked between them.
func (s Summary) OnDuty() (from, until, length unit.Seconds) {
	return s.Standing.CameOn, s.Saved - s.Standing.SinceOff, s.Saved - s.Standing.Away
}

// StandingOf returns how a shift stands now.
func StandingOf(shift *training.Shift) Standing {
	own := shift.Account()
	calls := slices.DeleteFunc(shift.Calls(), func(c training.Call) bool { return c.Desk != own.Seat })
	s := Standing{
		Speed: shift.Speed(), Delay: own.Delay, Calls: len(calls), Faults: len(shift.Truth().Faults()),
		Breaches: own.Broken, LastBreach: own.LastBroken, CameOn: own.CameOn, Away: own.Away, SinceOff: own.SinceOff,
	}
	if len(calls) > 0 {
		s.LongestWait = shift.Now() - calls[0].Since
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
