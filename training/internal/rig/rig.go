// Package rig is for tests only. It joins a field and a panel with no shift around them, so that a room can be tried
// by itself, and fakes the little that several rooms ask of a shift.
package rig

import (
	"cmp"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// Railroad is a field and its panel. It is a [fact.Office], a [move.Reader] and a [lining.Crews].
type Railroad struct {
	T     *territory.Territory
	Field *field.Field
	Panel *panel.Panel
	// See is given each event, and Hear each message on the telephone.
	See  func(record.Event)
	Hear func(phone.Message)
	// The rest is what the fakes answer with. CanStop is a train, and CannotStop a signal.
	Time                unit.Seconds
	EndedBy             string
	Broken              []fact.Breach
	CanStop, CannotStop string

	test   testing.TB
	trains []string
}

// New returns the Waynoka to Canadian line, with no trains.
func New(tb testing.TB) *Railroad {
	tb.Helper()
	return On(tb, "waynoka-canadian")
}

// On returns a built-in territory, with no trains.
func On(tb testing.TB, id string) *Railroad {
	tb.Helper()
	r := &Railroad{test: tb, See: func(record.Event) {}, Hear: func(phone.Message) {}}
	t, err := territory.Builtin(id)
	r.Must(err)
	r.T, r.Field, r.Panel = t, field.New(t), panel.New(t, panel.Conventional)
	r.Field.Brief()
	r.Deliver()
	return r
}

// Must ends the test at an error.
func (r *Railroad) Must(err error) {
	r.test.Helper()
	if err != nil {
		r.test.Fatal(err)
	}
}

// Args parses a line that has a form.
func (r *Railroad) Args(form, line string) language.Args {
	r.test.Helper()
	_, args, err := language.Match([]language.Form{language.NewForm(form)}, line)
	r.Must(cmp.Or(err, args.Resolve(r.T)))
	return args
}

// Stand puts a light engine before a signal.
func (r *Railroad) Stand(train, signal string) {
	r.test.Helper()
	id, err := r.T.FindSignal(signal)
	r.Must(err)
	consist, err := scenario.NewConsist(r.T, train, unit.Light, 0, 0)
	r.Must(err)
	r.Must(r.Field.Place(consist, field.Placement{Before: id, Short: field.StandingRoom}))
	r.trains = append(r.trains, train)
}

// Deliver passes on whatever the field and the panel have to tell.
func (r *Railroad) Deliver() {
	r.Field.Deliver(r.Panel.Receive, func(events []field.Event) {
		for _, e := range events {
			r.See(record.Event{Kind: event.Kind(e.Kind), Subject: e.Subject, Value: e.Value})
		}
	})
	r.Field.Listen(r.Hear)
	r.Panel.Deliver(func(changes []panel.Change) {
		for _, c := range changes {
			r.See(record.Event{Kind: event.Kind(c.Kind), Subject: c.Subject, Value: c.Value})
		}
	}, func([]panel.OS) {})
}

// Run lets time pass.
func (r *Railroad) Run(length unit.Seconds) {
	for range length {
		r.Time++
		r.Field.Step()
		r.Panel.Step()
		r.Deliver()
	}
}

// Work gives commands to the machine, as [Railroad.ReadMove] takes them.
func (r *Railroad) Work(lines ...string) {
	r.test.Helper()
	for _, line := range lines {
		form, args, err := r.parse(line)
		r.Must(err)
		switch id := args[0].ControlPoint(); form.Verb() {
		case "switch":
			r.Must(r.Panel.MoveSwitch(id, map[string]territory.Position{"N": territory.Normal, "R": territory.Reverse}[args[1].Text]))
		case "signal":
			to := unit.Neither
			for _, d := range unit.Directions() {
				if r.T.Practice.Hand(d) == args[1].Text {
					to = d
				}
			}
			r.Must(r.Panel.MoveSignal(id, to))
		case "code":
			r.Field.Send(r.Panel.Press(id))
		case "block", "unblock":
			r.Panel.Block(id, form.Verb() == "block")
		case "test":
			r.Panel.Test(args[0].Text == "on")
		}
		r.Deliver()
	}
}

func (r *Railroad) parse(line string) (language.Form, language.Args, error) {
	var forms []language.Form
	for _, text := range []string{"switch CP N|R", "signal CP L|N|R", "code CP", "block CP", "unblock CP", "test on|off", "ask PARTY"} {
		forms = append(forms, language.NewForm(text))
	}
	i, args, err := language.Match(forms, line)
	if i < 0 {
		return language.Form{}, nil, cmp.Or(err, fmt.Errorf("there is no command %q", line))
	}
	return forms[i], args, args.Resolve(r.T)
}

// ReadMove reads switch, signal, code, block, unblock, test and ask.
func (r *Railroad) ReadMove(line string) (move.Move, error) {
	form, args, err := r.parse(line)
	if err != nil {
		return move.Move{}, err
	}
	return move.Of(r.T, form.Text, args).WithLine(line), nil
}

// Checker returns one for facts about this railroad.
func (r *Railroad) Checker(memory *fact.Memory) *fact.Checker {
	return fact.NewChecker(r.T, r.Field.View(), r.Panel, r, memory)
}

// Machine returns one for advice about this railroad.
func (r *Railroad) Machine() *lining.Machine {
	return lining.NewMachine(r.T, r.Field.View(), r.Panel, r)
}

// Match takes one word for each value.
func (*Railroad) Match(forms []language.Form, line string) (int, language.Args, error) {
	return language.Match(forms, line)
}

// Now returns Time.
func (r *Railroad) Now() unit.Seconds { return r.Time }

// Clock counts from midnight.
func (*Railroad) Clock(at unit.Seconds) time.Time { return time.Unix(int64(at), 0).UTC() }

// Moment counts from midnight.
func (*Railroad) Moment(c typed.Clock) (unit.Seconds, error) { return c.Seconds(), nil }

// Listed reports whether [Railroad.Stand] has had the train.
func (r *Railroad) Listed(train string) bool { return slices.Contains(r.trains, train) }

// Ringing returns the field's calls.
func (r *Railroad) Ringing() []phone.Message { return r.Field.Calls() }

// RulesBroken returns Broken.
func (r *Railroad) RulesBroken() []fact.Breach { return r.Broken }

// Ended returns EndedBy.
func (r *Railroad) Ended() (string, bool) { return r.EndedBy, r.EndedBy != "" }

// SaidCanStop goes by CanStop.
func (r *Railroad) SaidCanStop(train string) bool { return train == r.CanStop }

// SaidCannotStop goes by CannotStop.
func (r *Railroad) SaidCannotStop(signal string) bool { return signal == r.CannotStop }
