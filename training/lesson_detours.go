package training

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// toldToWait is what the field says that a train is doing, once its crew has been told to stop until further word.
const toldToWait = "told to wait"

// detourSpeed is the clock's while a wrong move is waited out.
const detourSpeed = 30

// detour is a move or a wait that no step asks for, and that a wrong move has made necessary.
type detour struct {
	move
	why string
}

func (d *detour) waits() bool { return d.verb == "" }

// detourBefore returns what must be done before the step can go on from its next move, or nil.
func (s *Shift) detourBefore(step *Step, next int, face panel.Face) *detour {
	if step.Assessed {
		return nil
	}
	if s.testsUnasked(step, face) {
		return s.detourBy("test off", "LAMP TEST is on, so the lamps tell nothing. Click its toggle to turn it off.")
	}
	if d := s.undoStrayCode(step); d != nil {
		return d
	}
	if next < len(step.moves) {
		if d := s.clearWayFor(&step.moves[next], face); d != nil {
			return d
		}
		if d := s.freeColumn(step, next); d != nil {
			return d
		}
	}
	for _, train := range s.field.View().Trains() {
		if d := s.takeBack(train); d != nil {
			return d
		}
	}
	return nil
}

// testsUnasked reports whether the lamp test is on, in a lesson that has not asked for it.
func (s *Shift) testsUnasked(step *Step, face panel.Face) bool {
	if !testingLamps(face) {
		return false
	}
	on := false
	for _, m := range s.movesSoFar() {
		on = m.verb == "test" && m.state != "" || m.verb != "test" && on
	}
	return !on && !slices.ContainsFunc(step.moves, func(m move) bool { return m.verb == "test" })
}

// undoStrayCode puts back a column that was coded unasked. One that the step codes is left to the step.
func (s *Shift) undoStrayCode(step *Step) *detour {
	for _, column := range slices.Sorted(maps.Keys(s.state.Lesson.Strays)) {
		if !step.codes(column) {
			a := s.liningToRestore(column).send()
			a.cause = fmt.Sprintf("The lesson has not asked for that code at column %s, so undo it.", s.columnNumber(column))
			return s.detourFor(a)
		}
	}
	return nil
}

// freeColumn makes sure that the field will obey the code that a step is coming to, and that no other lever goes with it.
func (s *Shift) freeColumn(step *Step, next int) *detour {
	m, p := step.moves[next], s.state.Lesson
	if !slices.ContainsFunc(step.moves[next:], func(later move) bool { return later.verb == "code" && later.subject == m.subject }) {
		return nil
	}
	l := s.liningFor(step, m.subject)
	if p.Slipped && !step.showsRefusal() {
		if a, blocked := l.obstacle(); blocked {
			if a.cause == "" && a.command == "" {
				a.cause = p.Remark
			}
			return s.detourFor(a)
		}
	}
	if m.verb == "code" && !l.levered() {
		a := l.press()
		a.cause = "A code sends both levers of its column."
		return s.detourFor(a)
	}
	return nil
}

func (s *Shift) detourFor(a advice) *detour {
	if a.command == "" {
		return &detour{why: a.String()}
	}
	return s.detourBy(a.command, a.String())
}

// takeBack undoes what a crew has been told, if the lesson has not asked for it.
func (s *Shift) takeBack(train field.Train) *detour {
	asked := func(is func(move) bool) bool {
		return slices.ContainsFunc(s.movesSoFar(), func(m move) bool { return strings.EqualFold(m.subject, train.ID) && is(m) })
	}
	given, _, repeated := s.field.View().Repeat(train.ID)
	switch {
	case repeated && !asked(func(m move) bool { return s.grants(&m, given) }):
		return s.detourBy("tell "+train.ID+" wrong", "The lesson has not asked for that authority. Take it back with “That is wrong”.")
	case train.Doing == toldToWait && !asked(func(m move) bool { return strings.HasSuffix(m.gist, ",wait") }):
		return s.detourBy("tell "+train.ID+" go", unit.TrainLabel(train.ID)+" was told to wait, and will not go on until you say so.")
	}
	return nil
}

// grants reports whether a move gives an authority, in the same words.
func (s *Shift) grants(m *move, authority phone.Order) bool {
	return m.authority.Kind != "" && s.wording("", m.authority) == s.wording("", authority)
}

func (s *Shift) clearWayFor(m *move, face panel.Face) *detour {
	if slices.Contains([]string{"switch", "signal", "code"}, m.verb) && face[panel.Key(m.subject, panel.BlockingDevice)] != "" {
		return s.detourFor(s.unblocking(m.subject))
	}
	want := s.authorityBehind(m)
	if want == nil {
		return nil
	}
	// An authority with its blocking off would break a rule, and lose the lesson.
	settled := map[string]bool{}
	for _, earlier := range slices.Backward(s.movesSoFar()) {
		if earlier.verb == "block" && !settled[earlier.key] && face[earlier.key] == "" {
			return &detour{earlier, fmt.Sprintf("The blocking is off column %s. Put it back before you give the authority.", s.columnNumber(earlier.subject))}
		}
		settled[earlier.key] = true
	}
	switch given, _, repeated := s.field.View().Repeat(m.subject); {
	case repeated && !s.grants(want, given):
		return s.detourBy("tell "+m.subject+" wrong", fmt.Sprintf("That read-back is not of “%s”. Take it back with “That is wrong”.", want.label))
	case !repeated && want.gist != m.gist:
		return &detour{*want, "No read-back is waiting to be answered. Give the authority again."}
	}
	return nil
}

func (s *Shift) detourBy(line, why string) *detour {
	m, err := s.readMove(line)
	if err != nil {
		return nil
	}
	return &detour{m, why}
}

// authorityBehind returns the lesson's authority that a move gives or completes, or nil.
func (s *Shift) authorityBehind(m *move) *move {
	if m.authority.Kind != "" {
		return m
	}
	if m.verb != "tell" || !strings.HasSuffix(m.gist, ",correct") {
		return nil
	}
	for _, earlier := range slices.Backward(s.movesSoFar()) {
		if earlier.subject == m.subject && earlier.authority.Kind != "" {
			return &earlier
		}
	}
	return nil
}

// undoes reports whether a move that the step does not ask for is one that a detour might.
func (s *Shift) undoes(step *Step, next int, m move) bool {
	if m.verb == "tell" && (strings.HasSuffix(m.gist, ",go") || strings.HasSuffix(m.gist, ",wrong")) {
		return true
	}
	if next == len(step.moves) {
		return false
	}
	want := s.authorityBehind(&step.moves[next])
	return want != nil && want.gist == m.gist
}

// restores reports whether a move puts a lever or a blocking device back where the lesson last had it.
func (s *Shift) restores(m move) bool {
	for _, earlier := range slices.Backward(s.movesSoFar()) {
		if earlier.key == m.key {
			return earlier.state == m.state
		}
	}
	return false
}

// movesSoFar returns the moves of the lesson's steps, up to the next that is to be made in the one in hand.
func (s *Shift) movesSoFar() []move {
	var moves []move
	steps, p := s.setup.Scenario.Lesson.Steps, s.state.Lesson
	for _, step := range steps[:p.Step] {
		moves = append(moves, step.moves...)
	}
	return append(moves, steps[p.Step].moves[:p.Given]...)
}

// forgetReadBacks keeps an authority that has been taken back from ending a later step, which waits to hear it repeated.
func (m *memory) forgetReadBacks(party string) {
	m.Heard = slices.DeleteFunc(m.Heard, func(said string) bool {
		return strings.Contains(said, strings.ToLower(party)+" may ") && strings.HasSuffix(said, "is that correct?")
	})
}
