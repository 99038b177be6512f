package training

import (
	"slices"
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
	Touch Pointer   `json:"touch,omitzero"`
	Look  []Pointer `json:"look,omitempty"`
	// Remark explains a wrong move, or why the lesson is lost. Field is what the field now says of the column concerned.
	Remark string `json:"remark,omitempty"`
	Field  string `json:"field,omitempty"`
}

// Coaching returns nil unless the shift is a lesson.
func (s *Shift) Coaching() *Coaching {
	p, step := s.state.Lesson, s.lessonStep()
	switch {
	case p == nil:
		return nil
	case s.state.Ended == LessonDone:
		return &Coaching{Step: p.Step, Stage: Finished}
	case step == nil:
		return &Coaching{Step: p.Step, Stage: Lost, Remark: either(p.Lost != "", p.Lost, "The shift is over. "+s.state.Ended)}
	}
	face := s.Face()
	c := &Coaching{Step: p.Step, Stage: Waiting, Made: step.nextMove(p.Given, face), Look: slices.Clone(step.points), Remark: p.Remark}
	for _, m := range step.moves {
		c.Moves = append(c.Moves, m.label)
	}
	d := s.detourBefore(step, c.Made, face)
	switch {
	case d != nil && d.waits():
		c.Remark = d.why
	case d != nil:
		c.Moves, c.Remark = slices.Insert(c.Moves, c.Made, ""), d.why
		c.Moves[c.Made], c.Touch = s.wayTo(&d.move)
	case c.Made < len(step.moves):
		c.Moves[c.Made], c.Touch = s.wayTo(&step.moves[c.Made])
	}
	switch {
	case step.Assessed:
		c.Stage = Assessing
	case len(step.done) == 0:
		c.Stage = Reading
	case c.Touch != Pointer{}:
		c.Stage = Doing
	}
	if p.Astray != "" && d == nil && c.Stage == Doing {
		l := s.liningFor(step, p.Astray)
		c.Remark = "The last code did not do all that this step asks. " + l.press().String()
		if levers := s.panel.Code(l.want.ControlPoint); s.field.View().Outlook(levers).Held {
			c.Field = s.field.Why(levers)
		}
	}
	return c
}
