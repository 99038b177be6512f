package compiler

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
)

// longestCircuit is about as far as a d.c. track circuit will work.
const longestCircuit unit.Feet = 3500

// connect builds the graph from the layout, and derives everything else from the graph.
func (c *compiler) connect() {
	for _, l := range c.lanes {
		for _, p := range l.plants {
			c.railPlant(p)
		}
	}
	for i := range c.tracks {
		c.railStretch(StretchID(i))
	}
	for _, l := range c.lanes {
		c.joinLane(l)
	}
	for _, t := range c.turnouts {
		c.railLeg(t)
	}
	for _, t := range c.turnouts {
		c.joinLeg(t)
	}
	c.deriveRoutes()
	c.deriveSignaling()
	c.fitHandThrown()
	c.assignAspects()
	c.readWorks()
	c.placeSpurs()
	c.cutCodeLine()
	c.tabulateClimb()
	c.indexNames()
}

func (c *compiler) addSection(name string, lane int8, stretch StretchID, ends [2]unit.Feet) SectionID {
	c.Sections = append(c.Sections, Section{Name: name, Lane: lane, Stretch: stretch, Ends: ends})
	return SectionID(len(c.Sections) - 1)
}

func (c *compiler) addCircuit(in SectionID, ends [2]unit.Feet, cp ControlPointID) CircuitID {
	id, section := CircuitID(len(c.Circuits)), &c.Sections[in]
	c.Circuits = append(c.Circuits, Circuit{Ends: ends, Section: in, Stretch: section.Stretch, ControlPoint: cp})
	section.Circuits = append(section.Circuits, id)
	return id
}

func (c *compiler) addSegment(in CircuitID, ends [2]unit.Feet, row int8, limit unit.MPH) SegmentID {
	id, edge := SegmentID(len(c.Segments)), plainLink(None)
	c.Segments = append(c.Segments, Segment{Ends: ends, Lanes: [2]int8{row, row}, Next: [2]Link{edge, edge},
		Signals: [2]SignalID{None, None}, Circuit: in, Limit: limit})
	c.Circuits[in].Segments = append(c.Circuits[in].Segments, id)
	return id
}

func plainLink(to SegmentID) Link { return Link{To: [2]SegmentID{to, to}, Switch: None} }

// railPlant lays the straight track through a plant as one circuit, with a joint at each pair of points.
func (c *compiler) railPlant(p *plant) {
	cp := &c.ControlPoints[p.lever]
	p.circuit = c.addCircuit(c.addSection(cp.Name+".os", p.lane.row, None, p.ends), p.ends, p.lever)
	cp.OS = p.circuit
	joints := slices.Clone(p.ends[:])
	for _, t := range c.turnouts {
		if t.plant == p && t.trunk == nil {
			joints = append(joints, t.at)
		}
	}
	slices.Sort(joints)
	for i := 1; i < len(joints); i++ {
		segment := c.addSegment(p.circuit, [2]unit.Feet{joints[i-1], joints[i]}, p.lane.row, p.lane.limit)
		p.lane.segments = append(p.lane.segments, segment)
	}
}

// railStretch lays a stretch as circuits, with a joint at each signal. It has one lamp, or one for each half of a
// siding with signals at its middle.
func (c *compiler) railStretch(id StretchID) {
	t, s := c.tracks[id], &c.Stretches[id]
	for end, p := range t.plants {
		if p != nil {
			s.OS[end] = p.circuit
		}
	}
	limit := t.lane.limit
	if s.Kind == Lead || s.Kind == Main && c.Stations[s.Station].Yard {
		limit = c.Practice.YardSpeed
	}
	halved := s.Kind == Siding && slices.ContainsFunc(s.Automatics, func(a SignalID) bool { return !c.Signals[a].Extra })
	middle := evenly(s.Ends, 1)[0]
	if halved {
		s.Sections = []SectionID{
			c.addSection(s.Name+".W", s.Lane, id, [2]unit.Feet{s.Ends[unit.West], middle}),
			c.addSection(s.Name+".E", s.Lane, id, [2]unit.Feet{middle, s.Ends[unit.East]}),
		}
	} else {
		s.Sections = []SectionID{c.addSection(s.Name, s.Lane, id, s.Ends)}
	}
	joints := c.joints(s)
	for i := 1; i < len(joints); i++ {
		ends, section, side := [2]unit.Feet{joints[i-1], joints[i]}, s.Sections[0], unit.West
		if halved && ends[unit.West] >= middle {
			section, side = s.Sections[1], unit.East
		} else if west := s.ControlPoints[unit.West]; west == None || c.HandsOver(id) && c.ControlPoints[west].Local() {
			side = unit.East
		}
		circuit := c.addCircuit(section, ends, s.ControlPoints[side])
		segment := c.addSegment(circuit, ends, s.Lane, limit)
		s.Circuits = append(s.Circuits, circuit)
		t.lane.segments = append(t.lane.segments, segment)
		for _, signal := range slices.Concat(s.Automatics, s.Exits[:]) {
			if signal != None && c.Signals[signal].At == ends[c.Signals[signal].Direction] {
				c.Signals[signal].Segment = segment
				c.Segments[segment].Signals[c.Signals[signal].Direction] = signal
			}
		}
	}
}

func (c *compiler) joints(s *Stretch) []unit.Feet {
	joints := append(c.specialJoints(s), s.Ends[:]...)
	for _, id := range s.Automatics {
		joints = append(joints, c.Signals[id].At)
	}
	slices.Sort(joints)
	joints = slices.Compact(joints)
	for i := range len(joints) - 1 {
		joints = append(joints, evenly([2]unit.Feet{joints[i], joints[i+1]}, int((joints[i+1]-joints[i]-1)/longestCircuit))...)
	}
	slices.Sort(joints)
	return joints
}

func (c *compiler) joinLane(l *lane) {
	slices.SortFunc(l.segments, func(a, b SegmentID) int {
		return cmp.Compare(c.Segments[a].Ends[unit.West], c.Segments[b].Ends[unit.West])
	})
	for i := 1; i < len(l.segments); i++ {
		c.join(l.segments[i-1], unit.East, l.segments[i])
	}
}

// join makes a plain joint from one segment, in that direction, to another.
func (c *compiler) join(from SegmentID, d unit.Direction, to SegmentID) {
	c.Segments[from].Next[d], c.Segments[to].Next[d.Opposite()] = plainLink(to), plainLink(from)
}

// railLeg lays a turnout's diverging leg. A crossover's two legs meet halfway, each in its own track's circuit; for
// the diagram, each is drawn from its own lane to its mate's.
func (c *compiler) railLeg(t *turnout) {
	var row int8
	length := foulingFeet
	if t.mate != nil {
		length, row = foulingFeet/2, t.mate.plant.lane.row
	} else {
		row = t.lane.row
	}
	t.leg = c.addSegment(t.plant.circuit, ordered(t.at, t.at+t.facing.Sign()*length), t.plant.lane.row, c.Practice.Turnout)
	c.Segments[t.leg].Lanes[t.facing] = row
	if t.thrown == None {
		return
	}
	thrown := &c.Switches[t.thrown]
	thrown.Points = append(thrown.Points, Points{At: t.at, Lane: t.plant.lane.row})
	thrown.Circuits = append(thrown.Circuits, t.plant.circuit)
	if cp := &c.ControlPoints[thrown.ControlPoint]; cp.OS == None {
		cp.OS = t.plant.circuit
	}
}

func (c *compiler) joinLeg(t *turnout) {
	facing, trailing := t.facing, t.facing.Opposite()
	switch {
	case t.mate != nil:
		c.join(t.leg, facing, t.mate.leg)
	case facing == unit.East:
		c.join(t.leg, facing, t.lane.segments[0])
	default:
		c.join(t.leg, facing, t.lane.segments[len(t.lane.segments)-1])
	}
	along := t.plant.lane.segments
	trunk := along[slices.IndexFunc(along, func(s SegmentID) bool { return c.Segments[s].Ends[facing] == t.at })]
	if t.trunk != nil {
		c.Segments[t.leg].Next[trailing] = Link{To: [2]SegmentID{None, trunk}, Switch: t.trunk.thrown}
		return
	}
	if t.thrown == None {
		c.join(trunk, facing, t.leg)
		return
	}
	straight := c.Segments[trunk].Next[facing].To[Normal]
	c.Segments[trunk].Next[facing] = Link{To: [2]SegmentID{straight, t.leg}, Switch: t.thrown}
	c.Segments[straight].Next[trailing] = Link{To: [2]SegmentID{trunk, None}, Switch: t.thrown}
	c.Segments[t.leg].Next[trailing] = Link{To: [2]SegmentID{None, trunk}, Switch: t.thrown}
}
