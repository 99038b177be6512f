package coach

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
)

// Judge sets a move of the trainee's, which has been carried out, against the step.
func (c *Coach) Judge(m move.Move) {
	step := c.inHand()
	if step == nil || step.Assessed {
		return
	}
	p := c.place
	if m.Verb == "tell" && m.Says(phone.Wrong) {
		p.Memory.ForgetReadBacks(m.Subject)
	}
	if m.Verb == "send" && !slices.Contains(p.Sent, m.Gist) {
		p.Sent = append(p.Sent, m.Gist)
	}
	next := step.nextMove(p.Given, c.panel.Face())
	asked := slices.IndexFunc(step.moves, func(want move.Move) bool { return want.Gist == m.Gist || m.Sets() && want.Key == m.Key })
	switch {
	case m.Sets():
		c.judgeSetting(step, m, asked)
	case m.Verb == "code" && asked < 0:
		c.judgeStrayCode(m)
	case m.Verb == "code" && !c.liningFor(step, m.Subject).Levered():
		if p.Astray != m.Subject {
			p.Remark = "That code went out before the levers were set as this step asks."
		}
		c.goAstray(step, m.Subject)
	case next < len(step.moves) && step.moves[next].Gist == m.Gist:
		p.Given, p.Since, p.Remark, p.Astray = next+1, c.clock.Now(), "", ""
		if m.Verb == "code" {
			delete(p.Strays, m.Subject)
		}
	case asked >= 0, slices.Contains([]string{"coach", "ask", "tag"}, m.Verb), m.Says(phone.OK):
	case c.undoes(step, next, m):
		p.Remark = ""
	default:
		if p.Remark = "This step did not ask for that."; next < len(step.moves) {
			label, _ := c.wayTo(&step.moves[next])
			p.Remark += fmt.Sprintf(" It asks for “%s”.", label)
		}
		if first := step.firstAbout(m.Subject); first >= 0 && !p.Waiting {
			p.Given = min(p.Given, first)
		}
	}
}

// goAstray has a column's moves made again, if the step has any.
func (c *Coach) goAstray(step *Step, column string) {
	p := c.place
	if p.Slipped = true; step.codes(column) {
		p.Given, p.Astray = min(p.Given, step.firstAbout(column)), column
	}
}

// judgeStrayCode takes a code at a column that the step does not code.
func (c *Coach) judgeStrayCode(m move.Move) {
	p := c.place
	_, known := p.Strays[m.Subject]
	back := c.liningToRestore(m.Subject)
	ahead, next := c.nextLining(m.Subject)
	switch p.Slipped = true; {
	case back.Levered():
		delete(p.Strays, m.Subject)
		if p.Remark = ""; !known {
			p.Remark = fmt.Sprintf("This step did not ask for %s, but that code changes nothing.", m.Label)
		}
	case next && ahead.Levered() && lining.Notches(c.t, back.Want)[1:] == "N":
		delete(p.Strays, m.Subject)
		p.Remark = fmt.Sprintf("%s belongs to a later step, which will ask for it again if it must.", m.Label)
	default:
		if p.Strays == nil {
			p.Strays = map[string]string{}
		}
		p.Strays[m.Subject], p.Remark = c.t.Practice.Hand(back.Want.Signal), ""
	}
}

func (c *Coach) judgeSetting(step *Step, m move.Move, asked int) {
	p := c.place
	_, stray := p.Strays[m.Subject]
	switch {
	case m.Subject == p.Astray || stray:
	case asked >= 0 && step.moves[asked].State != m.State:
		p.Remark = fmt.Sprintf("That was %s, and this step asks for %s.", m.Label, step.moves[asked].Label)
	case asked < 0 && m.State != "" && !c.restores(m):
		p.Remark = fmt.Sprintf("This step did not ask for %s. Nothing has gone to the field, so you can put it back.", m.Label)
	case p.Astray == "":
		p.Remark = ""
	}
}
