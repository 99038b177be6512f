package compiler

import "fmt"

const (
	// pointsToFoulingFeet runs from a turnout's points to where its legs are far enough apart for trains to pass.
	pointsToFoulingFeet feet = 300
	// signalToPointsFeet runs from facing points to the signal that guards them.
	signalToPointsFeet feet = 50
	// leadLengthFeet holds the longest train, with room to stand short of its signal.
	leadLengthFeet feet = 11000
)

// lane is one unbroken line of rail: the main track from yard to yard, a siding, or a lead.
type lane struct {
	row  int8
	ends [2]feet
	kind stretchKind
	// name follows the station's in the names of its stretches. label does the same in a sentence.
	name, label string
	branch      string
	station     stationID
	limit       mph
	// plants are the interlockings that it runs through, and joins those in which it ends.
	plants []*plant
	joins  [2]*plant
	// barred is the direction, if any, in which no signal leads along it.
	barred [2]bool
	// midSignals is unset where the practice decides.
	midSignals value
	segments   []segmentID
	parts      []part
}

// part says what the stretch of a lane that covers a place is, where that is not what the lane is.
type part struct {
	at          feet
	kind        stretchKind
	name, label string
	barred      [2]bool
}

// plant is one track's share of an interlocking: an OS circuit, with a signal at each way in.
type plant struct {
	lane *lane
	ends [2]feet
	// lever is the control point whose signal lever governs the signals.
	lever   controlPointID
	circuit circuitID
}

// turnout is a pair of points in a plant. Its diverging leg ends on another lane, or halfway over a crossover.
type turnout struct {
	plant *plant
	at    feet
	// facing is the direction of a train that has the choice of legs.
	facing direction
	// thrown is none for a spring switch, which always sends a facing move down the diverging leg.
	thrown switchID
	lane   *lane
	mate   *turnout
	leg    segmentID
	// trunk is set on a second leg of one pair of points, which a spring switch keeps facing moves out of.
	trunk *turnout
}

// layOut places every lane, plant, turnout and control point.
func (c *compiler) layOut() {
	c.levers = map[int]bool{}
	main := &lane{ends: [2]feet{-leadLengthFeet, c.Length + leadLengthFeet}, kind: mainStretch, name: "main", label: "main track"}
	c.lanes = append(c.lanes, main)
	for i := range c.stations {
		id := stationID(i)
		switch {
		case c.Stations[i].Yard && i == 0:
			c.layYard(id, eastward)
		case c.Stations[i].Yard:
			c.layYard(id, westward)
		default:
			c.layCrossings(id, westward)
			c.layPlace(id)
			c.layCrossings(id, eastward)
		}
	}
	for end, id := range [...]int{0, len(c.stations) - 1} {
		if v := c.stations[id].Get("interlocking"); v.Given() {
			c.layTerminal(stationID(id), direction(end).Opposite(), v)
		}
	}
	c.readProfile()
	c.readCurves()
}

// layYard makes a yard entrance. Trains leave from the main track, and a spring switch turns arrivals aside.
func (c *compiler) layYard(id stationID, outward direction) {
	at, sign := c.Stations[id].At, outward.Sign()
	points := at + sign*pointsToFoulingFeet
	cp := c.addControlPoint(id, points, outward, "")
	c.ControlPoints[cp].SignalLever = c.takeLever(c.stations[id].Get("lever"), 0)
	p := c.addPlant(c.lanes[0], cp, at, points+sign*signalToPointsFeet)
	arrival := &lane{row: 1, ends: ordered(at, at-sign*leadLengthFeet), kind: leadStretch, name: "arrival", label: "arrival track",
		station: id, limit: c.Practice.YardSpeed}
	arrival.joins[outward], arrival.barred[outward] = p, true
	c.lanes = append(c.lanes, arrival)
	c.turnouts = append(c.turnouts, &turnout{plant: p, at: points, facing: outward.Opposite(), thrown: none, lane: arrival})
}

// addControlPoint names a column after the end of the station that it is at. An outer end has no suffix.
func (c *compiler) addControlPoint(id stationID, at feet, outward direction, suffix string) controlPointID {
	station, cp := &c.Stations[id], controlPointID(len(c.ControlPoints))
	label := fmt.Sprintf("the %s end of %s", outward, station.Name)
	if outward == neither {
		label = "the crossovers at " + station.Name
	} else if suffix == "" {
		station.Ends[outward] = cp
	}
	c.ControlPoints = append(c.ControlPoints, controlPointPlan{
		Name: hyphenated(station.Name) + "." + [...]string{"W", "E", "X"}[outward] + suffix, Label: label,
		Station: id, At: at, Outward: outward, Prefix: c.prefix, Switch: none, OS: none, Block: none,
	})
	return cp
}

// addSwitch gives a control point its switch lever, and if signaled the signal lever that follows it.
func (c *compiler) addSwitch(id controlPointID, number value, signaled bool) switchID {
	cp := &c.ControlPoints[id]
	cp.Switch, cp.SwitchLever = switchID(len(c.Switches)), c.takeLever(number, 1)
	if signaled {
		cp.SignalLever = cp.SwitchLever + 1
	}
	c.Switches = append(c.Switches, switchPlan{Name: cp.SwitchNumber(), ControlPoint: id})
	return cp.Switch
}

// takeLever reads a lever's number, or gives out the next. It reserves the column's whole pair, odd and even.
func (c *compiler) takeLever(v value, parity int) int {
	next := c.lastLever + 1
	for c.levers[next] {
		next += 2
	}
	n := v.Int(next + 1 - parity)
	odd := n - 1 + n%2
	c.levers[odd], c.lastLever = true, odd+1
	return n
}

func (c *compiler) addPlant(l *lane, lever controlPointID, a, b feet) *plant {
	p := &plant{lane: l, ends: ordered(a, b), lever: lever}
	l.plants = append(l.plants, p)
	return p
}

func ordered(a, b feet) [2]feet { return [2]feet{min(a, b), max(a, b)} }
