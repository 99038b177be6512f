package training

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

// BriefingStep is one thing that the dispatcher is told.
type BriefingStep struct {
	Say string
	// Done is how some parts of the machine stand once the step has been carried out. It is empty if the step is only read.
	Done panel.Face
	// facts are Done as it was written.
	facts []string
}

func (r *scenarioReader) readBriefing(list yamlfile.Value) {
	for _, v := range list.List() {
		if !v.Get("say").Given() && !v.Get("done").Given() {
			r.Briefing = append(r.Briefing, BriefingStep{Say: v.Text("")})
			continue
		}
		v.Keys("say", "done")
		step := BriefingStep{Say: v.Need("say").Text(""), Done: panel.Face{}}
		for _, fact := range v.Get("done").List() {
			key, state, err := NewBystander(r.trial).readSight(fact.Text(""))
			if err != nil {
				fact.Fail("%v", err)
			}
			step.Done[key], step.facts = state, append(step.facts, fact.Text(""))
		}
		r.Briefing = append(r.Briefing, step)
	}
}

// readSight reads a fact that the machine shows. A briefing has no others, so its place tells nothing of the field.
func (b *Bystander) readSight(fact string) (key, state string, err error) {
	forms := []language.Form{language.NewForm(lampForm), language.NewForm(leverForm)}
	i, args, err := b.shift.match(forms, fact)
	if err == nil && i < 0 {
		err = fmt.Errorf("a briefing cannot wait for %q; begin with lamp or lever", fact)
	}
	if err = cmp.Or(err, args.Resolve(b.t)); err != nil {
		return "", "", err
	}
	cp, part, state := &b.t.ControlPoints[args[0].ControlPoint()], args[1].Text, args[2].Text
	if forms[i].Verb() == "lever" {
		return panel.Key(cp.Name, panel.Part(part)), either(state == "N", "", state), nil
	}
	if key = b.lampKey(cp, part); key == "" {
		return "", "", fmt.Errorf("%s has no %s lamp", cp.Name, part)
	}
	return key, either(state == "dark", panel.Dark, state), nil
}

// written returns the step as an item of a scenario file.
func (step BriefingStep) written() string {
	if len(step.facts) == 0 {
		return strconv.Quote(step.Say)
	}
	return fmt.Sprintf("{say: %q, done: [%s]}", step.Say, strings.Join(quoted(step.facts), ", "))
}
