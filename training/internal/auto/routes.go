package auto

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// lead is how long before a train reaches the signal before it that a route is given.
	lead = 100 * second
	// askEvery is how often a train that the plan is holding is planned for again.
	askEvery = 40 * second
	// A lamp that no train accounts for is disregarded after doubting. The plan is disregarded after stillness in
	// which nothing has moved, or when it has held one train for longest.
	doubting  = 2 * unit.Minute
	stillness = 12 * unit.Minute
	longest   = 70 * unit.Minute
)

// giveRoutes gives each train its next route if it is about to need it, the plan agrees, and all can still get home.
func (d *Dispatcher) giveRoutes() {
	for _, t := range d.trains {
		d.detain(t)
		d.standAside(t)
		if t.atSpur() || d.carryThrough(t) || !d.wants(t) {
			continue
		}
		if t.Wanting == 0 {
			t.Wanting = d.now
		}
		var buffer [mostTracks]spot
		open := d.openings(t, buffer[:0])
		if len(open) == 0 || d.now < t.AskAt {
			continue
		}
		to, again := d.chooseOpening(t, open)
		if t.AskAt = again; to.place != none {
			d.send(t, to)
		}
	}
}

// chooseOpening returns where a train should go now, or else no place and when to ask again.
func (d *Dispatcher) chooseOpening(t *train, open []spot) (spot, unit.Seconds) {
	nowhere := spot{none, none}
	if s := d.firstStep(t); s.made && s.after == none {
		if wait := s.notBefore - lining/2; wait > d.now+d.leeway(t) && d.now-t.Wanting < longest {
			return nowhere, min(wait, d.now+askEvery)
		}
		n := slices.IndexFunc(open, func(o spot) bool { return o.track == s.track || isBlock(o.place) || d.line.places[o.place].yard })
		if n >= 0 && d.stillSafe(t, open[n]) {
			return open[n], 0
		}
		if n >= 0 && !isBlock(open[n].place) && t.Stretch != none {
			// It is to come in, but not on that track.
			return d.anySafe(t, open), d.now + askEvery
		}
	}
	// One that has only to come on to the track of its own station is in no plan.
	if waited := d.now - t.Wanting; t.start == t.end && !t.Started || waited >= longest || waited >= stillness && d.now-d.state.Moved >= stillness {
		return d.anySafe(t, open), d.now + askEvery
	}
	return nowhere, d.now + askEvery
}

// leeway is how much sooner than the plan says a train may have its signal. One that is running, or following
// another, will be spaced by the signals themselves.
func (d *Dispatcher) leeway(t *train) unit.Seconds {
	if t.Stretch == none || !t.Started || t.times.work[d.line.spots[t.tip(d.line)].place] != nil {
		return Every
	}
	return headway
}

func (d *Dispatcher) anySafe(t *train, open []spot) spot {
	for _, s := range slices.Backward(open) {
		if d.stillSafe(t, s) {
			return s
		}
	}
	return spot{none, none}
}

// detain keeps a train that starts between the yards off the line until there is room for it.
func (d *Dispatcher) detain(t *train) {
	if p := &d.line.places[t.start]; !t.booking.Placed && !t.Detained && !p.yard && t.from == none && d.office.Works(t.booking.From) {
		t.Detained = d.office.Do("detain "+t.ID) == nil
	}
}

// carryThrough gives a train the routes that lie within the track that it has, and reports whether there was one.
func (d *Dispatcher) carryThrough(t *train) bool {
	if t.Stretch == none {
		return false
	}
	id, within := d.onward(t)
	if id == none {
		return within
	}
	route := &d.t.Routes[id]
	// It does not tie up a station's switches for its branch until it is near them.
	early := d.t.Stretches[route.To].Branch != "" && route.From != t.Stretch && t.Base+t.times.timeAt(d.t.Signals[route.Signal].At)-3*lead > d.now
	if !early && d.worksExit(route.From, t.d) && d.first(t) && !d.wanted(t, id) && !d.broken(id) {
		d.give(t, id)
	}
	return true
}

// wants reports whether a train is about to need another route from this desk.
func (d *Dispatcher) wants(t *train) bool {
	if t.Stretch == none {
		return t.aside != none && d.worksExit(t.aside, t.d) || t.Detained && t.booking.Due <= d.now && !t.booking.Delayed
	}
	tip := t.tip(d.line)
	at := d.line.spots[tip]
	const farthest = 3
	if (t.end-at.place)*ahead(t.d) <= 0 || (at.place-d.line.near(t.Stretch))*ahead(t.d) >= farthest ||
		t.HeldUntil > d.now+lead || !d.worksExit(tip, t.d) {
		return false
	}
	m := mover{train: t, base: t.Base, at: at}
	switch exit := &d.t.Signals[d.t.Stretches[tip].Exits[t.d]]; {
	case !t.Started:
		return true
	case isBlock(at.place):
		distant := d.t.Circuits[exit.Approach[len(exit.Approach)-1]].Ends[t.d.Opposite()]
		return t.Base+t.times.timeAt(distant)-lead <= d.now
	default:
		return max(m.arrival(), m.ready()-lead/2)-lead <= d.now
	}
}

// send gives a train the route on to a track, or starts it there.
func (d *Dispatcher) send(t *train, to spot) {
	if t.tip(d.line) != none {
		d.give(t, d.line.route(t.tip(d.line), t.d, to))
		return
	}
	if d.office.Do(fmt.Sprintf("start %s %s", t.ID, d.t.Stretches[d.line.track(to).last(t.d)].Name)) != nil {
		t.AskAt = d.now + askEvery
		return
	}
	d.followTag(t)
}

// give makes a route a train's, and works out when the train will get to it.
func (d *Dispatcher) give(t *train, id territory.RouteID) {
	route, seen := &d.t.Routes[id], d.now+lining/2
	from, to := d.line.spots[route.From], d.line.spots[route.To]
	if !d.indicated(id) {
		seen = d.now + lining*2/3
	}
	m, expect := mover{train: t, base: t.Base, at: from}, t.Base+t.times.timeAt(d.t.Signals[route.Signal].At)
	switch {
	case from.place == to.place || to.place == none:
	case !t.Started:
		const starting = unit.Minute
		expect = seen + starting
		t.Base = seen + starting/2 - t.times.timeAt(d.t.Signals[route.Signal].At)
		if from.place == none || !d.line.places[from.place].yard {
			t.Base += 2 * starting
		}
	case isBlock(from.place):
		m.at = to
		t.Base += max(0, seen-m.arrival())
		if m.base, expect = t.Base, t.Base+t.times.in[to.place]; !d.line.places[to.place].yard {
			expect += t.times.passage(to).enters
		}
	default:
		o := t.times.passage(from).after(max(seen, m.ready()) - m.arrival())
		expect, t.Base = m.arrival()+o.out, t.Base+o.loss
	}
	t.Ahead = append(t.Ahead, given{Route: id, Expect: expect})
	if t.Stretch == none {
		t.Stretch, t.Since = route.From, d.now
	}
	// Trains keep their order all through a block.
	if from.place != to.place || !isBlock(to.place) {
		t.Ticket = d.ticket()
	}
	t.Started, t.Wanting, t.Doubting, d.state.Moved = true, 0, 0, d.now
	within := d.line.around(t.place())
	for _, other := range d.trains {
		if within.has(other.place()) {
			other.AskAt = 0
		}
	}
}
