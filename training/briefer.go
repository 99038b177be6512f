package training

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/unit"
)

const (
	// briefingGlance is the longest that a briefing goes without looking, when no lamp has changed.
	briefingGlance unit.Seconds = 10
	// codeLost stands for a code that the field did not obey.
	codeLost = "lost"
)

// briefingPlace is how far a briefing has come.
type briefingPlace struct {
	// Done lists the steps that are over, and Instead those that are told the other way.
	Done, Instead []int
	// InHand is the first step that needs the dispatcher, and Shown the one that he has turned to.
	InHand, Shown int
	// Sent has the notches of the last code from each column that a step asks for, or codeLost.
	Sent   map[string]string
	Memory memory
}

// BriefingPlace is what a briefing has to show at a moment. Its steps are indexes of the scenario's Briefing.
type BriefingPlace struct {
	// Step is the one to show, and InHand the first that needs the dispatcher.
	Step   int `json:"step"`
	InHand int `json:"in_hand"`
	// Instead lists the steps that have their other words.
	Instead []int `json:"instead,omitempty"`
	// Remark is the way on from a wrong move, for the step in hand. Coded is true if that step only waits for its train.
	Remark string `json:"remark,omitempty"`
	Coded  bool   `json:"coded,omitempty"`
}

// briefer moves a briefing on as the field answers. A step that has been coded as it asks is passed over, and comes
// back if that code is lost or undone before the step is done.
type briefer struct {
	*briefingPlace

	s     *Shift
	steps []BriefingStep
}

func (s *Shift) briefer() briefer { return briefer{&s.state.Briefing, s, s.setup.Scenario.Briefing} }

// BriefingPlace returns nil if the scenario has no briefing.
func (s *Shift) BriefingPlace() *BriefingPlace {
	b := s.briefer()
	if len(b.steps) == 0 {
		return nil
	}
	place := &BriefingPlace{Step: b.Shown, InHand: b.InHand, Instead: slices.Clone(b.Instead)}
	if b.awaits(b.InHand) && s.state.Ended == "" {
		if place.Coded = b.coded(b.InHand); !place.Coded {
			place.Remark = b.wayOn(b.InHand)
		}
	}
	return place
}

// awaits reports whether a step has facts that are yet to hold.
func (b briefer) awaits(i int) bool { return len(b.steps[i].done) > 0 && !slices.Contains(b.Done, i) }

func (b briefer) over() bool {
	for i := range b.steps {
		if b.awaits(i) {
			return false
		}
	}
	return true
}

func (b briefer) errand(i int) errand {
	if slices.Contains(b.Instead, i) {
		return b.steps[i].other
	}
	return b.steps[i].usual
}

// coded reports whether the last code from a step's column is the one that it asks for.
func (b briefer) coded(i int) bool {
	e := b.errand(i)
	return e.column() != "" && b.Sent[e.column()] == notches(b.s.t, b.s.liningAfter(e.column(), e.moves).want)
}

func (b briefer) seeCode(c code.Control) {
	column := b.s.t.ControlPoints[c.ControlPoint].Name
	if slices.ContainsFunc(b.steps, func(step BriefingStep) bool { return step.usual.column() == column || step.other.column() == column }) {
		if b.Sent == nil {
			b.Sent = map[string]string{}
		}
		b.Sent[column], b.s.watch.stale = notches(b.s.t, c), true
	}
}

func (b briefer) see(e Event) {
	switch {
	case e.Kind == EventFace:
		b.s.watch.stale = true
	case e.Kind == EventPassed && !b.over():
		b.Memory.note(e)
	case e.Kind == EventLost && b.Sent[e.Subject] != "":
		if !b.s.field.View().Outlook(b.s.liningAfter(e.Subject, nil).want).Sending {
			b.Sent[e.Subject], b.s.watch.stale = codeLost, true
		}
	}
}

// follow comes after each second and each command.
func (b briefer) follow() {
	w := &b.s.watch
	stale := w.stale || b.s.state.Now%briefingGlance == 0
	if w.stale = false; !stale || b.over() || testingLamps(b.s.Face()) {
		return
	}
	holds := func(facts ...string) bool { return w.allHold(b.s, &b.Memory, facts) }
	turn := false
	for i, step := range b.steps {
		if !b.awaits(i) {
			continue
		}
		b.Instead = slices.DeleteFunc(b.Instead, func(other int) bool { return other == i })
		if slices.ContainsFunc(step.otherwise, func(fact string) bool { return holds(fact) }) {
			b.Instead = append(b.Instead, i)
		}
		if holds(step.done...) || holds(step.beyond...) {
			b.Done, turn = append(b.Done, i), turn || i == b.Shown
		}
	}
	slices.Sort(b.Instead)
	if inHand := b.firstOpen(0); inHand != b.InHand {
		b.InHand, b.Shown = inHand, inHand
	} else if turn {
		b.Shown = b.firstOpen(b.Shown)
	}
}

// firstOpen returns the first step from one on that needs the dispatcher. One that is only read waits for those
// before it to be done, and so does one that would take away their signal.
func (b briefer) firstOpen(from int) int {
	coded := -1
	var busy []string
	for i := from; i < len(b.steps); i++ {
		switch {
		case slices.Contains(b.Done, i):
		case b.coded(i):
			coded = i
			busy = append(busy, b.errand(i).column())
		case coded < 0 || b.awaits(i) && !slices.Contains(busy, b.errand(i).column()):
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
func (b briefer) wayOn(i int) string {
	if testingLamps(b.s.Face()) {
		return "LAMP TEST is on, so the lamps tell nothing. Click its toggle to turn it off."
	}
	e := b.errand(i)
	if e.column() == "" {
		return ""
	}
	l := b.s.liningAfter(e.column(), e.moves)
	if b.s.panel.Blocked(l.want.ControlPoint) && !l.levered() {
		return b.s.unblocking(e.column()).String()
	}
	for earlier := range i {
		if b.errand(earlier).column() == e.column() && b.coded(earlier) {
			return ""
		}
	}
	if b.Sent[e.column()] == "" {
		return ""
	}
	a, blocked := l.obstacle()
	if !blocked {
		a = l.send()
	}
	// The field's reason is for a dispatcher who may ask it why.
	if a.cause == "" || !b.s.Allowed().Why {
		a.cause = either(b.Sent[e.column()] == codeLost, "The field could not do all that the last code asked.", "The last code here was not the one that this step asks for.")
	}
	if a.command == "" && b.s.state.Paused {
		a.remedy += " Start the clock."
	}
	return a.String()
}

func (s *Shift) turnBriefing(o order) (string, error) {
	b, to := s.briefer(), o.args[0].Int(0)-1
	if len(b.steps) == 0 {
		return "", errors.New("this shift has no briefing")
	}
	if to < 0 || to >= len(b.steps) {
		return "", fmt.Errorf("the briefing has steps 1 to %d", len(b.steps))
	}
	for i, step := range b.steps[:to] {
		if len(step.done) == 0 && !slices.Contains(b.Done, i) {
			b.Done = append(b.Done, i)
		}
	}
	b.InHand, b.Shown = b.firstOpen(0), to
	return "", nil
}
