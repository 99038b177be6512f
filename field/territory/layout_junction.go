package territory

import (
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
)

// holdingFeet runs from one holding signal to the other.
const holdingFeet = 2 * marginFeet

// layPlace makes whatever a station between the yards has. It has one kind of layout, or none.
func (c *compiler) layPlace(id StationID) {
	v, name := c.stations[id], c.Stations[id].Name
	kinds := slices.DeleteFunc([]string{"sidings", "yard", "wye", "holding-signals", "branches"}, func(key string) bool { return !v.Get(key).Given() })
	if crossovers := v.Get("crossovers"); crossovers.Given() && !slices.Contains(kinds, "sidings") {
		crossovers.Fail("%s has no siding, so it can have no crossovers; add one, or take them out", name)
	}
	switch {
	case len(kinds) == 0:
		if v.Get("intermediates").Given() {
			v.Get("intermediates").Fail("no block begins at %s, so it can have no intermediates; list them at the station where theirs begins", name)
		}
	case len(kinds) > 1 && !slices.Equal(kinds, []string{"sidings", "branches"}):
		v.Get(kinds[1]).Fail("%s cannot have both %s and %s; make two stations of it", name, kinds[0], kinds[1])
	case kinds[0] == "sidings":
		c.layStation(id)
	case kinds[0] == "yard":
		c.layFreightYard(id, v.Get("yard"))
	case kinds[0] == "wye":
		c.layWye(id, v.Get("wye"))
	case kinds[0] == "holding-signals":
		c.layHoldingSignals(id, v.Get("holding-signals"))
	default:
		c.layJunction(id, v.Get("branches"))
	}
}

// layHoldingSignals makes a control point with no switch, which splits a block in two.
func (c *compiler) layHoldingSignals(id StationID, v yamlfile.Value) {
	at := c.Stations[id].At
	if v.Keys("milepost", "lever").Get("milepost").Given() {
		at = c.onLine(v.Get("milepost"))
	}
	cp := c.addLoneControlPoint(id, at, "H", "the holding signals at ")
	c.ControlPoints[cp].SignalLever = c.takeLever(v.Get("lever"), 0)
	c.addPlant(c.lanes[0], cp, at-holdingFeet/2, at+holdingFeet/2)
}

// layJunction makes a branch that leaves the single track, where there is no siding.
func (c *compiler) layJunction(id StationID, list yamlfile.Value) {
	items := list.List()
	if len(items) != 1 {
		list.Fail("%s has no siding, so it can have just one branch; for a switch at each end, give it a wye", c.Stations[id].Name)
		return
	}
	v, at := items[0].Keys("name", "end", "lever"), c.Stations[id].At
	j := c.layBranch(id, v.Need("name"), "", at, direction(v.Need("end")))
	cp := c.addLoneControlPoint(id, at, "J", "the junction at ")
	j.lever = v.Get("lever")
	c.layTurnout(c.addPlant(c.lanes[0], cp, at-j.facing.Sign()*marginFeet, at+j.facing.Sign()*foulingFeet), cp, j, true)
}

// addLoneControlPoint makes the one column of a station that has no ends.
func (c *compiler) addLoneControlPoint(id StationID, at unit.Feet, letter, label string) ControlPointID {
	cp, name := c.addControlPoint(id, at, unit.Neither, ""), c.Stations[id].Name
	c.ControlPoints[cp].Name, c.ControlPoints[cp].Label = Hyphenated(name)+"."+letter, label+name
	return cp
}

// layWye makes a branch that trains from either way can turn onto, by a power switch at each end of the station.
func (c *compiler) layWye(id StationID, v yamlfile.Value) {
	v.Keys("name", "feet", "levers")
	half := unit.Feet(v.Get("feet").Int(int(leastStretch), 10000, 1500))/2 + foulingFeet
	for end, lever := range leverPair(v) {
		d := unit.Direction(end)
		j := c.layBranch(id, v.Need("name"), d.String(), c.Stations[id].At+d.Sign()*half, d.Opposite())
		j.lever, j.suffix = lever, ""
		c.layEnd(id, d, []junction{j})
	}
}

// layBranch makes the near end of a branch line, which leaves the main at facing points. It has a track for each way,
// and a spring switch between them, so that a train that is waiting to come out never keeps another from going in.
// Leg tells apart the two sides of a wye.
func (c *compiler) layBranch(id StationID, v yamlfile.Value, leg string, points unit.Feet, facing unit.Direction) junction {
	branch, start := placeName(v), points+facing.Sign()*foulingFeet
	name, label := Hyphenated(branch), branch+" branch"
	if leg != "" {
		name, label = name+"-"+leg, leg+" leg of the "+label
	}
	for _, other := range c.lanes {
		if (other.station == id || other.kind == Main) && fold(other.name) == fold(name) {
			v.Fail("%s already has a track named %s; rename the branch", c.Stations[id].Name, branch)
		} else if fold(other.branch) == fold(branch) && other.station != id {
			v.Fail("a branch to %s already leaves at %s; rename one", branch, c.Stations[other.station].Name)
		}
	}
	if slices.ContainsFunc(c.Stations, func(s Station) bool { return fold(s.Name) == fold(branch) }) {
		v.Fail("%s is a station on this line, so no branch can run to it; rename the branch", branch)
	}
	from := &lane{row: 2, ends: ordered(start, start+facing.Sign()*leadFeet), kind: Lead, name: name, label: label,
		branch: branch, station: id, limit: c.Practice.YardSpeed}
	to := *from
	to.row, to.name, to.label = 1, name+"-arrival", "arrival track of the "+label
	from.barred[facing], to.barred[facing.Opposite()] = true, true
	c.lanes = append(c.lanes, from, &to)
	return junction{lane: &to, back: from, points: points, facing: facing, suffix: "J"}
}

// layFreightYard makes a yard beside the main, with one power switch at each end. Spring switches inside it give each
// direction a track of its own.
func (c *compiler) layFreightYard(id StationID, v yamlfile.Value) {
	v.Keys("west", "feet", "levers", "outside-ctc")
	station, length := &c.Stations[id], feet(v.Need("feet"), int(leastStretch), 50000)
	west := station.At - length/2
	if v.Get("west").Given() {
		west = c.onLine(v.Get("west"))
	}
	station.FreightYard, station.SidingFeet = true, length
	var tracks [2]*lane
	for _, d := range unit.Directions() {
		tracks[d] = &lane{row: 1 + int8(d), ends: [2]unit.Feet{west, west + length}, kind: Siding, name: "yard-" + d.String(),
			label: d.String() + "ward yard track", station: id, limit: c.Practice.YardSpeed}
		tracks[d].barred[d.Opposite()] = true
	}
	c.lanes = append(c.lanes, tracks[:]...)
	for end, lever := range leverPair(v) {
		d := unit.Direction(end)
		c.layEnd(id, d, []junction{{
			lane: tracks[d.Opposite()], back: tracks[d], points: tracks[d].ends[d] + d.Sign()*foulingFeet, facing: d.Opposite(), lever: lever,
		}})
	}
}

// FindBranch returns the station at which a branch line leaves, and the branch's name as the territory spells it.
func (t *Territory) FindBranch(name string) (StationID, string, bool) {
	i := slices.IndexFunc(t.Stretches, func(s Stretch) bool { return s.Branch != "" && fold(s.Branch) == fold(name) })
	if _, err := t.FindStation(name); i < 0 && err != nil {
		i = slices.IndexFunc(t.Stretches, func(s Stretch) bool { return s.Branch != "" && typed.Same(s.Branch, name) })
	}
	if i < 0 {
		return None, "", false
	}
	return t.Stretches[i].Station, t.Stretches[i].Branch, true
}

// BranchTrack returns the track by which a train that is running one way comes from a branch line, or goes to it.
// It is None if the junction faces the wrong way for that.
func (t *Territory) BranchTrack(branch string, d unit.Direction, coming bool) StretchID {
	return StretchID(slices.IndexFunc(t.Stretches, func(s Stretch) bool {
		return branch != "" && s.Branch == branch && !s.Barred[d] && (s.Exits[d] != None) == coming
	}))
}
