package rulebook

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// alarm is a tripped detector that the machine shows.
type alarm struct {
	Works territory.WorksID
	Since unit.Seconds
	// Guarded is when both ends of its block were last seen blocked, or when it began.
	Guarded unit.Seconds
	// Sent is true once a maintainer has been sent, or not sending one has been judged. Open is true once not blocking has.
	Sent, Open bool
	// Desk is the seat that has the detector. One that takes it over has the whole time to act.
	Desk record.Seat
}

// Step follows each second. It gives the dispatcher a few minutes from a detector's lamp to block and to send the maintainer.
func (j *Judge) Step() {
	book, now := j.book, j.office.Now()
	for i := range j.t.Works {
		id, w := territory.WorksID(i), &j.t.Works[i]
		if !w.Kind.Detects() {
			continue
		}
		n := slices.IndexFunc(book.Alarms, func(a alarm) bool { return a.Works == id })
		switch lit := j.machine.Indicates(territory.WorksBarred, int32(id)); {
		case lit && n < 0:
			book.Alarms = append(book.Alarms, alarm{Works: id, Since: now, Guarded: now})
		case lit:
			j.judgeAlarm(&book.Alarms[n], w)
		case n >= 0:
			book.Alarms = slices.Delete(book.Alarms, n, n+1)
		}
	}
}

func (j *Judge) judgeAlarm(a *alarm, w *territory.Works) {
	ends, now := j.t.Stretches[w.Block].ControlPoints, j.office.Now()
	desk := j.office.SeatAt(j.t.Nearest(w.At))
	if a.Desk != "" && a.Desk != desk {
		a.Since, a.Guarded = now, now
	}
	if a.Desk = desk; j.machine.Blocked(ends[unit.West]) && j.machine.Blocked(ends[unit.East]) {
		a.Guarded = now
	}
	if !a.Open && now-a.Guarded >= timeToAct {
		a.Open = true
		// The ends may be at two desks, and each answers for its own.
		open := ends[unit.West]
		if j.machine.Blocked(open) {
			open = ends[unit.East]
		}
		j.breach(j.office.SeatAt(j.t.ControlPoints[open].Station), breachOf(trippedDetector, "With %s tripped, %s and %s were not both blocked.",
			w.Label, j.columnInWords(ends[unit.West]), j.columnInWords(ends[unit.East])))
	}
	if a.Sent = a.Sent || j.truth.Attended(a.Works); !a.Sent && now-a.Since >= timeToAct {
		a.Sent = true
		j.breach(desk, breachOf(trippedDetector, "No maintainer was sent to %s, which had been tripped for %s.", w.Label, timeToAct))
	}
}

// judgePastAlarm looks for a train that has been let past a signal which a detector holds at red.
func (j *Judge) judgePastAlarm(e field.Event) {
	for _, a := range j.book.Alarms {
		id, _ := j.t.FindSignal(e.Value) // The field names only its own signals.
		if since := j.office.Now() - a.Since; since >= timeToAct && j.t.Protects(id, a.Works) {
			j.breach(j.answersFor(e), breachOf(trippedDetector, "%s was let past signal %s, when %s had been tripped for %s.",
				unit.TrainLabel(e.Subject), e.Value, j.t.Works[a.Works].Label, since))
		}
	}
}
