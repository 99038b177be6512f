package field

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
)

// repeat is an authority that has been repeated, and waits to be completed.
type repeat struct {
	Party        string
	Given, Heard phone.Order
}

// Calls returns the calls that are waiting for an answer, oldest first. The office knows these.
func (f *Field) Calls() []phone.Message { return slices.Clone(f.state.Calls) }

// Listen hands over what has been said to the dispatcher since it was last called.
func (f *Field) Listen(hear func(phone.Message)) {
	for len(f.said) > 0 {
		m := f.said[0]
		f.said = f.said[1:]
		hear(m)
	}
}

func (f *Field) phoneWorks(station territory.StationID) bool {
	return !slices.Contains(f.state.DeadPhones, station)
}

// report tells the dispatcher something, as soon as there is a telephone to tell it on.
func (f *Field) report(m phone.Message, topic phone.Topic, format string, args ...any) {
	m.Topic, m.Text, m.At = topic, fmt.Sprintf(format, args...), f.plant.Now
	f.state.Unsaid = append(f.state.Unsaid, m)
	f.sayUnsaid()
}

// ring makes a call, in place of any that the party had waiting.
func (f *Field) ring(m phone.Message, topic phone.Topic, format string, args ...any) {
	f.hangUp(m.Party, CallWithdrawn)
	m.Waits = true
	f.report(m, topic, format, args...)
}

func (f *Field) sayUnsaid() {
	f.state.Unsaid = slices.DeleteFunc(f.state.Unsaid, func(m phone.Message) bool {
		if !f.phoneWorks(m.Station) {
			return false
		}
		if t := f.fleet.Find(m.Party); t != nil && m.At < f.plant.Now && f.fleet.CircuitUnder(t).Stretch != m.Track {
			m.Track = territory.None
		}
		if m.At = f.plant.Now; m.Topic == phone.BrokenRail && f.railBroken(m.Rail) {
			f.log.add(EventOutOfService, m.Rail, "")
		}
		if f.said = append(f.said, m); m.Waits {
			f.state.Calls = append(f.state.Calls, m)
			f.log.add(EventCall, m.Party, string(m.Topic))
		}
		return true
	})
}

func (f *Field) railBroken(circuit string) bool {
	return slices.ContainsFunc(f.state.Faults, func(each *fault) bool { return each.Kind == "broken-rail" && f.targetName(each) == circuit })
}

// callOf returns the topic of a party's call, whether or not it has got through, or nothing.
func (f *Field) callOf(party string) phone.Topic {
	for _, list := range [...][]phone.Message{f.state.Calls, f.state.Unsaid} {
		for i := range list {
			if list[i].Waits && list[i].Party == party {
				return list[i].Topic
			}
		}
	}
	return ""
}

// hangUp ends a party's call. An authority that was not completed was never given.
func (f *Field) hangUp(party, how string) {
	his := func(m phone.Message) bool { return m.Waits && m.Party == party }
	if slices.ContainsFunc(f.state.Calls, his) {
		f.log.add(EventCall, party, how)
	}
	f.state.Calls, f.state.Unsaid = slices.DeleteFunc(f.state.Calls, his), slices.DeleteFunc(f.state.Unsaid, his)
	f.state.Repeats = slices.DeleteFunc(f.state.Repeats, func(r repeat) bool { return r.Party == party })
}

// party is someone who can be rung.
type party interface {
	// speaker returns a message from him with nothing in it yet.
	speaker() phone.Message
	// hear takes an order. If it fails, it has changed nothing. For one that must be repeated it does nothing but
	// return the repeat.
	hear(o phone.Order) (words string, heard phone.Order, err error)
	// act carries out an authority that has been completed.
	act(o phone.Order) (words string)
}

func (f *Field) party(name string) (party, error) {
	if t := f.fleet.Find(name); t != nil {
		return crew{f, t}, nil
	}
	if v := f.visitOf(name); v != nil {
		return conductor{f, v}, nil
	}
	for _, g := range f.state.Gangs {
		if strings.EqualFold(g.Name, name) {
			return foreman{f, g}, nil
		}
	}
	for _, m := range f.state.Maintainers {
		if strings.EqualFold(m.Name, name) {
			return signalman{f, m}, nil
		}
	}
	if p, found := f.findOperator(name); found {
		return p, nil
	}
	if foreign := f.foreignParty(name); foreign != nil {
		return foreign, nil
	}
	return nil, fmt.Errorf("there is no train, foreman or maintainer %q on the line", name)
}

// Speaker returns a message from a party with nothing in it, to show who and where he is.
func (f *Field) Speaker(name string) (phone.Message, error) {
	p, err := f.party(name)
	if err != nil {
		return phone.Message{}, err
	}
	return p.speaker(), nil
}

// Speak makes a party ring with the instructor's own words.
func (f *Field) Speak(name, words string) error {
	m, err := f.Speaker(name)
	if err == nil {
		f.ring(m, phone.Spoken, "%s", words)
	}
	return err
}

// Tell rings a party, or answers his call. His reply comes by Listen. If it fails, it has changed nothing.
func (f *Field) Tell(name string, o phone.Order) error {
	p, err := f.party(name)
	if err != nil {
		return err
	}
	m := p.speaker()
	if !f.phoneWorks(m.Station) {
		return fmt.Errorf("%s does not answer; the telephone seems to be dead", m.Party)
	}
	if o.Kind == phone.Correct || o.Kind == phone.Wrong {
		return f.answerRepeat(p, o.Kind == phone.Correct)
	}
	words, heard, err := p.hear(o)
	if err != nil {
		return err
	}
	if o.Kind != phone.Ask {
		f.hangUp(m.Party, CallAnswered)
	}
	switch m = p.speaker(); {
	case heard.Kind == phone.Ask:
		f.report(m, phone.CanStop, "%s", words)
	case heard.Kind != "":
		m.Order = heard
		f.ring(m, phone.Repeat, "%s", words)
		f.state.Repeats = append(f.state.Repeats, repeat{m.Party, o, heard})
	case words != "":
		f.report(m, phone.Reply, "%s", words)
	}
	f.settle()
	return nil
}

func (f *Field) answerRepeat(p party, correct bool) error {
	name, words := p.speaker().Party, "Then we have no authority. Give it again."
	_, heard, ok := f.View().Repeat(name)
	if !ok {
		return fmt.Errorf("%s has repeated nothing; give the authority first", name)
	}
	if f.hangUp(name, CallAnswered); correct {
		words = p.act(heard)
	}
	f.report(p.speaker(), phone.Reply, "%s", words)
	f.settle()
	return nil
}

// sentence makes a clause begin with a capital.
func sentence(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] }
