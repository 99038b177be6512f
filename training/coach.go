package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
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
}

// coach is what the shift works out again from its lessonPlace.
type coach struct {
	bystander *Bystander
	looks     map[string]look
	// refusal is a control that the field has lost since the coach last looked.
	refusal Event
}

func coachVerbs() []verb {
	return []verb{
		{form: "coach next", help: "In a lesson, go on from a step that is only to be read", run: (*Shift).coachNext},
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

// allHold reports whether there are facts, and every one is true.
func (s *Shift) allHold(facts []string) bool {
	c := &s.coach
	if c.bystander == nil {
		c.bystander, c.looks = NewBystander(s), map[string]look{}
		c.bystander.memory, c.bystander.foresees = &s.state.Lesson.Memory, func(string) bool { return true }
	}
	return len(facts) > 0 && !slices.ContainsFunc(facts, func(fact string) bool {
		if c.looks[fact] == nil {
			c.looks[fact], _ = c.bystander.Fact(fact) // It was checked when the scenario was read.
		}
		holds, _ := c.looks[fact]()
		return !holds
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
	for ; step != nil && (s.allHold(step.done) || s.allHold(step.beyond)); step = s.lessonStep() {
		s.advance()
	}
	if step == nil || step.Assessed {
		return
	}
	if refusal.Kind != "" {
		// If it ended a step, the step was there to show it. Otherwise Coaching gives the reason, as it stands.
		if p.Remark = fmt.Sprintf("The field did not obey code %s.", s.columnNumber(refusal.Subject)); p.Step == began {
			s.goAstray(step, refusal.Subject)
		} else {
			p.Remark += " Its reason is that " + refusal.Value + "."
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
	return next == len(step.moves) && s.detourBefore(step, next, face) == nil
}

// setPace holds the railroad still while the dispatcher reads or works, so that a slow reader has the same lesson as a
// quick one, and hurries it while he waits.
func (s *Shift) setPace(step *Step, waiting bool) {
	s.state.Lesson.Waiting, s.state.Paused, s.state.Speed = waiting, !waiting, 1
	if waiting {
		s.state.Speed = step.speed
	}
}

// goAstray has a column's moves made again. The clock runs meanwhile, since only time frees what a wrong code has locked.
func (s *Shift) goAstray(step *Step, controlPoint string) {
	p := s.state.Lesson
	if first := step.firstAbout(controlPoint); first >= 0 {
		p.Given = min(p.Given, first)
	}
	if p.Astray, p.Waiting = controlPoint, s.onlyWaits(step); !p.Waiting {
		s.state.Paused, s.state.Speed = false, 1
	}
}

// judgeMove sets a dispatcher's command, which has been carried out, against the step.
func (s *Shift) judgeMove(v *verb, o order, line string) {
	step, p := s.lessonStep(), s.state.Lesson
	if step == nil || step.Assessed || v.access != anyDesk {
		return
	}
	m, face := s.moveOf(v, o, line), s.Face()
	if m.verb == "tell" && strings.HasSuffix(m.gist, ",wrong") {
		p.Memory.forgetReadBacks(m.subject)
	}
	next := step.nextMove(p.Given, face)
	asked := slices.IndexFunc(step.moves, func(want move) bool { return want.gist == m.gist || m.sets() && want.key == m.key })
	misplaced := slices.ContainsFunc(step.moves, func(want move) bool {
		return want.sets() && want.subject == m.subject && want.verb != "block" && face[want.key] != want.state
	})
	switch {
	case m.sets():
		s.judgeSetting(step, m, asked)
	case next < len(step.moves) && step.moves[next].gist == m.gist:
		p.Given, p.Since, p.Remark, p.Astray = next+1, s.state.Now, "", ""
	case m.verb == "code" && m.subject == p.Astray:
		p.Remark = "" // He is putting it right.
	case m.verb == "code" && asked < 0:
		s.judgeStrayCode(step, m, face)
	case m.verb == "code" && misplaced:
		p.Remark = "That code went out before the levers were set as this step asks."
		s.goAstray(step, m.subject)
	case asked >= 0, slices.Contains([]string{"coach", "ask", "tag"}, m.verb), strings.HasSuffix(m.gist, ",ok"):
	case s.undoes(step, next, m):
		p.Remark = ""
	default:
		if p.Remark = "This step did not ask for that."; next < len(step.moves) {
			p.Remark += fmt.Sprintf(" It asks for “%s”.", step.moves[next].label)
		}
		if first := step.firstAbout(m.subject); first >= 0 && !p.Waiting {
			p.Given = min(p.Given, first)
		}
	}
}

// judgeStrayCode takes a code at a column that the step has nothing to do with.
func (s *Shift) judgeStrayCode(step *Step, m move, face panel.Face) {
	p := s.state.Lesson
	id, _ := s.t.FindControlPoint(m.subject) // The name is the territory's own.
	back := s.strayLevers(&s.t.ControlPoints[id], face)
	if len(back) == 0 && p.Astray != "" {
		p.Remark = fmt.Sprintf("Column %s is coded as the lesson had it.", s.columnNumber(m.subject))
		return
	}
	p.Remark = fmt.Sprintf("This step did not ask for %s, and the field will act on it if it can.", m.label)
	if len(back) > 0 {
		p.Remark += fmt.Sprintf(" To undo it, move %s, and press CODE again.", strings.Join(back, " and "))
	}
	s.goAstray(step, m.subject)
}

func (s *Shift) judgeSetting(step *Step, m move, asked int) {
	switch p := s.state.Lesson; {
	case m.subject == p.Astray:
	case asked >= 0 && step.moves[asked].state != m.state:
		p.Remark = fmt.Sprintf("That was %s, and this step asks for %s.", m.label, step.moves[asked].label)
	case asked < 0 && m.state != "" && !s.restores(m):
		p.Remark = fmt.Sprintf("This step did not ask for %s. Nothing has gone to the field, so you can put it back.", m.label)
	case p.Astray == "":
		p.Remark = ""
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
