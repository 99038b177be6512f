package compiler

// holdingSignalsApartFeet runs from one holding signal to the other.
const holdingSignalsApartFeet = 2 * signalToPointsFeet

// layPlace makes whatever a station between the yards has.
func (c *compiler) layPlace(id stationID) {
	switch v := c.stations[id]; {
	case v.Get("sidings").Given():
		c.layStation(id)
	case v.Get("yard").Given():
		c.layFreightYard(id, v.Get("yard"))
	case v.Get("wye").Given():
		c.layWye(id, v.Get("wye"))
	case v.Get("holding-signals").Given():
		c.layHoldingSignals(id, v.Get("holding-signals"))
	case v.Get("branches").Given():
		c.layJunction(id, v.Get("branches").List()[0])
	}
}

// layHoldingSignals makes a control point with no switch, which splits a block in two.
func (c *compiler) layHoldingSignals(id stationID, v value) {
	at := c.Stations[id].At
	if v.Get("milepost").Given() {
		at = c.onLine(v.Get("milepost"))
	}
	cp := c.addLoneControlPoint(id, at, "H", "the holding signals at ")
	c.ControlPoints[cp].SignalLever = c.takeLever(v.Get("lever"), 0)
	c.addPlant(c.lanes[0], cp, at-holdingSignalsApartFeet/2, at+holdingSignalsApartFeet/2)
}

// layJunction makes a branch that leaves the single track, where there is no siding.
func (c *compiler) layJunction(id stationID, v value) {
	at := c.Stations[id].At
	j := c.layBranch(id, v.Need("name"), "", at, readDirection(v.Need("end")))
	cp := c.addLoneControlPoint(id, at, "J", "the junction at ")
	j.lever = v.Get("lever")
	c.layTurnout(c.addPlant(c.lanes[0], cp, at-j.facing.Sign()*signalToPointsFeet, at+j.facing.Sign()*pointsToFoulingFeet), cp, j, true)
}

// addLoneControlPoint makes the one column of a station that has no ends.
func (c *compiler) addLoneControlPoint(id stationID, at feet, letter, label string) controlPointID {
	cp, name := c.addControlPoint(id, at, neither, ""), c.Stations[id].Name
	c.ControlPoints[cp].Name, c.ControlPoints[cp].Label = hyphenated(name)+"."+letter, label+name
	return cp
}

// layWye makes a branch that trains from either way can turn onto, by a power switch at each end of the station.
func (c *compiler) layWye(id stationID, v value) {
	half := feet(v.Get("feet").Int(1500))/2 + pointsToFoulingFeet
	for end, lever := range leverPair(v) {
		d := direction(end)
		j := c.layBranch(id, v.Need("name"), d.String(), c.Stations[id].At+d.Sign()*half, d.Opposite())
		j.lever, j.suffix = lever, ""
		c.layEnd(id, d, []junction{j})
	}
}

// layBranch makes the near end of a branch line, which leaves the main at facing points. It has a track for each way,
// and a spring switch between them, so that a train that is waiting to come out never keeps another from going in.
// Leg tells apart the two sides of a wye.
func (c *compiler) layBranch(id stationID, v value, leg string, points feet, facing direction) junction {
	branch, start := placeName(v), points+facing.Sign()*pointsToFoulingFeet
	name, label := hyphenated(branch), branch+" branch"
	if leg != "" {
		name, label = name+"-"+leg, leg+" leg of the "+label
	}
	from := &lane{row: 2, ends: ordered(start, start+facing.Sign()*leadLengthFeet), kind: leadStretch, name: name, label: label,
		branch: branch, station: id, limit: c.Practice.YardSpeed}
	to := *from
	to.row, to.name, to.label = 1, name+"-arrival", "arrival track of the "+label
	from.barred[facing], to.barred[facing.Opposite()] = true, true
	c.lanes = append(c.lanes, from, &to)
	return junction{lane: &to, back: from, points: points, facing: facing, suffix: "J"}
}

// layFreightYard makes a yard beside the main, with one power switch at each end. Spring switches inside it give each
// direction a track of its own.
func (c *compiler) layFreightYard(id stationID, v value) {
	station, length := &c.Stations[id], readFeet(v.Need("feet"))
	west := station.At - length/2
	if v.Get("west").Given() {
		west = c.onLine(v.Get("west"))
	}
	station.FreightYard, station.SidingFeet = true, length
	var tracks [2]*lane
	for _, d := range directions() {
		tracks[d] = &lane{row: 1 + int8(d), ends: [2]feet{west, west + length}, kind: sidingStretch, name: "yard-" + d.String(),
			label: d.String() + "ward yard track", station: id, limit: c.Practice.YardSpeed}
		tracks[d].barred[d.Opposite()] = true
	}
	c.lanes = append(c.lanes, tracks[:]...)
	for end, lever := range leverPair(v) {
		d := direction(end)
		c.layEnd(id, d, []junction{{
			lane: tracks[d.Opposite()], back: tracks[d], points: tracks[d].ends[d] + d.Sign()*pointsToFoulingFeet, facing: d.Opposite(), lever: lever,
		}})
	}
}
