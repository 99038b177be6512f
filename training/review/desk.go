package review

import (
	"fmt"
	"maps"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// desk is a record, a shift's or its par's, as far as one duty answers for it.
type desk struct {
	*Shift

	duty   duty
	where  whereabouts
	stands *stands
}

func (s *Shift) deskOf(d duty) *desk {
	return &desk{Shift: s, duty: d, where: s.whereabouts(), stands: s.stands(d)}
}

func (d *desk) work() Work {
	w := Work{Meets: d.meets(), Failures: d.ownFailures(), Calls: d.callsLeftWaiting(), TiedUp: []Finding{}}
	tally := &w.Tally
	w.Delay, tally.TrainTime = d.delays()
	signals := d.signalWork()
	w.Late, w.TakenAway, w.Lost, tally.Lost = signals.late, signals.taken, signals.lost, signals.refused
	for _, e := range d.Events {
		switch {
		case e.Kind != training.EventTrain || !d.duty.covers(d.near(e.Place), e.At):
		case e.Value == field.TrainTiedUp:
			w.TiedUp = append(w.TiedUp, Finding{d.Moment(e.At), fmt.Sprintf("The crew of %s ran out of hours near %s.",
				unit.TrainLabel(e.Subject), d.stationAt(e.Place))})
		case e.Value == field.TrainArrived:
			tally.Arrived++
		}
	}
	for _, delay := range w.Delay {
		tally.Delay += delay.Total
	}
	tally.Trains, tally.Meets, tally.NonStop = len(w.Delay), len(w.Meets), len(without(w.Meets, func(m Meet) bool { return !m.NonStop }))
	tally.Late, tally.TakenAway, tally.Calls, tally.TiedUp = len(w.Late), len(w.TakenAway), len(w.Calls), len(w.TiedUp)
	return w
}

// callsLeftWaiting counts only the time for which a call waited on this desk.
func (d *desk) callsLeftWaiting() []Finding {
	all, since := []Finding{}, map[string]unit.Seconds{}
	end := func(party string, at unit.Seconds, how string) {
		rang, waiting := since[party]
		if !waiting {
			return
		}
		// A foreman is first seen in the second after he rings.
		from := d.where.of(party, rang+1)
		if waited, began := d.duty.share(from, rang, at); waited > grace {
			if !d.duty.covers(from, at) {
				how = "and was still waiting at the hand-over"
			}
			all = append(all, Finding{d.Moment(began), fmt.Sprintf("%s waited on the telephone for %s, %s.", unit.TrainLabel(party), waited, how)})
		}
		delete(since, party)
	}
	for _, e := range d.Events {
		switch {
		case e.Kind != training.EventCall:
		case e.Value == field.CallAnswered:
			end(e.Subject, e.At, "and was then answered")
		case e.Value == field.CallWithdrawn:
			end(e.Subject, e.At, "and was never answered")
		default:
			since[e.Subject] = e.At
		}
	}
	for _, party := range slices.Sorted(maps.Keys(since)) {
		end(party, d.Until, "and was still waiting at the end of the record")
	}
	slices.SortStableFunc(all, func(a, b Finding) int { return int(a.When.At - b.When.At) })
	return all
}

// ownFailures returns those that waited for an answer at this desk's stations, in its hours.
func (d *desk) ownFailures() []Failure {
	own := []Failure{}
	for _, f := range d.failures(d.stands.spells) {
		if f.felt = f.stations; f.on == field.OnTrain {
			f.felt = d.where.of(f.Target, f.Began.At)
		}
		until := f.waitedUntil(d.Until)
		if waited, _ := d.duty.share(f.felt, f.Began.At, until); waited > 0 || until == f.Began.At && d.duty.covers(f.felt, until) {
			own = append(own, f)
		}
	}
	return own
}
