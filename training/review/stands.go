package review

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
)

// queueReach is how near a standing train must be to be the one that another is kept behind.
const queueReach = 5 * unit.Mile

// stands shares out the time that trains stood. It belongs to the desk that had the place, unless the train was waiting
// for another that was standing too: the whole queue belongs to the desk that had the train at its head.
type stands struct {
	*Shift

	duty duty
	// spells are on the line, and starts are the waits to come out on to it.
	spells, starts []*spell
	// waits are the spells for which some desk is charged. They are kept only if the line was shared.
	waits   []*spell
	heading map[string]unit.Direction
}

func (s *Shift) stands(d duty) *stands {
	st := &stands{Shift: s, duty: d, spells: s.spells(), heading: map[string]unit.Direction{}}
	for _, r := range s.runs() {
		st.heading[r.Train] = r.Direction
		if out := or(r.entered, or(r.finished, s.Until)); out > r.Due {
			st.starts = append(st.starts, &spell{train: r.Train, cause: waitingToStart, from: r.Due, until: out, place: s.origin(r)})
		}
	}
	if d.shared() {
		st.waits = without(st.spells, func(each *spell) bool { return each.cause == field.StandingWork || each.cause == field.StandingHeld })
	}
	return st
}

// share returns how much of a spell is this desk's.
func (st *stands) share(of *spell) (total unit.Seconds) {
	for at := of.from; at < of.until; {
		head, until := st.head(of, at)
		part, _ := st.duty.share(st.near(head.place), at, until)
		total, at = total+part, until
	}
	return total
}

// elsewhere returns how long trains stood at the other desks' stations, in this one's hours.
func (st *stands) elsewhere() (total unit.Seconds) {
	for _, each := range st.waits {
		all, _ := st.duty.share(anywhere, each.from, each.until)
		own, _ := st.duty.share(st.near(each.place), each.from, each.until)
		total += all - own
	}
	return total
}

// head returns the spell at the head of another's queue at a moment, and until when that is sure to hold. Trains that
// wait for each other have no head, and each is its own.
func (st *stands) head(of *spell, at unit.Seconds) (head *spell, until unit.Seconds) {
	queue, until := []*spell{of}, of.until
	for {
		var next *spell
		last := queue[len(queue)-1]
		for _, other := range st.waits {
			switch {
			case other.until <= at || other.from >= until || !st.keeps(other, last):
			case other.from > at:
				until = other.from
			default:
				if until = min(until, other.until); next == nil || apart(other, last) < apart(next, last) {
					next = other
				}
			}
		}
		if next == nil {
			return last, until
		} else if slices.Contains(queue, next) {
			return of, until
		}
		queue = append(queue, next)
	}
}

// keeps reports whether one standing train could be what another is waiting for.
func (st *stands) keeps(other, waiting *spell) bool {
	switch {
	case waiting.cause != field.StandingMeet && waiting.cause != field.StandingBehind && waiting.cause != waitingToStart:
		return false
	case waiting.other != "" || waiting.cause == field.StandingMeet:
		return other.train == waiting.other
	}
	return st.ahead(other, waiting) && apart(other, waiting) <= queueReach
}

// ahead reports whether one train is going the same way as another, and is before it.
func (st *stands) ahead(other, of *spell) bool {
	way := st.heading[of.train]
	return other.train != of.train && st.heading[other.train] == way && (of.cause == waitingToStart || (other.place-of.place)*way.Sign() > 0)
}

func apart(a, b *spell) unit.Feet { return max(a.place-b.place, b.place-a.place) }
