package compiler

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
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

// Handwork is how a railroad's crews work a hand-thrown siding switch.
type Handwork struct {
	// Throw is how long a train stands for the head brakeman to open it, and Close for the rear brakeman to close it
	// and get back aboard.
	Throw, Close unit.Seconds
	// Speed is the limit through its turnout.
	Speed unit.MPH
}

func readHandwork(v yamlfile.Value) Handwork {
	v.Keys("throw-seconds", "close-seconds", "mph")
	return Handwork{
		Throw: unit.Seconds(v.Get("throw-seconds").Int(15, 600, 60)),
		Close: unit.Seconds(v.Get("close-seconds").Int(15, 600, 120)),
		Speed: cmp.Or(speed(v.Get("mph")), 15),
	}
}

// HandThrown reports whether a control point's switch is thrown by the crews. Its lever then only chooses main or siding.
func (t *Territory) HandThrown(id ControlPointID) bool {
	thrown := t.ControlPoints[id].Switch
	return thrown != None && t.Switches[thrown].HandThrown
}

// HandThrownIn returns what a route needs of its switch, if that is a hand-thrown one.
func (t *Territory) HandThrownIn(r *Route) (Setting, bool) {
	if len(r.Switches) == 1 && t.Switches[r.Switches[0].Switch].HandThrown {
		return r.Switches[0], true
	}
	return Setting{}, false
}

// Mast returns where a signal stands.
func (s *Signal) Mast() unit.Feet { return s.At + s.SetBack*s.Direction.Sign() }

// fitHandThrown makes over the sidings that the file says have hand-thrown switches.
func (c *compiler) fitHandThrown() {
	everywhere := c.root.Get("hand-thrown").Bool(false)
	for i, v := range c.stations {
		station, key := &c.Stations[i], v.Get("hand-thrown")
		switch {
		case station.Yard || !key.Bool(everywhere):
		case station.SidingFeet == 0:
			if key.Given() {
				key.Fail("%s has no siding, so it has no switches to throw; add one, or take this out", station.Name)
			}
		case !c.plainSiding(station):
			v.Fail("%s has more than a main track and one siding, so its switches need power; give it hand-thrown: false", station.Name)
		default:
			c.fitHandThrownEnd(&c.ControlPoints[station.Ends[unit.West]])
			c.fitHandThrownEnd(&c.ControlPoints[station.Ends[unit.East]])
		}
	}
	if slices.ContainsFunc(c.Switches, func(s Switch) bool { return s.HandThrown }) {
		c.Practice.addLitS(TakeSiding, "Take-Siding", "Stop short of the switch, throw it, and take the siding. Close it behind you.")
		c.Practice.addLitS(LeaveSiding, "Leave-Siding", "Throw the switch, and go when the signal clears. Close it behind you.")
	}
}

func (c *compiler) plainSiding(s *Station) bool {
	return len(s.Stretches) == 2 && !slices.ContainsFunc(s.Ends[:], func(end ControlPointID) bool { return len(c.ControlPoints[end].Routes) != 4 })
}

func (c *compiler) fitHandThrownEnd(cp *ControlPoint) {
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
	signal.SetBack, signal.Approach = os.Ends[unit.East]-os.Ends[unit.West], append(signal.Approach, cp.OS)
	extend := func(id SignalID, ahead *Protection) {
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
func (p *Practice) addLitS(c Condition, name, meaning string) {
	if p.Aspect(c).Throw {
		return
	}
	p.Shows[c] = len(p.Aspects)
	p.Aspects = append(p.Aspects, Aspect{ID: fold(name), Name: name, Lights: []string{"red", "S"}, Meaning: meaning,
		Pass: PaceStop, Run: PaceRestricted, Next: PaceStop, Throw: true, Conditions: []Condition{c}})
}
