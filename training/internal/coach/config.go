package coach

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/telephone"
)

// Clock is the shift's clock, which the coach works for the trainee.
type Clock interface {
	Now() unit.Seconds
	SetPaused(paused bool)
	SetSpeed(speed int)
	// Step lets a second pass, after which the shift calls [Coach.Follow].
	Step()
	// Alert says that the trainee has something new to look at, which stops a skip.
	Alert()
	End(reason string)
	Ended() (reason string, ended bool)
}

// Desk is the trainee's desk, besides the panel.
type Desk interface {
	move.Reader
	Calls() []telephone.Call
	Parties() []telephone.Party
	// Acknowledge answers a party's call with "all right", unless it is the repeat of an authority.
	Acknowledge(party string)
	// Why gives the field's account of a column, whose levers are in a control.
	Why(levers code.Control) string
	Mistakes() []Mistake
}

// Mistake is a broken rule: what was done, and what would have been right. One that is Fatal loses the lesson.
type Mistake struct {
	What, Right string
	Fatal       bool
}

// Config is what a coach works with.
type Config struct {
	Lesson *Lesson
	// Script is the scenario's, whose commands set levers before the first step.
	Script    []string
	Territory *territory.Territory
	Truth     field.View
	Panel     *panel.Panel
	Machine   *lining.Machine
	// Facts must look in the Memory of the coach's Place.
	Facts *fact.Checker
	Clock Clock
	Desk  Desk
}
