package lineup

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// Announce puts in the record a train that is entering a terminal. It comes before the event itself is recorded.
func (l *LineUp) Announce(e field.Event) {
	if e.Kind == field.EventTrain && e.Value == field.TrainEntered && l.terminals.Has(e.Subject) {
		b, _ := l.state.Roster.Find(e.Subject) // Only a booked train is admitted.
		l.recordCall(b)
	}
}

// Follow keeps the line-up and the tags in step with an event in the field.
func (l *LineUp) Follow(e field.Event) {
	switch e.Kind {
	case field.EventTrain:
		l.followTrain(e.Subject, e.Value)
		l.followSpurWork(e)
	case field.EventInClear, field.EventMissed:
		l.followSpurWork(e)
	case field.EventWorked:
		b, _ := l.state.Roster.Find(e.Subject) // Only a booked train has work.
		station, _ := l.t.FindStation(e.Value)
		l.finishWork(b, station)
	case field.EventTerminal:
		l.followTerminal(e)
	default:
	}
}

// followTrain takes the reports that a yard or a crew would telephone in.
func (l *LineUp) followTrain(id, report string) {
	b, err := l.state.Roster.Find(id)
	if err != nil {
		return
	}
	switch report {
	case field.TrainEntered:
		l.offerFromTerminal(b)
	case field.TrainDeparted:
		b.Status = OnLine
	case field.TrainStarted:
		l.riskStart(b)
	case field.TrainArrived:
		l.finishWork(b, b.To)
		l.finish(b, Arrived)
		if !l.terminals.TakeIn(b.ID, b.To, b.Direction) {
			l.diagram.Arrive(b.ID)
		}
		if b.Branch != "" {
			l.office.Notify(b.ID, "%s has left %s for %s.", unit.TrainLabel(b.ID), l.t.Stations[b.To].Name, b.Branch)
		} else {
			l.office.Notify(b.ID, "%s has arrived at %s.", unit.TrainLabel(b.ID), l.t.Stations[b.To].Name)
		}
		if l.plan.HasTrains() && l.state.Roster.AllIn() {
			l.office.Record(record.Event{Kind: event.KindAllIn})
			l.office.Notify("", "Every train has arrived.")
		}
	case field.TrainCoupled:
		l.finish(b, Arrived)
		_ = l.diagram.Untag(b.ID) // It may have no tag.
	case field.TrainRemoved:
		l.finish(b, Annulled)
		_ = l.diagram.Untag(b.ID) // It may have no tag.
		l.office.Notify(b.ID, "%s is annulled.", unit.TrainLabel(b.ID))
	}
}

// finish ends a train's run.
func (l *LineUp) finish(b *Booking, status Status) {
	r := &l.state.Roster
	b.Status, b.Finished = status, l.office.Now()
	l.office.OffTheLine(b.ID)
	l.freeHelpers(b)
	l.office.Finished(b)
	for r.Finished < len(r.Bookings) && !r.Bookings[r.Finished].Running() {
		r.Finished++
	}
}
