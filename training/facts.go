package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
)

// look reports whether a fact holds now, and says what is so.
type look func() (holds bool, so string)

// fact is one form of claim. Read refuses a name or a value that the railroad does not have.
type fact struct {
	form string
	read func(*Bystander, language.Args) (look, error)
}

const (
	lampForm  = "lamp CP " + lampNames + " lit|dark|flashing"
	leverForm = "lever CP switch|signal L|N|R"
)

func facts() []fact {
	return []fact{
		{"switch CP normal|reverse|moving", (*Bystander).switchFact},
		{"signal SIGNAL proceed|stop", (*Bystander).signalFact},
		{"signal SIGNAL lit|unlit", (*Bystander).litFact},
		{"aspect SIGNAL NAME", (*Bystander).aspectFact},
		{"lights SIGNAL COLORS", (*Bystander).lightsFact},
		{"track TRACK occupied|clear", (*Bystander).trackFact},
		{"given TRACK east|west", (*Bystander).givenFact},
		{"energy TRACK steady|code east|west", (*Bystander).energyFact},
		{"stick SIGNAL up|down", (*Bystander).stickFact},
		{"lamp office power lit|dark", (*Bystander).powerFact},
		{lampForm, (*Bystander).lampFact},
		{"spur SPUR locked|opened|released|reversed", (*Bystander).spurFact},
		{"spur SPUR dwarf|letter|lamp STATE", (*Bystander).spurLightFact},
		{"spur SPUR holds TRAIN", (*Bystander).inClearFact},
		{"panel dark", (*Bystander).darkFact},
		{"works WORKS " + worksStates, (*Bystander).worksFact},
		{"works WORKS lamp " + worksLamps + " lit|dark", (*Bystander).worksLampFact},
		{leverForm, (*Bystander).leverFact},
		{"column CP blocked|free", (*Bystander).blockingFact},
		{"control CP lost", (*Bystander).lostFact},
		{"clock past TIME", (*Bystander).clockFact},
		{"train TRAIN moving|stopped|gone", (*Bystander).motionFact},
		{"train TRAIN past|clear-of SIGNAL", (*Bystander).passageFact},
		{"train TRAIN under SPEED", (*Bystander).speedFact},
		{"call PARTY waiting", (*Bystander).callFact},
		{"heard TEXT", (*Bystander).heardFact},
		{"rule broken [TEXT]", (*Bystander).ruleFact},
		{"shift over [TEXT]", (*Bystander).overFact},
	}
}

func (b *Bystander) readFact(words []string) (look, error) {
	negated := len(words) > 0 && strings.EqualFold(words[0], "not")
	if negated {
		words = words[1:]
	}
	i, args, err := b.shift.match(b.forms, strings.Join(words, " "))
	if err != nil {
		return nil, err
	}
	if i < 0 {
		var verbs []string
		for _, form := range b.forms {
			verbs = append(verbs, form.Verb())
		}
		return nil, fmt.Errorf("%q is not a fact; one begins with %s", strings.Join(words, " "), strings.Join(slices.Compact(verbs), ", "))
	}
	if err := args.Resolve(b.t); err != nil {
		return nil, err
	}
	plain, err := b.facts[i].read(b, args)
	return func() (bool, string) {
		holds, so := plain()
		return holds != negated, so
	}, err
}

// is makes the look of a fact that names one of several states.
func is(want, subject string, state func() string) look {
	return func() (bool, string) {
		now := state()
		return strings.EqualFold(now, want), subject + " " + now
	}
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

func (b *Bystander) switchFact(args language.Args) (look, error) {
	id := b.t.ControlPoints[args[0].ControlPoint()].Switch
	if id == territory.None {
		return nil, errors.New(args[0].Text + " has no switch")
	}
	return is(args[1].Text, "switch "+b.t.Switches[id].Name+" was", func() string { return b.shift.Truth().Switch(id) }), nil
}

func (b *Bystander) signalFact(args language.Args) (look, error) {
	id := args[0].Signal()
	return func() (bool, string) {
		aspect := b.shift.Truth().Aspect(id)
		return (aspect.Pass == territory.PaceStop) == (args[1].Text == "stop"), b.t.Signals[id].Name + " showed " + aspect.ID
	}, nil
}

func (b *Bystander) litFact(args language.Args) (look, error) {
	id := args[0].Signal()
	return is(args[1].Text, b.t.Signals[id].Name+" was", func() string { return either(b.shift.Truth().Lit(id), "lit", "unlit") }), nil
}

func (b *Bystander) aspectFact(args language.Args) (look, error) {
	var known []string
	for _, aspect := range b.t.Practice.Aspects {
		known = append(known, aspect.ID)
	}
	if !slices.Contains(known, strings.ToLower(args[1].Text)) {
		return nil, fmt.Errorf("this railroad has no aspect %q; use %s", args[1].Text, strings.Join(known, ", "))
	}
	id := args[0].Signal()
	return is(args[1].Text, b.t.Signals[id].Name+" showed", func() string { return b.shift.Truth().Aspect(id).ID }), nil
}

func (b *Bystander) lightsFact(args language.Args) (look, error) {
	known := []string{"green", "yellow", "red", "flashing-yellow"}
	for _, aspect := range b.t.Practice.Aspects {
		known = append(known, aspect.Lights...)
	}
	for color := range strings.SplitSeq(args[1].Text, "/") {
		if !slices.ContainsFunc(known, func(k string) bool { return strings.EqualFold(k, color) }) && !strings.EqualFold(args[1].Text, "dark") {
			return nil, fmt.Errorf("no signal here shows %q; write the lit units top first, like red/green, or dark", color)
		}
	}
	id := args[0].Signal()
	return is(args[1].Text, b.t.Signals[id].Name+" showed", func() string {
		lights := b.shift.Truth().Lights(id)
		return either(len(lights) == 0, "dark", strings.Join(lights, "/"))
	}), nil
}

func (b *Bystander) trackFact(args language.Args) (look, error) {
	return is(args[1].Text, args[0].Text+" was", func() string {
		return either(slices.ContainsFunc(args[0].Track().Circuits, b.shift.Truth().Occupied), "occupied", "clear")
	}), nil
}

// givenFact holds from when a signal clears into a track until its train has left that track, or the route is free again.
func (b *Bystander) givenFact(args language.Args) (look, error) {
	id, err := plainTrack(args[0])
	return func() (bool, string) {
		truth, d := b.shift.Truth(), args[1].Direction()
		given := slices.ContainsFunc(truth.On(id), func(t field.Train) bool { return t.Direction == d }) ||
			slices.ContainsFunc(truth.Locks(), func(l field.Lock) bool { return b.t.Routes[l.Route].To == id && b.t.Routes[l.Route].Direction == d })
		return given, args[0].Text + either(given, " was", " was not") + " given that way"
	}, err
}

func (b *Bystander) energyFact(args language.Args) (look, error) {
	id := args[0].Track().Stretch
	if id == territory.None || b.shift.Truth().Energy(id) == "" {
		return nil, errors.New(args[0].Text + " has no coded track circuits")
	}
	return is(args[1].Text+", feeding "+args[2].Text, "it was", func() string { return b.shift.Truth().Energy(id) }), nil
}

func (b *Bystander) stickFact(args language.Args) (look, error) {
	if !b.t.Signals[args[0].Signal()].Stick {
		return nil, errors.New(args[0].Text + " has no directional stick; only an intermediate in coded track has one")
	}
	return is(args[1].Text, "its stick was", func() string { return either(b.shift.Truth().Stick(args[0].Signal()), "up", "down") }), nil
}
