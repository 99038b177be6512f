package compiler

import "slices"

const (
	// overlapLengthFeet is how far beyond a hidden signal the one before it looks, and hiddenSightingFeet how far off it is read.
	overlapLengthFeet, hiddenSightingFeet feet = 2000, 1000
	// In a whole block an approach signal stands approachSignalFeet before the signal that it tells of, or halfway if that is
	// less. A block too short for minApproachFeet has none, and its signals show yellow instead.
	approachSignalFeet, minApproachFeet feet = 9000, 4000
	// stickPickupFeet is how near an intermediate in coded track a train must come to pick up its directional stick.
	stickPickupFeet feet = 1000
	// maxWholeBlockFeet is the longest block that has no intermediates, where leaving signals govern whole blocks.
	maxWholeBlockFeet = 10 * feetPerMile
)

// fitSignals gives signals what the file says is special about them. Their numbers are known by now.
func (c *compiler) fitSignals() {
	for _, v := range c.root.Get("call-on").List() {
		c.fitCallOn(v)
	}
	for _, v := range c.root.Get("overlaps").List() {
		reach := ordered(c.onLine(v.Need("from")), c.onLine(v.Need("to")))
		for i := range c.Signals {
			if s := &c.Signals[i]; !s.Controlled() && !s.Extra && reach[westward] <= s.At && s.At <= reach[eastward] {
				s.Overlapped, s.Sighting = true, min(s.Sighting, hiddenSightingFeet)
			}
		}
	}
	c.CodedTrack = codedTrack(c.root.Get("coded-track").OneOf("no", "resets", "stays"))
	for i := range c.Signals {
		s := &c.Signals[i]
		s.Stick = c.CodedTrack != uncoded && !s.Controlled() && !s.Extra && c.Stretches[s.Stretch].Kind == blockStretch
		if s.Controlled() && c.Stretches[s.Stretch].Kind == blockStretch {
			s.Head = max(s.Head, enteringHead)
			s.Short = c.stations[c.ControlPoints[s.ControlPoint].Station].Get("short").Bool(false)
		}
	}
	for i := range c.ControlPoints {
		cp := &c.ControlPoints[i]
		cp.DualControl = c.stations[cp.Station].Get("dual-control").Bool(c.Practice.DualControl)
		if c.Practice.Fleeting && cp.SignalLever != 0 && !cp.Crossing {
			cp.Toggles = append(cp.Toggles, "fleet")
		}
	}
}

// controlledNamed returns the controlled signal that a value names.
func (c *compiler) controlledNamed(v value) *signalPlan {
	return &c.Signals[slices.IndexFunc(c.Signals, func(s signalPlan) bool { return s.Controlled() && fold(s.Name) == fold(v.Text()) })]
}

func (c *compiler) fitCallOn(v value) {
	name := v
	if v.Get("signal").Given() {
		name = v.Get("signal")
	}
	s := c.controlledNamed(name)
	s.Head, s.CallOn = callOnHead, byLever
	s.Clearing = feet(v.Get("clearing-feet").Int(int(c.Practice.Clearing)))
	if cp := &c.ControlPoints[s.ControlPoint]; v.Get("toggle").Bool(true) {
		s.CallOn, cp.Toggles = byToggle, with(cp.Toggles, "call-on")
	}
}

// addApproachSignals gives a whole block the signals that tell of the next, since its others show only red or green.
func (c *compiler) addApproachSignals(id stretchID, intermediates []feet) {
	ends := c.Stretches[id].Ends
	places := slices.Concat(ends[:1], intermediates, ends[1:])
	for i := 1; i < len(places); i++ {
		if back := min(approachSignalFeet, (places[i]-places[i-1])/2); back >= minApproachFeet {
			for d, at := range [...]feet{places[i-1] + back, places[i] - back} {
				s := &c.Signals[c.addAutomatic(id, at, direction(d))]
				s.Extra, s.Distant = true, true
			}
		}
	}
}

// assignAspects gives each signal the aspects of its kind, once it is known what each protects.
func (c *compiler) assignAspects() {
	warned := func(ahead protection) bool {
		return ahead.Next != none && slices.ContainsFunc(c.Signals[ahead.Next].Behind, func(id signalID) bool { return c.Signals[id].Distant })
	}
	for i := range c.Signals {
		s := &c.Signals[i]
		if s.Head == plainHead && !s.Extra && (warned(s.Ahead) || len(s.Routes) > 0 && !slices.ContainsFunc(s.Routes, func(r routeID) bool {
			return c.Routes[r].Diverging || !warned(c.Routes[r].Ahead)
		})) {
			s.Head = twoAspectHead
		}
		s.Shows = c.Practice.shows(s.Head)
	}
}

// specialJoints returns the insulated joints that a stretch needs for clearing sections, directional sticks and overlaps.
func (c *compiler) specialJoints(s *stretchPlan) []feet {
	var joints []feet
	for _, id := range slices.Concat(s.Automatics, s.Exits[:]) {
		if id == none {
			continue
		}
		signal := &c.Signals[id]
		beyond := func(feet feet) feet { return signal.At + feet*signal.Direction.Sign() }
		if joints = append(joints, beyond(-signal.Clearing)); signal.Stick {
			joints = append(joints, beyond(-stickPickupFeet))
		}
		if signal.Overlapped {
			joints = append(joints, beyond(overlapLengthFeet))
		}
	}
	return slices.DeleteFunc(joints, func(at feet) bool { return at <= s.Ends[westward] || s.Ends[eastward] <= at })
}

// overlap extends what a signal protects beyond a next signal that is hard to see.
func (c *compiler) overlap(p protection) protection {
	if p.Next == none || !c.Signals[p.Next].Overlapped {
		return p
	}
	next := &c.Signals[p.Next]
	d := next.Direction
	for at := c.Segments[next.Segment].Next[d].To[normal]; at != none; at = c.Segments[at].Next[d].To[normal] {
		segment := &c.Segments[at]
		if (segment.Ends[d.Opposite()]-next.At)*d.Sign() >= overlapLengthFeet || c.Circuits[segment.Circuit].Stretch == none {
			break
		}
		p.Circuits = append(p.Circuits, segment.Circuit)
	}
	return p
}
