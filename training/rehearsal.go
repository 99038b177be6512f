package training

import (
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/rehearsal"
	"github.com/highball/highball/training/internal/scenario"
)

// Doubt is something in a scenario that will not do what it says.
//
//	List string // "script" or "trains"
//	Item int    // the place in that list, from 0
//	Text string // the cause, then the remedy
type Doubt = rehearsal.Doubt

// Rehearse has the automatic dispatcher work the scenario on one seed, for as long as it takes to see what becomes of
// the script and of the trains that are there at the start.
func (s *Scenario) Rehearse() []Doubt {
	return rehearsal.Run(&s.plan, s.calendar(), func(plan scenario.Plan) (rehearsal.Stage, error) {
		bare := *s
		bare.plan, bare.Lesson = plan, nil
		shift, err := New(Setup{Scenario: &bare, Seed: 1, Practice: true})
		return rehearsalStage{cueStage{trafficOffice{shift}}}, err
	})
}

// rehearsalStage is the shift as a rehearsal knows it.
type rehearsalStage struct{ cueStage }

func (r rehearsalStage) Step() { r.s.Step() }

func (r rehearsalStage) HandOver() error { return r.s.desks.Swap(Dispatcher, Automatic) }

func (r rehearsalStage) Drain() []Event {
	events := r.s.records.Events
	r.s.records = Records{Events: events[:0]}
	return events
}

func (r rehearsalStage) EventCount() int64 { return r.s.state.Events }

func (r rehearsalStage) Roster() *lineup.Roster { return &r.s.state.Roster }

func (r rehearsalStage) Prompter() *cue.Prompter { return r.s.prompter }
