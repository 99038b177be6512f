package briefing

import (
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/move"
)

// Step is one thing that the dispatcher is told.
type Step struct {
	Say string
	// Done is how some parts of the machine stand once the step has been carried out. It has only the step's facts about
	// lamps and levers.
	Done panel.Face
	// Instead is said in place of Say when things have gone another way. It is empty in most steps.
	Instead string

	// The step is over once all of done have held, or all of beyond. With no done, it is only to be read.
	done, beyond []string
	// otherwise are facts, any one of which calls for Instead.
	otherwise []string
	// usual goes with Say, and other with Instead.
	usual, other coding
}

// coding is the lever moves and the code that a step asks for, if it asks for any.
type coding struct {
	commands []string
	moves    []move.Move
}

// column returns the control point that is to be coded, or nothing.
func (e coding) column() string {
	if len(e.moves) == 0 {
		return ""
	}
	return e.moves[len(e.moves)-1].Subject
}

// Commands returns those that go with a step's Say, and those that go with its Instead. It is not a method, since Step
// is released under another name.
func Commands(step Step) (usual, other []string) { return step.usual.commands, step.other.commands }
