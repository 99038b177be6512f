package fact

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func (c *Checker) spurFact(args language.Args) (Check, error) {
	id, err := c.t.FindSpur(args[0].Text)
	return is(args[1].Text, "its switch was", func() string { return c.truth.Spur(id).Switch }), err
}

func (c *Checker) spurLightFact(args language.Args) (Check, error) {
	id, err := c.t.FindSpur(args[0].Text)
	light, want := args[1].Text, args[2].Text
	states := map[string][]string{"dwarf": {"dark", "red", "yellow", "green"}, "letter": {"dark", "e", "w"}, "lamp": {"dark", "lit"}}[light]
	if !slices.Contains(states, strings.ToLower(want)) {
		return nil, fmt.Errorf("a spur's %s cannot be %q; use %s", light, want, strings.Join(states, ", "))
	}
	return is(want, "its "+light+" was", func() string {
		if light == "lamp" {
			return cmp.Or(c.panel.Face()[panel.SpurKey(&c.t.Spurs[id])], "dark")
		}
		spur := c.truth.Spur(id)
		return either(light == "dwarf", spur.Dwarf, spur.Letter)
	}), err
}

func (c *Checker) inClearFact(args language.Args) (Check, error) {
	id, err := c.t.FindSpur(args[0].Text)
	return func() (bool, string) {
		trains := c.truth.Spur(id).Trains
		return slices.Contains(strings.Fields(strings.ToLower(trains)), strings.ToLower(args[1].Text)), "it held " + cmp.Or(trains, "no train")
	}, err
}
