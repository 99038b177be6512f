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
	Works     []territory.WorksID
	Spurs     []territory.SpurID
	// Raced are the pairs of circuits of which it matters which dropped first. Two that have one between them tell the
	// way of a train, and the first two beyond a route prove its passage.
	Raced [][2]territory.CircuitID
}

// A restored plant's clock reads epoch, and its timers run until far.
const (
	epoch unit.Seconds = 256
	far   unit.Seconds = 10000
)

func bit(flag bool, place int) (b byte) {
	if flag {
		b = 1
	}
	return b << place
}

func deadline(running byte) unit.Seconds { return unit.Seconds(running&1) * far }

func (s *Switch) save() byte {
	return bit(s.Called == territory.Reverse, 0) | bit(s.Lies == territory.Reverse, 1) | bit(s.Open, 2) | bit(s.ArriveAt != 0, 3)
}

func (s *Switch) load(b byte, fault Fault) {
	s.Called, s.Lies, s.Open, s.ArriveAt, s.Fault = territory.Position(b&1), territory.Position(b>>1&1), b&4 != 0, deadline(b>>3), fault
}

// Save appends the state of a window to a key. Plants that will act alike give the same bytes. Every relay that is
// picking up must have been hurried.
func (p *Plant) Save(w *Window, key []byte) []byte {
	p.rankDrops(w)
	for _, id := range w.Circuits {
		c := &p.Circuits[id]
		if key = append(key, bit(c.Shunted, 0)|bit(c.Occupied, 1)|bit(c.Against, 2)|bit(c.Fault != 0, 3)); c.Occupied {
			key = append(key, byte(c.DroppedAt))
		}
	}
	for _, id := range w.Switches {
		s := &p.Switches[id]
		key = append(key, s.save(), byte(s.Fault))
	}
	for _, id := range w.Routes {
		r := &p.Routes[id]
		key = append(key, bit(r.Called, 0)|bit(r.Cleared, 1)|bit(r.InUse, 2)|bit(r.Passed, 3)|bit(r.TimeUntil != 0, 4)|
			bit(r.Called && r.Toggles&code.CallOn != 0, 5)|bit(r.Called && r.Toggles&code.Fleet != 0, 6))
	}
	for _, id := range w.Signals {
		if key = append(key, byte(p.Signals[id])); p.t.Signals[id].Stick {
			key = append(key, byte(p.Sticks[id]))
		}
	}
	for _, id := range w.Stretches {
		t := &p.Traffic[id]
		key = append(key, byte(t.Direction)|bit(t.Engaged, 2)|bit(t.Turning, 3), byte(t.Against))
	}
	for _, id := range w.Houses {
		key = append(key, byte(p.ControlPoints[id].Fault))
	}
	for _, id := range w.Works {
		works, x := &p.Works[id], &p.Works[id].Crossing
		key = append(key, bit(works.Barred, 0)|bit(works.Failed, 1)|bit(x.Called, 2)|bit(x.Cleared, 3)|bit(x.TimeUntil != 0, 4)|bit(x.Way == unit.East, 5), x.Derails.save())
	}
	for _, id := range w.Spurs {
		s := &p.Spurs[id]
		key = append(key, bit(s.Opened, 0)|bit(s.Inward, 1)|bit(s.Released, 2)|bit(s.Reversed, 3)|bit(s.Toward == unit.East, 4)|byte(s.Fault)<<5)
	}
	return key
}

// rankDrops replaces the times at which relays dropped with the least numbers that keep each raced pair in order.
func (p *Plant) rankDrops(w *Window) {
	var buffer [16][2]territory.CircuitID
	ordered := buffer[:0]
	for _, pair := range w.Raced {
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
func (p *Plant) Load(w *Window, key []byte) []byte {
	p.Now, p.Timers, p.Changes = epoch, p.Timers[:0], p.Changes[:0]
	for _, id := range w.Circuits {
		b, c := key[0], &p.Circuits[id]
		c.Shunted, c.Occupied, c.Against, c.Fault, c.PickUpAt, c.DroppedAt = b&1 != 0, b&2 != 0, b&4 != 0, Broken*Fault(b>>3&1), 0, 0
		if key = key[1:]; c.Occupied {
			c.DroppedAt, key = unit.Seconds(key[0]), key[1:]
		}
	}
	for _, id := range w.Switches {
		p.Switches[id].load(key[0], Fault(key[1]))
		key = key[2:]
	}
	for i, id := range w.Routes {
		b, r := key[i], &p.Routes[id]
		r.Called, r.Cleared, r.InUse, r.Passed, r.TimeUntil = b&1 != 0, b&2 != 0, b&4 != 0, b&8 != 0, deadline(b>>4)
		r.Toggles = code.CallOn*code.Toggles(b>>5&1) | code.Fleet*code.Toggles(b>>6&1)
	}
	key = key[len(w.Routes):]
	for _, id := range w.Signals {
		if p.Signals[id], key = territory.Condition(key[0]), key[1:]; p.t.Signals[id].Stick {
			p.Sticks[id], key = Stick(key[0]), key[1:]
		}
	}
	for i, id := range w.Stretches {
		b, t := key[2*i], &p.Traffic[id]
		t.Direction, t.Engaged, t.Turning, t.Against = unit.Direction(b&3), b&4 != 0, b&8 != 0, int16(key[2*i+1])
	}
	key = key[2*len(w.Stretches):]
	for i, id := range w.Houses {
		p.ControlPoints[id].Fault = Fault(key[i])
	}
	key = key[len(w.Houses):]
	for _, id := range w.Works {
		b := key[0]
		x := Crossing{Called: b&4 != 0, Cleared: b&8 != 0, TimeUntil: deadline(b >> 4), Way: unit.Direction(b >> 5 & 1)}
		x.Derails.load(key[1], 0)
		p.Works[id], key = Works{Barred: b&1 != 0, Failed: b&2 != 0, Crossing: x}, key[2:]
	}
	for i, id := range w.Spurs {
		b := key[i]
		p.Spurs[id] = Spur{Opened: b&1 != 0, Inward: b&2 != 0, Released: b&4 != 0, Reversed: b&8 != 0, Toward: unit.Direction(b >> 4 & 1), Fault: Fault(b >> 5)}
	}
	return key[len(w.Spurs):]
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

// EndCrossingTimer runs out now one of a crossing's deadlines, and reports whether it was running.
func (p *Plant) EndCrossingTimer(id territory.WorksID, deadline *unit.Seconds) bool {
	if *deadline == 0 {
		return false
	}
	*deadline = p.Now
	p.timeCrossing(id)
	return true
}

// TryLock lets a spur's lock have its short delay and the dispatcher's toggle, and reports whether it then releases.
// Its time release, which is safe only for being long, does not run.
func (p *Plant) TryLock(id territory.SpurID) bool {
	s, rule := &p.Spurs[id], &p.t.Practice.Spurs
	if !s.Opened || s.Released {
		return false
	}
	s.OpenedAt = p.Now - max(rule.In, rule.Out)
	p.ControlPoints[p.t.Spurs[id].Column].Toggles |= code.Lock
	p.WorkLock(id)
	return s.Released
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
