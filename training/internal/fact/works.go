package fact

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

const (
	worksStates = "normal|tripped|open|flashing|warning|boat-waiting|derails-off|foreign-train-near|foreign-signal-clear|foreign-train-crossing"
	worksLamps  = "alarm|sound|busy|approach-north|approach-south|clear-north|clear-south"
)

func (c *Checker) worksFact(args language.Args) (Check, error) {
	id, want := args[0].Works(), strings.ReplaceAll(args[1].Text, "-", " ")
	return func() (bool, string) {
		now := cmp.Or(c.truth.Works(id), "normal")
		return slices.Contains(strings.Split(now, ", "), want), c.t.Works[id].Label + " showed: " + now
	}, nil
}

func (c *Checker) worksLampFact(args language.Args) (Check, error) {
	works := &c.t.Works[args[0].Works()]
	key := panel.Key(works.Name, panel.Part(args[1].Text))
	if !slices.Contains(c.panel.Lamps(), key) {
		return nil, fmt.Errorf("this machine has no %s lamp for %s", args[1].Text, works.Label)
	}
	return is(args[2].Text, "that lamp was", func() string { return cmp.Or(c.panel.Face()[key], "dark") }), nil
}
