package territory

import (
	"slices"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/field/yamlfile"
)

// junction is a track that leaves the main at one end of a station.
type junction struct {
	lane   *lane
	points unit.Feet
	facing unit.Direction
	lever  yamlfile.Value
	// suffix tells its column from the first siding's, which has none and carries the signal lever.
	suffix string
}

// layStation makes a station with one siding or two: its west end, its crossovers, then its east end.
func (c *compiler) layStation(id StationID) {
	v := c.stations[id]
	var ends [2][]junction
	var first *lane
	for i, item := range v.Get("sidings").List() {
		siding := c.laySiding(id, item, i, first)
		if siding == nil {
			break
		}
		suffix := ""
		if i == 0 {
			first = siding
			c.Stations[id].SidingFeet = siding.ends[unit.East] - siding.ends[unit.West]
		} else {
			suffix = strconv.Itoa(i + 1)
		}
		levers := leverPair(item)
		for _, end := range unit.Directions() {
			points := siding.ends[end] + end.Sign()*foulingFeet
			ends[end] = append(ends[end], junction{siding, points, end.Opposite(), levers[end], suffix})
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
		ends[end] = slices.Insert(ends[end], 0, c.layBranch(id, item, end, ends[end][0].points))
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

func (c *compiler) laySiding(id StationID, v yamlfile.Value, i int, first *lane) *lane {
	v.Keys("west", "feet", "levers", "mid-signals")
	length := feet(v.Need("feet"), int(leastStretch), 50000)
	west := c.Stations[id].At - length/2
	if first != nil {
		west = (first.ends[unit.West] + first.ends[unit.East] - length) / 2
	}
	if v.Get("west").Given() {
		west = c.onLine(v.Get("west"))
	}
	siding := &lane{row: 1, ends: [2]unit.Feet{west, west + length}, kind: Siding, name: "siding", label: "siding",
		station: id, limit: c.Practice.Turnout, midSignals: v.Get("mid-signals")}
	if i > 1 {
		v.Fail("a station has at most two sidings, one on each side of the main; take this one out")
		return nil
	}
	if first != nil {
		const stagger = 2 * marginFeet
		if west < first.ends[unit.West]+stagger || west+length > first.ends[unit.East]-stagger {
			v.Fail("the second siding at %s must lie at least %d ft inside each end of the first; list the longer one first",
				c.Stations[id].Name, stagger)
			return nil
		}
		siding.row, siding.name, siding.label = -1, "siding2", "second siding"
	}
	c.lanes = append(c.lanes, siding)
	return siding
}

// layBranch makes a branch line that leaves the main just outside the outermost switch, heading away from the station.
func (c *compiler) layBranch(id StationID, v yamlfile.Value, end unit.Direction, outermost unit.Feet) junction {
	name := placeName(v.Need("name"))
	points := outermost + end.Sign()*2*marginFeet
	start := points + end.Sign()*foulingFeet
	branch := &lane{row: -1, ends: ordered(start, start+end.Sign()*leadFeet), kind: Lead, name: Hyphenated(name),
		label: name + " branch", branch: name, station: id, limit: c.Practice.YardSpeed}
	for _, other := range c.lanes {
		if (other.station == id || other.kind == Main) && fold(other.name) == fold(name) {
			v.Need("name").Fail("%s already has a track named %s; rename the branch", c.Stations[id].Name, name)
		}
	}
	c.lanes = append(c.lanes, branch)
	return junction{branch, points, end, v.Get("lever"), "J"}
}

// layEnd makes one interlocking of all the junctions at an end of a station. They are given outermost first.
func (c *compiler) layEnd(id StationID, end unit.Direction, junctions []junction) {
	outer := junctions[0].points + end.Sign()*marginFeet
	if junctions[0].facing == end {
		outer = junctions[0].lane.ends[end.Opposite()]
	}
	p := c.addPlant(c.lanes[0], None, outer, junctions[len(junctions)-1].lane.ends[end])
	if end == unit.East {
		junctions = slices.Clone(junctions)
		slices.Reverse(junctions)
	}
	for _, j := range junctions {
		cp := c.addControlPoint(id, j.points, end, j.suffix)
		if j.suffix == "" {
			p.lever = cp
		}
		j.lane.joins[j.facing.Opposite()] = p
		thrown := c.addSwitch(cp, j.lever, j.suffix == "")
		c.turnouts = append(c.turnouts, &turnout{plant: p, at: j.points, facing: j.facing, thrown: thrown, lane: j.lane})
	}
}

// layCrossovers makes a pair of crossovers between the main and a siding, one for each hand. The west column's signal
// lever governs the main and the east one's the siding, so that two trains can pass side by side.
func (c *compiler) layCrossovers(id StationID, v yamlfile.Value, siding *lane, number int, eastLimit unit.Feet) {
	v.Keys("milepost", "levers")
	const reach = foulingFeet + 2*marginFeet
	main, middle := c.lanes[0], c.onLine(v.Need("milepost"))
	if middle-reach-leastStretch < main.plants[len(main.plants)-1].ends[unit.East] || middle+reach+leastStretch > eastLimit {
		v.Need("milepost").Fail("the crossovers at MP %s are not %d ft clear of the other switches at %s; "+
			"put them well inside the siding, and list them west to east", c.Milepost(middle), leastStretch, c.Stations[id].Name)
		return
	}
	var columns [2]ControlPointID
	for _, side := range unit.Directions() {
		at := middle + side.Sign()*(marginFeet+foulingFeet/2)
		columns[side] = c.addControlPoint(id, at, unit.Neither, strconv.Itoa(number+int(side)))
	}
	onMain := c.addPlant(main, columns[unit.West], middle-reach, middle+reach)
	onSiding := c.addPlant(siding, columns[unit.East], middle-reach, middle+reach)
	for side, lever := range leverPair(v) {
		d := unit.Direction(side)
		thrown := c.addSwitch(columns[d], lever, true)
		a := &turnout{plant: onMain, at: middle + d.Sign()*(marginFeet+foulingFeet), facing: d.Opposite(), thrown: thrown}
		b := &turnout{plant: onSiding, at: middle + d.Sign()*marginFeet, facing: d, thrown: thrown, mate: a}
		a.mate = b
		c.turnouts = append(c.turnouts, a, b)
	}
}
