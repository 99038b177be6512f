package auto

import (
	"cmp"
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

// openings lists the tracks that a train could be lined to now.
func (d *Dispatcher) openings(t *train, open []spot) []spot {
	place := t.start
	if t.Stretch != none {
		if place = d.line.spots[t.tip(d.line)].place + ahead(t.d); !d.first(t) {
			return nil
		}
	} else if t.midBlock {
		place += ahead(t.d)
	}
	doubts := false
	for n := range min(len(d.line.places[place].tracks), mostTracks) {
		to := spot{place, n}
		if !t.admitted(to) || d.spokenFor(t, to) || t.shunned(to) || d.switchOpen(to) {
			continue
		}
		usable, lit := d.t.Stretches[d.line.track(to).last(t.d)].Length() > t.times.length, d.looksBusy(to, t.d)
		if t.tip(d.line) != none {
			id := d.line.route(t.tip(d.line), t.d, to)
			usable = id != none && !d.wanted(t, id) && !d.barred(id)
			lit = lit || usable && d.inUse(id)
		}
		if doubts = doubts || usable && lit; usable && (!lit || t.Doubting != 0 && d.now-t.Doubting >= doubting) {
			open = append(open, to)
		}
	}
	if !doubts {
		t.Doubting = 0
	} else if t.Doubting == 0 {
		t.Doubting = d.now
	}
	return open
}

// first reports whether no other train stands between this one and the signal at the end of its routes.
func (d *Dispatcher) first(t *train) bool {
	tip := t.tip(d.line)
	return !slices.ContainsFunc(d.trains, func(other *train) bool {
		return other.Stretch != none && other.tip(d.line) == tip && other.d == t.d && other.Ticket < t.Ticket
	})
}

// wanted reports whether another train has been given a route or one that conflicts with it, or is still on one.
func (d *Dispatcher) wanted(t *train, id territory.RouteID) bool {
	for _, other := range d.trains {
		for _, g := range other.Ahead {
			if other != t && (g.Route == id || slices.Contains(d.t.Routes[id].Conflicts, g.Route)) {
				return true
			}
		}
		for _, behind := range other.Behind {
			if other != t && (behind == id || slices.Contains(d.t.Routes[id].Conflicts, behind)) {
				return true
			}
		}
	}
	return false
}

// spokenFor reports whether another train is on a track, lies back over it, or has a route on to it. Trains may
// follow each other in a block, and into a yard.
func (d *Dispatcher) spokenFor(t *train, to spot) bool {
	if d.line.places[to.place].yard {
		return false
	}
	for _, other := range d.trains {
		// The way to a train that has sent for a helper is kept for it.
		if other != t && other.Helped && other.HeldUntil > d.now && other.Stretch != none && d.line.spots[other.Stretch] == to && t.booking.Load.Class != unit.Light {
			return true
		}
		if other == t || other.Stretch == none || isBlock(to.place) && other.d == t.d && t.Stretch != none {
			continue
		}
		if d.line.spots[other.Stretch] == to || slices.ContainsFunc(other.Ahead, func(g given) bool { return d.line.spots[d.t.Routes[g.Route].To] == to }) {
			return true
		}
		if slices.ContainsFunc(other.Behind, func(id territory.RouteID) bool { return d.line.spots[d.t.Routes[id].From] == to }) {
			return true
		}
		tip := d.line.spots[other.tip(d.line)]
		if back := (tip.place - to.place) * ahead(other.d); tip.place != none && back > 0 && back <= d.line.tail(tip, other.d, other.times.length) {
			return true
		}
	}
	return false
}

// looksBusy reports whether the lamps say that the field would refuse a route on to a track.
func (d *Dispatcher) looksBusy(to spot, way unit.Direction) bool {
	for _, id := range d.line.track(to).stretches {
		if d.machine.Indicates(territory.TrafficWest+territory.ReportKind(way.Opposite()), int32(id)) ||
			!isBlock(to.place) && slices.ContainsFunc(d.t.Stretches[id].Sections, d.lit) {
			return true
		}
	}
	return false
}

func (d *Dispatcher) lit(id territory.SectionID) bool {
	return d.machine.Indicates(territory.Occupied, int32(id))
}

func (d *Dispatcher) inUse(id territory.RouteID) bool {
	return slices.ContainsFunc(d.t.Routes[id].OS, func(os territory.CircuitID) bool { return d.lit(d.t.Circuits[os].Section) })
}

// barred reports whether a route's levers are blocked, its time is running, or special works or a broken rail hold it.
func (d *Dispatcher) barred(id territory.RouteID) bool {
	r := &d.t.Routes[id]
	cp := d.t.Signals[r.Signal].ControlPoint
	return d.machine.Blocked(cp) || d.machine.Indicates(territory.TimeRunning, int32(cp)) || d.heldByWorks(r) || d.broken(id) ||
		slices.ContainsFunc(r.Switches, func(s territory.Setting) bool { return d.machine.Blocked(d.t.Switches[s.Switch].ControlPoint) })
}

// stillSafe reports whether every train could get home if one were sent on to a track. If they cannot be shown to as
// things stand, as may be when he takes over from someone else, he has only the plan to go by.
func (d *Dispatcher) stillSafe(t *train, to spot) bool {
	return d.line.safe(d.pieces(t, to)) || t.Started && !d.line.safe(d.pieces(nil, to))
}

func (d *Dispatcher) pieces(moved *train, to spot) []piece {
	trains := slices.Clone(d.trains)
	slices.SortStableFunc(trains, func(a, b *train) int { return cmp.Compare(a.Ticket, b.Ticket) })
	var pieces []piece
	add := func(t *train, at spot) {
		if at.place != none && !d.line.places[at.place].yard {
			pieces = append(pieces, piece{at: at, d: t.d, length: t.times.length, end: t.end, wrong: t.wrongTracks(), freight: t.freight(), turnsOff: t.booking.ToBranch != ""})
		}
	}
	for _, t := range trains {
		if t != moved && t.Stretch != none {
			add(t, d.line.spots[t.tip(d.line)])
		}
	}
	if moved != nil {
		add(moved, to)
	}
	return pieces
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
