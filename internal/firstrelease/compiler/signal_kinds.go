package compiler

import (
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	// overlapFeet is how far beyond a hidden signal the one before it looks, and hiddenSighting how far off it is read.
	overlapFeet, hiddenSighting unit.Feet = 2000, 1000
	// In a whole block an approach signal stands approachFeet before the signal that it tells of, or halfway if that is
	// less. A block too short for leastApproach has none, and its signals show yellow instead.
	approachFeet, leastApproach unit.Feet = 9000, 4000
	// stickFeet is how near an intermediate in coded track a train must come to pick up its directional stick.
	stickFeet unit.Feet = 1000
	// wholeBlockUpTo is the longest block that has no intermediates, where leaving signals govern whole blocks.
	wholeBlockUpTo = 10 * unit.Mile
)

// fitSignals gives signals what the file says is special about them. Their numbers are known by now.
func (c *compiler) fitSignals() {
	for _, v := range c.root.Get("call-on").List() {
		c.fitCallOn(v)
	}
	for _, v := range c.root.Get("overlaps").List() {
		v.Keys("from", "to")
		reach := ordered(c.onLine(v.Need("from")), c.onLine(v.Need("to")))
		for i := range c.Signals {
			if s := &c.Signals[i]; !s.Controlled() && !s.Extra && reach[unit.West] <= s.At && s.At <= reach[unit.East] {
				s.Overlapped, s.Sighting = true, min(s.Sighting, hiddenSighting)
			}
		}
	}
	c.CodedTrack = CodedTrack(c.root.Get("coded-track").OneOf(0, "no", "resets", "stays"))
	for i := range c.Signals {
		s := &c.Signals[i]
		s.Stick = c.CodedTrack != Uncoded && !s.Controlled() && !s.Extra && c.Stretches[s.Stretch].Kind == Block
		if s.Controlled() && c.Stretches[s.Stretch].Kind == Block {
			s.Head = max(s.Head, Entering)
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

// controlledNamed returns the controlled signal that a value names, or nil.
func (c *compiler) controlledNamed(v yamlfile.Value) *Signal {
	name := v.Text("")
	i := slices.IndexFunc(c.Signals, func(s Signal) bool { return s.Controlled() && fold(s.Name) == fold(name) })
	if i < 0 {
		v.Fail("no controlled signal is numbered %q; use its lever's number and hand, like 108L or 24LA", name)
		return nil
	}
	return &c.Signals[i]
}

func (c *compiler) fitCallOn(v yamlfile.Value) {
	name := v
	if v.Get("signal").Given() {
		name = v.Keys("signal", "toggle", "clearing-feet").Get("signal")
	}
	s := c.controlledNamed(name)
	if s == nil {
		return
	}
	s.Head, s.CallOn = CallingOn, ByLever
	s.Clearing = unit.Feet(v.Get("clearing-feet").Int(0, 400, int(c.Practice.Clearing)))
	if cp := &c.ControlPoints[s.ControlPoint]; v.Get("toggle").Bool(true) {
		s.CallOn, cp.Toggles = ByToggle, with(cp.Toggles, "call-on")
	}
}

// addApproachSignals gives a whole block the signals that tell of the next, since its others show only red or green.
func (c *compiler) addApproachSignals(id StretchID, intermediates []unit.Feet) {
	ends := c.Stretches[id].Ends
	places := slices.Concat(ends[:1], intermediates, ends[1:])
	for i := 1; i < len(places); i++ {
		if back := min(approachFeet, (places[i]-places[i-1])/2); back >= leastApproach {
			for d, at := range [...]unit.Feet{places[i-1] + back, places[i] - back} {
				s := &c.Signals[c.addAutomatic(id, at, unit.Direction(d))]
				s.Extra, s.Distant = true, true
			}
		}
	}
}

// assignAspects gives each signal the aspects of its kind, once it is known what each protects.
func (c *compiler) assignAspects() {
	warned := func(ahead Protection) bool {
		return ahead.Next != None && slices.ContainsFunc(c.Signals[ahead.Next].Behind, func(id SignalID) bool { return c.Signals[id].Distant })
	}
	for i := range c.Signals {
		s := &c.Signals[i]
		if s.Head == Plain && !s.Extra && (warned(s.Ahead) || len(s.Routes) > 0 && !slices.ContainsFunc(s.Routes, func(r RouteID) bool {
			return c.Routes[r].Diverging || !warned(c.Routes[r].Ahead)
		})) {
			s.Head = TwoAspect
		}
		s.Shows = c.Practice.shows(s.Head)
	}
}

// specialJoints returns the insulated joints that a stretch needs for clearing sections, directional sticks and overlaps.
func (c *compiler) specialJoints(s *Stretch) []unit.Feet {
	var joints []unit.Feet
	for _, id := range slices.Concat(s.Automatics, s.Exits[:]) {
		if id == None {
			continue
		}
		signal := &c.Signals[id]
		beyond := func(feet unit.Feet) unit.Feet { return signal.At + feet*signal.Direction.Sign() }
		if joints = append(joints, beyond(-signal.Clearing)); signal.Stick {
			joints = append(joints, beyond(-stickFeet))
		}
		if signal.Overlapped {
			joints = append(joints, beyond(overlapFeet))
		}
	}
	return slices.DeleteFunc(joints, func(at unit.Feet) bool { return at <= s.Ends[unit.West] || s.Ends[unit.East] <= at })
}

// overlap extends what a signal protects beyond a next signal that is hard to see.
func (c *compiler) overlap(p Protection) Protection {
	if p.Next == None || !c.Signals[p.Next].Overlapped {
		return p
	}
	next := &c.Signals[p.Next]
	d := next.Direction
	for at := c.Segments[next.Segment].Next[d].To[Normal]; at != None; at = c.Segments[at].Next[d].To[Normal] {
		segment := &c.Segments[at]
		if (segment.Ends[d.Opposite()]-next.At)*d.Sign() >= overlapFeet || c.Circuits[segment.Circuit].Stretch == None {
			break
		}
		p.Circuits = append(p.Circuits, segment.Circuit)
	}
	return p
}
