package coach

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/move"
)

// PointerForms returns the ways to write what a step points at.
func PointerForms() []language.Form {
	texts := []string{
		"lamp CP " + fact.LampNames, "lever CP switch|signal", "code CP", "why CP", "signal SIGNAL", "track TRACK", "train TRAIN", "call PARTY",
		"desk overview|clock|graph|pens|lineup|orders|aspects|telephone",
	}
	forms := make([]language.Form, len(texts))
	for i, text := range texts {
		forms[i] = language.NewForm(text)
	}
	return forms
}

// pointers reads what a step points at.
func (r lessonReader) pointers(line string) ([]move.Pointer, error) {
	forms := PointerForms()
	i, args, err := r.trial.Match(forms, line)
	if err == nil && i < 0 {
		err = fmt.Errorf("the coach cannot point at %q; begin with lamp, lever, code, why, signal, track, train, call or desk", line)
	}
	if err = cmp.Or(err, args.Resolve(r.t)); err != nil {
		return nil, err
	}
	var keys []string
	switch kind := forms[i].Verb(); kind {
	case "lamp":
		if keys = []string{fact.LampKey(r.t, &r.t.ControlPoints[args[0].ControlPoint()], args[1].Text)}; keys[0] == "" {
			return nil, fmt.Errorf("%s has no %s lamp", args[0].Text, args[1].Text)
		}
	case "lever":
		keys = []string{panel.Key(r.t.ControlPoints[args[0].ControlPoint()].Name, panel.Part(args[1].Text))}
	case "signal":
		keys = []string{panel.Key(r.t.Signals[args[0].Signal()].Name, panel.LampClear)}
	case "track":
		for _, id := range args[0].Track().Circuits {
			keys = append(keys, panel.Key(r.t.Sections[r.t.Circuits[id].Section].Name, panel.LampTrack))
		}
	case "code", "why":
		return []move.Pointer{{Kind: kind, Name: r.t.ControlPoints[args[0].ControlPoint()].Name}}, nil
	default:
		return []move.Pointer{{Kind: kind, Name: args[0].Text}}, nil
	}
	var pointers []move.Pointer
	for _, key := range slices.Compact(keys) {
		pointers = append(pointers, move.Pointer{Kind: "part", Name: key})
	}
	return pointers, nil
}
