package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// toldToWait is what the field says that a train is doing, once its crew has been told to stop until further word.
const toldToWait = "told to wait"

// detour is a move that no step asks for, and that a wrong move has made necessary.
type detour struct {
	move
	why string
}

// detourBefore returns what must be done before the step can go on from its next move, or nil.
func (s *Shift) detourBefore(step *Step, next int, face panel.Face) *detour {
	if step.Assessed {
		return nil
	}
	if next < len(step.moves) {
		if d := s.clearWayFor(&step.moves[next], face); d != nil {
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
		return s.detourBy("unblock "+m.subject, fmt.Sprintf("Column %s is blocked. Click its Block again, to take that off.", s.columnNumber(m.subject)))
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

// authorityBehind returns the lesson's authority to pass or to throw that a move gives or completes, or nil.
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

// strayLevers names the moves that would put a column's levers back where the lesson last had them.
func (s *Shift) strayLevers(cp *territory.ControlPoint, face panel.Face) []string {
	var moves []move
	for _, line := range slices.Concat([]string{"switch " + cp.Name + " N", "signal " + cp.Name + " N"}, s.setup.Scenario.script) {
		if m, err := s.readMove(line); err == nil {
			moves = append(moves, m)
		}
	}
	last := map[string]move{}
	for _, m := range append(moves, s.movesSoFar()...) {
		if m.subject == cp.Name {
			last[m.verb] = m
		}
	}
	var labels []string
	for _, lever := range []string{"switch", "signal"} {
		if m, ok := last[lever]; ok && face[m.key] != m.state {
			labels = append(labels, m.label)
		}
	}
	return labels
}

// strayRoute says how to take away a signal that the lesson has not asked for, if the field blames one at another column.
func (s *Shift) strayRoute(reason, column string, face panel.Face) string {
	for i := range s.t.ControlPoints {
		cp := &s.t.ControlPoints[i]
		blamed := func(id territory.SignalID) bool {
			return strings.Contains(reason, "signal "+s.t.Signals[id].Name+" is cleared")
		}
		if cp.Name == column || !slices.ContainsFunc(cp.Signals, blamed) {
			continue
		}
		if back := s.strayLevers(cp, face); len(back) > 0 && face[panel.Key(cp.Name, "signal")] != "" {
			return fmt.Sprintf(" First move %s, and press CODE %s.", back[len(back)-1], s.columnNumber(cp.Name))
		}
	}
	return ""
}

// forgetReadBacks keeps an authority that has been taken back from ending a later step, which waits to hear it repeated.
func (m *memory) forgetReadBacks(party string) {
	m.Heard = slices.DeleteFunc(m.Heard, func(said string) bool {
		return strings.Contains(said, strings.ToLower(party)+" may ") && strings.HasSuffix(said, "is that correct?")
	})
}
