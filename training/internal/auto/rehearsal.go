package auto

import (
	"math"
	"slices"

	"github.com/highball/highball/field/unit"
)

const (
	// lining is how long after a train's rear clears a switch that a signal over it can be seen clear: the relay's
	// pick-up, the indication, the control, and the throw.
	lining = 36 * second
	// headway is how far apart following trains run on clear signals.
	headway = 5 * unit.Minute
	// stopCost is what a stop costs besides its time, in seconds of the train's own: the wear, and the risk of a
	// break-in-two. A stop that is foresight or more away counts for little, since it can still be planned away.
	stopCost  = 40 * unit.Minute
	foresight = 150 * unit.Minute
	// margin is how far a running time may be out.
	margin = 20 * second
	// jamCost is the cost of a rehearsal in which trains are left unable to move.
	jamCost   = 400 * int64(unit.Hour)
	stallCost = unit.Hour
	// mostTracks is the most tracks of a station that are used.
	mostTracks = 4
)

type stage int8

const (
	// approaching a station, in the block before it; inside one; or waiting off the line to start from one.
	approaching stage = iota
	inside
	waiting
	finished
)

// mover is a train in a rehearsal.
type mover struct {
	*train

	stage stage
	at    spot
	// base is when it would have had to start, to be where it is with no loss. next is when it next does something.
	base, next unit.Seconds
	// leader is the train that must go before it from its block or its yard, and foe one that it is holding for.
	leader, foe int
	asleep      bool
	// decided is true if it has already chosen to go on, as it came in.
	decided bool
	first   step
}

// step is the first thing that a rehearsal has a train do, beyond the routes that it has.
type step struct {
	made  bool
	track int
	// after is the train that has the track or the block first, or None, and notBefore the time for its signal.
	after     int
	notBefore unit.Seconds
	// meets is the train that it takes that track for, or None.
	meets int
	// choices counts those that the rehearsal had met by then.
	choices int
}

// blockUse is the state of a block in a rehearsal.
type blockUse struct {
	d unit.Direction
	// trains counts those that have yet to get out of it, and last is the latest to enter, or None.
	trains, last int
	// user is the latest train that the rehearsal itself has put into it, or None.
	user                    int
	entered, arrives, clear unit.Seconds
}

type trackUse struct {
	holder, user int
	free         unit.Seconds
}

// rehearsal runs the railroad ahead on paper. Wherever there is a choice it takes the option that its script says, or
// the first, which is the one that a rule of thumb prefers.
type rehearsal struct {
	l      *line
	now    unit.Seconds
	movers []mover
	// Only the places within, and the block beyond each end, are kept in blocks and tracks.
	within span
	blocks []blockUse
	tracks [][mostTracks]trackUse

	script []int
	// choices are those that it has met, in order.
	choices []choice
	moves   int
	cost    int64
}

type choice struct {
	options int
	at      unit.Seconds
	// move counts those that were made before it.
	move int
}

func (r *rehearsal) begin(l *line, now unit.Seconds, within span) {
	r.copy(&rehearsal{l: l, now: now, within: within})
	unused := trackUse{holder: none, user: none}
	for place := max(within.west-1, 0); place < min(within.east+2, len(l.places)); place++ {
		r.blocks[place] = blockUse{d: unit.Neither, last: none, user: none}
		r.tracks[place] = [mostTracks]trackUse{unused, unused, unused, unused}
	}
}

func (r *rehearsal) copy(from *rehearsal) {
	if n := len(from.l.places); r.blocks == nil {
		r.blocks, r.tracks = make([]blockUse, n), make([][mostTracks]trackUse, n)
	}
	r.l, r.now, r.within, r.script, r.moves, r.cost = from.l, from.now, from.within, from.script, from.moves, from.cost
	r.movers, r.choices = append(r.movers[:0], from.movers...), append(r.choices[:0], from.choices...)
	if west, east := max(r.within.west-1, 0), min(r.within.east+2, len(from.blocks)); west < east {
		copy(r.blocks[west:east], from.blocks[west:east])
		copy(r.tracks[west:east], from.tracks[west:east])
	}
}

func (r *rehearsal) choose(options int, at unit.Seconds) int {
	if options < 2 {
		return 0
	}
	r.choices = append(r.choices, choice{options, at, r.moves})
	if n := len(r.choices) - 1; n < len(r.script) {
		return r.script[n]
	}
	return 0
}

// move gives its turn to the train that is next to do something, and reports whether the rehearsal goes on.
func (r *rehearsal) move() bool {
	i, next := none, unit.Seconds(math.MaxInt32)
	for j := range r.movers {
		if m := &r.movers[j]; m.next < next && m.stage != finished && !m.asleep {
			i, next = j, m.next
		}
	}
	if next > r.now+foresight {
		if i == none && slices.ContainsFunc(r.movers, func(m mover) bool { return m.asleep && m.stage != waiting }) {
			r.cost += jamCost
		}
		r.chargeSleepers()
		return false
	}
	m := &r.movers[i]
	var moved bool
	place := m.at.place
	if m.stage == approaching {
		moved = r.enter(i)
	} else {
		moved = r.leave(i)
	}
	if m.asleep = !moved; moved {
		r.wake(place)
	}
	r.moves++
	return true
}

// chargeSleepers counts the time of trains that are still being held when the rehearsal ends.
func (r *rehearsal) chargeSleepers() {
	for i := range r.movers {
		if m := &r.movers[i]; m.asleep {
			r.charge(m, max(0, r.now+foresight-m.next))
		}
	}
}

func (r *rehearsal) wake(place int) {
	for i := range r.movers {
		if m := &r.movers[i]; m.asleep && (m.foe != none || max(m.at.place-place, place-m.at.place) <= 2) {
			m.asleep = false
		}
	}
}

func (r *rehearsal) charge(m *mover, time unit.Seconds) { r.cost += m.weight * int64(time) }

// chargeStop counts the part of a stop's cost that a near miss deserves. Spare is how long before it would have
// stopped the train gets its signal.
func (r *rehearsal) chargeStop(m *mover, spare, at unit.Seconds) {
	away := min(max(at-r.now, 0), foresight)
	doubt := margin + away/60
	if spare < doubt {
		risk := int64(stopCost) * int64(min(doubt-spare, 2*doubt)) / int64(2*doubt)
		r.cost += max(m.weight, freightWeight) * risk * int64(foresight-away*3/4) / int64(foresight)
	}
}

func (m *mover) arrival() unit.Seconds { return m.base + m.times.in[m.at.place] }

// reaches returns when a train would get to a place ahead, held by nothing but its own work.
func (m *mover) reaches(place int) unit.Seconds {
	return m.base + m.times.in[place] + m.times.worked[place] - m.times.worked[m.at.place]
}

// ready returns when a train that is inside a station will have done its work there.
func (m *mover) ready() unit.Seconds {
	if stop := m.times.work[m.at.place]; stop != nil {
		return max(m.arrival()+m.times.passage(m.at).stops+stop.Dwell, stop.Leave)
	}
	return 0
}
