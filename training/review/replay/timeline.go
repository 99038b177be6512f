// Package replay shows any moment of a shift from its records alone.
//
// A [Timeline] sorts the events by what they are about. The state of anything at a moment is then the last event about
// it, found by bisection, so a seek costs the same anywhere in a shift of any length, and nothing is simulated again.
package replay

import (
	"slices"
	"sort"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// Timeline is a shift's records, sorted for seeking. It is not changed once made, and may be read by any number at once.
type Timeline struct {
	t        *territory.Territory
	until    unit.Seconds
	commands []training.Command

	// histories holds the events of each kind by their subject.
	histories map[training.EventKind]map[string]history
	// places holds, for each train, every event that says where its head was.
	places map[string]history
	// all is every event, talk what was said and noted in the office, and marks what went wrong.
	all, talk, marks history
	fixtures         map[string]unit.Feet
	// steps are the seconds in which the dispatcher did, heard or saw something.
	steps []unit.Seconds

	// The record tells only of changes, so these say how things stand before any.
	restingFace    panel.Face
	restingAspects []*territory.Aspect
}

// history is some events, in order.
type history []*training.Event

// upTo returns the events that had happened by the end of a second.
func (h history) upTo(at unit.Seconds) history {
	return h[:sort.Search(len(h), func(i int) bool { return h[i].At > at })]
}

// last returns the last event by the end of a second, or nil.
func (h history) last(at unit.Seconds) *training.Event {
	if past := h.upTo(at); len(past) > 0 {
		return past[len(past)-1]
	}
	return nil
}

// New sorts a shift's records, which reach to until. It keeps them, so they must not be changed.
func New(setup training.Setup, records training.Records, until unit.Seconds) *Timeline {
	t := setup.Scenario.Territory
	l := &Timeline{
		t: t, until: until, commands: records.Commands, restingFace: panel.New(t, setup.Lamps).Face(),
		histories: map[training.EventKind]map[string]history{}, places: map[string]history{}, fixtures: fixturesOf(t),
	}
	resting := field.New(t).View()
	for id := range territory.SignalID(len(t.Signals)) {
		l.restingAspects = append(l.restingAspects, resting.Aspect(id))
	}
	for i := range records.Events {
		l.file(&records.Events[i])
	}
	for _, c := range records.Commands {
		l.steps = append(l.steps, c.At)
	}
	slices.Sort(l.steps)
	l.steps = slices.Compact(l.steps)
	return l
}

func (l *Timeline) file(e *training.Event) {
	l.all = append(l.all, e)
	if l.histories[e.Kind] == nil {
		l.histories[e.Kind] = map[string]history{}
	}
	l.histories[e.Kind][e.Subject] = append(l.histories[e.Kind][e.Subject], e)

	switch e.Kind {
	case training.EventTrain, training.EventTerminal, training.EventPosition, training.EventPassed, training.EventBody, training.EventDoing:
		l.places[e.Subject] = append(l.places[e.Subject], e)
	case training.EventAccident:
		l.places[e.Subject], l.marks = append(l.places[e.Subject], e), append(l.marks, e)
	case training.EventTalk, training.EventNotice:
		l.talk, l.steps = append(l.talk, e), append(l.steps, e.At)
	case training.EventBreach, training.EventFault:
		if e.Value != field.FaultEnded {
			l.marks, l.steps = append(l.marks, e), append(l.steps, e.At)
		}
	case training.EventFace:
		if !panel.IsPart(e.Subject, panel.LampCode) {
			l.steps = append(l.steps, e.At)
		}
	default:
	}
}

// Marks returns the failures, broken rules and accidents, in order.
func (l *Timeline) Marks() []*training.Event { return slices.Clone(l.marks) }

// Steps returns the nearest seconds before and after a moment in which the dispatcher did, heard or saw something.
// Where there is none, it gives that end of the shift.
func (l *Timeline) Steps(at unit.Seconds) (previous, next unit.Seconds) {
	i, found := slices.BinarySearch(l.steps, at)
	if i > 0 {
		previous = l.steps[i-1]
	}
	if found {
		i++
	}
	if i < len(l.steps) {
		return previous, l.steps[i]
	}
	return previous, l.until
}

// value returns the last that was recorded of something by a moment.
func (l *Timeline) value(kind training.EventKind, subject string, at unit.Seconds) (value string, recorded bool) {
	if e := l.histories[kind][subject].last(at); e != nil {
		return e.Value, true
	}
	return "", false
}

// numbered is value for something that the record knows by its index.
func (l *Timeline) numbered(kind training.EventKind, index int, at unit.Seconds) string {
	value, _ := l.value(kind, strconv.Itoa(index), at)
	return value
}

// standing returns the last event about each subject of a kind, oldest first, unless its value says that it is over.
func (l *Timeline) standing(kind training.EventKind, at unit.Seconds, over ...string) history {
	var found history
	for _, h := range l.histories[kind] {
		if e := h.last(at); e != nil && !slices.Contains(over, e.Value) {
			found = append(found, e)
		}
	}
	slices.SortFunc(found, func(a, b *training.Event) int { return int(a.Seq - b.Seq) })
	return found
}
