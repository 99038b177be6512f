package fact

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func holdsWords(text string, words language.Arg) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(words.Text))
}

func (c *Checker) callFact(args language.Args) (Check, error) {
	name := args[0].Text
	works := slices.ContainsFunc(c.truth.Workers(), func(w field.Worker) bool { return strings.EqualFold(w.Party, name) })
	if _, err := c.t.FindWorks(name); err != nil && !works && !c.hasHad(name) {
		return nil, fmt.Errorf("there is no train, foreman or maintainer %q", name)
	}
	return func() (bool, string) {
		for _, call := range c.office.Ringing() {
			if strings.EqualFold(call.Party, name) {
				return true, fmt.Sprintf("%s was waiting, with %q", name, call.Text)
			}
		}
		return false, name + " had no call waiting"
	}, nil
}

func (c *Checker) heardFact(args language.Args) (Check, error) {
	return func() (bool, string) {
		if i := slices.IndexFunc(c.memory.Heard, func(text string) bool { return holdsWords(text, args[0]) }); i >= 0 {
			return true, fmt.Sprintf("the dispatcher had heard %q", c.memory.Heard[i])
		}
		return false, fmt.Sprintf("the last that the dispatcher had heard was %q", c.memory.Heard[max(0, len(c.memory.Heard)-2):])
	}, nil
}

func (c *Checker) ruleFact(args language.Args) (Check, error) {
	return func() (bool, string) {
		breaches := c.office.RulesBroken()
		named := func(breach Breach) bool { return holdsWords(breach.Rule+" "+breach.What, args[0]) }
		if len(breaches) == 0 {
			return false, "no rule had been broken"
		}
		return slices.ContainsFunc(breaches, named), "the last rule broken was: " + breaches[len(breaches)-1].What
	}, nil
}

func (c *Checker) overFact(args language.Args) (Check, error) {
	return func() (bool, string) {
		reason, ended := c.office.Ended()
		return ended && holdsWords(reason, args[0]), either(ended, "it had ended", "it was still running")
	}, nil
}

func (c *Checker) powerFact(args language.Args) (Check, error) {
	return is(args[0].Text, "that lamp was", func() string { return cmp.Or(c.panel.Face()[panel.Key(panel.Office, panel.LampPower)], "dark") }), nil
}
