package auto

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
)

// piece is a train as the safety check sees it: standing at the end of the routes that it has been given.
type piece struct {
	at     spot
	d      unit.Direction
	length unit.Feet
	// end is the place at which its run ends.
	end int
	// turnsOff is true if it leaves the line there by a branch.
	freight, turnsOff bool
	// wrong has a bit for each track there that will not do, because the train must reach a spur on another.
	wrong uint8
	// tail is how many places it lies back over.
	tail int
}

// safe reports whether every train could get home. Trains in one block must be listed leader first.
//
// It tries to clear the railroad by a rule that looks only at how things stand: send home any train that has a clear
// road; failing that, put one that is in the way into the nearest siding that holds it; failing that, move one up from
// siding to siding. Each train is tried as the first to move. So if a position is safe, the position after the first
// step of its first move is safe too, because that same move can be tried first there. A safe position therefore
// always has a step that leads to a safe position, and since every step is forward, all the trains get home.
func (l *line) safe(pieces []piece) bool {
	b := board{line: l, fouled: make([]uint8, len(l.places)), taken: make([]uint8, len(l.places))}
	for i := range pieces {
		pieces[i].tail = l.tail(pieces[i].at, pieces[i].d, pieces[i].length)
	}
	for first := range pieces {
		b.pieces = append(b.pieces[:0], pieces...)
		if (b.goHome(first) || b.park(first)) && b.clear() {
			return true
		}
	}
	return len(pieces) == 0
}

type board struct {
	*line

	pieces []piece
	// taken has a bit for each track of a place that a train stands on, and fouled counts the tails that lie over it.
	// Both leave out the train that is being moved.
	taken, fouled []uint8
}

func (b *board) clear() bool {
	for len(b.pieces) > 0 {
		inTheWay := func(i int) bool { return !b.holds(b.pieces[i].at, &b.pieces[i]) && b.park(i) }
		if !b.any(b.goHome) && !b.any(inTheWay) && !b.any(b.park) {
			return false
		}
	}
	return true
}

func (b *board) any(move func(int) bool) bool {
	for i := range b.pieces {
		if move(i) {
			return true
		}
	}
	return false
}

// holds reports whether a spot is a siding in which a train would be wholly in the clear.
func (b *board) holds(s spot, p *piece) bool {
	return b.track(s).siding && b.admits(s, p.d, p.freight) && b.tail(s, p.d, p.length) == 0
}

// survey marks where the other trains are, and reports whether one of them keeps this one from starting.
func (b *board) survey(moving int) (hemmedIn bool) {
	clear(b.taken)
	clear(b.fouled)
	me := &b.pieces[moving]
	for i := range b.pieces {
		p := &b.pieces[i]
		if i == moving {
			continue
		}
		b.taken[p.at.place] |= 1 << p.at.track
		hemmedIn = hemmedIn || p.at == me.at && (i < moving || p.d != me.d)
		for n := range p.tail {
			behind := p.at.place - (n+1)*ahead(p.d)
			b.fouled[behind]++
			hemmedIn = hemmedIn || behind == me.at.place && p.d == me.d
		}
	}
	return hemmedIn
}

func (b *board) open(place int, p *piece) bool {
	if b.places[place].yard {
		return true
	}
	for n := range b.places[place].tracks {
		if b.taken[place]&(1<<n) == 0 && b.admits(spot{place, n}, p.d, p.freight) {
			return b.fouled[place] == 0
		}
	}
	return false
}

func (b *board) goHome(i int) bool {
	p := &b.pieces[i]
	if b.survey(i) {
		return false
	}
	for place := p.at.place; (p.end-place)*ahead(p.d) > 0; {
		if place += ahead(p.d); !b.open(place, p) || place == p.end && p.wrong != 0 && b.taken[place]&^p.wrong != 0 {
			return false
		}
	}
	if p.turnsOff && !isBlock(p.end) && b.fouled[p.end+ahead(p.d)] > 0 {
		return false
	}
	b.pieces = slices.Delete(b.pieces, i, i+1)
	return true
}

func (b *board) park(i int) bool {
	p := &b.pieces[i]
	if b.survey(i) {
		return false
	}
	for place := p.at.place + ahead(p.d); (p.end-place)*ahead(p.d) > 0 && b.open(place, p); place += ahead(p.d) {
		for n := range b.places[place].tracks {
			if s := (spot{place, n}); b.taken[place]&(1<<n) == 0 && b.holds(s, p) {
				p.at, p.tail = s, 0
				return true
			}
		}
	}
	return false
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
