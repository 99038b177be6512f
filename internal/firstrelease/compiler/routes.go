package compiler

import "slices"

// deriveRoutes follows the rails from each controlled signal, both ways at every facing switch.
func (c *compiler) deriveRoutes() {
	for i := range c.Signals {
		if s := &c.Signals[i]; s.Controlled() {
			c.explore(routePlan{Signal: signalID(i), Direction: s.Direction, From: s.Stretch}, s.Segment)
		}
	}
	for i := range c.Routes {
		id, r := routeID(i), &c.Routes[i]
		signal := &c.Signals[r.Signal]
		signal.Routes = append(signal.Routes, id)
		c.ControlPoints[signal.ControlPoint].Routes = append(c.ControlPoints[signal.ControlPoint].Routes, id)
		c.Stretches[r.To].Routes = append(c.Stretches[r.To].Routes, id)
		for _, os := range r.OS {
			c.Circuits[os].Routes = append(c.Circuits[os].Routes, id)
		}
		for _, s := range r.Switches {
			c.Switches[s.Switch].Routes = append(c.Switches[s.Switch].Routes, id)
		}
	}
	for i := range c.Routes {
		c.Routes[i].Conflicts = c.conflicts(routeID(i))
	}
}

// explore extends a route beyond a segment, and records it once it reaches plain track.
func (c *compiler) explore(sofar routePlan, from segmentID) {
	link := c.Segments[from].Next[sofar.Direction]
	for p, next := range link.To {
		position, r := switchPosition(p), sofar
		if next == none || (link.Switch == none && position == reverse) {
			continue
		}
		if link.Switch != none {
			if slices.Contains(r.Switches, setting{link.Switch, 1 - position}) {
				continue
			}
			r.Switches = with(r.Switches, setting{link.Switch, position})
			r.Diverging = r.Diverging || (position == reverse && link.To[normal] != none)
		}
		circuit := c.Segments[next].Circuit
		if r.To = c.Circuits[circuit].Stretch; r.To == none {
			r.OS = with(r.OS, circuit)
			c.explore(r, next)
			continue
		}
		if c.Stretches[r.To].Barred[r.Direction] {
			continue
		}
		r.Diverging = r.Diverging || c.Stretches[r.To].Kind == leadStretch && !c.LocalSignal(r.Signal)
		r.Ahead = c.protection(next, r.Direction)
		c.Routes = append(c.Routes, r)
	}
}

// with adds an item to a set, and never writes into an array that another set shares.
func with[T comparable](set []T, item T) []T {
	if slices.Contains(set, item) {
		return set
	}
	return append(slices.Clip(set), item)
}

func (c *compiler) conflicts(id routeID) []routeID {
	var found []routeID
	r := &c.Routes[id]
	for _, os := range r.OS {
		found = append(found, c.Circuits[os].Routes...)
	}
	for _, s := range r.Switches {
		for _, other := range c.Switches[s.Switch].Routes {
			if slices.Contains(c.Routes[other].Switches, setting{s.Switch, 1 - s.Position}) {
				found = append(found, other)
			}
		}
	}
	slices.Sort(found)
	return slices.DeleteFunc(slices.Compact(found), func(other routeID) bool { return other == id })
}

// protection follows plain track from a segment to the next signal, looking through any extra approach signal.
func (c *compiler) protection(from segmentID, d direction) protection {
	p := protection{Next: none}
	for at := from; at != none; at = c.Segments[at].Next[d].To[normal] {
		p.Circuits = append(p.Circuits, c.Segments[at].Circuit)
		if next := c.Segments[at].Signals[d]; next != none && !c.Signals[next].Extra {
			p.Next = next
			break
		}
	}
	return c.overlap(p)
}

// deriveSignaling works out what each signal depends on, so that the field need only look at it when that changes.
func (c *compiler) deriveSignaling() {
	for i := range c.Signals {
		id, s := signalID(i), &c.Signals[i]
		if !s.Controlled() {
			s.Ahead = c.protection(c.Segments[s.Segment].Next[s.Direction].To[normal], s.Direction)
			c.watch(id, nil, s.Ahead)
		}
		for _, r := range s.Routes {
			c.watch(id, c.Routes[r].OS, c.Routes[r].Ahead)
		}
		distant := c.traceApproach(s)
		if s.Clearing > 0 {
			c.watch(id, s.Approach[:1], protection{Next: none})
		}
		if s.Controlled() {
			const feetPerHour = int64(feetPerMile)
			run := seconds(int64(distant) * int64(secondsPerHour) / (int64(c.Practice.TimeLockSpeed) * feetPerHour))
			s.TimeLock = min(max((run+9)/10*10, c.Practice.TimeLockLeast), c.Practice.TimeLockAtMost)
		}
	}
}

func (c *compiler) watch(id signalID, os []circuitID, ahead protection) {
	for _, circuit := range slices.Concat(os, ahead.Circuits) {
		c.Circuits[circuit].Signals = with(c.Circuits[circuit].Signals, id)
	}
	if ahead.Next != none {
		c.Signals[ahead.Next].Behind = with(c.Signals[ahead.Next].Behind, id)
	}
}

// traceApproach fills in the circuits back to the signal before, and returns how far off that signal is.
// A train on a lead starts from a stand, so there the distance is nothing.
func (c *compiler) traceApproach(s *signalPlan) feet {
	back := s.Direction.Opposite()
	for at := s.Segment; at != none; at = c.Segments[at].Next[back].To[normal] {
		segment := &c.Segments[at]
		if before := segment.Signals[s.Direction]; at != s.Segment && before != none && (!c.Signals[before].Extra || c.Signals[before].Distant) {
			return (s.At - c.Signals[before].At) * s.Direction.Sign()
		}
		s.Approach = append(s.Approach, segment.Circuit)
		if circuit := &c.Circuits[segment.Circuit]; circuit.Stretch == none {
			return (s.At - circuit.Ends[back]) * s.Direction.Sign()
		}
	}
	return 0
}
