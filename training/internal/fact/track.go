package fact

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
)

func (c *Checker) switchFact(args language.Args) (Check, error) {
	id := c.t.ControlPoints[args[0].ControlPoint()].Switch
	if id == territory.None {
		return nil, errors.New(args[0].Text + " has no switch")
	}
	return is(args[1].Text, "switch "+c.t.Switches[id].Name+" was", func() string { return c.truth.Switch(id) }), nil
}

func (c *Checker) signalFact(args language.Args) (Check, error) {
	id := args[0].Signal()
	return func() (bool, string) {
		aspect := c.truth.Aspect(id)
		return (aspect.Pass == territory.PaceStop) == (args[1].Text == "stop"), c.t.Signals[id].Name + " showed " + aspect.ID
	}, nil
}

func (c *Checker) litFact(args language.Args) (Check, error) {
	id := args[0].Signal()
	return is(args[1].Text, c.t.Signals[id].Name+" was", func() string { return either(c.truth.Lit(id), "lit", "unlit") }), nil
}

func (c *Checker) aspectFact(args language.Args) (Check, error) {
	var known []string
	for _, aspect := range c.t.Practice.Aspects {
		known = append(known, aspect.ID)
	}
	if !slices.Contains(known, strings.ToLower(args[1].Text)) {
		return nil, fmt.Errorf("this railroad has no aspect %q; use %s", args[1].Text, strings.Join(known, ", "))
	}
	id := args[0].Signal()
	return is(args[1].Text, c.t.Signals[id].Name+" showed", func() string { return c.truth.Aspect(id).ID }), nil
}

func (c *Checker) lightsFact(args language.Args) (Check, error) {
	known := []string{"green", "yellow", "red", "flashing-yellow"}
	for _, aspect := range c.t.Practice.Aspects {
		known = append(known, aspect.Lights...)
	}
	for color := range strings.SplitSeq(args[1].Text, "/") {
		if !slices.ContainsFunc(known, func(k string) bool { return strings.EqualFold(k, color) }) && !strings.EqualFold(args[1].Text, "dark") {
			return nil, fmt.Errorf("no signal here shows %q; write the lit units top first, like red/green, or dark", color)
		}
	}
	id := args[0].Signal()
	return is(args[1].Text, c.t.Signals[id].Name+" showed", func() string {
		lights := c.truth.Lights(id)
		return either(len(lights) == 0, "dark", strings.Join(lights, "/"))
	}), nil
}

func (c *Checker) trackFact(args language.Args) (Check, error) {
	return is(args[1].Text, args[0].Text+" was", func() string {
		return either(slices.ContainsFunc(args[0].Track().Circuits, c.truth.Occupied), "occupied", "clear")
	}), nil
}

// givenFact holds from when a signal clears into a track until its train has left that track, or the route is free again.
func (c *Checker) givenFact(args language.Args) (Check, error) {
	id, err := args[0].Stretch()
	d, was, wasNot := args[1].Direction(), args[0].Text+" was given that way", args[0].Text+" was not given that way"
	return func() (bool, string) {
		// A briefing asks after every event, so the trains are listed only if one is there.
		truth := c.truth
		given := slices.ContainsFunc(c.t.Stretches[id].Circuits, truth.Occupied) &&
			slices.ContainsFunc(truth.On(id), func(t field.Train) bool { return t.Direction == d }) ||
			slices.ContainsFunc(truth.Locks(), func(l field.Lock) bool { return c.t.Routes[l.Route].To == id && c.t.Routes[l.Route].Direction == d })
		return given, either(given, was, wasNot)
	}, err
}

func (c *Checker) energyFact(args language.Args) (Check, error) {
	id := args[0].Track().Stretch
	if id == territory.None || c.truth.Energy(id) == "" {
		return nil, errors.New(args[0].Text + " has no coded track circuits")
	}
	return is(args[1].Text+", feeding "+args[2].Text, "it was", func() string { return c.truth.Energy(id) }), nil
}

func (c *Checker) stickFact(args language.Args) (Check, error) {
	if !c.t.Signals[args[0].Signal()].Stick {
		return nil, errors.New(args[0].Text + " has no directional stick; only an intermediate in coded track has one")
	}
	return is(args[1].Text, "its stick was", func() string { return either(c.truth.Stick(args[0].Signal()), "up", "down") }), nil
}
