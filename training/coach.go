package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
)

// LessonDone is the reason that a shift has ended, when its lesson was followed to the end.
const LessonDone = "The lesson is done."

// lessonPlace is where the coach is in a lesson.
type lessonPlace struct {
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
	Memory   memory
	// Slipped is true once any code has gone wrong, after which the field may not be as the steps expect.
	Slipped bool
	// Strays has each column that was coded unasked, with the notch that its signal lever must go back to.
	Strays map[string]string
	// Sent has the gist of each command that sent someone somewhere.
	Sent []string
}

// coach is what the shift works out again from its lessonPlace.
type coach struct {
	// refusal is a control that the field has lost since the coach last looked.
	refusal Event
}

func coachVerbs() []verb {
	return []verb{
		{form: "coach next", help: "In a lesson, go on from a step that is only to be read", run: (*Shift).coachNext},
		{form: "coach show N", help: "Turn the briefing to a step", run: (*Shift).turnBriefing},
		{form: "coach skip", help: "In a lesson, skip to the end of a wait", access: timekeeping, paces: true, run: (*Shift).coachSkip},
	}
}

// beginLesson seats the coach, unless the automatic dispatcher is to do the work.
func (s *Shift) beginLesson() {
	if s.setup.Scenario.Lesson != nil && !s.setup.Automatic && s.setup.OnDutyAt == 0 {
		s.state.Lesson = &lessonPlace{Memory: memory{Passed: map[string][]string{}}}
	}
}

// lessonStep returns the step in hand, or nil if there is no lesson to go on with.
func (s *Shift) lessonStep() *Step {
	if p := s.state.Lesson; p != nil && p.Lost == "" && s.state.Ended == "" {
		return &s.setup.Scenario.Lesson.Steps[p.Step]
	}
	return nil
}

func (s *Shift) showCoach(e Event) {
	if s.lessonStep() == nil {
		return
	}
	if s.state.Lesson.Memory.note(e); e.Kind == EventLost {
		s.coach.refusal = e
	}
}

func (s *Shift) allHold(facts []string) bool {
	return s.watch.allHold(s, &s.state.Lesson.Memory, facts)
}

// isOver reports whether a step's facts hold, and were not brought about by a wrong move.
func (s *Shift) isOver(step *Step) bool {
	if !s.allHold(step.done) && !s.allHold(step.beyond) {
		return false
	}
	p, face := s.state.Lesson, s.Face()
	if step.Assessed {
		return true
	}
	if s.testsUnasked(step, face) {
		return false
	}
	return s.allHold(step.beyond) || !slices.ContainsFunc(step.moves[p.Given:], func(m move) bool {
		return m.verb == "code" && m.subject == p.Astray || m.verb == "send" && len(p.Sent) > 0 && !slices.Contains(p.Sent, m.gist)
	})
}

// runCoach follows each second and each command.
func (s *Shift) runCoach() {
	step, p, refusal := s.lessonStep(), s.state.Lesson, s.coach.refusal
	if s.coach.refusal = (Event{}); step == nil {
		return
	}
	if p.Lost = s.mishap(step); p.Lost != "" {
		s.state.Paused = true
		return
	}
	began := p.Step
	for ; step != nil && s.isOver(step); step = s.lessonStep() {
		s.advance()
	}
	if step == nil || step.Assessed {
		return
	}
	s.answerFor(step)
	if refusal.Kind != "" {
		// If it ended a step, the step was there to show it.
		if p.Remark = s.wordRefusal(refusal); p.Step == began {
			s.goAstray(step, refusal.Subject)
		}
		if p.Astray == refusal.Subject {
			p.Remark = "" // Coaching gives the way on, as things stand.
		}
	}
	if breaches := s.state.Book.Breaches; len(breaches) > p.Breaches {
		last := breaches[len(breaches)-1]
		p.Breaches, p.Remark = len(breaches), "That broke a rule. "+last.What+" "+last.Right
	}
	if waiting := s.onlyWaits(step); waiting != p.Waiting {
		s.setPace(step, waiting)
	}
}

// answerFor takes the calls that a crew makes again and again during a long wait.
func (s *Shift) answerFor(step *Step) {
	for _, party := range step.answers {
		if slices.ContainsFunc(s.field.Calls(), func(m phone.Message) bool { return strings.EqualFold(m.Party, party) && m.Topic != phone.Repeat }) {
			_ = s.carryOut("tell " + party + " ok") // If the telephone is dead, the call goes on ringing.
		}
	}
}

// wordRefusal says which part of a control was lost. The field obeys the rest, as when a signal goes to Stop.
func (s *Shift) wordRefusal(e Event) string {
	part, reason, _ := strings.Cut(e.Value, ": ")
	if name, locked := strings.CutSuffix(part, " is locked"); locked {
		return fmt.Sprintf("The field did not move %s, because %s.", name, reason)
	}
	if name, held := strings.CutSuffix(part, " cannot clear"); held {
		return fmt.Sprintf("The field did not clear %s, because %s.", name, reason)
	}
	return fmt.Sprintf("The field did not obey code %s. Its reason is that %s.", s.columnNumber(e.Subject), e.Value)
}

// mishap says why the lesson can no longer be finished, if that is so.
func (s *Shift) mishap(step *Step) string {
	if step.Assessed {
		return ""
	}
	if i := slices.IndexFunc(s.state.Book.Breaches, func(b Breach) bool { return b.Fatal }); i >= 0 {
		return s.state.Book.Breaches[i].What + " " + s.state.Book.Breaches[i].Right
	}
	for _, m := range slices.Concat(step.mishaps, s.setup.Scenario.Lesson.mishaps) {
		if s.allHold(m.when) {
			return m.say
		}
	}
	if len(step.done) > 0 && s.state.Now-s.state.Lesson.Since > step.within {
		return "Too much time has gone by on the railroad, and what this step waits for has not come."
	}
	return ""
}

func (s *Shift) advance() {
	p := s.state.Lesson
	p.Step, p.Given, p.Since, p.Remark, p.Astray = p.Step+1, 0, s.state.Now, "", ""
	if s.stirred = true; p.Step == len(s.setup.Scenario.Lesson.Steps) {
		s.end(LessonDone)
		return
	}
	step := s.lessonStep()
	if s.setPace(step, s.onlyWaits(step)); step.Assessed {
		s.state.Speed = step.speed
	}
}

func (s *Shift) onlyWaits(step *Step) bool {
	if len(step.done) == 0 || step.Assessed {
		return false
	}
	face := s.Face()
	next := step.nextMove(s.state.Lesson.Given, face)
	if d := s.detourBefore(step, next, face); d != nil {
		return d.waits()
	}
	return next == len(step.moves)
}

// setPace holds the railroad still while the dispatcher reads or works, so that a slow reader has the same lesson as a
// quick one, and hurries it while he waits.
func (s *Shift) setPace(step *Step, waiting bool) {
	s.state.Lesson.Waiting, s.state.Paused, s.state.Speed = waiting, !waiting, 1
	if waiting {
		s.state.Speed = step.speed
	}
	if waiting && step.nextMove(s.state.Lesson.Given, s.Face()) < len(step.moves) {
		s.state.Speed = detourSpeed
	}
}

var errNoLesson = errors.New("no lesson is going on")

func (s *Shift) coachNext(order) (string, error) {
	switch step := s.lessonStep(); {
	case step == nil:
		return "", errNoLesson
	case len(step.done) > 0:
		return "", errors.New("this step has to be done, not only read")
	}
	s.advance()
	return "", nil
}

func (s *Shift) coachSkip(order) (string, error) {
	p := s.state.Lesson
	if s.lessonStep() == nil {
		return "", errNoLesson
	}
	if !p.Waiting {
		return "", errors.New("the coach is waiting for you, so there is nothing to skip")
	}
	step := p.Step
	for left := s.lessonStep().within + 1; left > 0 && s.lessonStep() != nil && p.Step == step && p.Waiting; left-- {
		s.Step()
	}
	return "", nil
}
