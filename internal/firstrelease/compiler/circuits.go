package compiler

import (
	"cmp"
	"slices"
)

// maxCircuitFeet is about as far as a d.c. track circuit will work.
const maxCircuitFeet feet = 3500

// connect builds the graph from the layout, and derives everything else from the graph.
func (c *compiler) connect() {
	for _, l := range c.lanes {
		for _, p := range l.plants {
			c.railPlant(p)
		}
	}
	for i := range c.tracks {
		c.railStretch(stretchID(i))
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
}

func (c *compiler) addSection(name string, lane int8, stretch stretchID, ends [2]feet) sectionID {
	c.Sections = append(c.Sections, sectionPlan{Name: name, Lane: lane, Stretch: stretch, Ends: ends})
	return sectionID(len(c.Sections) - 1)
}

func (c *compiler) addCircuit(in sectionID, ends [2]feet, cp controlPointID) circuitID {
	id, section := circuitID(len(c.Circuits)), &c.Sections[in]
	c.Circuits = append(c.Circuits, circuitPlan{Ends: ends, Section: in, Stretch: section.Stretch, ControlPoint: cp})
	section.Circuits = append(section.Circuits, id)
	return id
}

func (c *compiler) addSegment(in circuitID, ends [2]feet, row int8, limit mph) segmentID {
	id, edge := segmentID(len(c.Segments)), plainLink(none)
	c.Segments = append(c.Segments, segmentPlan{Ends: ends, Lanes: [2]int8{row, row}, Next: [2]segmentLink{edge, edge},
		Signals: [2]signalID{none, none}, Circuit: in, Limit: limit})
	c.Circuits[in].Segments = append(c.Circuits[in].Segments, id)
	return id
}

func plainLink(to segmentID) segmentLink { return segmentLink{To: [2]segmentID{to, to}, Switch: none} }

// railPlant lays the straight track through a plant as one circuit, with a joint at each pair of points.
func (c *compiler) railPlant(p *plant) {
	cp := &c.ControlPoints[p.lever]
	p.circuit = c.addCircuit(c.addSection(cp.Name+".os", p.lane.row, none, p.ends), p.ends, p.lever)
	cp.OS = p.circuit
	joints := slices.Clone(p.ends[:])
	for _, t := range c.turnouts {
		if t.plant == p && t.trunk == nil {
			joints = append(joints, t.at)
		}
	}
	slices.Sort(joints)
	for i := 1; i < len(joints); i++ {
		segment := c.addSegment(p.circuit, [2]feet{joints[i-1], joints[i]}, p.lane.row, p.lane.limit)
		p.lane.segments = append(p.lane.segments, segment)
	}
}

// railStretch lays a stretch as circuits, with a joint at each signal. It has one lamp, or one for each half of a
// siding with signals at its middle.
func (c *compiler) railStretch(id stretchID) {
	t, s := c.tracks[id], &c.Stretches[id]
	for end, p := range t.plants {
		if p != nil {
			s.OS[end] = p.circuit
		}
	}
	limit := t.lane.limit
	if s.Kind == leadStretch || s.Kind == mainStretch && c.Stations[s.Station].Yard {
		limit = c.Practice.YardSpeed
	}
	halved := s.Kind == sidingStretch && slices.ContainsFunc(s.Automatics, func(a signalID) bool { return !c.Signals[a].Extra })
	middle := evenly(s.Ends, 1)[0]
	if halved {
		s.Sections = []sectionID{
			c.addSection(s.Name+".W", s.Lane, id, [2]feet{s.Ends[westward], middle}),
			c.addSection(s.Name+".E", s.Lane, id, [2]feet{middle, s.Ends[eastward]}),
		}
	} else {
		s.Sections = []sectionID{c.addSection(s.Name, s.Lane, id, s.Ends)}
	}
	joints := c.joints(s)
	for i := 1; i < len(joints); i++ {
		ends, section, side := [2]feet{joints[i-1], joints[i]}, s.Sections[0], westward
		if halved && ends[westward] >= middle {
			section, side = s.Sections[1], eastward
		} else if west := s.ControlPoints[westward]; west == none || c.HandsOver(id) && c.ControlPoints[west].Local() {
			side = eastward
		}
		circuit := c.addCircuit(section, ends, s.ControlPoints[side])
		segment := c.addSegment(circuit, ends, s.Lane, limit)
		s.Circuits = append(s.Circuits, circuit)
		t.lane.segments = append(t.lane.segments, segment)
		for _, signal := range slices.Concat(s.Automatics, s.Exits[:]) {
			if signal != none && c.Signals[signal].At == ends[c.Signals[signal].Direction] {
				c.Signals[signal].Segment = segment
				c.Segments[segment].Signals[c.Signals[signal].Direction] = signal
			}
		}
	}
}

func (c *compiler) joints(s *stretchPlan) []feet {
	joints := append(c.specialJoints(s), s.Ends[:]...)
	for _, id := range s.Automatics {
		joints = append(joints, c.Signals[id].At)
	}
	slices.Sort(joints)
	joints = slices.Compact(joints)
	for i := range len(joints) - 1 {
		joints = append(joints, evenly([2]feet{joints[i], joints[i+1]}, int((joints[i+1]-joints[i]-1)/maxCircuitFeet))...)
	}
	slices.Sort(joints)
	return joints
}

func (c *compiler) joinLane(l *lane) {
	slices.SortFunc(l.segments, func(a, b segmentID) int {
		return cmp.Compare(c.Segments[a].Ends[westward], c.Segments[b].Ends[westward])
	})
	for i := 1; i < len(l.segments); i++ {
		c.join(l.segments[i-1], eastward, l.segments[i])
	}
}

// join makes a plain joint from one segment, in that direction, to another.
func (c *compiler) join(from segmentID, d direction, to segmentID) {
	c.Segments[from].Next[d], c.Segments[to].Next[d.Opposite()] = plainLink(to), plainLink(from)
}

// railLeg lays a turnout's diverging leg. A crossover's two legs meet halfway, each in its own track's circuit; for
// the diagram, each is drawn from its own lane to its mate's.
func (c *compiler) railLeg(t *turnout) {
	var row int8
	length := pointsToFoulingFeet
	if t.mate != nil {
		length, row = pointsToFoulingFeet/2, t.mate.plant.lane.row
	} else {
		row = t.lane.row
	}
	t.leg = c.addSegment(t.plant.circuit, ordered(t.at, t.at+t.facing.Sign()*length), t.plant.lane.row, c.Practice.Turnout)
	c.Segments[t.leg].Lanes[t.facing] = row
	if t.thrown == none {
		return
	}
	thrown := &c.Switches[t.thrown]
	thrown.Points = append(thrown.Points, switchPoints{At: t.at, Lane: t.plant.lane.row})
	thrown.Circuits = append(thrown.Circuits, t.plant.circuit)
	if cp := &c.ControlPoints[thrown.ControlPoint]; cp.OS == none {
		cp.OS = t.plant.circuit
	}
}

func (c *compiler) joinLeg(t *turnout) {
	facing, trailing := t.facing, t.facing.Opposite()
	switch {
	case t.mate != nil:
		c.join(t.leg, facing, t.mate.leg)
	case facing == eastward:
		c.join(t.leg, facing, t.lane.segments[0])
	default:
		c.join(t.leg, facing, t.lane.segments[len(t.lane.segments)-1])
	}
	along := t.plant.lane.segments
	trunk := along[slices.IndexFunc(along, func(s segmentID) bool { return c.Segments[s].Ends[facing] == t.at })]
	if t.trunk != nil {
		c.Segments[t.leg].Next[trailing] = segmentLink{To: [2]segmentID{none, trunk}, Switch: t.trunk.thrown}
		return
	}
	if t.thrown == none {
		c.join(trunk, facing, t.leg)
		return
	}
	straight := c.Segments[trunk].Next[facing].To[normal]
	c.Segments[trunk].Next[facing] = segmentLink{To: [2]segmentID{straight, t.leg}, Switch: t.thrown}
	c.Segments[straight].Next[trailing] = segmentLink{To: [2]segmentID{trunk, none}, Switch: t.thrown}
	c.Segments[t.leg].Next[trailing] = segmentLink{To: [2]segmentID{none, trunk}, Switch: t.thrown}
}
