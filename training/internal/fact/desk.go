package fact

import (
	"cmp"
	"slices"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func (c *Checker) leverFact(args language.Args) (Check, error) {
	key := panel.Key(c.t.ControlPoints[args[0].ControlPoint()].Name, panel.Part(args[1].Text))
	return is(args[2].Text, "that lever was at", func() string { return cmp.Or(c.panel.Face()[key], "N") }), nil
}

func (c *Checker) blockingFact(args language.Args) (Check, error) {
	return is(args[1].Text, "it was", func() string { return either(c.panel.Blocked(args[0].ControlPoint()), "blocked", "free") }), nil
}

func (c *Checker) lostFact(args language.Args) (Check, error) {
	name := c.t.ControlPoints[args[0].ControlPoint()].Name
	return func() (bool, string) {
		lost := slices.Contains(c.memory.Lost, name)
		return lost, name + either(lost, " had lost a control", " had lost no control")
	}, nil
}

func (c *Checker) clockFact(args language.Args) (Check, error) {
	at, err := c.office.Moment(args[0].Clock())
	return func() (bool, string) {
		return c.office.Now() >= at, "it was " + c.office.Clock(c.office.Now()).Format("15:04:05")
	}, err
}
