package telephone

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
)

// Party is someone who can be rung.
type Party interface {
	// Speaker returns a message from the party with nothing in it yet.
	Speaker() phone.Message
	// Hear takes an order. If it fails, it has changed nothing. For an authority, it only returns the party's repeat,
	// in words and as an order.
	Hear(o phone.Order) (words string, heard phone.Order, err error)
	// Act carries out an authority that has been completed.
	Act(o phone.Order) (words string)
}

// repeat is an authority that has been repeated, and waits to be completed.
type repeat struct {
	Party        string
	Given, Heard phone.Order
}

// Tell rings a party, or answers the party's call. If it fails, it has changed nothing.
func (l *Line) Tell(p Party, o phone.Order) error {
	m := p.Speaker()
	if !l.railroad.PhoneWorks(m.Station) {
		return fmt.Errorf("%s does not answer; the telephone seems to be dead", m.Party)
	}
	if o.Kind == phone.Correct || o.Kind == phone.Wrong {
		return l.answerRepeat(p, o.Kind == phone.Correct)
	}
	words, heard, err := p.Hear(o)
	if err != nil {
		return err
	}
	if o.Kind != phone.Ask {
		l.hangUp(m.Party, true)
	}
	switch m = p.Speaker(); {
	case heard.Kind == phone.Ask:
		l.Report(m, phone.CanStop, "%s", words)
	case heard.Kind != "":
		m.Order = heard
		l.Ring(m, phone.Repeat, "%s", words)
		l.Repeats = append(l.Repeats, repeat{m.Party, o, heard})
	case words != "":
		l.Report(m, phone.Reply, "%s", words)
	}
	return nil
}

func (l *Line) answerRepeat(p Party, correct bool) error {
	name, words := p.Speaker().Party, "Then we have no authority. Give it again."
	_, heard, ok := l.Repeated(name)
	if !ok {
		return fmt.Errorf("%s has repeated nothing; give the authority first", name)
	}
	if l.hangUp(name, true); correct {
		words = p.Act(heard)
	}
	l.Report(p.Speaker(), phone.Reply, "%s", words)
	return nil
}

// Repeated returns the authority that a party has repeated: as it was given, and as it was heard.
func (l *Line) Repeated(party string) (given, heard phone.Order, ok bool) {
	i := slices.IndexFunc(l.Repeats, func(r repeat) bool { return strings.EqualFold(r.Party, party) })
	if i < 0 {
		return given, heard, false
	}
	return l.Repeats[i].Given, l.Repeats[i].Heard, true
}
