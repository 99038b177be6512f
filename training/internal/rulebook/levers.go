package rulebook

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// SeeCode notes that a signal has been tried, and looks for a clear one that a code would take away from a train.
func (j *Judge) SeeCode(seat record.Seat, c code.Control) {
	j.book.Trail.code(c.ControlPoint, j.doneBy(seat))
	if book, lever := j.book, j.machine.Code(c.ControlPoint).Signal; lever != unit.Neither {
		book.Tried = slices.DeleteFunc(book.Tried, func(a attempt) bool {
			return j.office.Now()-a.At > signalTryLifetime || a.ControlPoint == c.ControlPoint
		})
		book.Tried = append(book.Tried, attempt{c.ControlPoint, lever, j.office.Now()})
	}
	for _, id := range j.t.ControlPoints[c.ControlPoint].Signals {
		signal, truth := &j.t.Signals[id], j.truth
		if signal.Direction == c.Signal || truth.Aspect(id).Pass == territory.PaceStop {
			continue
		}
		if train, coming := truth.Approaching(id); coming && !j.SaidCanStop(train) {
			j.breach(seat, breachOf(takenAway, "Signal %s was taken away from %s, whose crew had not said that they could stop.", signal.Name, unit.TrainLabel(train)))
		}
	}
}

// SaidCanStop reports whether a train's crew is the last to have said that it can stop, and said so lately.
func (j *Judge) SaidCanStop(train string) bool {
	said := j.book.CanStop
	return said.Of == train && j.office.Now()-said.At <= CanStopLifetime
}

// SeeUnblocking judges taking the blocking off a column. Call it while the blocking is still on.
func (j *Judge) SeeUnblocking(seat record.Seat, cp territory.ControlPointID) {
	for _, a := range j.book.Authorities {
		switch name := j.columnInWords(cp); {
		case !j.machine.Blocked(cp) || !slices.Contains(a.Guards, cp):
		case a.Kind == phone.Work:
			j.breach(seat, breachOf(liftedEarly, "The blocking at %s was taken off before foreman %s had released the track.", name, a.Party))
		case j.truth.Passing(a.Party, a.Signal) && !j.needsColumn(a, cp):
			j.breach(seat, breachOf(notBlocked, "The blocking at %s was taken off before %s was through.", name, unit.TrainLabel(a.Party)))
		}
	}
}

// needsColumn reports whether a train has come to a stand at its next signal, in that column, with its rear not yet
// through at the last. It can never be through unless those levers are freed.
func (j *Judge) needsColumn(a authority, cp territory.ControlPointID) bool {
	crew, err := j.office.Speaker(a.Party)
	return err == nil && crew.Signal != territory.None && crew.Signal != a.Signal && j.t.Signals[crew.Signal].ControlPoint == cp &&
		slices.ContainsFunc(j.truth.On(j.t.Signals[crew.Signal].Stretch), func(t field.Train) bool { return t.ID == a.Party && t.Speed == 0 })
}
