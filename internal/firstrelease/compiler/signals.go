package compiler

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	// leastSpacing is the least distance between two signal locations.
	leastSpacing unit.Feet = 500
	// A block has one pair of intermediates unless it is shorter than noPairUnder, and another for each pairEvery
	// beyond onePairUpTo.
	noPairUnder = 2 * unit.Mile
	onePairUpTo = 42 * unit.Mile / 10
	pairEvery   = 28 * unit.Mile / 10
)

// placeSignals cuts the lanes into stretches, and stands and numbers every signal.
func (c *compiler) placeSignals() {
	c.cutStretches()
	for i, t := range c.tracks {
		id := StretchID(i)
		for _, end := range unit.Directions() {
			if p := t.plants[end]; p != nil && !t.Barred[end] {
				signal := c.addSignal(id, t.Ends[end], end)
				c.Signals[signal].ControlPoint, c.Stretches[id].Exits[end] = p.lever, signal
				c.ControlPoints[p.lever].Signals = append(c.ControlPoints[p.lever].Signals, signal)
			}
		}
		places := c.automaticPlaces(t)
		for _, at := range places {
			c.addAutomatic(id, at, unit.West)
			c.addAutomatic(id, at, unit.East)
		}
		if t.Kind == Block && c.root.Get("whole-blocks").Bool(false) {
			c.addApproachSignals(id, places)
		}
	}
	for i := range c.ControlPoints {
		c.numberControlled(&c.ControlPoints[i])
	}
	for _, v := range c.root.Get("hidden-signals").List() {
		c.hide(v.Keys("signal", "sighting-feet", "extra-feet"))
	}
	c.numberAutomatics()
	c.fitSignals()
}

func (c *compiler) addSignal(on StretchID, at unit.Feet, d unit.Direction) SignalID {
	c.Signals = append(c.Signals, Signal{At: at, Lane: c.Stretches[on].Lane, Direction: d, Stretch: on,
		ControlPoint: None, Sighting: c.Practice.Sighting, Ahead: Protection{Next: None}})
	return SignalID(len(c.Signals) - 1)
}

func (c *compiler) addAutomatic(on StretchID, at unit.Feet, d unit.Direction) SignalID {
	id := c.addSignal(on, at, d)
	c.Stretches[on].Automatics = append(c.Stretches[on].Automatics, id)
	return id
}

// automaticPlaces returns where a stretch has a pair of automatic signals.
func (c *compiler) automaticPlaces(t *track) []unit.Feet {
	if t.Kind == Siding && t.Barred == [2]bool{} && !c.Stations[t.Station].Yard && t.lane.midSignals.Bool(t.Length() >= c.Practice.LongSiding) {
		return evenly(t.Ends, 1)
	}
	if t.Kind != Block {
		return nil
	}
	v := c.stations[c.ControlPoints[t.ControlPoints[unit.West]].Station].Get("intermediates")
	var places []unit.Feet
	if v.IsList() {
		for _, item := range v.List() {
			places = append(places, c.onLine(item))
		}
		slices.Sort(places)
	} else {
		pairs := 0
		if c.root.Get("whole-blocks").Bool(false) {
			pairs = int(t.Length() / wholeBlockUpTo)
		} else if t.Length() >= noPairUnder {
			pairs = 1 + int(max(0, t.Length()-onePairUpTo+pairEvery-1)/pairEvery)
		}
		places = evenly(t.Ends, v.Int(0, 20, pairs))
	}
	before := t.Ends[unit.West]
	for _, at := range append(slices.Clone(places), t.Ends[unit.East]) {
		if at-before < leastSpacing {
			v.Fail("the intermediates do not fit %s (MP %s-%s); keep them inside it and %d ft apart",
				t.Label, c.Milepost(t.Ends[unit.West]), c.Milepost(t.Ends[unit.East]), leastSpacing)
		}
		before = at
	}
	return places
}

// evenly returns n places that divide a length into equal parts.
func evenly(ends [2]unit.Feet, n int) []unit.Feet {
	places := make([]unit.Feet, n)
	for i := range places {
		places[i] = ends[unit.West] + unit.Feet(int64(ends[unit.East]-ends[unit.West])*int64(i+1)/int64(n+1))
	}
	return places
}

// numberControlled names a lever's signals after it. Where it clears several one way, A is the main track's.
func (c *compiler) numberControlled(cp *ControlPoint) {
	rank := func(id SignalID) int { return slices.Index([]int8{0, 1, 2, -2, -1}, c.Signals[id].Lane) }
	slices.SortStableFunc(cp.Signals, func(a, b SignalID) int { return cmp.Compare(rank(a), rank(b)) })
	for _, d := range unit.Directions() {
		facing := slices.DeleteFunc(slices.Clone(cp.Signals), func(id SignalID) bool { return c.Signals[id].Direction != d })
		for i, id := range facing {
			c.Signals[id].Name = cp.SignalNumber() + c.Practice.Hand(d)
			if len(facing) > 1 {
				c.Signals[id].Name += string(rune('A' + i))
			}
		}
	}
}

// numberAutomatics gives each the number of its mile and one more digit: odd westward and even eastward,
// beginning with 1 on the main track and 3 beside it, or else the nearest to its tenth of a mile.
func (c *compiler) numberAutomatics() {
	taken := map[string]bool{}
	for i := range c.Signals {
		s := &c.Signals[i]
		if s.Controlled() {
			continue
		}
		digit := 1 + int(s.Direction)
		if s.Lane != 0 {
			digit += 2
		}
		if tenth := int(c.Milepost(s.At)) % 1000 / 100; c.Practice.Tenths {
			digit = tenth/2*2 + 1 - int(s.Direction)
		}
		for ; s.Name == "" || taken[s.Name]; digit += 2 {
			s.Name = strconv.Itoa(int(c.Milepost(s.At))/1000) + strconv.Itoa(digit)
		}
		taken[s.Name] = true
	}
}

// hide shortens the sighting of a controlled signal, and may stand an extra approach signal before it.
func (c *compiler) hide(v yamlfile.Value) {
	signal := c.controlledNamed(v.Need("signal"))
	if signal == nil {
		return
	}
	signal.Sighting = feet(v.Need("sighting-feet"), 300, 10000)
	extra := v.Get("extra-feet")
	if !extra.Given() {
		return
	}
	hidden, distance := *signal, feet(extra, int(leastSpacing), 10000)
	stretch := &c.Stretches[hidden.Stretch]
	room := stretch.Length()
	for _, id := range stretch.Automatics {
		if s := &c.Signals[id]; s.Direction == hidden.Direction {
			room = min(room, (hidden.At-s.At)*hidden.Direction.Sign())
		}
	}
	if distance > room-leastSpacing || stretch.Kind == Lead {
		extra.Fail("there is no room for an extra signal %d ft before %s; it must stand %d ft or more past the signal before",
			distance, hidden.Name, leastSpacing)
		return
	}
	c.Signals[c.addAutomatic(hidden.Stretch, hidden.At-hidden.Direction.Sign()*distance, hidden.Direction)].Extra = true
}
