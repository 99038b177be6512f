package briefing

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/record"
)

// codeLost stands for a code that the field did not obey.
const codeLost = "lost"

// Place is how far a briefing has come. It is stored with the shift.
type Place struct {
	// Done lists the steps that are over, and Instead those that are told the other way.
	Done, Instead []int
	// InHand is the first step that needs the dispatcher, and Shown the one that is on show.
	InHand, Shown int
	// Sent has the notches of the last code from each column that a step asks for, or codeLost.
	Sent   map[string]string
	Memory fact.Memory
}

// Showing is what a briefing has to show at a moment. Its steps are indexes of the scenario's Briefing.
type Showing struct {
	// Step is the one to show, and InHand the first that needs the dispatcher.
	Step   int `json:"step"`
	InHand int `json:"in_hand"`
	// Instead lists the steps that have their other words.
	Instead []int `json:"instead,omitempty"`
	// Remark is the way on from a wrong move, for the step in hand. Coded is true if that step only waits for its train.
	Remark string `json:"remark,omitempty"`
	Coded  bool   `json:"coded,omitempty"`
}

// Office is what a briefer asks of its shift.
type Office interface {
	Now() unit.Seconds
	Paused() bool
	Ended() (reason string, ended bool)
	// MayAskWhy reports whether the dispatcher may be told the field's own reasons.
	MayAskWhy() bool
}

// Config is what a briefer works with.
type Config struct {
	Steps     []Step
	Territory *territory.Territory
	Truth     field.View
	Panel     *panel.Panel
	Machine   *lining.Machine
	// Facts must look in the Memory of the briefer's Place.
	Facts  *fact.Checker
	Office Office
}

// Briefer moves a briefing on as the field answers. A step that has been coded as it asks is passed over, and comes
// back if that code is lost or undone before the step is done.
type Briefer struct {
	place   *Place
	steps   []Step
	t       *territory.Territory
	truth   field.View
	panel   *panel.Panel
	machine *lining.Machine
	facts   *fact.Checker
	office  Office
	// stale is true if anything has been recorded or coded since the briefer last looked.
	stale bool
	// Once timed is set, moments are the times that the steps wait for, and bySpeed is true if one waits for a speed.
	moments        []unit.Seconds
	timed, bySpeed bool
}

// New returns a briefer that goes on from a place, and keeps it up. The zero Place is the start.
func New(place *Place, with Config) *Briefer {
	return &Briefer{
		place: place, steps: with.Steps, t: with.Territory, truth: with.Truth, panel: with.Panel,
		machine: with.Machine, facts: with.Facts, office: with.Office,
	}
}

// Showing returns nil if the scenario has no briefing.
func (b *Briefer) Showing() *Showing {
	if len(b.steps) == 0 {
		return nil
	}
	now := &Showing{Step: b.place.Shown, InHand: b.place.InHand, Instead: slices.Clone(b.place.Instead)}
	if _, ended := b.office.Ended(); b.awaits(b.place.InHand) && !ended {
		if now.Coded = b.coded(b.place.InHand); !now.Coded {
			now.Remark = b.wayOn(b.place.InHand)
		}
	}
	return now
}

// awaits reports whether a step has facts that are yet to hold.
func (b *Briefer) awaits(i int) bool {
	return len(b.steps[i].done) > 0 && !slices.Contains(b.place.Done, i)
}

func (b *Briefer) over() bool {
	for i := range b.steps {
		if b.awaits(i) {
			return false
		}
	}
	return true
}

func (b *Briefer) coding(i int) coding {
	if slices.Contains(b.place.Instead, i) {
		return b.steps[i].other
	}
	return b.steps[i].usual
}

// coded reports whether the last code from a step's column is the one that it asks for.
func (b *Briefer) coded(i int) bool {
	e := b.coding(i)
	return e.column() != "" && b.place.Sent[e.column()] == lining.Notches(b.t, b.machine.After(e.column(), e.moves).Want)
}

// SeeCode takes in a control as it is sent.
func (b *Briefer) SeeCode(c code.Control) {
	column := b.t.ControlPoints[c.ControlPoint].Name
	if slices.ContainsFunc(b.steps, func(step Step) bool { return step.usual.column() == column || step.other.column() == column }) {
		if b.place.Sent == nil {
			b.place.Sent = map[string]string{}
		}
		b.place.Sent[column], b.stale = lining.Notches(b.t, c), true
	}
}

// See takes in one of the shift's events.
func (b *Briefer) See(e record.Event) {
	// A train that has only gone farther along changes no fact but its speed.
	b.stale = b.stale || e.Kind != event.KindPosition || b.bySpeed
	switch {
	case e.Kind == event.KindPassed && !b.over():
		b.place.Memory.Note(e)
	case e.Kind == event.KindLost && b.place.Sent[e.Subject] != "":
		if !b.truth.Outlook(b.machine.After(e.Subject, nil).Want).Sending {
			b.place.Sent[e.Subject] = codeLost
		}
	}
}

// Follow moves the briefing on. It comes after each second and each command, and looks only if something has happened
// or a time that a step waits for has come.
func (b *Briefer) Follow() {
	if !b.timed {
		var facts []string
		for _, step := range b.steps {
			facts = slices.Concat(facts, step.done, step.beyond, step.otherwise)
		}
		b.moments, b.bySpeed = b.facts.Unannounced(facts)
		b.timed = true
	}
	stale := b.stale || slices.Contains(b.moments, b.office.Now())
	if b.stale = false; !stale || b.over() || b.panel.Testing {
		return
	}
	holds := b.facts.AllHold
	turn := false
	for i, step := range b.steps {
		if !b.awaits(i) {
			continue
		}
		b.place.Instead = slices.DeleteFunc(b.place.Instead, func(other int) bool { return other == i })
		if slices.ContainsFunc(step.otherwise, func(fact string) bool { return holds(fact) }) {
			b.place.Instead = append(b.place.Instead, i)
		}
		if holds(step.done...) || holds(step.beyond...) {
			b.place.Done, turn = append(b.place.Done, i), turn || i == b.place.Shown
		}
	}
	slices.Sort(b.place.Instead)
	if inHand := b.firstOpen(0); inHand != b.place.InHand {
		b.place.InHand, b.place.Shown = inHand, inHand
	} else if turn {
		b.place.Shown = b.firstOpen(b.place.Shown)
	}
}

// firstOpen returns the first step from one on that needs the dispatcher. One that is only read waits for those
// before it to be done, and so does one that would take away their signal.
func (b *Briefer) firstOpen(from int) int {
	coded := -1
	var busy []string
	for i := from; i < len(b.steps); i++ {
		switch {
		case slices.Contains(b.place.Done, i):
		case b.coded(i):
			coded = i
			busy = append(busy, b.coding(i).column())
		case coded < 0 || b.awaits(i) && !slices.Contains(busy, b.coding(i).column()):
			return i
		default:
			return coded
		}
	}
	if coded >= 0 {
		return coded
	}
	return len(b.steps) - 1
}

// wayOn says what to do in a step that has gone wrong, and is empty if it has not.
func (b *Briefer) wayOn(i int) string {
	if b.panel.Testing {
		return lining.LampTestOn
	}
	e := b.coding(i)
	if e.column() == "" {
		return ""
	}
	l := b.machine.After(e.column(), e.moves)
	if b.panel.Blocked(l.Want.ControlPoint) && !l.Levered() {
		return b.machine.Unblocking(e.column()).String()
	}
	for earlier := range i {
		if b.coding(earlier).column() == e.column() && b.coded(earlier) {
			return ""
		}
	}
	if b.place.Sent[e.column()] == "" {
		return ""
	}
	a, blocked := l.Obstacle()
	if !blocked {
		a = l.Send()
	}
	// The field's reason is for a dispatcher who may ask it why.
	if a.Cause == "" || !b.office.MayAskWhy() {
		a.Cause = "The last code here was not the one that this step asks for."
		if b.place.Sent[e.column()] == codeLost {
			a.Cause = "The field could not do all that the last code asked."
		}
	}
	if a.Command == "" && b.office.Paused() {
		a.Remedy += " Start the clock."
	}
	return a.String()
}

// Turn shows a step, by its index. Those before it that are only to be read count as done.
func (b *Briefer) Turn(to int) error {
	if len(b.steps) == 0 {
		return errors.New("this shift has no briefing")
	}
	if to < 0 || to >= len(b.steps) {
		return fmt.Errorf("the briefing has steps 1 to %d", len(b.steps))
	}
	for i, step := range b.steps[:to] {
		if len(step.done) == 0 && !slices.Contains(b.place.Done, i) {
			b.place.Done = append(b.place.Done, i)
		}
	}
	b.place.InHand, b.place.Shown = b.firstOpen(0), to
	return nil
}
