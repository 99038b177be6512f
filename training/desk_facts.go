package training

import (
	"cmp"
	"slices"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func (b *Bystander) leverFact(args language.Args) (look, error) {
	key := panel.Key(b.t.ControlPoints[args[0].ControlPoint()].Name, panel.Part(args[1].Text))
	return is(args[2].Text, "that lever was at", func() string { return cmp.Or(b.shift.Face()[key], "N") }), nil
}

func (b *Bystander) blockingFact(args language.Args) (look, error) {
	return is(args[1].Text, "it was", func() string { return either(b.shift.panel.Blocked(args[0].ControlPoint()), "blocked", "free") }), nil
}

func (b *Bystander) lostFact(args language.Args) (look, error) {
	name := b.t.ControlPoints[args[0].ControlPoint()].Name
	return func() (bool, string) {
		lost := slices.Contains(b.memory.Lost, name)
		return lost, name + either(lost, " had lost a control", " had lost no control")
	}, nil
}

func (b *Bystander) clockFact(args language.Args) (look, error) {
	at, err := b.shift.setup.Scenario.calendar().Moment(args[0].Clock(), 0)
	return func() (bool, string) {
		return b.shift.Now() >= at, "it was " + b.shift.Clock(b.shift.Now()).Format("15:04:05")
	}, err
}
