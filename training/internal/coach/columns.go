package coach

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
)

// liningSoFar returns where the script and the lesson last had a column's levers.
func (c *Coach) liningSoFar(column string, more ...move.Move) lining.Lining {
	var moves []move.Move
	for _, line := range c.script {
		if m, err := c.desk.ReadMove(line); err == nil {
			moves = append(moves, m)
		}
	}
	return c.machine.After(column, slices.Concat(moves, c.movesSoFar(), more))
}

// liningFor returns how a step would have a column coded. A lever that it does not name may stay where the field has it,
// or stand ready for the next code there.
func (c *Coach) liningFor(step *Step, column string) lining.Lining {
	given := c.place.Given
	rest := step.moves[given:]
	rest = rest[:1+slices.IndexFunc(rest, func(m move.Move) bool { return m.Verb == "code" && m.Subject == column })]
	named := slices.Concat(step.moves[:given], rest)
	l := c.liningSoFar(column, rest...)
	ahead, next := c.nextLining(column)
	for _, m := range named {
		if m.Subject == column {
			ahead = ahead.With(m.Verb, m.State)
		}
	}
	if next && ahead.Levered() {
		return ahead
	}
	stop := l.With("signal", "")
	if stop.Levered() && !slices.ContainsFunc(named, func(m move.Move) bool { return m.Subject == column && m.Verb == "signal" }) {
		return stop
	}
	return l
}

// nextLining returns the next code that a later step asks for, and reports whether that is at a column.
func (c *Coach) nextLining(column string) (lining.Lining, bool) {
	p := c.place
	steps := c.lesson.Steps
	moves := slices.Clone(steps[p.Step].moves)
	for _, step := range steps[p.Step+1:] {
		for _, m := range step.moves {
			if moves = append(moves, m); m.Verb == "code" {
				return c.liningSoFar(column, moves...), m.Subject == column
			}
		}
	}
	return c.liningSoFar(column), false
}

// liningToRestore returns how a column should be coded to undo a stray code. A signal that a train has used stays at Stop.
func (c *Coach) liningToRestore(column string) lining.Lining {
	l, p := c.liningSoFar(column), c.place
	notch, known := p.Strays[column]
	used := slices.ContainsFunc(l.Column.Signals, func(id territory.SignalID) bool {
		for _, passed := range p.Memory.Passed {
			if slices.Contains(passed, c.t.Signals[id].Name) && c.t.Signals[id].Direction == l.Want.Signal {
				return true
			}
		}
		return false
	})
	if known {
		return l.With("signal", notch)
	}
	if i := slices.IndexFunc(l.Column.Signals, c.machine.Invites); i >= 0 {
		l.Want.Signal = c.t.Signals[l.Column.Signals[i]].Direction
	} else if used {
		l = l.With("signal", "")
	}
	return l
}
