package compiler

import (
	"fmt"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	// foulingFeet runs from a turnout's points to where its legs are far enough apart for trains to pass.
	foulingFeet unit.Feet = 300
	// marginFeet runs from facing points to the signal that guards them.
	marginFeet unit.Feet = 50
	// leadFeet holds the longest train, with room to stand short of its signal.
	leadFeet unit.Feet = 11000
	// leastStretch is the shortest plain track between two interlockings.
	leastStretch unit.Feet = 1000
)

const maxLever = 9999

// lane is one unbroken line of rail: the main track from yard to yard, a siding, or a lead.
type lane struct {
	row  int8
	ends [2]unit.Feet
	kind StretchKind
	// name follows the station's in the names of its stretches. label does the same in a sentence.
	name, label string
	branch      string
	station     StationID
	limit       unit.MPH
	// plants are the interlockings that it runs through, and joins those in which it ends.
	plants []*plant
	joins  [2]*plant
	// barred is the direction, if any, in which no signal leads along it.
	barred [2]bool
	// midSignals is unset where the practice decides.
	midSignals yamlfile.Value
	segments   []SegmentID
	parts      []part
}

// part says what the stretch of a lane that covers a place is, where that is not what the lane is.
type part struct {
	at          unit.Feet
	kind        StretchKind
	name, label string
	barred      [2]bool
}

// plant is one track's share of an interlocking: an OS circuit, with a signal at each way in.
type plant struct {
	lane *lane
	ends [2]unit.Feet
	// lever is the control point whose signal lever governs the signals.
	lever   ControlPointID
	circuit CircuitID
}

// turnout is a pair of points in a plant. Its diverging leg ends on another lane, or halfway over a crossover.
type turnout struct {
	plant *plant
	at    unit.Feet
	// facing is the direction of a train that has the choice of legs.
	facing unit.Direction
	// thrown is None for a spring switch, which always sends a facing move down the diverging leg.
	thrown SwitchID
	lane   *lane
	mate   *turnout
	leg    SegmentID
	// trunk is set on a second leg of one pair of points, which a spring switch keeps facing moves out of.
	trunk *turnout
}

// layOut places every lane, plant, turnout and control point.
func (c *compiler) layOut() {
	c.levers = map[int]bool{}
	main := &lane{ends: [2]unit.Feet{-leadFeet, c.Length + leadFeet}, kind: Main, name: "main", label: "main track"}
	c.lanes = append(c.lanes, main)
	for i := range c.stations {
		id, before := StationID(i), len(main.plants)
		switch {
		case c.Stations[i].Yard && i == 0:
			c.layYard(id, unit.East)
		case c.Stations[i].Yard:
			c.layYard(id, unit.West)
		default:
			c.layCrossings(id, unit.West)
			c.layPlace(id)
			c.layCrossings(id, unit.East)
		}
		if before > 0 && before < len(main.plants) {
			c.checkApart(main.plants[before-1], main.plants[before])
		}
	}
	for end, id := range [...]int{0, len(c.stations) - 1} {
		if v := c.stations[id].Get("interlocking"); v.Given() {
			c.layTerminal(StationID(id), unit.Direction(end).Opposite(), v)
		}
	}
	c.readProfile()
	c.readCurves()
}

func (c *compiler) checkApart(west, east *plant) {
	if c.unplaced || east.ends[unit.West]-west.ends[unit.East] >= leastStretch {
		return
	}
	a, b := c.ControlPoints[west.lever].Station, c.ControlPoints[east.lever].Station
	c.stations[b].Fail("%s overlaps %s, or leaves less than %d ft of single track; move or shorten one",
		c.describeExtent(b), c.describeExtent(a), leastStretch)
}

func (c *compiler) describeExtent(id StationID) string {
	s := &c.Stations[id]
	if s.Yard {
		return fmt.Sprintf("the yard at %s (MP %s)", s.Name, s.Milepost)
	}
	if s.SidingFeet == 0 {
		return fmt.Sprintf("the interlocking at %s (MP %s)", s.Name, s.Milepost)
	}
	return fmt.Sprintf("the siding at %s (MP %s-%s)", s.Name,
		c.Milepost(c.ControlPoints[s.Ends[unit.West]].At), c.Milepost(c.ControlPoints[s.Ends[unit.East]].At))
}

// layYard makes a yard entrance. Trains leave from the main track, and a spring switch turns arrivals aside.
func (c *compiler) layYard(id StationID, outward unit.Direction) {
	at, sign := c.Stations[id].At, outward.Sign()
	points := at + sign*foulingFeet
	cp := c.addControlPoint(id, points, outward, "")
	c.ControlPoints[cp].SignalLever = c.takeLever(c.stations[id].Get("lever"), 0)
	p := c.addPlant(c.lanes[0], cp, at, points+sign*marginFeet)
	arrival := &lane{row: 1, ends: ordered(at, at-sign*leadFeet), kind: Lead, name: "arrival", label: "arrival track",
		station: id, limit: c.Practice.YardSpeed}
	arrival.joins[outward], arrival.barred[outward] = p, true
	c.lanes = append(c.lanes, arrival)
	c.turnouts = append(c.turnouts, &turnout{plant: p, at: points, facing: outward.Opposite(), thrown: None, lane: arrival})
}

// addControlPoint names a column after the end of the station that it is at. An outer end has no suffix.
func (c *compiler) addControlPoint(id StationID, at unit.Feet, outward unit.Direction, suffix string) ControlPointID {
	station, cp := &c.Stations[id], ControlPointID(len(c.ControlPoints))
	label := fmt.Sprintf("the %s end of %s", outward, station.Name)
	if outward == unit.Neither {
		label = "the crossovers at " + station.Name
	} else if suffix == "" {
		station.Ends[outward] = cp
	}
	c.ControlPoints = append(c.ControlPoints, ControlPoint{
		Name: Hyphenated(station.Name) + "." + [...]string{"W", "E", "X"}[outward] + suffix, Label: label,
		Station: id, At: at, Outward: outward, Prefix: c.prefix, Switch: None, OS: None, Block: None,
	})
	return cp
}

// addSwitch gives a control point its switch lever, and if signaled the signal lever that follows it.
func (c *compiler) addSwitch(id ControlPointID, number yamlfile.Value, signaled bool) SwitchID {
	cp := &c.ControlPoints[id]
	cp.Switch, cp.SwitchLever = SwitchID(len(c.Switches)), c.takeLever(number, 1)
	if signaled {
		cp.SignalLever = cp.SwitchLever + 1
	}
	c.Switches = append(c.Switches, Switch{Name: cp.SwitchNumber(), ControlPoint: id})
	return cp.Switch
}

// takeLever reads a lever's number, or gives out the next. It reserves the column's whole pair, odd and even.
func (c *compiler) takeLever(v yamlfile.Value, parity int) int {
	next := c.lastLever + 1
	for c.levers[next] {
		next += 2
	}
	n := v.Int(1, maxLever, next+1-parity)
	if n%2 != parity {
		v.Fail("lever %d is on the wrong row; switch levers are odd, and signal levers even", n)
	}
	odd := n - 1 + n%2
	if c.levers[odd] {
		v.Fail("levers %d and %d are already in use; choose another number", odd, odd+1)
	}
	c.levers[odd], c.lastLever = true, odd+1
	return n
}

func (c *compiler) addPlant(l *lane, lever ControlPointID, a, b unit.Feet) *plant {
	p := &plant{lane: l, ends: ordered(a, b), lever: lever}
	l.plants = append(l.plants, p)
	return p
}

func ordered(a, b unit.Feet) [2]unit.Feet { return [2]unit.Feet{min(a, b), max(a, b)} }
