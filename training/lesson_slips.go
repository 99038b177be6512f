package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
)

// judgeMove sets a dispatcher's command, which has been carried out, against the step.
func (s *Shift) judgeMove(v *verb, o order, line string) {
	step, p := s.lessonStep(), s.state.Lesson
	if step == nil || step.Assessed || v.access != anyDesk {
		return
	}
	m := s.moveOf(v, o, line)
	if m.verb == "tell" && strings.HasSuffix(m.gist, ",wrong") {
		p.Memory.forgetReadBacks(m.subject)
	}
	if m.verb == "send" && !slices.Contains(p.Sent, m.gist) {
		p.Sent = append(p.Sent, m.gist)
	}
	next := step.nextMove(p.Given, s.Face())
	asked := slices.IndexFunc(step.moves, func(want move) bool { return want.gist == m.gist || m.sets() && want.key == m.key })
	switch {
	case m.sets():
		s.judgeSetting(step, m, asked)
	case m.verb == "code" && asked < 0:
		s.judgeStrayCode(m)
	case m.verb == "code" && !s.liningFor(step, m.subject).levered():
		if p.Astray != m.subject {
			p.Remark = "That code went out before the levers were set as this step asks."
		}
		s.goAstray(step, m.subject)
	case next < len(step.moves) && step.moves[next].gist == m.gist:
		p.Given, p.Since, p.Remark, p.Astray = next+1, s.state.Now, "", ""
		if m.verb == "code" {
			delete(p.Strays, m.subject)
		}
	case asked >= 0, slices.Contains([]string{"coach", "ask", "tag"}, m.verb), strings.HasSuffix(m.gist, ",ok"):
	case s.undoes(step, next, m):
		p.Remark = ""
	default:
		if p.Remark = "This step did not ask for that."; next < len(step.moves) {
			label, _ := s.wayTo(&step.moves[next])
			p.Remark += fmt.Sprintf(" It asks for “%s”.", label)
		}
		if first := step.firstAbout(m.subject); first >= 0 && !p.Waiting {
			p.Given = min(p.Given, first)
		}
	}
}

// goAstray has a column's moves made again, if the step has any.
func (s *Shift) goAstray(step *Step, column string) {
	p := s.state.Lesson
	if p.Slipped = true; step.codes(column) {
		p.Given, p.Astray = min(p.Given, step.firstAbout(column)), column
	}
}

// judgeStrayCode takes a code at a column that the step does not code.
func (s *Shift) judgeStrayCode(m move) {
	p := s.state.Lesson
	_, known := p.Strays[m.subject]
	back := s.liningToRestore(m.subject)
	ahead, next := s.nextLining(m.subject)
	switch p.Slipped = true; {
	case back.levered():
		delete(p.Strays, m.subject)
		p.Remark = either(known, "", fmt.Sprintf("This step did not ask for %s, but that code changes nothing.", m.label))
	case next && ahead.levered() && notches(s.t, back.want)[1:] == "N":
		delete(p.Strays, m.subject)
		p.Remark = fmt.Sprintf("%s belongs to a later step, which will ask for it again if it must.", m.label)
	default:
		if p.Strays == nil {
			p.Strays = map[string]string{}
		}
		p.Strays[m.subject], p.Remark = s.t.Practice.Hand(back.want.Signal), ""
	}
}

func (s *Shift) judgeSetting(step *Step, m move, asked int) {
	p := s.state.Lesson
	_, stray := p.Strays[m.subject]
	switch {
	case m.subject == p.Astray || stray:
	case asked >= 0 && step.moves[asked].state != m.state:
		p.Remark = fmt.Sprintf("That was %s, and this step asks for %s.", m.label, step.moves[asked].label)
	case asked < 0 && m.state != "" && !s.restores(m):
		p.Remark = fmt.Sprintf("This step did not ask for %s. Nothing has gone to the field, so you can put it back.", m.label)
	case p.Astray == "":
		p.Remark = ""
	}
}

// liningSoFar returns where the script and the lesson last had a column's levers.
func (s *Shift) liningSoFar(column string, more ...move) lining {
	var moves []move
	for _, line := range s.setup.Scenario.plan.Script {
		if m, err := s.readMove(line); err == nil {
			moves = append(moves, m)
		}
	}
	return s.liningAfter(column, slices.Concat(moves, s.movesSoFar(), more))
}

// liningFor returns how a step would have a column coded. A lever that it does not name may stay where the field has it,
// or stand ready for the next code there.
func (s *Shift) liningFor(step *Step, column string) lining {
	given := s.state.Lesson.Given
	rest := step.moves[given:]
	rest = rest[:1+slices.IndexFunc(rest, func(m move) bool { return m.verb == "code" && m.subject == column })]
	named := slices.Concat(step.moves[:given], rest)
	l := s.liningSoFar(column, rest...)
	ahead, next := s.nextLining(column)
	for _, m := range named {
		if m.subject == column {
			ahead = ahead.with(m.verb, m.state)
		}
	}
	if next && ahead.levered() {
		return ahead
	}
	stop := l.with("signal", "")
	if stop.levered() && !slices.ContainsFunc(named, func(m move) bool { return m.subject == column && m.verb == "signal" }) {
		return stop
	}
	return l
}

// nextLining returns the next code that a later step asks for, and reports whether that is at a column.
func (s *Shift) nextLining(column string) (lining, bool) {
	p := s.state.Lesson
	steps := s.setup.Scenario.Lesson.Steps
	moves := slices.Clone(steps[p.Step].moves)
	for _, step := range steps[p.Step+1:] {
		for _, m := range step.moves {
			if moves = append(moves, m); m.verb == "code" {
				return s.liningSoFar(column, moves...), m.subject == column
			}
		}
	}
	return s.liningSoFar(column), false
}

// liningToRestore returns how a column should be coded to undo a stray code. A signal that a train has used stays at Stop.
func (s *Shift) liningToRestore(column string) lining {
	l, p := s.liningSoFar(column), s.state.Lesson
	notch, known := p.Strays[column]
	used := slices.ContainsFunc(l.cp.Signals, func(id territory.SignalID) bool {
		for _, passed := range p.Memory.Passed {
			if slices.Contains(passed, s.t.Signals[id].Name) && s.t.Signals[id].Direction == l.want.Signal {
				return true
			}
		}
		return false
	})
	if known {
		return l.with("signal", notch)
	}
	if i := slices.IndexFunc(l.cp.Signals, s.invites); i >= 0 {
		l.want.Signal = s.t.Signals[l.cp.Signals[i]].Direction
	} else if used {
		l = l.with("signal", "")
	}
	return l
}
