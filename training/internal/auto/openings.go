package auto

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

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
