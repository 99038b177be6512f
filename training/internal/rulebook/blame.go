package rulebook

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// A command that breaks a rule is its giver's breach. This file finds who answers for what a train does later.

// act is something that a seat did, such as a code or an authority, that may set a train moving.
type act struct {
	Seat record.Seat
	// Order is how many events had been recorded. It tells apart the acts of one second.
	Order int64
	// Spoken is true of leave that was given on the telephone.
	Spoken bool
}

// trail remembers which act each train is moving on.
type trail struct {
	// Coded has the last code at each control point, and Sent what each train is moving on.
	Coded []act
	Sent  map[string]act
}

func (t *trail) code(cp territory.ControlPointID, a act) {
	for len(t.Coded) <= int(cp) {
		t.Coded = append(t.Coded, act{})
	}
	t.Coded[cp] = a
}

func (t *trail) send(train string, a act) {
	if t.Sent == nil {
		t.Sent = map[string]act{}
	}
	t.Sent[train] = a
}

func (j *Judge) doneBy(seat record.Seat) act { return act{Seat: seat, Order: j.office.EventCount()} }

func (j *Judge) spokenBy(seat record.Seat) act { return act{seat, j.office.EventCount(), true} }

// followTrail notes what a train that has come on the line, or passed a controlled signal, is moving on.
func (j *Judge) followTrail(e field.Event) {
	book := j.book
	switch {
	case e.Kind == field.EventPassed:
		id, _ := j.t.FindSignal(e.Value) // The field names only its own signals.
		given := slices.IndexFunc(book.Authorities, func(a authority) bool { return a.Party == e.Subject && a.Signal == id })
		if cp := j.t.Signals[id].ControlPoint; given >= 0 {
			book.Trail.send(e.Subject, book.Authorities[given].Given)
		} else if j.t.Signals[id].Controlled() && int(cp) < len(book.Trail.Coded) {
			book.Trail.send(e.Subject, book.Trail.Coded[cp])
		} else if j.t.Signals[id].Controlled() {
			delete(book.Trail.Sent, e.Subject)
		}
	case e.Kind != field.EventTrain:
	case e.Value == field.TrainEntered:
		book.Trail.send(e.Subject, j.doneBy(record.Instructor))
	case e.Value == field.TrainArrived || e.Value == field.TrainRemoved || e.Value == field.TrainCoupled:
		delete(book.Trail.Sent, e.Subject)
	}
}

// answersFor returns the seat that answers for what a train has just done. Where a foreman has the track, that is
// whoever acted last: the one who gave it to the foreman, or the one who sent the train. Elsewhere it is whoever gave the train
// its authority, or else the desk that has the place.
func (j *Judge) answersFor(e field.Event) record.Seat {
	sent, holder := j.book.Trail.Sent[e.Subject], j.office.SeatAt(j.t.Nearest(e.Place))
	for _, a := range j.book.Authorities {
		if a.Kind != phone.Work || !j.intrudes(e, a) {
			continue
		}
		if sent.Order < a.Given.Order {
			sent = a.Given
		}
		return cmp.Or(sent.Seat, holder)
	}
	if sent.Spoken {
		return sent.Seat
	}
	return holder
}

// intrudes reports whether an event is a train's coming into a foreman's limits, or its accident there.
func (j *Judge) intrudes(e field.Event, a authority) bool {
	ends := j.t.Stretches[a.Track].Ends
	return e.Kind == field.EventInLimits && e.Value == a.Party ||
		e.Kind == field.EventAccident && e.Place >= ends[unit.West] && e.Place <= ends[unit.East]
}

// charge records the seat that answers for the breach or the accident just recorded.
func (j *Judge) charge(seat record.Seat) {
	if seat != record.Dispatcher {
		j.office.Record(record.Event{Kind: event.KindCharged, Subject: string(seat)})
	}
}
