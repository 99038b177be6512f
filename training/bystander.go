package training

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
)

// Bystander watches a shift, and says whether facts hold. Drills and lessons are both written in those facts.
type Bystander struct {
	shift  *Shift
	t      *territory.Territory
	facts  []fact
	forms  []language.Form
	memory *memory
	// foresees, if it is set, admits the name of a train or a party that the shift has yet to have.
	foresees func(name string) bool
}

// memory is what has happened that the shift's state does not show.
type memory struct {
	// Passed lists the signals that each train's head has gone by, under its name in small letters.
	Passed map[string][]string
	// Heard is all that the dispatcher has been told, in small letters.
	Heard []string
	// Lost lists the control points that have failed to obey a control.
	Lost []string
}

// NewBystander returns one that has seen nothing yet.
func NewBystander(s *Shift) *Bystander {
	b := &Bystander{shift: s, t: s.t, facts: facts(), memory: &memory{Passed: map[string][]string{}}}
	for _, f := range b.facts {
		b.forms = append(b.forms, language.NewForm(f.form))
	}
	return b
}

// See takes in one of the shift's events.
func (b *Bystander) See(e Event) { b.memory.note(e) }

func (m *memory) note(e Event) {
	switch e.Kind {
	case EventTalk, EventNotice:
		m.Heard = append(m.Heard, strings.ToLower(e.Value))
	case EventPassed:
		if m.Passed == nil {
			m.Passed = map[string][]string{}
		}
		train := strings.ToLower(e.Subject)
		m.Passed[train] = append(m.Passed[train], e.Value)
	case EventLost:
		if !slices.Contains(m.Lost, e.Subject) {
			m.Lost = append(m.Lost, e.Subject)
		}
	default:
	}
}

// Fact reads a fact. The function reports whether it holds at that moment, and says what is so.
func (b *Bystander) Fact(line string) (func() (holds bool, so string), error) {
	return b.readFact(strings.Fields(line))
}

// watch checks the facts of a lesson or a briefing, and reads each only once. A shift makes it again after a restore.
type watch struct {
	bystander *Bystander
	looks     map[string]look
	// stale is true if a lamp or a code has changed since the briefing last looked.
	stale bool
}

// allHold reports whether there are facts, and every one is true.
func (w *watch) allHold(s *Shift, m *memory, facts []string) bool {
	if w.bystander == nil {
		w.bystander, w.looks = NewBystander(s), map[string]look{}
		w.bystander.foresees = func(string) bool { return true }
	}
	w.bystander.memory = m
	return len(facts) > 0 && !slices.ContainsFunc(facts, func(fact string) bool {
		if w.looks[fact] == nil {
			w.looks[fact], _ = w.bystander.Fact(fact) // It was checked when the scenario was read.
		}
		holds, _ := w.looks[fact]()
		return !holds
	})
}
