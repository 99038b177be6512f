package review

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// grace is how long a dispatcher has to clear a signal once the way is clear, or to answer a call.
const grace = 2 * unit.Minute

// signalWatch goes through a record with the state of the circuits and the signals.
type signalWatch struct {
	*desk

	t        *territory.Territory
	occupied []bool
	// changed is when each circuit last did, and coded is the last press of each column's button.
	changed []unit.Seconds
	coded   []training.Command
	proceed []bool
	// awaited holds, for a controlled signal at Stop, the train that has passed the signal before it and is running.
	awaited map[territory.SignalID]training.Event
	// faults counts the failures in force.
	faults            int
	late, taken, lost []Finding
	// refused counts the lost codes that reached the field.
	refused int
}

// signalWork finds the signals that were cleared late, those that were taken away, and the codes that were lost.
func (d *desk) signalWork() *signalWatch {
	t := d.line()
	w := &signalWatch{
		desk: d, t: t, occupied: make([]bool, len(t.Circuits)), changed: make([]unit.Seconds, len(t.Circuits)),
		coded: make([]training.Command, len(t.ControlPoints)), proceed: make([]bool, len(t.Signals)),
		awaited: map[territory.SignalID]training.Event{}, late: []Finding{}, taken: []Finding{}, lost: []Finding{},
	}
	commands := d.Commands
	for _, e := range d.Events {
		for ; len(commands) > 0 && commands[0].At <= e.At; commands = commands[1:] {
			if word := words(commands[0]); word[0] == "code" {
				if cp, err := t.FindControlPoint(word[1]); err == nil {
					w.coded[cp] = commands[0]
				}
			}
		}
		w.see(e)
	}
	for _, each := range d.stands.spells {
		if stood, began := d.duty.share(d.near(each.place), each.from, each.until); each.cause == field.StandingSignal && stood > grace {
			w.late = append(w.late, Finding{d.Moment(began), fmt.Sprintf("%s stood for %s at %s with the way clear, and its signal at Stop.",
				unit.TrainLabel(each.train), stood, d.stationAt(each.place))})
		}
	}
	slices.SortStableFunc(w.late, func(a, b Finding) int { return int(a.When.At - b.When.At) })
	return w
}

// codedHere reports whether a column's last code was this desk's.
func (w *signalWatch) codedHere(id territory.ControlPointID) bool {
	return w.duty.gave(w.coded[id], station(w.t.ControlPoints[id].Station))
}

func (w *signalWatch) see(e training.Event) {
	switch e.Kind {
	case training.EventCircuit:
		if id, err := strconv.Atoi(e.Subject); err == nil {
			w.occupied[id], w.changed[id] = e.Value == "occupied", e.At
		}
	case training.EventLost:
		if id, err := w.t.FindControlPoint(e.Subject); err == nil && w.codedHere(id) {
			if w.lost = append(w.lost, Finding{w.Moment(e.At), fmt.Sprintf("%s did not obey: %s.", e.Subject, e.Value)}); e.Value != field.NeverReached {
				w.refused++
			}
		}
	case training.EventFault:
		if w.faults++; e.Value == field.FaultEnded {
			w.faults -= 2
		}
	case training.EventStanding:
		// Its spells tell the rest.
		for id, passed := range w.awaited {
			if passed.Subject == e.Subject {
				delete(w.awaited, id)
			}
		}
	case training.EventPassed:
		id, _ := w.t.FindSignal(e.Value) // The field names only its own signals.
		delete(w.awaited, id)
		if signal := &w.t.Signals[id]; !signal.Controlled() && signal.Ahead.Next != territory.None && w.t.Signals[signal.Ahead.Next].Controlled() && !w.proceed[signal.Ahead.Next] {
			w.awaited[signal.Ahead.Next] = e
		}
	case training.EventAspect:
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
		if !knocked && at-w.coded[signal.ControlPoint].At <= unit.Minute && w.codedHere(signal.ControlPoint) {
			w.taken = append(w.taken, Finding{w.Moment(at), fmt.Sprintf("Signal %s, at %s, was put back to Stop before any train had taken it.",
				signal.Name, w.t.ControlPoints[signal.ControlPoint].Label)})
		}
		return
	}
	passed, coming := w.awaited[id]
	delete(w.awaited, id)
	// He must have had the signal for as long as the way is given to be clear.
	here := station(w.t.ControlPoints[signal.ControlPoint].Station)
	if coming && w.faults == 0 && w.duty.covers(here, passed.At-grace) && w.duty.covers(here, passed.At) &&
		!w.anyBeyond(signal, func(c territory.CircuitID) bool { return w.occupied[c] || w.changed[c] > passed.At-grace }) {
		w.late = append(w.late, Finding{w.Moment(passed.At), fmt.Sprintf("%s was checked by signal %s. The way was clear, but %s was not cleared until %s later.",
			unit.TrainLabel(passed.Subject), passed.Value, signal.Name, at-passed.At)})
	}
}

// anyBeyond tests the circuits of every route from a signal.
func (w *signalWatch) anyBeyond(signal *territory.Signal, test func(territory.CircuitID) bool) bool {
	return slices.ContainsFunc(signal.Routes, func(id territory.RouteID) bool {
		route := &w.t.Routes[id]
		return slices.ContainsFunc(route.OS, test) || slices.ContainsFunc(w.t.Stretches[route.To].Circuits, test)
	})
}
