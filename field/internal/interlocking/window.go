package interlocking

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Window is a part of a plant that is searched exhaustively, while the rest lies at rest. A search has no clock: it
// remembers only whether each timer is running, and lets them run out in any order.
type Window struct {
	Circuits  []territory.CircuitID
	Switches  []territory.SwitchID
	Routes    []territory.RouteID
	Signals   []territory.SignalID
	Stretches []territory.StretchID
	Houses    []territory.ControlPointID
	// Flanks are the pairs of circuits that have one between them. Which dropped first tells the way of a train.
	Flanks [][2]territory.CircuitID
}

// A restored plant's clock reads epoch, and its timers run until far.
const (
	epoch unit.Seconds = 100
	far   unit.Seconds = 10000
)

func bits(flags ...bool) (b byte) {
	for i, flag := range flags {
		if flag {
			b |= 1 << i
		}
	}
	return b
}

func deadline(running byte) unit.Seconds { return unit.Seconds(running&1) * far }

// Save appends the state of a window to a key. Plants that will act alike give the same bytes. Every relay that is
// picking up must have been hurried.
func (p *Plant) Save(w *Window, key []byte) []byte {
	p.rankDrops(w)
	for _, id := range w.Circuits {
		c := &p.Circuits[id]
		key = append(key, bits(c.Shunted, c.Occupied, c.Against, c.Fault != 0)|byte(c.DroppedAt)<<4)
	}
	for _, id := range w.Switches {
		s := &p.Switches[id]
		key = append(key, bits(s.Called == territory.Reverse, s.Lies == territory.Reverse, s.Open, s.ArriveAt != 0), byte(s.Fault))
	}
	for _, id := range w.Routes {
		r := &p.Routes[id]
		key = append(key, bits(r.Called, r.Cleared, r.InUse, r.Passed, r.TimeUntil != 0, r.Called && r.Toggles&code.CallOn != 0, r.Called && r.Toggles&code.Fleet != 0))
	}
	for _, id := range w.Signals {
		key = append(key, byte(p.Signals[id]))
	}
	for _, id := range w.Stretches {
		t := &p.Traffic[id]
		key = append(key, bits(t.Direction == unit.West, t.Direction == unit.East, t.Engaged, t.Turning)|byte(t.Against)<<4)
	}
	for _, id := range w.Houses {
		key = append(key, byte(p.ControlPoints[id].Fault))
	}
	return key
}

// rankDrops replaces the times at which relays dropped with the least numbers that keep each pair of flanks in order.
func (p *Plant) rankDrops(w *Window) {
	var buffer [16][2]territory.CircuitID
	ordered := buffer[:0]
	for _, pair := range w.Flanks {
		a, b := &p.Circuits[pair[0]], &p.Circuits[pair[1]]
		switch {
		case !a.Occupied || !b.Occupied:
		case a.DroppedAt < b.DroppedAt:
			ordered = append(ordered, pair)
		case a.DroppedAt > b.DroppedAt:
			ordered = append(ordered, [2]territory.CircuitID{pair[1], pair[0]})
		}
	}
	for _, id := range w.Circuits {
		p.Circuits[id].DroppedAt = 0
	}
	for moved := true; moved; {
		moved = false
		for _, pair := range ordered {
			if first, then := &p.Circuits[pair[0]], &p.Circuits[pair[1]]; then.DroppedAt <= first.DroppedAt {
				then.DroppedAt, moved = first.DroppedAt+1, true
			}
		}
	}
}

// Load puts a window as it was saved, and returns the rest of the key.
func (p *Plant) Load(w *Window, key string) string {
	p.Now, p.Timers, p.Changes = epoch, p.Timers[:0], p.Changes[:0]
	for i, id := range w.Circuits {
		b := key[i]
		p.Circuits[id] = Circuit{Shunted: b&1 != 0, Occupied: b&2 != 0, Against: b&4 != 0, Fault: Broken * Fault(b>>3&1), DroppedAt: unit.Seconds(b >> 4)}
	}
	key = key[len(w.Circuits):]
	for _, id := range w.Switches {
		b := key[0]
		p.Switches[id] = Switch{Called: territory.Position(b & 1), Lies: territory.Position(b >> 1 & 1), Open: b&4 != 0, ArriveAt: deadline(b >> 3), Fault: Fault(key[1])}
		key = key[2:]
	}
	for i, id := range w.Routes {
		b := key[i]
		p.Routes[id] = Route{Called: b&1 != 0, Cleared: b&2 != 0, InUse: b&4 != 0, Passed: b&8 != 0, TimeUntil: deadline(b >> 4),
			Toggles: code.CallOn*code.Toggles(b>>5&1) | code.Fleet*code.Toggles(b>>6&1)}
	}
	key = key[len(w.Routes):]
	for i, id := range w.Signals {
		p.Signals[id] = territory.Condition(key[i])
	}
	key = key[len(w.Signals):]
	for i, id := range w.Stretches {
		b := key[i]
		p.Traffic[id] = Traffic{Direction: [...]unit.Direction{unit.Neither, unit.West, unit.East}[b&3], Engaged: b&4 != 0, Turning: b&8 != 0, Against: int16(b >> 4)}
	}
	key = key[len(w.Stretches):]
	for i, id := range w.Houses {
		p.ControlPoints[id] = ControlPoint{Fault: Fault(key[i])}
	}
	return key[len(w.Houses):]
}

// Hurry picks up at once the track relays that are due to within a time.
func (p *Plant) Hurry(within unit.Seconds) {
	for _, timer := range p.Timers {
		if c := territory.CircuitID(timer.Of); timer.Kind == pickUpTimer && p.Circuits[c].PickUpAt != 0 && timer.At <= p.Now+within {
			p.Circuits[c].PickUpAt = p.Now
			p.pickUp(c)
		}
	}
}

// EndTravel brings a moving switch to the end of its stroke now, and reports whether it was moving.
func (p *Plant) EndTravel(id territory.SwitchID) bool {
	if p.Switches[id].ArriveAt == 0 {
		return false
	}
	p.Switches[id].ArriveAt = p.Now
	p.finishTravel(id)
	return true
}

// EndTime runs out the time on a signal's routes now, and reports whether any was running.
func (p *Plant) EndTime(id territory.SignalID) (ran bool) {
	for _, route := range p.t.Signals[id].Routes {
		if r := &p.Routes[route]; r.TimeUntil != 0 {
			r.TimeUntil, ran = p.Now, true
			p.runOut(route)
		}
	}
	return ran
}

// Forget has a stretch at the edge of a window hear of its direction at once, and forget it once it is free.
func (p *Plant) Forget(id territory.StretchID) {
	if t := &p.Traffic[id]; t.Turning || !t.Engaged && t.Direction != unit.Neither {
		if !t.Engaged {
			t.Direction = unit.Neither
		}
		p.Turned(id)
	}
}
