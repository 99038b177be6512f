package fact

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/language"
)

var laterParty = regexp.MustCompile(`(?i)^(H\d+|(maintainer|operator)-.+)$`)

// NamedLater reports whether a name is of a kind that a shift gives out as it goes: a helper's, a maintainer's or an
// operator's.
func NamedLater(name string) bool { return laterParty.MatchString(name) }

func (c *Checker) hasHad(train string) bool {
	return c.Expects != nil && c.Expects(train) || c.office.Listed(train)
}

// ofTrain makes the check of a fact about a train. The test is given nil once the train has gone.
func (c *Checker) ofTrain(id string, test func(*field.Train) bool) (Check, error) {
	if !c.hasHad(id) {
		return nil, fmt.Errorf("there has been no train %q", id)
	}
	return func() (bool, string) {
		for _, t := range c.truth.Trains() {
			if strings.EqualFold(t.ID, id) {
				return test(&t), fmt.Sprintf("%s was at MP %s, making %d mph", t.ID, c.t.Milepost(t.Head), t.Speed)
			}
		}
		return test(nil), id + " was gone"
	}, nil
}

func (c *Checker) motionFact(args language.Args) (Check, error) {
	return c.ofTrain(args[0].Text, func(t *field.Train) bool {
		if t == nil {
			return args[1].Text == "gone"
		}
		return args[1].Text == either(t.Speed > 0, "moving", "stopped")
	})
}

func (c *Checker) passageFact(args language.Args) (Check, error) {
	signal := &c.t.Signals[args[2].Signal()]
	return c.ofTrain(args[0].Text, func(t *field.Train) bool {
		past := slices.Contains(c.memory.Passed[strings.ToLower(args[0].Text)], signal.Name)
		return past && (args[1].Text == "past" || t == nil || !slices.Contains(t.Segments, signal.Segment))
	})
}

func (c *Checker) speedFact(args language.Args) (Check, error) {
	limit, ok := typed.MPH.Whole(args[1].Text)
	if !ok || limit < 0 {
		return nil, fmt.Errorf("%q is not a speed; write it like 40mph", args[1].Text)
	}
	return c.ofTrain(args[0].Text, func(t *field.Train) bool { return t != nil && int(t.Speed) <= limit })
}
