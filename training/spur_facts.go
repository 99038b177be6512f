package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func (b *Bystander) spurFact(args language.Args) (look, error) {
	id, err := b.t.FindSpur(args[0].Text)
	return is(args[1].Text, "its switch was", func() string { return b.shift.Truth().Spur(id).Switch }), err
}

func (b *Bystander) spurLightFact(args language.Args) (look, error) {
	id, err := b.t.FindSpur(args[0].Text)
	light, want := args[1].Text, args[2].Text
	states := map[string][]string{"dwarf": {"dark", "red", "yellow", "green"}, "letter": {"dark", "e", "w"}, "lamp": {"dark", "lit"}}[light]
	if !slices.Contains(states, strings.ToLower(want)) {
		return nil, fmt.Errorf("a spur's %s cannot be %q; use %s", light, want, strings.Join(states, ", "))
	}
	return is(want, "its "+light+" was", func() string {
		if light == "lamp" {
			return cmp.Or(b.shift.Face()[panel.SpurKey(&b.t.Spurs[id])], "dark")
		}
		spur := b.shift.Truth().Spur(id)
		return either(light == "dwarf", spur.Dwarf, spur.Letter)
	}), err
}

func (b *Bystander) inClearFact(args language.Args) (look, error) {
	id, err := b.t.FindSpur(args[0].Text)
	return func() (bool, string) {
		trains := b.shift.Truth().Spur(id).Trains
		return slices.Contains(strings.Fields(strings.ToLower(trains)), strings.ToLower(args[1].Text)), "it held " + cmp.Or(trains, "no train")
	}, err
}
