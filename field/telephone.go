package field

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
)

// Calls returns the calls that are waiting for an answer, oldest first. The office knows these.
func (f *Field) Calls() []phone.Message { return slices.Clone(f.phone.Calls) }

// Listen hands over what has been said to the dispatcher since it was last called.
func (f *Field) Listen(hear func(phone.Message)) { f.phone.Listen(hear) }

func (f *Field) party(name string) (telephone.Party, error) {
	if t := f.fleet.Find(name); t != nil {
		return f.crews.Party(t), nil
	}
	if p := f.spurs.Party(name); p != nil {
		return p, nil
	}
	if p := f.forces.Party(name); p != nil {
		return p, nil
	}
	if p := f.foreigners.Party(name); p != nil {
		return p, nil
	}
	return nil, fmt.Errorf("there is no train, foreman or maintainer %q on the line", name)
}

// Speaker returns a message from a party with nothing in it, to show who and where he is.
func (f *Field) Speaker(name string) (phone.Message, error) {
	p, err := f.party(name)
	if err != nil {
		return phone.Message{}, err
	}
	return p.Speaker(), nil
}

// Speak makes a party ring with the instructor's own words.
func (f *Field) Speak(name, words string) error {
	m, err := f.Speaker(name)
	if err == nil {
		f.phone.Ring(m, phone.Spoken, "%s", words)
	}
	return err
}

// Tell rings a party, or answers his call. His reply comes by Listen. If it fails, it has changed nothing.
func (f *Field) Tell(name string, o phone.Order) error {
	p, err := f.party(name)
	if err != nil {
		return err
	}
	if err := f.phone.Tell(p, o); err != nil {
		return err
	}
	f.settle()
	return nil
}
