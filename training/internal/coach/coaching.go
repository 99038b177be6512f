package coach

import (
	"cmp"
	"slices"

	"github.com/highball/highball/training/internal/move"
)

// Stage says what a lesson needs next.
type Stage string

// The stages.
const (
	// Reading needs "coach next", Doing the step's commands, and Waiting only time.
	Reading Stage = "reading"
	Doing   Stage = "doing"
	Waiting Stage = "waiting"
	// Assessing leaves the desk and the clock to the dispatcher.
	Assessing Stage = "assessing"
	Finished  Stage = "finished"
	Lost      Stage = "lost"
)

// Coaching is what the coach has to say and to show at a moment.
type Coaching struct {
	// Step is an index of the lesson's Steps, or their number once it is finished.
	Step  int   `json:"step"`
	Stage Stage `json:"stage"`
	// Moves names what to press for each of the step's commands, of which Made have been given. If a wrong move must be
	// undone first, that is the next of them.
	Moves []string `json:"moves,omitempty"`
	Made  int      `json:"made"`
	// Touch is what to work next, and Look what to watch.
	Touch move.Pointer   `json:"touch,omitzero"`
	Look  []move.Pointer `json:"look,omitempty"`
	// Remark explains a wrong move, or why the lesson is lost. Field is what the field now says of the column concerned.
	Remark string `json:"remark,omitempty"`
	Field  string `json:"field,omitempty"`
}

// Coaching returns what the coach has to say and to show, or nil if there is no coach.
func (c *Coach) Coaching() *Coaching {
	if c == nil {
		return nil
	}
	p, step := c.place, c.inHand()
	switch reason, _ := c.clock.Ended(); {
	case reason == LessonDone:
		return &Coaching{Step: p.Step, Stage: Finished}
	case step == nil:
		return &Coaching{Step: p.Step, Stage: Lost, Remark: cmp.Or(p.Lost, "The shift is over. "+reason)}
	}
	face := c.panel.Face()
	now := &Coaching{Step: p.Step, Stage: Waiting, Made: step.nextMove(p.Given, face), Look: slices.Clone(step.points), Remark: p.Remark}
	for _, m := range step.moves {
		now.Moves = append(now.Moves, m.Label)
	}
	d := c.detourBefore(step, now.Made, face)
	switch {
	case d != nil && d.waits():
		now.Remark = d.why
	case d != nil:
		now.Moves, now.Remark = slices.Insert(now.Moves, now.Made, ""), d.why
		now.Moves[now.Made], now.Touch = c.wayTo(&d.Move)
	case now.Made < len(step.moves):
		now.Moves[now.Made], now.Touch = c.wayTo(&step.moves[now.Made])
	}
	switch {
	case step.Assessed:
		now.Stage = Assessing
	case len(step.done) == 0:
		now.Stage = Reading
	case now.Touch != move.Pointer{}:
		now.Stage = Doing
	}
	if p.Astray != "" && d == nil && now.Stage == Doing {
		l := c.liningFor(step, p.Astray)
		now.Remark = "The last code did not do all that this step asks. " + l.Press().String()
		if levers := c.panel.Code(l.Want.ControlPoint); c.truth.Outlook(levers).Held {
			now.Field = c.desk.Why(levers)
		}
	}
	return now
}
