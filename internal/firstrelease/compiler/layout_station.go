package compiler

import (
	"fmt"
	"slices"
	"strconv"
)

// junction is a track that leaves the main at one end of a station.
type junction struct {
	lane *lane
	// back is the track that trailing moves come from, where that is another.
	back   *lane
	points feet
	facing direction
	lever  value
	// suffix tells its column from the first siding's, which has none.
	suffix string
}

// A switch that lies more than ownInterlockingFeet from the one outside it has an interlocking of its own.
const ownInterlockingFeet = feetPerMile / 2

// layStation makes a station with its sidings: its west end, its crossovers, then its east end.
func (c *compiler) layStation(id stationID) {
	v := c.stations[id]
	var ends [2][]junction
	var first, last *lane
	sidings := v.Get("sidings").List()
	for i, item := range sidings {
		siding := c.laySiding(id, item, i, last)
		suffix := ""
		if last = siding; i == 0 {
			first = siding
			c.Stations[id].SidingFeet = siding.ends[eastward] - siding.ends[westward]
		} else {
			// The longer of two lies farther out, so that no leg crosses the shorter.
			suffix, siding.row = strconv.Itoa(i+1), int8(i-len(sidings))
		}
		levers := leverPair(item)
		for _, end := range directions() {
			points := siding.ends[end] + end.Sign()*pointsToFoulingFeet
			ends[end] = append(ends[end], junction{lane: siding, points: points, facing: end.Opposite(), lever: levers[end], suffix: suffix})
		}
	}
	for _, item := range v.Get("branches").List() {
		end := readDirection(item.Need("end"))
		branch := c.layBranch(id, item.Need("name"), "", ends[end][0].points+end.Sign()*2*signalToPointsFeet, end)
		branch.lever = item.Get("lever")
		ends[end] = slices.Insert(ends[end], 0, branch)
	}
	c.layEnd(id, westward, ends[westward])
	for i, item := range v.Get("crossovers").List() {
		c.layCrossoverPair(id, c.onLine(item.Need("milepost")), first, 2*i+1, leverPair(item))
	}
	c.layEnd(id, eastward, ends[eastward])
}

// leverPair returns the numbers of two switch levers, west then east. Either may be missing.
func leverPair(item value) (pair [2]value) {
	copy(pair[:], item.Get("levers").List())
	return pair
}

func (c *compiler) laySiding(id stationID, v value, i int, outer *lane) *lane {
	length := readFeet(v.Need("feet"))
	west := c.Stations[id].At - length/2
	if outer != nil {
		west = (outer.ends[westward] + outer.ends[eastward] - length) / 2
	}
	if v.Get("west").Given() {
		west = c.onLine(v.Get("west"))
	}
	siding := &lane{row: 1, ends: [2]feet{west, west + length}, kind: sidingStretch, name: "siding", label: "siding",
		station: id, limit: c.Practice.Turnout, midSignals: v.Get("mid-signals")}
	if i > 0 {
		siding.name, siding.label = "siding"+strconv.Itoa(i+1), [...]string{1: "second", 2: "third"}[i]+" siding"
	}
	c.lanes = append(c.lanes, siding)
	return siding
}

// layEnd makes the interlockings at an end of a station, west to east. Its junctions are given outermost first.
func (c *compiler) layEnd(id stationID, end direction, junctions []junction) {
	var groups [][]junction
	var group []junction
	var outside feet
	for _, j := range junctions {
		if group != nil && (outside-j.points)*end.Sign() > ownInterlockingFeet {
			groups, group = append(groups, group), nil
		}
		group, outside = append(group, j), j.points
	}
	groups = append(groups, group)
	if end == eastward {
		slices.Reverse(groups)
	}
	for _, group := range groups {
		c.layInterlocking(id, end, group)
	}
}

// layInterlocking makes one plant of some junctions. The outermost that leads into the station has the signal lever.
func (c *compiler) layInterlocking(id stationID, end direction, junctions []junction) {
	outer, signaled := junctions[0].points+end.Sign()*signalToPointsFeet, junctions[0]
	if junctions[0].facing == end {
		outer, signaled = junctions[0].lane.ends[end.Opposite()], junctions[1]
	}
	p := c.addPlant(c.lanes[0], none, outer, junctions[len(junctions)-1].lane.ends[end])
	if end == eastward {
		slices.Reverse(junctions)
	}
	for _, j := range junctions {
		cp := c.addControlPoint(id, j.points, end, j.suffix)
		if j.lane == signaled.lane {
			if p.lever = cp; j.suffix != "" {
				c.ControlPoints[cp].Label = fmt.Sprintf("the %s end of the %s at %s", end, j.lane.label, c.Stations[id].Name)
			}
		}
		c.layTurnout(p, cp, j, j.lane == signaled.lane)
	}
}

// layTurnout puts a junction's switch in a plant, and its lever in a column.
func (c *compiler) layTurnout(p *plant, cp controlPointID, j junction, signaled bool) {
	t := &turnout{plant: p, at: j.points, facing: j.facing, thrown: c.addSwitch(cp, j.lever, signaled), lane: j.lane}
	j.lane.joins[j.facing.Opposite()] = p
	c.turnouts = append(c.turnouts, t)
	if j.back != nil {
		j.back.joins[j.facing.Opposite()] = p
		c.turnouts = append(c.turnouts, &turnout{plant: p, at: j.points, facing: j.facing, thrown: none, lane: j.back, trunk: t})
	}
}

// layCrossoverPair makes a pair of crossovers between the main and a siding, one for each hand. The west column's signal
// lever governs the main and the east one's the siding, so that two trains can pass side by side.
// It returns its plants, the main track's first.
func (c *compiler) layCrossoverPair(id stationID, middle feet, siding *lane, number int, levers [2]value) [2]*plant {
	const reach = pointsToFoulingFeet + 2*signalToPointsFeet
	main := c.lanes[0]
	var columns [2]controlPointID
	for _, side := range directions() {
		at := middle + side.Sign()*(signalToPointsFeet+pointsToFoulingFeet/2)
		columns[side] = c.addControlPoint(id, at, neither, strconv.Itoa(number+int(side)))
	}
	onMain := c.addPlant(main, columns[westward], middle-reach, middle+reach)
	onSiding := c.addPlant(siding, columns[eastward], middle-reach, middle+reach)
	for side, lever := range levers {
		d := direction(side)
		thrown := c.addSwitch(columns[d], lever, true)
		a := &turnout{plant: onMain, at: middle + d.Sign()*(signalToPointsFeet+pointsToFoulingFeet), facing: d.Opposite(), thrown: thrown}
		b := &turnout{plant: onSiding, at: middle + d.Sign()*signalToPointsFeet, facing: d, thrown: thrown, mate: a}
		a.mate = b
		c.turnouts = append(c.turnouts, a, b)
	}
	return [2]*plant{onMain, onSiding}
}
