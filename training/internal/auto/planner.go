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

// planner goes through the choices in order of time, rehearses the rest of the day after each option, and keeps the
// option that costs least.
type planner struct {
	// opening has been played as far as the choices that are settled, and trial goes on from there.
	opening, trial rehearsal
	// script holds the settled choices. best, choices and cost are of the cheapest rehearsal yet.
	script  []int
	best    []mover
	choices []choice
	cost    int64
}

// plan returns the trains within some places, each with the first step that it should take.
func (d *Dispatcher) plan(within span) []mover {
	p := d.beginPlan(within)
	for p.rehearse(); p.undecided(); {
		p.decide()
	}
	return p.best
}

// firstStep returns the step that plan would give a train. It settles only the choices that come before that.
func (d *Dispatcher) firstStep(t *train) step {
	p := d.beginPlan(d.line.around(t.place()))
	i := slices.IndexFunc(p.opening.movers, func(m mover) bool { return m.train == t })
	if i < 0 {
		return step{}
	}
	r := &p.trial
	r.copy(&p.opening)
	for moved := true; moved && len(r.choices) == 0 && !r.movers[i].first.made; {
		moved = r.move()
	}
	if len(r.choices) == 0 {
		return r.movers[i].first
	}
	for p.rehearse(); p.undecided() && (!p.best[i].first.made || len(p.script) < p.best[i].first.choices); {
		p.decide()
	}
	return p.best[i].first
}

func (d *Dispatcher) beginPlan(within span) *planner {
	p := &d.planner
	d.troubled = len(d.state.Rails) > 0 || slices.ContainsFunc(d.state.Troubles, func(t *trouble) bool { return t.Stuck })
	d.setStage(&p.opening, within)
	p.script, p.cost = p.script[:0], math.MaxInt64
	return p
}

func (p *planner) undecided() bool {
	n := len(p.script)
	return n < min(len(p.choices), mostChoices) && p.choices[n].at < p.opening.now+decisive
}

// decide settles the next choice.
func (p *planner) decide() {
	n := len(p.script)
	for p.opening.script = p.script; p.opening.moves < p.choices[n].move; {
		p.opening.move()
	}
	p.script = append(p.script, 0)
	chosen, options := 0, p.choices[n].options
	for option := 1; option < options; option++ {
		if p.script[n] = option; p.rehearse() {
			chosen = option
		}
	}
	p.script[n] = chosen
}

// rehearse plays the script out, and reports whether it is the cheapest yet.
func (p *planner) rehearse() bool {
	r := &p.trial
	r.copy(&p.opening)
	r.script = p.script
	for moved := true; moved && r.cost < p.cost; {
		moved = r.move()
	}
	if r.cost >= p.cost {
		return false
	}
	p.best, p.choices, p.cost = append(p.best[:0], r.movers...), append(p.choices[:0], r.choices...), r.cost
	return true
}

// setStage puts each train within some places at the end of the routes that it has been given.
func (d *Dispatcher) setStage(r *rehearsal, within span) {
	r.begin(d.line, d.now, within)
	for _, t := range d.trains {
		if t.Stretch == none && t.booking.Spur != nil || !within.has(t.place()) {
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
		if !m.fits(m.at) {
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
