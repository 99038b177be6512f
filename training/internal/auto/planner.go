package auto

import (
	"cmp"
	"math"
	"slices"

	"github.com/highball/highball/field/unit"
)

const (
	// A minute of a freight's time counts freightWeight, and others' in proportion.
	freightWeight, passengerWeight, localWeight, lightWeight = 10, 40, 6, 4
	// notice is how far ahead a train that is not yet ready is planned for.
	notice = 75 * unit.Minute
	// decisive is how far ahead a choice is worth rehearsing every way. mostChoices bounds how many are.
	decisive    = 30 * unit.Minute
	mostChoices = 14
)

func weightOf(class unit.Class) int64 {
	switch class {
	case unit.Passenger:
		return passengerWeight
	case unit.Local:
		return localWeight
	case unit.Light:
		return lightWeight
	case unit.Freight:
	}
	return freightWeight
}

// planner keeps its rehearsals between plans, only to spare allocation.
type planner struct {
	opening, trial rehearsal
	best           []mover
	// cost is that of the last plan.
	cost int64
}

// plan returns every train with the first step that it should take. It goes through the choices in order of time,
// rehearses the rest of the day after each option, and keeps the option that costs least.
func (d *Dispatcher) plan() []mover {
	p := &d.planner
	d.setStage(&p.opening)
	var script []int
	cost := p.rehearse(script, math.MaxInt64)
	choices := slices.Clone(p.trial.choices)
	for n := 0; n < min(len(choices), mostChoices) && choices[n].at < d.now+decisive; n++ {
		script = append(script, 0)
		chosen, options := 0, choices[n].options
		for option := 1; option < options; option++ {
			if script[n] = option; p.rehearse(script, cost) < cost {
				chosen, cost, choices = option, p.trial.cost, append(choices[:0], p.trial.choices...)
			}
		}
		script[n] = chosen
	}
	p.cost = cost
	return p.best
}

func (p *planner) rehearse(script []int, bound int64) int64 {
	r, from := &p.trial, &p.opening
	*r = rehearsal{l: from.l, now: from.now, script: script, bound: bound, choices: r.choices[:0],
		movers: append(r.movers[:0], from.movers...), blocks: append(r.blocks[:0], from.blocks...), tracks: append(r.tracks[:0], from.tracks...)}
	if r.run(); r.cost < bound {
		p.best = append(p.best[:0], r.movers...)
	}
	return r.cost
}

// setStage puts each train at the end of the routes that it has been given.
func (d *Dispatcher) setStage(r *rehearsal) {
	r.l, r.now, r.movers = d.line, d.now, r.movers[:0]
	r.blocks, r.tracks = r.blocks[:0], r.tracks[:0]
	for range d.line.places {
		unused := trackUse{holder: none, user: none}
		r.blocks = append(r.blocks, blockUse{d: unit.Neither, last: none, user: none})
		r.tracks = append(r.tracks, [mostTracks]trackUse{unused, unused, unused, unused})
	}
	for _, t := range d.trains {
		if t.Stretch == none && t.booking.Spur != nil {
			continue
		}
		if t.tip(d.line) != none || t.Detained || t.booking.Due > d.now || d.line.places[t.start].yard && !t.booking.Delayed {
			r.movers = append(r.movers, mover{train: t, base: t.Base, leader: none, foe: none})
		}
	}
	slices.SortStableFunc(r.movers, func(a, b mover) int { return cmp.Compare(a.Ticket, b.Ticket) })
	for i := range r.movers {
		d.stageMover(r, i)
	}
}

func (d *Dispatcher) stageMover(r *rehearsal, i int) {
	m := &r.movers[i]
	m.at = spot{m.start, none}
	if m.Stretch != none {
		m.at = d.line.spots[m.tip(d.line)]
	}
	here, earliest := m.at.place, max(d.now, m.HeldUntil)
	switch {
	case here == none || (m.end-here)*ahead(m.d) <= 0 && !isBlock(here):
		m.stage = finished
	case isBlock(here):
		block := &r.blocks[here]
		m.stage, m.at, m.leader = approaching, spot{here + ahead(m.d), none}, block.last
		m.base += max(0, earliest-m.arrival())
		m.next = m.arrival()
		*block = blockUse{d: m.d, trains: block.trains + 1, last: i, user: none, entered: m.base + m.times.in[here], arrives: m.next}
	case m.Stretch == none || !m.Started:
		m.stage, m.next = waiting, max(earliest, m.booking.Due)
		m.base = m.next - m.times.timeAt(m.startsAt())
		for j := range i {
			if other := &r.movers[j]; other.stage == waiting && other.at.place == here && d.line.places[here].yard && !m.midBlock && !other.midBlock {
				m.leader = j
			}
		}
		if m.at.track != none && m.at.track < mostTracks {
			r.tracks[here][m.at.track].holder = i
		}
	default:
		m.stage, m.next = inside, max(m.arrival(), m.ready())
		m.base += max(0, m.HeldUntil-m.next)
		r.tracks[here][min(m.at.track, mostTracks-1)].holder = i
		behind := &r.blocks[here-ahead(m.d)]
		if d.line.tail(m.at, m.d, m.times.length) > 0 {
			behind.d, behind.trains = m.d, behind.trains+1
		} else if in := m.arrival() + m.times.passage(m.at).clear; in > behind.clear && in+lining > d.now {
			behind.d, behind.clear = m.d, in
		}
	}
	// It has yet to get out of the stations that it has been lined through.
	for _, r2 := range m.Ahead {
		if from := d.line.spots[d.line.t.Routes[r2.Route].From]; from.place != none && !isBlock(from.place) && from.track < mostTracks {
			r.tracks[from.place][from.track].free = r2.Expect + 2*unit.Minute
		}
	}
}
