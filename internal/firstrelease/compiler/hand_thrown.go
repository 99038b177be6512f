package compiler

import (
	"cmp"
	"slices"
)

// At a siding with hand-thrown switches the three signals of each end stand in line at the fouling point, and the
// block's track circuit runs over the switch as far as them:
//
//	                 /--- leave-siding
//	--- block ------+---- leave, and enter
//	             At ^     ^ Mast
//
// The entering signal still governs from the approach to the switch, where a train must stop for it. The graph keeps
// the track over the switch as an OS, so that routes are derived as anywhere else, but it has no lamp of its own.

func readHandwork(v value) handwork {
	return handwork{
		Throw: seconds(v.Get("throw-seconds").Int(60)),
		Close: seconds(v.Get("close-seconds").Int(120)),
		Speed: cmp.Or(readSpeed(v.Get("mph")), 15),
	}
}

// HandThrown reports whether a control point's switch is thrown by the crews. Its lever then only chooses main or siding.
func (t *plan) HandThrown(id controlPointID) bool {
	thrown := t.ControlPoints[id].Switch
	return thrown != none && t.Switches[thrown].HandThrown
}

// fitHandThrown makes over the sidings that the file says have hand-thrown switches.
func (c *compiler) fitHandThrown() {
	everywhere := c.root.Get("hand-thrown").Bool(false)
	for i, v := range c.stations {
		if station := &c.Stations[i]; !station.Yard && station.SidingFeet > 0 && v.Get("hand-thrown").Bool(everywhere) {
			c.fitHandThrownEnd(&c.ControlPoints[station.Ends[westward]])
			c.fitHandThrownEnd(&c.ControlPoints[station.Ends[eastward]])
		}
	}
	if slices.ContainsFunc(c.Switches, func(s switchPlan) bool { return s.HandThrown }) {
		c.Practice.addLitS(takeSiding, "Take-Siding", "Stop short of the switch, throw it, and take the siding. Close it behind you.")
		c.Practice.addLitS(leaveSiding, "Leave-Siding", "Throw the switch, and go when the signal clears. Close it behind you.")
	}
}

func (c *compiler) fitHandThrownEnd(cp *controlPointPlan) {
	os, block := &c.Circuits[cp.OS], &c.Stretches[cp.Block]
	c.Switches[cp.Switch].HandThrown, cp.DualControl = true, true
	c.Sections[os.Section].Lampless, block.Over = true, append(block.Over, cp.OS)
	for _, id := range os.Segments {
		if leg := &c.Segments[id]; leg.Lanes != [2]int8{} {
			leg.Limit = c.Practice.HandThrown.Speed
		}
	}
	entering := block.Exits[cp.Outward.Opposite()]
	signal := &c.Signals[entering]
	signal.SetBack, signal.Approach = os.Ends[eastward]-os.Ends[westward], append(signal.Approach, cp.OS)
	extend := func(id signalID, ahead *protection) {
		if ahead.Next == entering {
			ahead.Circuits, os.Signals = append(ahead.Circuits, cp.OS), with(os.Signals, id)
		}
	}
	for _, id := range block.Automatics {
		extend(id, &c.Signals[id].Ahead)
	}
	for _, id := range block.Routes {
		extend(c.Routes[id].Signal, &c.Routes[id].Ahead)
	}
}

// addLitS gives a practice an aspect of the S unit, which comes with the switches, unless it has its own.
func (p *practicePlan) addLitS(c condition, name, meaning string) {
	if p.Aspect(c).Throw {
		return
	}
	p.Shows[c] = len(p.Aspects)
	p.Aspects = append(p.Aspects, aspectPlan{ID: fold(name), Name: name, Lights: []string{"red", "S"}, Meaning: meaning,
		Pass: paceStop, Run: paceRestricted, Next: paceStop, Throw: true, Conditions: []condition{c}})
}
