package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/rulebook"
)

func holdsWords(text string, words language.Arg) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(words.Text))
}

func (b *Bystander) callFact(args language.Args) (look, error) {
	name := args[0].Text
	works := slices.ContainsFunc(b.shift.Truth().Workers(), func(w field.Worker) bool { return strings.EqualFold(w.Party, name) })
	if _, err := b.t.FindWorks(name); err != nil && !works && !b.hasHad(name) {
		return nil, fmt.Errorf("there is no train, foreman or maintainer %q", name)
	}
	return func() (bool, string) {
		for _, c := range b.shift.Calls() {
			if strings.EqualFold(c.Party, name) {
				return true, fmt.Sprintf("%s was waiting, with %q", name, c.Text)
			}
		}
		return false, name + " had no call waiting"
	}, nil
}

func (b *Bystander) heardFact(args language.Args) (look, error) {
	return func() (bool, string) {
		if i := slices.IndexFunc(b.memory.Heard, func(text string) bool { return holdsWords(text, args[0]) }); i >= 0 {
			return true, fmt.Sprintf("the dispatcher had heard %q", b.memory.Heard[i])
		}
		return false, fmt.Sprintf("the last that the dispatcher had heard was %q", b.memory.Heard[max(0, len(b.memory.Heard)-2):])
	}, nil
}

func (b *Bystander) ruleFact(args language.Args) (look, error) {
	return func() (bool, string) {
		breaches := b.shift.Breaches()
		named := func(breach Breach) bool { return holdsWords(rulebook.RecordedName(breach)+" "+breach.What, args[0]) }
		if len(breaches) == 0 {
			return false, "no rule had been broken"
		}
		return slices.ContainsFunc(breaches, named), "the last rule broken was: " + breaches[len(breaches)-1].What
	}, nil
}

func (b *Bystander) overFact(args language.Args) (look, error) {
	return func() (bool, string) {
		reason, ended := b.shift.Ended()
		return ended && holdsWords(reason, args[0]), either(ended, "it had ended", "it was still running")
	}, nil
}

func (b *Bystander) powerFact(args language.Args) (look, error) {
	return is(args[0].Text, "that lamp was", func() string { return cmp.Or(b.shift.Face()[panel.Key(panel.Office, panel.LampPower)], "dark") }), nil
}
