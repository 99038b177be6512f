package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/language"
)

func (b *Bystander) hasHad(train string) bool {
	return b.foresees != nil && b.foresees(train) || slices.ContainsFunc(b.shift.LineUp(), func(l Listing) bool { return strings.EqualFold(l.Train, train) })
}

// ofTrain makes the look of a fact about a train. The test is given nil once the train has gone.
func (b *Bystander) ofTrain(id string, test func(*field.Train) bool) (look, error) {
	if !b.hasHad(id) {
		return nil, fmt.Errorf("there has been no train %q", id)
	}
	return func() (bool, string) {
		for _, t := range b.shift.Truth().Trains() {
			if strings.EqualFold(t.ID, id) {
				return test(&t), fmt.Sprintf("%s was at MP %s, making %d mph", t.ID, b.t.Milepost(t.Head), t.Speed)
			}
		}
		return test(nil), id + " was gone"
	}, nil
}

func (b *Bystander) motionFact(args language.Args) (look, error) {
	return b.ofTrain(args[0].Text, func(t *field.Train) bool {
		if t == nil {
			return args[1].Text == "gone"
		}
		return args[1].Text == either(t.Speed > 0, "moving", "stopped")
	})
}

func (b *Bystander) passageFact(args language.Args) (look, error) {
	signal := &b.t.Signals[args[2].Signal()]
	return b.ofTrain(args[0].Text, func(t *field.Train) bool {
		past := slices.Contains(b.memory.Passed[strings.ToLower(args[0].Text)], signal.Name)
		return past && (args[1].Text == "past" || t == nil || !slices.Contains(t.Segments, signal.Segment))
	})
}

func (b *Bystander) speedFact(args language.Args) (look, error) {
	limit, ok := typed.MPH.Whole(args[1].Text)
	if !ok || limit < 0 {
		return nil, fmt.Errorf("%q is not a speed; write it like 40mph", args[1].Text)
	}
	return b.ofTrain(args[0].Text, func(t *field.Train) bool { return t != nil && int(t.Speed) <= limit })
}
