package training

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/rulebook"
)

// Bystander says whether facts hold in a shift: "switch 51 reverse", "train 23 past 52R". Drills and lessons are both
// written in those facts. It changes nothing, and knows of the past only the events that it is given.
type Bystander struct {
	checker *fact.Checker
	memory  fact.Memory
}

// NewBystander returns one that has seen nothing yet.
func NewBystander(s *Shift) *Bystander {
	b := &Bystander{}
	b.checker = factOffice{s}.Checker(&b.memory)
	return b
}

// See takes in one of the shift's events.
func (b *Bystander) See(e Event) { b.memory.Note(e) }

// Fact reads a fact. The function reports whether it holds at that moment, and says what is so.
func (b *Bystander) Fact(line string) (func() (holds bool, so string), error) {
	return b.checker.Read(line)
}

// factOffice is a shift as [fact.Office].
type factOffice struct{ *Shift }

func (o factOffice) Checker(memory *fact.Memory) *fact.Checker {
	return fact.NewChecker(o.t, o.field.View(), o.panel, o, memory)
}

func (o factOffice) Match(forms []language.Form, line string) (int, language.Args, error) {
	return o.match(forms, line)
}

func (o factOffice) Moment(c typed.Clock) (unit.Seconds, error) {
	return o.setup.Scenario.calendar().Moment(c, 0)
}

func (o factOffice) Listed(train string) bool {
	return slices.ContainsFunc(o.LineUp(), func(l Listing) bool { return strings.EqualFold(l.Train, train) })
}

func (o factOffice) Ringing() []phone.Message { return o.field.Calls() }

func (o factOffice) RulesBroken() []fact.Breach {
	var broken []fact.Breach
	for _, b := range o.Breaches() {
		broken = append(broken, fact.Breach{Rule: rulebook.RecordedName(b), What: b.What})
	}
	return broken
}
