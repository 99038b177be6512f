package auto

import (
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// followTag believes a tag that moves along the train's own routes. Any other move may be a lamp's fault, so at his
// own desk he asks the crew.
func (d *Dispatcher) followTag(t *train) {
	if t.aside = none; t.booking.Due > d.now+Every && !t.booking.Placed || t.booking.Spur != nil {
		return
	}
	tag, facing, tagged := d.machine.TagOf(t.ID)
	if !tagged || facing != t.d {
		return
	}
	if d.line.spots[tag].place == none {
		d.followAside(t, tag)
		return
	}
	if tag == t.Tagged {
		return
	}
	seen := d.machine.LastSeen(t.ID)
	n := slices.IndexFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == tag })
	// A train puts its signal to Stop, though the news of that may come in a later code.
	stillClear := n >= 0 && d.machine.Indicates(territory.SignalClear, int32(d.t.Routes[t.Ahead[n].Route].Signal)) && d.worksExit(t.Stretch, t.d)
	if stillClear && d.now < seen.At+2*tagLag {
		return
	}
	switch t.Tagged = tag; {
	case tag == t.Stretch || stillClear && d.ask(t):
	case n >= 0:
		d.moveTo(t, tag, min(d.now-tagLag/2, seen.At))
		t.Unseen = slices.ContainsFunc(d.state.Heard, func(m phone.Message) bool { return m.Party == t.ID })
	case t.Stretch == none || !d.worksExit(t.Stretch, t.d) || !d.ask(t):
		d.locate(t, tag, seen)
	}
}

// moveTo notes that a train has come along its routes as far as a stretch.
func (d *Dispatcher) moveTo(t *train, stretch territory.StretchID, at unit.Seconds) {
	n := slices.IndexFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == stretch })
	t.delay(at - t.Ahead[n].Expect)
	t.Stretch, t.Since, t.HeldUntil, d.state.Moved = stretch, d.now, 0, d.now
	for _, g := range t.Ahead[:n+1] {
		t.Behind = append(t.Behind, g.Route)
	}
	d.passRoutes(t, n+1)
}

// followRear forgets a route behind a train once its lamp is out, or the train must be clear of it whatever the lamp says.
func (d *Dispatcher) followRear(t *train) {
	t.Behind = slices.DeleteFunc(t.Behind, func(id territory.RouteID) bool {
		ends, beyond := d.t.Stretches[t.Stretch].Ends, d.t.Stretches[d.t.Routes[id].To].Ends[t.d.Opposite()]
		clearAt := func(head unit.Feet) bool { return (head-beyond)*t.d.Sign() > t.times.length }
		return !d.inUse(id) || clearAt(ends[t.d.Opposite()]) || t.HeardAt >= t.Since && clearAt(t.Head)
	})
}

func (t *train) delay(by unit.Seconds) {
	t.Base += by
	for i := range t.Ahead {
		t.Ahead[i].Expect += by
	}
}

// locate starts afresh with a train that was seen somewhere it was not expected.
func (d *Dispatcher) locate(t *train, stretch territory.StretchID, seen panel.Point) {
	d.passRoutes(t, len(t.Ahead))
	t.Stretch, t.Since, t.Wanting, t.Detained, d.state.Moved = stretch, d.now, 0, false, d.now
	t.Base, t.Started = seen.At-t.times.timeAt(seen.Place), d.line.spots[stretch].place != t.start || t.Started || t.from != none
	t.Ticket = d.ticket()
	// It goes before any train on the same track that it is ahead of.
	for _, other := range d.trains {
		if other != t && other.Stretch == stretch && other.d == t.d && other.Ticket < t.Ticket && len(other.Ahead) == 0 {
			if _, _, tagged := d.machine.TagOf(other.ID); tagged && d.leads(seen, d.machine.LastSeen(other.ID), t.d) {
				other.Ticket, t.Ticket = t.Ticket, other.Ticket
			}
		}
	}
	at := d.line.spots[stretch]
	for _, other := range d.trains {
		into := func(g given) bool { return d.line.spots[d.t.Routes[g.Route].To] == at }
		if n := slices.IndexFunc(other.Ahead, into); n >= 0 && !d.line.places[at.place].yard && (other.d != t.d || !isBlock(at.place)) {
			d.withdraw(other, n)
		}
	}
}

// putFirst notes that a train has rung from the signal at the end of its track. Any other that he had put before it
// there is asked where it is, and goes after it if it is behind.
func (d *Dispatcher) putFirst(t *train, head unit.Feet) {
	for _, other := range d.trains {
		if other == t || other.Stretch != t.Stretch || other.d != t.d || len(other.Ahead) == 0 && (other.Ticket > t.Ticket || len(t.Ahead) > 0) {
			continue
		}
		if reply, answered := d.ring(other); answered && (head-reply.Place)*t.d.Sign() > 0 {
			if d.withdraw(other, 0); other.Ticket < t.Ticket {
				other.Ticket, t.Ticket = t.Ticket, other.Ticket
			}
		}
	}
}

// letGo ends all that he has in hand for a train that has left the line.
func (d *Dispatcher) letGo(t *train) {
	d.endTalk(t)
	d.endPassing(t, func(*talk) bool { return true })
	d.passRoutes(t, len(t.Ahead))
}

func (d *Dispatcher) leads(a, b panel.Point, way unit.Direction) bool {
	return (a.Place-b.Place)*way.Sign() > 0 || a.Place == b.Place && a.At < b.At
}

func (d *Dispatcher) ticket() int {
	d.state.Tickets++
	return d.state.Tickets
}

// worksExit reports whether the signal at the end of a stretch is at this desk.
func (d *Dispatcher) worksExit(stretch territory.StretchID, way unit.Direction) bool {
	cp := d.t.Stretches[stretch].ControlPoints[way]
	return cp != none && d.office.Works(d.t.ControlPoints[cp].Station)
}

// adoptRoutes counts as a train's any route that someone else has cleared for it.
func (d *Dispatcher) adoptRoutes(t *train) {
	for t.tip(d.line) != none && !t.atSpur() {
		exit := d.t.Stretches[t.tip(d.line)].Exits[t.d]
		if exit == none || !d.machine.Indicates(territory.SignalClear, int32(exit)) || !d.first(t) {
			return
		}
		// A lamp at his own desk whose lever he has put back is only late in going out.
		stale := d.worksExit(t.tip(d.line), t.d) && d.machine.Code(d.t.Signals[exit].ControlPoint).Signal != t.d
		i := slices.IndexFunc(d.t.Signals[exit].Routes, d.indicated)
		if i < 0 || stale {
			return
		}
		id := d.t.Signals[exit].Routes[i]
		if d.line.spots[d.t.Routes[id].To].place == none && id != d.turnOff(t) || d.wanted(t, id) {
			return
		}
		d.give(t, id)
		t.Ahead[len(t.Ahead)-1].Cleared = true
	}
}
