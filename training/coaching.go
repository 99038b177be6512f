package training

import (
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/move"
)

// Lesson is the part of a scenario that a coach leads the dispatcher through: its Steps, about how many Minutes they
// take by the wall clock, and the Summary that the coach gives at the end. Its method Assessed reports whether it is
// passed or failed by its debrief.
type Lesson = coach.Lesson

// Step is one thing to read, to do or to wait for in a [Lesson]. Do and Why are its words, and Commands are what
// following them amounts to. In a step that is Assessed the coach stands back, and the debrief judges.
type Step = coach.Step

// LessonDone is the reason that a shift has ended, when its lesson was followed to the end.
const LessonDone = coach.LessonDone

// Stage says what a lesson needs next.
type Stage = coach.Stage

// The stages.
const (
	// Reading needs "coach next", Doing the step's commands, and Waiting only time.
	Reading = coach.Reading
	Doing   = coach.Doing
	Waiting = coach.Waiting
	// Assessing leaves the desk and the clock to the dispatcher.
	Assessing = coach.Assessing
	Finished  = coach.Finished
	Lost      = coach.Lost
)

// Coaching is what the coach has to say and to show at a moment:
//
//   - Step is an index of the lesson's Steps, or their number once it is finished, and Stage is what it needs.
//   - Moves names what to press for each of the step's commands, of which Made have been given. If a wrong move must be
//     undone first, that is the next of them.
//   - Touch is what to work next, and Look what to watch.
//   - Remark explains a wrong move, or why the lesson is lost. Field is what the field says of the column concerned.
type Coaching = coach.Coaching

// Pointer is something on the desk that the coach points at, by Kind and Name. Kind is "part" for a panel.Key, "code"
// or "why" for a control point's button, "train" for a tag, "call" for a party's card, "say" for the button that gives
// a command, or "desk" for a part of the page. Notch is where a lever is to go.
type Pointer = move.Pointer

// BriefingStep is one thing that the dispatcher is told, in Say. Instead, which most steps lack, is said in its place
// when things have gone another way. Done is how the lamps and levers that the step waits for will then stand.
type BriefingStep = briefing.Step

// BriefingPlace is what a briefing has to show at a moment, by indexes of the scenario's Briefing. Step is the one to
// show, InHand the first that needs the dispatcher, and Instead lists those that have their other words. For the step
// in hand, Remark is the way on from a wrong move, and Coded is true if it only waits for its train.
type BriefingPlace = briefing.Showing

// Coaching returns nil unless the shift is a lesson.
func (s *Shift) Coaching() *Coaching { return s.guides.coach.Coaching() }

// BriefingPlace returns nil if the scenario has no briefing.
func (s *Shift) BriefingPlace() *BriefingPlace { return s.guides.briefer.Showing() }

func coachVerbs() []verb {
	next := func(s *Shift, _ order) (string, error) { return "", s.guides.coach.Next() }
	show := func(s *Shift, o order) (string, error) { return "", s.guides.briefer.Turn(o.args[0].Int(0) - 1) }
	skip := func(s *Shift, _ order) (string, error) { return "", s.guides.coach.Skip() }
	return []verb{
		{form: "coach next", help: "In a lesson, go on from a step that is only to be read", run: next},
		{form: "coach show N", help: "Turn the briefing to a step", run: show},
		{form: "coach skip", help: "In a lesson, skip to the end of a wait", access: timekeeping, paces: true, run: skip},
	}
}
