package auto

import (
	"github.com/highball/highball/field/unit"
)

// worthWeighing is how near two trains must come to wanting one block for holding either to be worth a rehearsal.
const worthWeighing = 12 * unit.Minute

// option is one way into a station.
type option struct {
	track int
	// foe is the train that it will hold there for, or None. goes is true if it means to go straight on.
	foe  int
	goes bool
}

// waysIn lists how a train could come into a station, the likeliest first.
func (r *rehearsal) waysIn(i int, options []option) []option {
	m := &r.movers[i]
	here := m.at.place
	var buffer [mostTracks]int
	free, company := buffer[:0], 0
	open := m.open(here)
	for n := range min(len(r.l.places[here].tracks), mostTracks) {
		if holder := r.tracks[here][n].holder; holder == none && open&(1<<n) != 0 {
			free = append(free, n)
		} else if holder != none && r.movers[holder].d != m.d {
			company++
		}
	}
	if len(free) == 0 {
		return nil
	}
	if r.l.places[here].freightYard {
		company++ // Opposing trains have a track of their own.
	}
	if here == m.end || m.times.work[here] != nil {
		return r.waysToWork(i, free, company, options)
	}

	foe, hold := r.conflict(i)
	block := &r.blocks[here+ahead(m.d)]
	forced := block.trains > 0 && block.d != m.d
	if forced {
		foe, hold = block.last, true
	}
	// It may not fill a station with trains of its own direction and then stand there.
	mayHold := foe != none && (len(free) > 1 || company > 0 || r.movers[foe].d == m.d && len(free) > 1)
	through := option{track: free[0], foe: none, goes: true}
	if !forced && (!hold || !mayHold) {
		options = append(options, through)
	}
	if mayHold {
		options = r.waysToHold(m, foe, forced, free, options)
	}
	if !forced && hold && mayHold {
		options = append(options, through)
	}
	return options
}

func (r *rehearsal) waysToWork(i int, free []int, company int, options []option) []option {
	m := &r.movers[i]
	here := m.at.place
	if here != m.end && len(free) == 1 && company == 0 && len(r.l.places[here].tracks) > 1 {
		if foe, _ := r.conflict(i); foe != none && r.movers[foe].d != m.d {
			return nil
		}
	}
	for _, n := range free {
		if n == free[0] || m.fits(spot{here, n}) {
			options = append(options, option{track: n, foe: none})
		}
	}
	return options
}

// waysToHold puts the sidings first, unless the other train ought to take one.
func (r *rehearsal) waysToHold(m *mover, foe int, forced bool, free []int, options []option) []option {
	other, here := &r.movers[foe], m.at.place
	keepsMain := other.d != m.d && m.weight > 2*other.weight && other.fitsSiding(here)
	for pass := range 2 {
		for _, n := range free {
			s := spot{here, n}
			fits := m.fits(s)
			if r.l.track(s).siding != keepsMain == (pass == 0) && (fits || forced && n == free[0]) {
				options = append(options, option{track: n, foe: foe})
			}
		}
	}
	return options
}

// conflict returns a train that this one might do well to hold for where it is, and whether it likely would.
func (r *rehearsal) conflict(i int) (foe int, hold bool) {
	m := &r.movers[i]
	here, foe := m.at.place, none
	var soonest unit.Seconds
	for j := range r.movers {
		other := &r.movers[j]
		if j == i || other.stage == finished || other.foe == i || other.leader == i && other.stage == waiting ||
			r.passed(m, other) || (other.end-here)*ahead(other.d) < 0 && other.d == m.d {
			continue
		}
		var weighs, holds bool
		if other.d != m.d {
			weighs, holds = r.weighMeet(m, other)
		} else {
			weighs, holds = r.weighOvertake(m, other)
		}
		if at := other.reaches(here); weighs && (foe == none || holds && !hold || holds == hold && at < soonest) {
			foe, hold, soonest = j, holds, at
		}
	}
	return foe, hold
}

// weighMeet compares waiting here with making the other wait at the next place where the two can pass.
func (r *rehearsal) weighMeet(m, other *mover) (weighs, hold bool) {
	here, next := m.at.place, m.at.place+2*ahead(m.d)
	if (other.end-next)*ahead(other.d) <= 0 {
		return false, false
	}
	for (m.end-next)*ahead(m.d) > 0 && !m.fitsSiding(next) && !other.fitsSiding(next) {
		next += 2 * ahead(m.d)
	}
	mine := max(m.next, r.now)
	arrives := mine + m.times.in[next] - m.times.in[here]
	theirs := other.next
	if (next-other.at.place)*ahead(other.d) > 0 {
		theirs = other.reaches(next)
	}
	if other.times.work[next] != nil && other.at.place != next {
		theirs += other.times.work[next].Dwell
	}
	theyWait, iWait := arrives-theirs, theirs+other.times.in[here]-other.times.in[next]-mine
	if theyWait < -worthWeighing {
		return false, false
	}
	canPassHere := m.stage == waiting || m.fitsSiding(here) || other.fitsSiding(here)
	return canPassHere, theyWait > 0 && int64(iWait)*m.weight < int64(theyWait)*other.weight
}

// weighOvertake compares waiting here for a faster train with keeping ahead of it to the next station.
func (r *rehearsal) weighOvertake(m, other *mover) (weighs, hold bool) {
	here, next := m.at.place, m.at.place+2*ahead(m.d)
	if other.weight <= 2*m.weight || other.end == here || m.stage == waiting && r.l.places[here].yard || m.stage != waiting && !m.fitsSiding(here) {
		return false, false
	}
	theyWait := max(m.next, r.now) + m.times.in[next] - m.times.in[here] + headway + 2*unit.Minute - other.reaches(next)
	return theyWait > -headway, theyWait > unit.Minute
}
