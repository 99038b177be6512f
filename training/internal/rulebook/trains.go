package rulebook

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// SeeEvent judges something that has happened in the field, and has been recorded.
func (j *Judge) SeeEvent(e field.Event) {
	book := j.book
	j.followTrail(e)
	switch e.Kind {
	case field.EventAccident:
		book.Wrecked = j.answersFor(e)
		j.charge(book.Wrecked)
	case field.EventInLimits:
		j.breach(j.answersFor(e), breachOf(intoLimits, "%s entered the limits of foreman %s.", unit.TrainLabel(e.Subject), e.Value))
	case field.EventTooFast:
		j.breach(j.answersFor(e), breachOf(noSlowOrder, "%s ran at %d mph over the work of foreman %s.", unit.TrainLabel(e.Subject), e.Speed, e.Value))
	case field.EventTrain:
		if e.Value == field.TrainRemoved || e.Value == field.TrainCoupled || e.Value == field.TrainArrived || e.Value == field.TrainReversed {
			j.CloseAuthorities(e.Subject)
		}
	case field.EventOutOfService:
		book.OutOfService = append(book.OutOfService, report{e.Subject, j.office.Now()})
	case field.EventFault:
		if fault := event.ReadFault(e.Subject); fault.Kind == "broken-rail" {
			book.OutOfService = slices.DeleteFunc(book.OutOfService, func(w report) bool { return w.Of == fault.Target })
		}
	case field.EventPassed:
		j.judgePastAlarm(e)
		if faults := j.truth.Faults(); len(faults) > 0 {
			j.judgePassing(e, faults)
		}
	default:
	}
}

func (j *Judge) judgePassing(e field.Event, faults []field.Fault) {
	train, signal := unit.TrainLabel(e.Subject), e.Value
	id, _ := j.t.FindSignal(signal) // The field names only its own signals.
	route := j.routeOnTheGround(id)
	if route == nil {
		return
	}
	for _, fault := range faults {
		if fault.Kind == "stuck-green" && fault.Target == signal && j.office.Now()-fault.Since >= timeToAct {
			j.breach(j.answersFor(e), breachOf(falseProceed, "%s was let run past signal %s, which had been stuck at green for %s.", train, signal, j.office.Now()-fault.Since))
		}
	}
	// A train that had its signal or its authority before the break was reported may have been too near to stop.
	avoidable := func(w report) bool {
		return j.office.Now()-w.At >= timeToStopTrain || slices.ContainsFunc(j.book.Authorities, func(a authority) bool { return a.Signal == id && a.Since >= w.At })
	}
	for _, circuit := range slices.Concat(route.OS, j.t.Stretches[route.To].Circuits) {
		if slices.ContainsFunc(j.book.OutOfService, func(w report) bool { return w.Of == j.t.CircuitName(circuit) && avoidable(w) }) {
			j.breach(j.answersFor(e), breachOf(outOfService, "%s was sent past signal %s toward a rail that had been reported broken.", train, signal))
		}
	}
}
