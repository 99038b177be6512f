package compiler

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

// terminalApproach feet of each main track lie between a terminal's interlocking and the line. They hold the longest train.
const terminalApproach unit.Feet = 9000

var prefixPattern = regexp.MustCompile(`^[A-Z]$`)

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

	id StationID
	// inward is the direction of the line.
	inward unit.Direction
	prefix string
	levers []yamlfile.Value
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
func (t *terminal) at(behind unit.Feet) unit.Feet {
	return t.Stations[t.id].At - t.inward.Sign()*behind
}

// layTerminal adds an interlocking behind a yard entrance. It numbers its levers apart from the dispatcher's.
func (c *compiler) layTerminal(id StationID, inward unit.Direction, v yamlfile.Value) {
	v.Keys("prefix", "feet", "levers", "minutes")
	t := &terminal{compiler: c, id: id, inward: inward, prefix: v.Need("prefix").Text(""), levers: v.Get("levers").List()}
	if !prefixPattern.MatchString(t.prefix) || slices.ContainsFunc(c.ControlPoints, func(cp ControlPoint) bool { return cp.Prefix == t.prefix }) {
		v.Need("prefix").Fail("the prefix %q should be one capital letter that no other interlocking has; try the station's initial", t.prefix)
		return
	}
	if len(t.levers) != terminalLevers {
		if v.Get("levers").Given() {
			v.Get("levers").Fail("levers should be %d switch levers, from the far end to the line; write them like [5, 9, 13, 17, 19, 21, 23]", terminalLevers)
		}
		t.levers = slices.Repeat([]yamlfile.Value{v.Get("")}, terminalLevers)
	}
	station := &c.Stations[id]
	station.SidingFeet = feet(v.Need("feet"), int(terminalApproach), 50000)
	station.CrewChange = unit.Seconds(v.Get("minutes").Int(1, 600, 20)) * unit.Minute
	levers, last := c.levers, c.lastLever
	c.levers, c.lastLever, c.prefix = map[int]bool{}, 0, t.prefix
	t.lay(station.SidingFeet)
	c.levers, c.lastLever, c.prefix = levers, last, ""
}

func (t *terminal) lay(length unit.Feet) {
	const reach = foulingFeet + 2*marginFeet
	outward := t.inward.Opposite()
	main := t.lanes[0]
	second := t.lanes[slices.IndexFunc(t.lanes, func(l *lane) bool { return l.station == t.id && l.name == "arrival" })]
	near := terminalApproach + 3*reach
	far := near + length
	edge := far + 4*reach

	farPlants := t.layCrossoverPair(t.id, t.at(edge-reach), second, 1, t.pair(farCrossovers))
	t.layYardCrossover(farPlants[1], far+reach)
	siding := &lane{row: -1, ends: ordered(t.at(near), t.at(far)), kind: Siding, name: "siding", label: "siding", station: t.id, limit: t.Practice.YardSpeed}
	t.lanes = append(t.lanes, siding)
	farColumn := t.addColumn(t.at(far+foulingFeet), outward)
	t.layTurnout(farPlants[0], farColumn, junction{lane: siding, points: t.at(far + foulingFeet), facing: t.inward, lever: t.levers[farSiding]}, false)
	nearColumn := t.addColumn(t.at(near-foulingFeet), t.inward)
	nearPlants := t.layCrossoverPair(t.id, t.at(terminalApproach+reach), second, 3, t.pair(nearCrossovers))
	t.layTurnout(nearPlants[0], nearColumn, junction{lane: siding, points: t.at(near - foulingFeet), facing: outward, lever: t.levers[nearSiding]}, false)

	var in, out [2]bool
	in[outward], out[t.inward] = true, true
	for n, l := range [...]*lane{main, second} {
		farPlants[n].ends[t.inward], nearPlants[n].ends[outward] = t.at(far), t.at(near)
		t.ControlPoints[farPlants[n].lever].Label = "the " + outward.String() + " crossovers at " + t.Stations[t.id].Name
		t.ControlPoints[nearPlants[n].lever].Label = "the " + t.inward.String() + " crossovers at " + t.Stations[t.id].Name
		l.ends[outward] = t.at(edge + leadFeet)
		slices.SortFunc(l.plants, func(a, b *plant) int { return int(a.ends[unit.West] - b.ends[unit.West]) })
		number := strconv.Itoa(n + 1)
		l.parts = append(l.parts, part{t.at(near + length/2), Main, "main" + number, "No. " + number + " main track", [2]bool{}})
	}
	main.parts = append(main.parts,
		part{t.at(edge + leadFeet/2), Lead, "approach", "approach track", in}, part{t.at(terminalApproach / 2), Lead, "main", "main track", in})
	second.parts = append(second.parts, part{t.at(edge + leadFeet/2), Lead, "exit", "exit track", out})
}

// pair returns the levers of a pair of crossovers, west then east.
func (t *terminal) pair(first int) [2]yamlfile.Value {
	return [2]yamlfile.Value{t.levers[first+int(t.inward.Opposite())], t.levers[first+int(t.inward)]}
}

// addColumn makes the column of one of the siding's switches.
func (t *terminal) addColumn(at unit.Feet, end unit.Direction) ControlPointID {
	id := t.addControlPoint(t.id, at, end, "2")
	cp := &t.ControlPoints[id]
	cp.Outward, cp.Label = unit.Neither, "the "+end.String()+" end of the siding at "+t.Stations[t.id].Name
	return id
}

// layYardCrossover joins the yard lead to the second main. The crossover's switch in the lead is a derail: while it is
// normal, whatever comes out of the yard runs into the tail track.
func (t *terminal) layYardCrossover(onMain *plant, derail unit.Feet) {
	west, east := derail-marginFeet, derail+foulingFeet+marginFeet
	lead := &lane{row: 2, ends: ordered(t.at(west-leadFeet), t.at(east+leadFeet)), kind: Lead, name: "yard", label: "yard lead",
		station: t.id, limit: t.Practice.YardSpeed, parts: []part{{t.at(east + leadFeet/2), Lead, "tail", "tail track", [2]bool{}}}}
	t.lanes = append(t.lanes, lead)
	cp := t.addLoneControlPoint(t.id, t.at(derail+foulingFeet/2), "Y", "the yard crossover at ")
	thrown := t.addSwitch(cp, t.levers[yardCrossover], true)
	a := &turnout{plant: onMain, at: t.at(derail + foulingFeet), facing: t.inward, thrown: thrown}
	b := &turnout{plant: t.addPlant(lead, cp, t.at(west), t.at(east)), at: t.at(derail), facing: t.inward.Opposite(), thrown: thrown, mate: a}
	a.mate = b
	t.turnouts = append(t.turnouts, a, b)
}

// Local reports whether a control point is on a terminal's own machine, and not the dispatcher's.
func (cp *ControlPoint) Local() bool { return cp.Prefix != "" }

// SwitchNumber returns the number of its switch lever as it is typed: "51", or on a terminal's machine "C13".
func (cp *ControlPoint) SwitchNumber() string { return cp.Prefix + strconv.Itoa(cp.SwitchLever) }

// SignalNumber returns the number of its signal lever as it is typed.
func (cp *ControlPoint) SignalNumber() string { return cp.Prefix + strconv.Itoa(cp.SignalLever) }

// LocalSignal reports whether a signal is worked from a terminal's own machine. None is not.
func (t *Territory) LocalSignal(id SignalID) bool {
	return id != None && t.Signals[id].Controlled() && t.ControlPoints[t.Signals[id].ControlPoint].Local()
}

// LocalCircuit reports whether a circuit is indicated on a terminal's own machine.
func (t *Territory) LocalCircuit(id CircuitID) bool {
	return t.ControlPoints[t.Circuits[id].ControlPoint].Local()
}

// HandsOver reports whether a stretch lies between a terminal's interlocking and the line.
func (t *Territory) HandsOver(id StretchID) bool {
	ends := t.Stretches[id].ControlPoints
	return ends[unit.West] != None && ends[unit.East] != None && t.ControlPoints[ends[unit.West]].Local() != t.ControlPoints[ends[unit.East]].Local()
}
