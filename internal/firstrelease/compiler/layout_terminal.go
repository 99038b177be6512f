package compiler

import (
	"slices"
	"strconv"
)

// terminalApproachFeet feet of each main track lie between a terminal's interlocking and the line. They hold the longest train.
const terminalApproachFeet feet = 9000

// A terminal is a yard at the end of the line that has an interlocking of its own, where through trains change crews
// without leaving the main tracks. At the west end it is laid out so:
//
//	        tail ---+-- yard
//	               /
//	exit     --\-/+------ main2 ------\-/-- arrival --\
//	approach --/-\--+---- main1 ----+-/-\-- main ------+-- the line
//	                 \--- siding --/
type terminal struct {
	*compiler

	id stationID
	// inward is the direction of the line.
	inward direction
	prefix string
	levers [terminalLevers]value
}

// The levers of a terminal, from its far end to the line. Each pair of crossovers has two.
const (
	farCrossovers = iota
	_
	yardCrossover
	farSiding
	nearSiding
	nearCrossovers
	_
	terminalLevers
)

// at returns the place that is so far behind the yard entrance.
func (t *terminal) at(behind feet) feet {
	return t.Stations[t.id].At - t.inward.Sign()*behind
}

// layTerminal adds an interlocking behind a yard entrance. It numbers its levers apart from the dispatcher's.
func (c *compiler) layTerminal(id stationID, inward direction, v value) {
	t := &terminal{compiler: c, id: id, inward: inward, prefix: v.Need("prefix").Text()}
	copy(t.levers[:], v.Get("levers").List())
	station := &c.Stations[id]
	station.SidingFeet = readFeet(v.Need("feet"))
	station.CrewChange = seconds(v.Get("minutes").Int(20)) * secondsPerMinute
	levers, last := c.levers, c.lastLever
	c.levers, c.lastLever, c.prefix = map[int]bool{}, 0, t.prefix
	t.lay(station.SidingFeet)
	c.levers, c.lastLever, c.prefix = levers, last, ""
}

func (t *terminal) lay(length feet) {
	const reach = pointsToFoulingFeet + 2*signalToPointsFeet
	outward := t.inward.Opposite()
	main := t.lanes[0]
	second := t.lanes[slices.IndexFunc(t.lanes, func(l *lane) bool { return l.station == t.id && l.name == "arrival" })]
	near := terminalApproachFeet + 3*reach
	far := near + length
	edge := far + 4*reach

	farPlants := t.layCrossoverPair(t.id, t.at(edge-reach), second, 1, t.pair(farCrossovers))
	t.layYardCrossover(farPlants[1], far+reach)
	siding := &lane{row: -1, ends: ordered(t.at(near), t.at(far)), kind: sidingStretch, name: "siding", label: "siding", station: t.id, limit: t.Practice.YardSpeed}
	t.lanes = append(t.lanes, siding)
	farColumn := t.addColumn(t.at(far+pointsToFoulingFeet), outward)
	t.layTurnout(farPlants[0], farColumn, junction{lane: siding, points: t.at(far + pointsToFoulingFeet), facing: t.inward, lever: t.levers[farSiding]}, false)
	nearColumn := t.addColumn(t.at(near-pointsToFoulingFeet), t.inward)
	nearPlants := t.layCrossoverPair(t.id, t.at(terminalApproachFeet+reach), second, 3, t.pair(nearCrossovers))
	t.layTurnout(nearPlants[0], nearColumn, junction{lane: siding, points: t.at(near - pointsToFoulingFeet), facing: outward, lever: t.levers[nearSiding]}, false)

	var in, out [2]bool
	in[outward], out[t.inward] = true, true
	for n, l := range [...]*lane{main, second} {
		farPlants[n].ends[t.inward], nearPlants[n].ends[outward] = t.at(far), t.at(near)
		t.ControlPoints[farPlants[n].lever].Label = "the " + outward.String() + " crossovers at " + t.Stations[t.id].Name
		t.ControlPoints[nearPlants[n].lever].Label = "the " + t.inward.String() + " crossovers at " + t.Stations[t.id].Name
		l.ends[outward] = t.at(edge + leadLengthFeet)
		slices.SortFunc(l.plants, func(a, b *plant) int { return int(a.ends[westward] - b.ends[westward]) })
		number := strconv.Itoa(n + 1)
		l.parts = append(l.parts, part{t.at(near + length/2), mainStretch, "main" + number, "No. " + number + " main track", [2]bool{}})
	}
	main.parts = append(main.parts,
		part{t.at(edge + leadLengthFeet/2), leadStretch, "approach", "approach track", in}, part{t.at(terminalApproachFeet / 2), leadStretch, "main", "main track", in})
	second.parts = append(second.parts, part{t.at(edge + leadLengthFeet/2), leadStretch, "exit", "exit track", out})
}

// pair returns the levers of a pair of crossovers, west then east.
func (t *terminal) pair(first int) [2]value {
	return [2]value{t.levers[first+int(t.inward.Opposite())], t.levers[first+int(t.inward)]}
}

// addColumn makes the column of one of the siding's switches.
func (t *terminal) addColumn(at feet, end direction) controlPointID {
	id := t.addControlPoint(t.id, at, end, "2")
	cp := &t.ControlPoints[id]
	cp.Outward, cp.Label = neither, "the "+end.String()+" end of the siding at "+t.Stations[t.id].Name
	return id
}

// layYardCrossover joins the yard lead to the second main. The crossover's switch in the lead is a derail: while it is
// normal, whatever comes out of the yard runs into the tail track.
func (t *terminal) layYardCrossover(onMain *plant, derail feet) {
	west, east := derail-signalToPointsFeet, derail+pointsToFoulingFeet+signalToPointsFeet
	lead := &lane{row: 2, ends: ordered(t.at(west-leadLengthFeet), t.at(east+leadLengthFeet)), kind: leadStretch, name: "yard", label: "yard lead",
		station: t.id, limit: t.Practice.YardSpeed, parts: []part{{t.at(east + leadLengthFeet/2), leadStretch, "tail", "tail track", [2]bool{}}}}
	t.lanes = append(t.lanes, lead)
	cp := t.addLoneControlPoint(t.id, t.at(derail+pointsToFoulingFeet/2), "Y", "the yard crossover at ")
	thrown := t.addSwitch(cp, t.levers[yardCrossover], true)
	a := &turnout{plant: onMain, at: t.at(derail + pointsToFoulingFeet), facing: t.inward, thrown: thrown}
	b := &turnout{plant: t.addPlant(lead, cp, t.at(west), t.at(east)), at: t.at(derail), facing: t.inward.Opposite(), thrown: thrown, mate: a}
	a.mate = b
	t.turnouts = append(t.turnouts, a, b)
}

// Local reports whether a control point is on a terminal's own machine, and not the dispatcher's.
func (cp *controlPointPlan) Local() bool { return cp.Prefix != "" }

// SwitchNumber returns the number of its switch lever as it is typed: "51", or on a terminal's machine "C13".
func (cp *controlPointPlan) SwitchNumber() string { return cp.Prefix + strconv.Itoa(cp.SwitchLever) }

// SignalNumber returns the number of its signal lever as it is typed.
func (cp *controlPointPlan) SignalNumber() string { return cp.Prefix + strconv.Itoa(cp.SignalLever) }

// LocalSignal reports whether a signal is worked from a terminal's own machine. none is not.
func (t *plan) LocalSignal(id signalID) bool {
	return id != none && t.Signals[id].Controlled() && t.ControlPoints[t.Signals[id].ControlPoint].Local()
}

// HandsOver reports whether a stretch lies between a terminal's interlocking and the line.
func (t *plan) HandsOver(id stretchID) bool {
	ends := t.Stretches[id].ControlPoints
	return ends[westward] != none && ends[eastward] != none && t.ControlPoints[ends[westward]].Local() != t.ControlPoints[ends[eastward]].Local()
}
