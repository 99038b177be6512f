package judge

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// grace is how long a dispatcher has to clear a signal once the way is clear, or to answer a call.
const grace = 2 * unit.Minute

// signalWatch goes through a record with the state of the circuits and the signals.
type signalWatch struct {
	*shift

	t        *territory.Territory
	occupied []bool
	// changed is when each circuit last did, and coded when each column's button was last pressed.
	changed, coded []unit.Seconds
	proceed        []bool
	// awaited holds, for a controlled signal at Stop, the train that has passed the signal before it and is running.
	awaited map[territory.SignalID]training.Event
	// faults counts the failures in force.
	faults      int
	late, taken []finding
}

// signalWork finds the signals that were cleared late, and those that were taken away.
func (s *shift) signalWork(spells []*spell) (late, taken []finding) {
	t := s.line()
	w := &signalWatch{
		shift: s, t: t, occupied: make([]bool, len(t.Circuits)), changed: make([]unit.Seconds, len(t.Circuits)),
		coded: slices.Repeat([]unit.Seconds{-unit.Day}, len(t.ControlPoints)), proceed: make([]bool, len(t.Signals)),
		awaited: map[territory.SignalID]training.Event{}, late: []finding{}, taken: []finding{},
	}
	commands := s.Commands
	for _, e := range s.Events {
		for ; len(commands) > 0 && commands[0].At <= e.At; commands = commands[1:] {
			if word := words(commands[0]); word[0] == "code" {
				if cp, err := t.FindControlPoint(word[1]); err == nil {
					w.coded[cp] = commands[0].At
				}
			}
		}
		w.see(e)
	}
	for _, each := range spells {
		if stood := each.until - each.from; each.cause == standingSignal && stood > grace {
			w.late = append(w.late, finding{s.moment(each.from), fmt.Sprintf("%s stood for %s at %s with the way clear, and its signal at Stop.",
				trainLabel(each.train), span(stood), s.stationAt(each.place))})
		}
	}
	slices.SortStableFunc(w.late, func(a, b finding) int { return int(a.When.At - b.When.At) })
	return w.late, w.taken
}

func (w *signalWatch) see(e training.Event) {
	switch e.Kind {
	case eventCircuit:
		if id, err := strconv.Atoi(e.Subject); err == nil {
			w.occupied[id], w.changed[id] = e.Value == "occupied", e.At
		}
	case eventFault:
		if w.faults++; e.Value == faultEnded {
			w.faults -= 2
		}
	case eventStanding:
		// Its spells tell the rest.
		for id, passed := range w.awaited {
			if passed.Subject == e.Subject {
				delete(w.awaited, id)
			}
		}
	case eventPassed:
		id, _ := w.t.FindSignal(e.Value) // The field names only its own signals.
		delete(w.awaited, id)
		if signal := &w.t.Signals[id]; !signal.Controlled() && signal.Ahead.Next != territory.None && w.t.Signals[signal.Ahead.Next].Controlled() && !w.proceed[signal.Ahead.Next] {
			w.awaited[signal.Ahead.Next] = e
		}
	case eventAspect:
		id, _ := w.t.FindSignal(e.Subject)
		aspects := w.t.Practice.Aspects
		i := slices.IndexFunc(aspects, func(a territory.Aspect) bool { return a.ID == e.Value })
		proceed := i >= 0 && aspects[i].Pass != territory.PaceStop
		if proceed != w.proceed[id] && w.t.Signals[id].Controlled() {
			w.seeChange(id, proceed, e.At)
		}
		w.proceed[id] = proceed
	default:
	}
}

func (w *signalWatch) seeChange(id territory.SignalID, proceed bool, at unit.Seconds) {
	signal := &w.t.Signals[id]
	if !proceed {
		// A train, or a failure, knocks a signal down by changing a circuit in that very second.
		knocked := w.anyBeyond(signal, func(c territory.CircuitID) bool { return w.occupied[c] && w.changed[c] == at })
		if !knocked && at-w.coded[signal.ControlPoint] <= unit.Minute {
			w.taken = append(w.taken, finding{w.moment(at), fmt.Sprintf("Signal %s, at %s, was put back to Stop before any train had taken it.",
				signal.Name, w.t.ControlPoints[signal.ControlPoint].Label)})
		}
		return
	}
	passed, coming := w.awaited[id]
	delete(w.awaited, id)
	if coming && w.faults == 0 && !w.anyBeyond(signal, func(c territory.CircuitID) bool { return w.occupied[c] || w.changed[c] > passed.At-grace }) {
		w.late = append(w.late, finding{w.moment(passed.At), fmt.Sprintf("%s was checked by signal %s. The way was clear, but %s was not cleared until %s later.",
			trainLabel(passed.Subject), passed.Value, signal.Name, span(at-passed.At))})
	}
}

// anyBeyond tests the circuits of every route from a signal.
func (w *signalWatch) anyBeyond(signal *territory.Signal, test func(territory.CircuitID) bool) bool {
	return slices.ContainsFunc(signal.Routes, func(id territory.RouteID) bool {
		route := &w.t.Routes[id]
		return slices.ContainsFunc(route.OS, test) || slices.ContainsFunc(w.t.Stretches[route.To].Circuits, test)
	})
}
