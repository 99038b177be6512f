package compiler

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

// junction is a track that leaves the main at one end of a station.
type junction struct {
	lane *lane
	// back is the track that trailing moves come from, where that is another.
	back   *lane
	points unit.Feet
	facing unit.Direction
	lever  yamlfile.Value
	// suffix tells its column from the first siding's, which has none.
	suffix string
}

const (
	mostSidings = 3
	// A switch that lies more than farInside from the one outside it has an interlocking of its own.
	farInside = unit.Mile / 2
)

// layStation makes a station with its sidings: its west end, its crossovers, then its east end.
func (c *compiler) layStation(id StationID) {
	v := c.stations[id]
	var ends [2][]junction
	var first, last *lane
	sidings := v.Get("sidings").List()
	for i, item := range sidings {
		siding := c.laySiding(id, item, i, last)
		if siding == nil {
			break
		}
		suffix := ""
		if last = siding; i == 0 {
			first = siding
			c.Stations[id].SidingFeet = siding.ends[unit.East] - siding.ends[unit.West]
		} else {
			// The longer of two lies farther out, so that no leg crosses the shorter.
			suffix, siding.row = strconv.Itoa(i+1), int8(i-len(sidings))
		}
		levers := leverPair(item)
		for _, end := range unit.Directions() {
			points := siding.ends[end] + end.Sign()*foulingFeet
			ends[end] = append(ends[end], junction{lane: siding, points: points, facing: end.Opposite(), lever: levers[end], suffix: suffix})
		}
	}
	if first == nil {
		return
	}
	for _, item := range v.Get("branches").List() {
		end := direction(item.Keys("name", "end", "lever").Need("end"))
		if ends[end][0].facing == end {
			item.Fail("%s already has a branch at its %s end; keep one", c.Stations[id].Name, end)
			continue
		}
		branch := c.layBranch(id, item.Need("name"), "", ends[end][0].points+end.Sign()*2*marginFeet, end)
		branch.lever = item.Get("lever")
		ends[end] = slices.Insert(ends[end], 0, branch)
	}
	c.layEnd(id, unit.West, ends[unit.West])
	innermost := ends[unit.East][len(ends[unit.East])-1]
	for i, item := range v.Get("crossovers").List() {
		c.layCrossovers(id, item, first, 2*i+1, innermost.lane.ends[unit.East])
	}
	c.layEnd(id, unit.East, ends[unit.East])
}

// leverPair returns the numbers of two switch levers, west then east. Either may be missing.
func leverPair(item yamlfile.Value) [2]yamlfile.Value {
	v := item.Get("levers")
	if list := v.List(); len(list) == 2 {
		return [2]yamlfile.Value{list[0], list[1]}
	} else if v.Given() {
		v.Fail("levers should be two switch levers, west then east; write them like [51, 55]")
	}
	none := item.Get("")
	return [2]yamlfile.Value{none, none}
}

func (c *compiler) laySiding(id StationID, v yamlfile.Value, i int, outer *lane) *lane {
	v.Keys("west", "feet", "levers", "mid-signals")
	length := feet(v.Need("feet"), int(leastStretch), 50000)
	west := c.Stations[id].At - length/2
	if outer != nil {
		west = (outer.ends[unit.West] + outer.ends[unit.East] - length) / 2
	}
	if v.Get("west").Given() {
		west = c.onLine(v.Get("west"))
	}
	siding := &lane{row: 1, ends: [2]unit.Feet{west, west + length}, kind: Siding, name: "siding", label: "siding",
		station: id, limit: c.Practice.Turnout, midSignals: v.Get("mid-signals")}
	if i >= mostSidings {
		v.Fail("a station has at most %d sidings; take this one out", mostSidings)
		return nil
	}
	if outer != nil {
		const stagger = 2 * marginFeet
		this, before := "second", "first"
		if i > 1 {
			this, before = "third", "second"
		}
		if west < outer.ends[unit.West]+stagger || west+length > outer.ends[unit.East]-stagger {
			v.Fail("the %s siding at %s must lie at least %d ft inside each end of the %s; list the longer one first",
				this, c.Stations[id].Name, stagger, before)
			return nil
		}
		siding.name, siding.label = "siding"+strconv.Itoa(i+1), this+" siding"
	}
	c.lanes = append(c.lanes, siding)
	return siding
}

// layEnd makes the interlockings at an end of a station, west to east. Its junctions are given outermost first.
func (c *compiler) layEnd(id StationID, end unit.Direction, junctions []junction) {
	var groups [][]junction
	var group []junction
	var outside unit.Feet
	for _, j := range junctions {
		if group != nil && (outside-j.points)*end.Sign() > farInside {
			groups, group = append(groups, group), nil
		}
		group, outside = append(group, j), j.points
	}
	groups = append(groups, group)
	if end == unit.East {
		slices.Reverse(groups)
	}
	for _, group := range groups {
		c.layInterlocking(id, end, group)
	}
}

// layInterlocking makes one plant of some junctions. The outermost that leads into the station has the signal lever.
func (c *compiler) layInterlocking(id StationID, end unit.Direction, junctions []junction) {
	outer, signaled := junctions[0].points+end.Sign()*marginFeet, junctions[0]
	if junctions[0].facing == end {
		outer, signaled = junctions[0].lane.ends[end.Opposite()], junctions[1]
	}
	p := c.addPlant(c.lanes[0], None, outer, junctions[len(junctions)-1].lane.ends[end])
	if end == unit.East {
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
func (c *compiler) layTurnout(p *plant, cp ControlPointID, j junction, signaled bool) {
	t := &turnout{plant: p, at: j.points, facing: j.facing, thrown: c.addSwitch(cp, j.lever, signaled), lane: j.lane}
	j.lane.joins[j.facing.Opposite()] = p
	c.turnouts = append(c.turnouts, t)
	if j.back != nil {
		j.back.joins[j.facing.Opposite()] = p
		c.turnouts = append(c.turnouts, &turnout{plant: p, at: j.points, facing: j.facing, thrown: None, lane: j.back, trunk: t})
	}
}

// layCrossovers makes a pair of crossovers between the main and a siding, one for each hand. The west column's signal
// lever governs the main and the east one's the siding, so that two trains can pass side by side.
func (c *compiler) layCrossovers(id StationID, v yamlfile.Value, siding *lane, number int, eastLimit unit.Feet) {
	v.Keys("milepost", "levers")
	const reach = foulingFeet + 2*marginFeet
	main, middle := c.lanes[0], c.onLine(v.Need("milepost"))
	if c.unplaced {
		return
	}
	if middle-reach-leastStretch < main.plants[len(main.plants)-1].ends[unit.East] || middle+reach+leastStretch > eastLimit {
		v.Need("milepost").Fail("the crossovers at MP %s are not %d ft clear of the other switches at %s; "+
			"put them well inside the siding, and list them west to east", c.Milepost(middle), leastStretch, c.Stations[id].Name)
		return
	}
	c.layCrossoverPair(id, middle, siding, number, leverPair(v))
}

// layCrossoverPair returns its plants, the main track's first.
func (c *compiler) layCrossoverPair(id StationID, middle unit.Feet, siding *lane, number int, levers [2]yamlfile.Value) [2]*plant {
	const reach = foulingFeet + 2*marginFeet
	main := c.lanes[0]
	var columns [2]ControlPointID
	for _, side := range unit.Directions() {
		at := middle + side.Sign()*(marginFeet+foulingFeet/2)
		columns[side] = c.addControlPoint(id, at, unit.Neither, strconv.Itoa(number+int(side)))
	}
	onMain := c.addPlant(main, columns[unit.West], middle-reach, middle+reach)
	onSiding := c.addPlant(siding, columns[unit.East], middle-reach, middle+reach)
	for side, lever := range levers {
		d := unit.Direction(side)
		thrown := c.addSwitch(columns[d], lever, true)
		a := &turnout{plant: onMain, at: middle + d.Sign()*(marginFeet+foulingFeet), facing: d.Opposite(), thrown: thrown}
		b := &turnout{plant: onSiding, at: middle + d.Sign()*marginFeet, facing: d, thrown: thrown, mate: a}
		a.mate = b
		c.turnouts = append(c.turnouts, a, b)
	}
	return [2]*plant{onMain, onSiding}
}
