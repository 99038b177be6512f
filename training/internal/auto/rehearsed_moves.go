package auto

import (
	"github.com/highball/highball/field/unit"
)

// meeting reports whether an opposing train is at a train's station, or has only just left it.
func (r *rehearsal) meeting(m *mover) bool {
	for i := range r.movers {
		if other := &r.movers[i]; other.d != m.d && (other.at.place == m.at.place || other.at.place == m.at.place-ahead(m.d)) {
			return true
		}
	}
	return false
}

// enter takes a train from a block on to a station's track, and reports whether it could.
func (r *rehearsal) enter(i int) bool {
	m := &r.movers[i]
	if m.leader != none && r.movers[m.leader].stage == approaching && r.movers[m.leader].at.place == m.at.place {
		return false
	}
	here, behind := m.at.place, &r.blocks[m.at.place-ahead(m.d)]
	m.foe = none
	if r.l.places[here].yard || !r.within.has(here) || (m.end-here)*ahead(m.d) < 0 {
		behind.trains, behind.clear = behind.trains-1, m.arrival()+3*unit.Minute
		m.stage = finished
		r.note(m, step{track: none, after: none, meets: none})
		return true
	}
	var buffer [2 * mostTracks]option
	options := r.waysIn(i, buffer[:0])
	if len(options) == 0 {
		return false
	}
	way := options[r.choose(len(options), m.next)]
	use := &r.tracks[here][way.track]
	r.note(m, step{track: way.track, after: use.user, meets: way.foe})
	if late := use.free + lining + 2*unit.Minute - m.arrival(); late > 0 && use.free > 0 {
		r.chargeStop(m, 3*unit.Minute-late, m.next)
		r.charge(m, late)
		m.base += late
	}
	m.stage, m.at.track, m.foe, m.decided, m.leader = inside, way.track, way.foe, way.goes, none
	use.holder, use.user = i, i
	passage := m.times.passage(m.at)
	if m.next = max(m.arrival(), m.ready()); m.fits(m.at) || here == m.end {
		behind.trains, behind.clear = behind.trains-1, m.arrival()+passage.clear
	}
	if here == m.end {
		m.stage, use.holder, use.free = finished, none, m.next
	}
	return true
}

func (r *rehearsal) note(m *mover, s step) {
	if !m.first.made {
		s.made, s.choices = true, len(r.choices)
		m.first = s
	}
}

// leave takes a train from a station into the block beyond, and reports whether it could.
func (r *rehearsal) leave(i int) bool {
	m := &r.movers[i]
	here := m.at.place
	block := &r.blocks[here+ahead(m.d)]
	if m.foe != none && !r.passed(m, &r.movers[m.foe]) || block.trains > 0 && block.d != m.d || m.leader != none && r.movers[m.leader].stage == waiting {
		m.decided = false
		return false
	}
	track, free := r.wayOut(m)
	if track == none {
		return false
	}
	if m.foe = none; !m.decided {
		if foe, hold := r.conflict(i); foe != none && (r.choose(2, m.next) == 0) == hold {
			m.foe = foe
			return false
		}
	}
	signal := max(r.now+lining/2, free)
	if block.d != m.d && block.clear > 0 {
		signal = max(signal, block.clear+lining)
	} else if block.last != none {
		signal = max(signal, block.entered+headway/2)
		if r.l.places[here+ahead(m.d)].governedWhole {
			signal = max(signal, block.arrives+2*unit.Minute)
		}
	}
	release := signal
	if m.stage == waiting || m.times.work[here] != nil {
		// A train that is standing anyway can be started at the moment that makes its next meet a running one.
		holds := []unit.Seconds{0, 60, 120, 180, 240, 330, 420, 510, 600, 720}
		// One that is meeting another during its work is not standing anyway: to hold it would spoil that meet.
		if m.next > r.now+decisive || m.stage != waiting && r.meeting(m) {
			holds = holds[:1]
		}
		hold := holds[r.choose(len(holds), m.next)]
		if release = max(signal, m.next) + hold; hold > 0 {
			signal = release
		}
	}
	r.note(m, step{track: track, after: block.user, notBefore: signal, meets: none})
	r.depart(i, release)
	return true
}

// wayOut returns the track that a train leaves from, and when that is free for it.
func (r *rehearsal) wayOut(m *mover) (track int, free unit.Seconds) {
	p := &r.l.places[m.at.place]
	if m.stage != waiting || p.yard || m.midBlock || m.at.track != none {
		return max(m.at.track, 0), 0
	}
	for n := min(len(p.tracks), mostTracks) - 1; n >= 0; n-- {
		to := spot{m.at.place, n}
		usable := r.l.t.Stretches[p.tracks[n].last(m.d)].Length() > m.times.length
		if m.from != none {
			usable = r.l.route(m.from, m.d, to) != none && (n == 0 || m.fits(to))
		}
		if use := &r.tracks[m.at.place][n]; use.holder == none && usable && m.admitted(to) {
			return n, use.free + lining
		}
	}
	return none, 0
}

func (r *rehearsal) depart(i int, release unit.Seconds) {
	m := &r.movers[i]
	here, out, closes := m.at.place, release, unit.Seconds(0)
	block := &r.blocks[here+ahead(m.d)]
	if m.stage == waiting {
		r.charge(m, (release-m.next)*3/4)
		m.base = release - m.times.timeAt(m.startsAt())
	} else {
		passage := m.times.passage(m.at)
		o := passage.after(release - m.arrival())
		if ready := m.ready(); ready == 0 {
			r.charge(m, o.loss)
			if passage.byHand {
				r.chargeStop(m, -unit.Hour, m.next)
			} else {
				r.chargeStop(m, m.arrival()+passage.stops-release, m.next)
			}
		} else {
			r.charge(m, o.loss-m.times.work[here].Dwell)
			if block.d != m.d && block.clear > m.arrival() {
				r.chargeStop(m, ready+2*margin-release, m.next)
			}
		}
		if passage.stalls && (passage.byHand || release > m.arrival()+passage.stops) {
			r.charge(m, stallCost)
		}
		out, m.base, closes = m.arrival()+o.out, m.base+o.loss, passage.closes
	}
	gone := out + max(closes, unit.Minute+unit.Seconds(m.times.length/60))
	if m.at.track != none && !r.l.places[here].yard {
		r.tracks[here][m.at.track].holder, r.tracks[here][m.at.track].free = none, gone
		if behind := &r.blocks[here-ahead(m.d)]; m.stage == inside && !m.fits(m.at) {
			behind.trains, behind.clear = behind.trains-1, gone
		}
	}
	m.stage, m.at, m.decided, m.leader = approaching, spot{here + 2*ahead(m.d), none}, false, none
	if block.d == m.d && block.last != none {
		late := max(0, block.arrives+headway-m.arrival())
		r.charge(m, late)
		m.leader, m.base = block.last, m.base+late
	}
	m.next = m.arrival()
	*block = blockUse{d: m.d, trains: block.trains + 1, last: i, user: i, entered: out, arrives: m.next}
}

// passed reports whether the train that one is holding for is now out of its way.
func (r *rehearsal) passed(m, foe *mover) bool {
	beyond := (foe.at.place - m.at.place) * ahead(foe.d)
	return foe.stage == finished || beyond > 0 || beyond == 0 && foe.d != m.d && foe.stage != approaching
}
