package rehearsal

import (
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

const (
	// A rehearsal stops at the first of these limits, so that an editor can have one at every pause.
	longestRehearsal    = 2 * unit.Day
	mostRehearsedEvents = 200_000
	mostEffort          = 1_000_000
	mostRehearsedTrains = 20
	// standstill is longer than any work for which a train stops unasked.
	standstill = 2 * unit.Hour
	// afterHours is how long after the last train is in that even a slow trainee will have gone home.
	afterHours = 4 * unit.Hour
)

// Doubt is something in a scenario that will not do what it says.
type Doubt struct {
	// List is "script" or "trains", and Item the place in it, from 0.
	List string
	Item int
	// Text gives the cause, then the remedy.
	Text string
}

// Stage is a shift on which to rehearse.
type Stage interface {
	Now() unit.Seconds
	Ended() bool
	Step()
	// Give gives a command as the instructor.
	Give(line string) error
	// HandOver gives the first dispatcher's stations to the automatic dispatcher.
	HandOver() error
	// Drain returns the events since it was last called, which are good until the next step. EventCount counts all so far.
	Drain() []record.Event
	EventCount() int64
	Roster() *lineup.Roster
	Prompter() *cue.Prompter
}

// Begin starts a stage for a plan, with no coach.
type Begin func(scenario.Plan) (Stage, error)

// Run rehearses a plan's opening trains, and then its script.
func Run(plan *scenario.Plan, calendar scenario.Calendar, begin Begin) []Doubt {
	return slices.Concat(rehearseOpening(plan, begin), rehearseScript(plan, calendar, begin))
}

// effort is what a rehearsal has cost. Planning takes far longer on a crowded line, so each minute counts as the cube
// of the trains that are on it or waiting for it.
type effort int

// allowsStep reports whether a rehearsal may go on for another second.
func (e *effort) allowsStep(s Stage) bool {
	if s.Now()%unit.Minute == 0 {
		var n effort
		for _, b := range s.Roster().Bookings[s.Roster().Finished:] {
			if b.Due <= s.Now() && b.Running() {
				n++
			}
		}
		if *e += n * n * n; n > mostRehearsedTrains {
			return false
		}
	}
	return !s.Ended() && s.Now() < longestRehearsal && s.EventCount() < mostRehearsedEvents && *e < mostEffort
}
