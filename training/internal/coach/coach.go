package coach

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/locking"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/record"
)

// LessonDone is the reason that a shift has ended, when its lesson was followed to the end.
const LessonDone = "The lesson is done."

// Place is where the coach is in a lesson. It is stored with the shift.
type Place struct {
	// Step counts the steps that are over, and Given the moves of this one that are settled.
	Step, Given int
	// Since is when this step began, or last had a move made.
	Since unit.Seconds
	// Waiting is true while the step asks nothing more of the dispatcher.
	Waiting bool
	// Remark is about a wrong move. Astray is the control point whose code went wrong.
	Remark, Astray string
	// Lost is the reason that the lesson can no longer be finished.
	Lost string
	// Breaches counts those that the coach has spoken of.
	Breaches int
	Memory   fact.Memory
	// Slipped is true once any code has gone wrong, after which the field may not be as the steps expect.
	Slipped bool
	// Strays has each column that was coded unasked, with the notch that its signal lever must go back to.
	Strays map[string]string
	// Sent has the gist of each command that sent someone somewhere.
	Sent []string
}

// Begin returns the place at the start of a lesson.
func Begin() *Place { return &Place{Memory: fact.Memory{Passed: map[string][]string{}}} }

// Coach leads a trainee through a lesson. A nil one is that of a shift with no lesson, and may be called.
type Coach struct {
	place   *Place
	lesson  *Lesson
	script  []string
	t       *territory.Territory
	truth   field.View
	panel   *panel.Panel
	machine *lining.Machine
	facts   *fact.Checker
	clock   Clock
	desk    Desk
	// lostControl is a control that the field has lost since the coach last looked.
	lostControl record.Event
}

// New returns a coach that goes on from a place, and keeps it up.
func New(place *Place, with Config) *Coach {
	return &Coach{
		place: place, lesson: with.Lesson, script: with.Script, t: with.Territory, truth: with.Truth, panel: with.Panel,
		machine: with.Machine, facts: with.Facts, clock: with.Clock, desk: with.Desk,
	}
}

// inHand returns the step in hand, or nil if there is no lesson to go on with.
func (c *Coach) inHand() *Step {
	if c == nil || c.place.Lost != "" {
		return nil
	}
	if _, ended := c.clock.Ended(); ended {
		return nil
	}
	return &c.lesson.Steps[c.place.Step]
}

// See takes in one of the shift's events.
func (c *Coach) See(e record.Event) {
	if c.inHand() == nil {
		return
	}
	if c.place.Memory.Note(e); e.Kind == event.KindLost {
		c.lostControl = e
	}
}

// isOver reports whether a step's facts hold, and were not brought about by a wrong move.
func (c *Coach) isOver(step *Step) bool {
	if !c.facts.AllHold(step.done...) && !c.facts.AllHold(step.beyond...) {
		return false
	}
	p, face := c.place, c.panel.Face()
	if step.Assessed {
		return true
	}
	if c.testsUnasked(step, face) {
		return false
	}
	return c.facts.AllHold(step.beyond...) || !slices.ContainsFunc(step.moves[p.Given:], func(m move.Move) bool {
		return m.Verb == "code" && m.Subject == p.Astray || m.Verb == "send" && len(p.Sent) > 0 && !slices.Contains(p.Sent, m.Gist)
	})
}

// Follow moves the lesson on. It comes after each second and each command.
func (c *Coach) Follow() {
	if c == nil {
		return
	}
	step, p, lost := c.inHand(), c.place, c.lostControl
	if c.lostControl = (record.Event{}); step == nil {
		return
	}
	if p.Lost = c.mishap(step); p.Lost != "" {
		c.clock.SetPaused(true)
		return
	}
	began := p.Step
	for ; step != nil && c.isOver(step); step = c.inHand() {
		c.advance()
	}
	if step == nil || step.Assessed {
		return
	}
	for _, party := range step.answers {
		c.desk.Acknowledge(party)
	}
	if lost.Kind != "" {
		// A lost control that ended a step is what that step was there to show, and no slip.
		if p.Remark = c.explainLoss(lost); p.Step == began {
			c.goAstray(step, lost.Subject)
		}
		if p.Astray == lost.Subject {
			p.Remark = "" // Coaching works out a remark from how things then stand.
		}
	}
	if breaches := c.desk.Mistakes(); len(breaches) > p.Breaches {
		last := breaches[len(breaches)-1]
		p.Breaches, p.Remark = len(breaches), "That broke a rule. "+last.What+" "+last.Right
	}
	if waiting := c.onlyWaits(step); waiting != p.Waiting {
		c.setPace(step, waiting)
	}
}

// explainLoss says which part of a control was lost. The field obeys the rest, as when a signal goes to Stop.
func (c *Coach) explainLoss(e record.Event) string {
	switch lost := locking.ReadLost(e.Value); {
	case lost.Switch != "":
		return fmt.Sprintf("The field did not move switch %s, because %s.", lost.Switch, lost.Reason)
	case lost.Signal != "":
		return fmt.Sprintf("The field did not clear signal %s, because %s.", lost.Signal, lost.Reason)
	}
	return fmt.Sprintf("The field did not obey code %s. Its reason is that %s.", move.ColumnNumber(c.t, e.Subject), e.Value)
}

// mishap says why the lesson can no longer be finished, if that is so.
func (c *Coach) mishap(step *Step) string {
	if step.Assessed {
		return ""
	}
	for _, m := range c.desk.Mistakes() {
		if m.Fatal {
			return m.What + " " + m.Right
		}
	}
	for _, m := range slices.Concat(step.mishaps, c.lesson.mishaps) {
		if c.facts.AllHold(m.when...) {
			return m.say
		}
	}
	if len(step.done) > 0 && c.clock.Now()-c.place.Since > step.within {
		return "Too much time has gone by on the railroad, and what this step waits for has not come."
	}
	return ""
}

func (c *Coach) advance() {
	p := c.place
	p.Step, p.Given, p.Since, p.Remark, p.Astray = p.Step+1, 0, c.clock.Now(), "", ""
	if c.clock.Alert(); p.Step == len(c.lesson.Steps) {
		c.clock.End(LessonDone)
		return
	}
	step := c.inHand()
	if c.setPace(step, c.onlyWaits(step)); step.Assessed {
		c.clock.SetSpeed(step.speed)
	}
}
