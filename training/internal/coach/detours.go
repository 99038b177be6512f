package coach

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/telephone"
)

// toldToWait is what the field says that a train is doing, once its crew has been told to stop until further word.
const toldToWait = "told to wait"

// detourSpeed is the clock's while a wrong move is waited out.
const detourSpeed = 30

// detour is a move or a wait that no step asks for, and that a wrong move has made necessary.
type detour struct {
	move.Move
	why string
}

func (d *detour) waits() bool { return d.Verb == "" }

// detourBefore returns what must be done before the step can go on from its next move, or nil.
func (c *Coach) detourBefore(step *Step, next int, face panel.Face) *detour {
	if step.Assessed {
		return nil
	}
	if c.testsUnasked(step, face) {
		return c.detourBy("test off", lining.LampTestOn)
	}
	if d := c.undoStrayCode(step); d != nil {
		return d
	}
	if next < len(step.moves) {
		if d := c.clearWayFor(&step.moves[next], face); d != nil {
			return d
		}
		if d := c.freeColumn(step, next); d != nil {
			return d
		}
	}
	for _, train := range c.truth.Trains() {
		if d := c.takeBack(train); d != nil {
			return d
		}
	}
	return nil
}

// testsUnasked reports whether the lamp test is on, in a lesson that has not asked for it.
func (c *Coach) testsUnasked(step *Step, face panel.Face) bool {
	if !lining.TestingLamps(face) {
		return false
	}
	on := false
	for _, m := range c.movesSoFar() {
		on = m.Verb == "test" && m.State != "" || m.Verb != "test" && on
	}
	return !on && !slices.ContainsFunc(step.moves, func(m move.Move) bool { return m.Verb == "test" })
}

// undoStrayCode puts back a column that was coded unasked. One that the step codes is left to the step.
func (c *Coach) undoStrayCode(step *Step) *detour {
	for _, column := range slices.Sorted(maps.Keys(c.place.Strays)) {
		if !step.codes(column) {
			a := c.liningToRestore(column).Send()
			a.Cause = fmt.Sprintf("The lesson has not asked for that code at column %s, so undo it.", move.ColumnNumber(c.t, column))
			return c.detourFor(a)
		}
	}
	return nil
}

// freeColumn makes sure that the field will obey the code that a step is coming to, and that no other lever goes with it.
func (c *Coach) freeColumn(step *Step, next int) *detour {
	m, p := step.moves[next], c.place
	if !slices.ContainsFunc(step.moves[next:], func(later move.Move) bool { return later.Verb == "code" && later.Subject == m.Subject }) {
		return nil
	}
	l := c.liningFor(step, m.Subject)
	if p.Slipped && !step.showsRefusal() {
		if a, blocked := l.Obstacle(); blocked {
			if a.Cause == "" && a.Command == "" {
				a.Cause = p.Remark
			}
			return c.detourFor(a)
		}
	}
	if m.Verb == "code" && !l.Levered() {
		a := l.Press()
		a.Cause = "A code sends both levers of its column."
		return c.detourFor(a)
	}
	return nil
}

func (c *Coach) detourFor(a lining.Advice) *detour {
	if a.Command == "" {
		return &detour{why: a.String()}
	}
	return c.detourBy(a.Command, a.String())
}

// takeBack undoes what a crew has been told, if the lesson has not asked for it.
func (c *Coach) takeBack(train field.Train) *detour {
	asked := func(is func(move.Move) bool) bool {
		return slices.ContainsFunc(c.movesSoFar(), func(m move.Move) bool { return strings.EqualFold(m.Subject, train.ID) && is(m) })
	}
	given, _, repeated := c.truth.Repeat(train.ID)
	switch {
	case repeated && !asked(func(m move.Move) bool { return c.grants(&m, given) }):
		return c.detourBy("tell "+train.ID+" wrong", "The lesson has not asked for that authority. Take it back with “That is wrong”.")
	case train.Doing == toldToWait && !asked(func(m move.Move) bool { return m.Says(phone.Wait) }):
		return c.detourBy("tell "+train.ID+" go", unit.TrainLabel(train.ID)+" was told to wait, and will not go on until you say so.")
	}
	return nil
}

// grants reports whether a move gives an authority, in the same words.
func (c *Coach) grants(m *move.Move, authority phone.Order) bool {
	return m.Authority.Kind != "" && telephone.Wording(c.t, "", m.Authority) == telephone.Wording(c.t, "", authority)
}

func (c *Coach) clearWayFor(m *move.Move, face panel.Face) *detour {
	if slices.Contains([]string{"switch", "signal", "code"}, m.Verb) && face[panel.Key(m.Subject, panel.BlockingDevice)] != "" {
		return c.detourFor(c.machine.Unblocking(m.Subject))
	}
	want := c.authorityBehind(m)
	if want == nil {
		return nil
	}
	// An authority with its blocking off would break a rule, and lose the lesson.
	settled := map[string]bool{}
	for _, earlier := range slices.Backward(c.movesSoFar()) {
		if earlier.Verb == "block" && !settled[earlier.Key] && face[earlier.Key] == "" {
			return &detour{earlier, fmt.Sprintf("The blocking is off column %s. Put it back before you give the authority.", move.ColumnNumber(c.t, earlier.Subject))}
		}
		settled[earlier.Key] = true
	}
	switch given, _, repeated := c.truth.Repeat(m.Subject); {
	case repeated && !c.grants(want, given):
		return c.detourBy("tell "+m.Subject+" wrong", fmt.Sprintf("That read-back is not of “%s”. Take it back with “That is wrong”.", want.Label))
	case !repeated && want.Gist != m.Gist:
		return &detour{*want, "No read-back is waiting to be answered. Give the authority again."}
	}
	return nil
}

func (c *Coach) detourBy(line, why string) *detour {
	m, err := c.desk.ReadMove(line)
	if err != nil {
		return nil
	}
	return &detour{m, why}
}

// authorityBehind returns the lesson's authority that a move gives or completes, or nil.
func (c *Coach) authorityBehind(m *move.Move) *move.Move {
	if m.Authority.Kind != "" {
		return m
	}
	if m.Verb != "tell" || !m.Says(phone.Correct) {
		return nil
	}
	for _, earlier := range slices.Backward(c.movesSoFar()) {
		if earlier.Subject == m.Subject && earlier.Authority.Kind != "" {
			return &earlier
		}
	}
	return nil
}

// undoes reports whether a move that the step does not ask for is one that a detour might.
func (c *Coach) undoes(step *Step, next int, m move.Move) bool {
	if m.Verb == "tell" && (m.Says(phone.Go) || m.Says(phone.Wrong)) {
		return true
	}
	if next == len(step.moves) {
		return false
	}
	want := c.authorityBehind(&step.moves[next])
	return want != nil && want.Gist == m.Gist
}

// restores reports whether a move puts a lever or a blocking device back where the lesson last had it.
func (c *Coach) restores(m move.Move) bool {
	for _, earlier := range slices.Backward(c.movesSoFar()) {
		if earlier.Key == m.Key {
			return earlier.State == m.State
		}
	}
	return false
}

// movesSoFar returns the moves of the lesson's steps, up to the next that is to be made in the one in hand.
func (c *Coach) movesSoFar() []move.Move {
	var moves []move.Move
	steps, p := c.lesson.Steps, c.place
	for _, step := range steps[:p.Step] {
		moves = append(moves, step.moves...)
	}
	return append(moves, steps[p.Step].moves[:p.Given]...)
}
