package training

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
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
	if d := s.detourBefore(step, c.Made, face); d != nil {
		c.Moves, c.Remark = slices.Insert(c.Moves, c.Made, ""), d.why
		c.Moves[c.Made], c.Touch = s.wayTo(&d.move)
	} else if c.Made < len(step.moves) {
		c.Moves[c.Made], c.Touch = s.wayTo(&step.moves[c.Made])
	}
	switch {
	case step.Assessed:
		c.Stage = Assessing
	case len(step.done) == 0:
		c.Stage = Reading
	case c.Made < len(c.Moves):
		c.Stage = Doing
	}
	// While a code is on the line, the field's word would be out of date before it was read.
	if p.Astray != "" && face[panel.Key(p.Astray, panel.LampCode)] == panel.Dark {
		id, _ := s.t.FindControlPoint(p.Astray) // The name is the territory's own.
		c.Field = s.field.Why(s.panel.Code(id))
		if cp := &s.t.ControlPoints[id]; face[panel.Key(cp.Name, panel.LampTransit)] != panel.Dark && s.showsProceed(cp) {
			c.Field += " To free the switch, code the signal to N and wait out the time locking, or begin again."
		} else if c.Made < len(step.moves) {
			c.Field += s.strayRoute(c.Field, cp.Name, face)
		}
	}
	return c
}

func (s *Shift) showsProceed(cp *territory.ControlPoint) bool {
	return slices.ContainsFunc(cp.Signals, func(id territory.SignalID) bool { return s.panel.Indicates(territory.SignalClear, int32(id)) })
}
