// Package rig is for the tests of the field's rooms. It is the part of a railroad that a room stands on: a plant, a code
// line, trains, faults and a telephone. A test adds one room, and a fake of what that room asks for.
package rig

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Rig is a railroad with no people on it.
type Rig struct {
	T      *territory.Territory
	Plant  *interlocking.Plant
	Line   *codeline.Line
	Fleet  *train.Fleet
	Faults *failure.Faults
	Phone  *telephone.Line
	// Damage, if it is set, is the tested room's part in the sum of damage.
	Damage func(*failure.Damage)

	notes []string
}

// New returns an empty railroad on a built-in territory.
func New(id string) *Rig {
	t := Must(territory.Builtin(id))
	r := &Rig{T: t, Plant: interlocking.New(t)}
	r.Line, r.Fleet = codeline.New(t, r.Plant.Bits), train.NewFleet(t, r.Plant)
	r.Faults, r.Phone = failure.New(t, r.Plant, r.Line, r.Fleet, host{r}), telephone.New(t, r.Fleet, host{r})
	return r
}

// Must panics on an error.
func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// Signal returns the signal of that name.
func (r *Rig) Signal(name string) territory.SignalID { return Must(r.T.FindSignal(name)) }

// Column returns the control point of that name.
func (r *Rig) Column(name string) territory.ControlPointID { return Must(r.T.FindControlPoint(name)) }

// Place puts a short freight on the line, some way before a signal.
func (r *Rig) Place(id, before string, short unit.Feet, speed unit.MPH) *train.Train {
	t := Must(r.Fleet.Spot(train.Consist{ID: id, Class: unit.Freight, Cars: 10, Tons: 500}, r.Signal(before), short))
	for _, stretch := range r.Fleet.StretchesUnder(t) {
		r.Plant.Occupy(stretch, t.Direction)
	}
	r.Plant.Unsensed(func() { r.Fleet.Add(t, speed) })
	r.Settle()
	return t
}

// Clear lines a control point's switch and clears its signal, with no code line between.
func (r *Rig) Clear(column string, position territory.Position, d unit.Direction) {
	r.Plant.Control(code.Control{ControlPoint: r.Column(column), Switch: position, Signal: d})
	r.Settle()
}

// Fail makes something fail until it is mended, or passes.
func (r *Rig) Fail(id string, on failure.Target) {
	kind, found := failure.Find(id)
	if !found {
		panic("no failure " + id)
	}
	r.Faults.Fail(kind, on, 0)
}

// Run lets time pass, and calls each of the steps every train.LookInterval.
func (r *Rig) Run(d unit.Seconds, steps ...func()) {
	for range d {
		r.Plant.Tick()
		r.Settle()
		r.Fleet.Step()
		r.Faults.Step()
		if r.Plant.Now%train.LookInterval == 0 {
			for _, step := range steps {
				step()
			}
			r.Phone.SayUnsaid()
		}
		r.Settle()
	}
}

// Settle lets the signals and the enginemen answer what has changed. The far end of a block hears at once.
func (r *Rig) Settle() {
	for r.Plant.Settle(); len(r.Plant.Changes) > 0; r.Plant.Settle() {
		changes := r.Plant.Changes
		r.Plant.Changes = nil
		for _, c := range changes {
			switch c.Kind {
			case interlocking.TrafficTurning:
				r.Plant.Turned(territory.StretchID(c.Of))
			case interlocking.SwitchChanged:
				r.Fleet.Reconsider(territory.SwitchID(c.Of))
			default:
			}
		}
	}
}

// Chance returns the stream of chance for one purpose.
func (r *Rig) Chance(purpose string) chance.Stream { return chance.New(1, purpose) }

// Note is how a fake keeps what it was told.
func (r *Rig) Note(words ...any) {
	r.notes = append(r.notes, strings.TrimSpace(fmt.Sprintln(words...)))
}

// Tester is the part of a testing.T that a Rig uses.
type Tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

// WantNotes checks that just these have been noted since it was last called. Each need only be part of its note.
func (r *Rig) WantNotes(t Tester, want ...string) {
	t.Helper()
	if !slices.EqualFunc(r.notes, want, strings.Contains) {
		t.Fatalf("noted %q, want %q", r.notes, want)
	}
	r.notes = nil
}

// WantSaid checks what has been said on the telephone since it was last called, as WantNotes does.
func (r *Rig) WantSaid(t Tester, want ...string) {
	t.Helper()
	var said []string
	r.Phone.Listen(func(m phone.Message) { said = append(said, m.Text) })
	if !slices.EqualFunc(said, want, strings.Contains) {
		t.Fatalf("heard %q, want %q", said, want)
	}
}

// host is the Railroad of the rig's own faults and telephone.
type host struct{ *Rig }

func (h host) AddDamage(d *failure.Damage) {
	if h.Damage != nil {
		h.Damage(d)
	}
}

func (h host) Damaged()                               { h.Settle() }
func (h host) PhoneWorks(id territory.StationID) bool { return h.Faults.PhoneWorks(id) }
func (host) FaultBegan(string, string, unit.Feet)     {}
func (host) FaultEnded(string, string)                {}
func (host) Rang(string, phone.Topic)                 {}
func (host) HungUp(string, bool)                      {}
func (host) RailReported(string)                      {}
