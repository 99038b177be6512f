package coach

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/move"
)

// Lesson is the part of a scenario that a coach leads the dispatcher through.
type Lesson struct {
	// Minutes is about how long it takes, by the wall clock.
	Minutes int
	Steps   []Step
	// Summary is what the coach says at the end.
	Summary string

	mishaps []mishap
}

// Step is one thing to read, to do or to wait for.
type Step struct {
	Do, Why string
	// Commands are what following the words amounts to.
	Commands []string
	// Assessed is true of a step in which the coach stands back, and the debrief judges.
	Assessed bool

	moves  []move.Move
	points []move.Pointer
	// The step is over when all of done hold, or all of beyond. With no done, it is only to be read.
	done, beyond []string
	mishaps      []mishap
	// answers are the parties whose calls the coach takes, since a crew rings again and again in a long wait.
	answers []string
	speed   int
	within  unit.Seconds
}

// mishap is a state of things from which a lesson cannot be finished.
type mishap struct {
	when []string
	say  string
}

// Assessed reports whether the lesson is passed or failed by its debrief.
func (l *Lesson) Assessed() bool {
	return slices.ContainsFunc(l.Steps, func(step Step) bool { return step.Assessed })
}

// nextMove returns the index of the first move from given on that has yet to be made, or their number.
func (step *Step) nextMove(given int, face panel.Face) int {
	for given < len(step.moves) && step.moves[given].Sets() && face[step.moves[given].Key] == step.moves[given].State {
		given++
	}
	return given
}

// firstAbout returns the index of the step's first move that concerns a control point or a party, or -1.
func (step *Step) firstAbout(subject string) int {
	return slices.IndexFunc(step.moves, func(m move.Move) bool { return m.Subject == subject })
}

// codes reports whether the step has a code at a column.
func (step *Step) codes(column string) bool {
	return slices.ContainsFunc(step.moves, func(m move.Move) bool { return m.Verb == "code" && m.Subject == column })
}

// showsRefusal reports whether the step is there to have a control lost.
func (step *Step) showsRefusal() bool {
	return slices.ContainsFunc(step.done, func(fact string) bool { return strings.HasPrefix(strings.ToLower(fact), "control ") })
}
