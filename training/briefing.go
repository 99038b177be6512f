package training

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/scenario"
)

// BriefingStep is one thing that the dispatcher is told.
type BriefingStep struct {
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
	usual, other errand
}

// errand is the lever moves and the code that a step asks for, if it asks for any.
type errand struct {
	commands []string
	moves    []move
}

// column returns the control point that is to be coded, or nothing.
func (e errand) column() string {
	if len(e.moves) == 0 {
		return ""
	}
	return e.moves[len(e.moves)-1].subject
}

func (r *scenarioReader) readBriefing(list yamlfile.Value) {
	b := NewBystander(r.trial)
	b.foresees = func(name string) bool {
		return laterParty.MatchString(name) || slices.ContainsFunc(r.plan.Trains, func(train scenario.Train) bool { return strings.EqualFold(train.ID, name) })
	}
	for _, v := range list.List() {
		if !v.Get("say").Given() && !v.Get("done").Given() {
			r.Briefing = append(r.Briefing, BriefingStep{Say: v.Text("")})
			continue
		}
		v.Keys("say", "commands", "done", "or", "instead")
		step := BriefingStep{Say: v.Need("say").Text(""), Done: panel.Face{}, usual: r.readErrand(v.Get("commands"))}
		step.done, step.beyond = b.readSights(v.Get("done")), b.readSights(v.Get("or"))
		for _, fact := range step.done {
			if key, state := b.partShown(fact); key != "" {
				step.Done[key] = state
			}
		}
		if instead := v.Get("instead"); instead.Given() {
			instead.Keys("when-any", "say", "commands")
			step.Instead, step.other = instead.Need("say").Text(""), r.readErrand(instead.Get("commands"))
			step.otherwise = b.readSights(instead.Need("when-any"))
		}
		if len(step.done) == 0 && len(step.beyond)+len(step.usual.moves)+len(step.otherwise) > 0 {
			v.Fail("nothing says when this step is over; add a fact under done")
		}
		r.Briefing = append(r.Briefing, step)
	}
}

func (r *scenarioReader) readErrand(list yamlfile.Value) errand {
	var e errand
	lines := list.List()
	for i, line := range lines {
		m, err := r.trial.readMove(line.Text(""))
		if err != nil {
			line.Fail("%v", err)
			return errand{}
		}
		if last := i == len(lines)-1; last != (m.verb == "code") || !last && m.verb != "switch" && m.verb != "signal" || i > 0 && m.subject != e.column() {
			line.Fail("a briefing's commands move the levers of one column and then code it, like [switch 51 R, signal 52 R, code 52]")
			return errand{}
		}
		e.commands, e.moves = append(e.commands, line.Text("")), append(e.moves, m)
	}
	return e
}

// readSights reads facts that the office comes to know. A briefing has no others, so its place gives no failure away.
func (b *Bystander) readSights(list yamlfile.Value) []string {
	var facts []string
	for _, v := range list.List() {
		fact := v.Text("")
		subject, _, _ := strings.Cut(strings.TrimPrefix(strings.Join(strings.Fields(strings.ToLower(fact)), " "), "not "), " ")
		if !slices.Contains([]string{"lamp", "lever", "column", "given", "train", "call", "clock"}, subject) {
			v.Fail("a briefing cannot wait for %q; begin with lamp or lever, or with column, given, train, call or clock", fact)
		} else if _, err := b.Fact(fact); err != nil {
			v.Fail("%v", err)
		}
		facts = append(facts, fact)
	}
	return facts
}

// partShown returns the part of the face that a fact is about, if it is about a column's lamp or lever.
func (b *Bystander) partShown(fact string) (key, state string) {
	forms := []language.Form{language.NewForm(lampForm), language.NewForm(leverForm)}
	i, args, err := b.shift.match(forms, fact)
	if err != nil || i < 0 || args.Resolve(b.t) != nil {
		return "", ""
	}
	cp, part, state := &b.t.ControlPoints[args[0].ControlPoint()], args[1].Text, args[2].Text
	if forms[i].Verb() == "lever" {
		return panel.Key(cp.Name, panel.Part(part)), either(state == "N", "", state)
	}
	return b.lampKey(cp, part), either(state == "dark", panel.Dark, state)
}

// written returns the step as an item of a scenario file.
func (step BriefingStep) written() string {
	if len(step.done) == 0 {
		return strconv.Quote(step.Say)
	}
	list := func(key string, items []string) string {
		return either(len(items) == 0, "", fmt.Sprintf(", %s: [%s]", key, strings.Join(quoted(items), ", ")))
	}
	text := fmt.Sprintf("{say: %q", step.Say) + list("commands", step.usual.commands) + list("done", step.done) + list("or", step.beyond)
	if len(step.otherwise) > 0 {
		text += fmt.Sprintf(", instead: {say: %q%s%s}", step.Instead, list("when-any", step.otherwise), list("commands", step.other.commands))
	}
	return text + "}"
}
