package compiler

import (
	"cmp"
	"slices"
	"strconv"
)

// A block has one pair of intermediates unless it is shorter than noPairUnderFeet, and another for each
// pairEveryFeet beyond onePairUpToFeet.
const (
	noPairUnderFeet = 2 * feetPerMile
	onePairUpToFeet = 42 * feetPerMile / 10
	pairEveryFeet   = 28 * feetPerMile / 10
)

// placeSignals cuts the lanes into stretches, and stands and numbers every signal.
func (c *compiler) placeSignals() {
	c.cutStretches()
	for i, t := range c.tracks {
		id := stretchID(i)
		for _, end := range directions() {
			if p := t.plants[end]; p != nil && !t.Barred[end] {
				signal := c.addSignal(id, t.Ends[end], end)
				c.Signals[signal].ControlPoint, c.Stretches[id].Exits[end] = p.lever, signal
				c.ControlPoints[p.lever].Signals = append(c.ControlPoints[p.lever].Signals, signal)
			}
		}
		places := c.automaticPlaces(t)
		for _, at := range places {
			c.addAutomatic(id, at, westward)
			c.addAutomatic(id, at, eastward)
		}
		if t.Kind == blockStretch && c.root.Get("whole-blocks").Bool(false) {
			c.addApproachSignals(id, places)
		}
	}
	for i := range c.ControlPoints {
		c.numberControlled(&c.ControlPoints[i])
	}
	for _, v := range c.root.Get("hidden-signals").List() {
		c.hide(v)
	}
	c.numberAutomatics()
	c.fitSignals()
}

func (c *compiler) addSignal(on stretchID, at feet, d direction) signalID {
	c.Signals = append(c.Signals, signalPlan{At: at, Lane: c.Stretches[on].Lane, Direction: d, Stretch: on,
		ControlPoint: none, Sighting: c.Practice.Sighting, Ahead: protection{Next: none}})
	return signalID(len(c.Signals) - 1)
}

func (c *compiler) addAutomatic(on stretchID, at feet, d direction) signalID {
	id := c.addSignal(on, at, d)
	c.Stretches[on].Automatics = append(c.Stretches[on].Automatics, id)
	return id
}

// automaticPlaces returns where a stretch has a pair of automatic signals.
func (c *compiler) automaticPlaces(t *track) []feet {
	if t.Kind == sidingStretch && t.Barred == [2]bool{} && !c.Stations[t.Station].Yard && t.lane.midSignals.Bool(t.Length() >= c.Practice.LongSiding) {
		return evenly(t.Ends, 1)
	}
	if t.Kind != blockStretch {
		return nil
	}
	v := c.stations[c.ControlPoints[t.ControlPoints[westward]].Station].Get("intermediates")
	var places []feet
	if v.IsList() {
		for _, item := range v.List() {
			places = append(places, c.onLine(item))
		}
		slices.Sort(places)
	} else {
		pairs := 0
		if c.root.Get("whole-blocks").Bool(false) {
			pairs = int(t.Length() / maxWholeBlockFeet)
		} else if t.Length() >= noPairUnderFeet {
			pairs = 1 + int(max(0, t.Length()-onePairUpToFeet+pairEveryFeet-1)/pairEveryFeet)
		}
		places = evenly(t.Ends, v.Count(pairs))
	}
	return places
}

// evenly returns n places that divide a length into equal parts.
func evenly(ends [2]feet, n int) []feet {
	places := make([]feet, n)
	for i := range places {
		places[i] = ends[westward] + feet(int64(ends[eastward]-ends[westward])*int64(i+1)/int64(n+1))
	}
	return places
}

// numberControlled names a lever's signals after it. Where it clears several one way, A is the main track's.
func (c *compiler) numberControlled(cp *controlPointPlan) {
	rank := func(id signalID) int { return slices.Index([]int8{0, 1, 2, -2, -1}, c.Signals[id].Lane) }
	slices.SortStableFunc(cp.Signals, func(a, b signalID) int { return cmp.Compare(rank(a), rank(b)) })
	for _, d := range directions() {
		facing := slices.DeleteFunc(slices.Clone(cp.Signals), func(id signalID) bool { return c.Signals[id].Direction != d })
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
func (c *compiler) hide(v value) {
	s := c.controlledNamed(v.Need("signal"))
	s.Sighting = readFeet(v.Need("sighting-feet"))
	if extra := v.Get("extra-feet"); extra.Given() {
		id := c.addAutomatic(s.Stretch, s.At-s.Direction.Sign()*readFeet(extra), s.Direction)
		c.Signals[id].Extra = true
	}
}
