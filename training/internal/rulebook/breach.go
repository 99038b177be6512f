package rulebook

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// Breach is a rule that was broken.
type Breach struct {
	At unit.Seconds
	// ID names the rule for programs, and never changes.
	ID string
	// Rule is its title. What says what happened, and Right what should have.
	Rule, What, Right string
	// Fatal is true of one that fails the shift outright.
	Fatal bool
	// Seat is the one that answers for it.
	Seat record.Seat
}

func breachOf(id ruleID, format string, args ...any) Breach {
	b := Explain(string(id))
	b.What = fmt.Sprintf(format, args...)
	return b
}

// Breaches returns the rules that have been broken, oldest first.
func (j *Judge) Breaches() []Breach {
	all := slices.Clone(j.book.Breaches)
	for i := range all {
		all[i].Seat = cmp.Or(all[i].Seat, record.Dispatcher) // The first release kept no seat.
	}
	return all
}

func (j *Judge) breach(seat record.Seat, b Breach) {
	b.At, b.Seat = j.office.Now(), seat
	j.book.Breaches = append(j.book.Breaches, b)
	j.office.Record(record.Event{Kind: event.KindBreach, Subject: RecordedName(b), Value: b.What})
	j.charge(seat)
	j.office.RuleBroken(b)
}
