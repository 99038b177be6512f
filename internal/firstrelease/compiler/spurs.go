package compiler

import "slices"

const (
	defaultSpurFeet feet = 2000
	// spurToJointFeet keeps a spur's points, and a train that stands at them, clear of any signal.
	spurToJointFeet feet = 300
)

func readSpurPractice(v value) spurPractice {
	if !v.Given() {
		return spurPractice{}
	}
	delay := func(key string) seconds { return seconds(v.Get(key).Int(0)) }
	return spurPractice{
		Opener: v.Need("opener").Text(), Locked: v.Get("lock").Bool(false), Dwarf: v.Get("dwarf").Bool(false),
		Toggle: v.Get("toggle").Bool(false), HoldsSignals: v.Get("holds-signals").Bool(false),
		BehindReceding: v.Get("behind-receding").Bool(false), In: delay("in-seconds"), Out: delay("out-seconds"),
		TimeRelease: delay("time-release-seconds"), SidingRelease: delay("siding-seconds"),
	}
}

// placeSpurs needs the routes and the signaling, and comes before the code line is cut.
func (c *compiler) placeSpurs() {
	for _, v := range c.root.Get("spurs").List() {
		s := spurPlan{Name: placeName(v.Need("name")), At: c.onLine(v.Need("milepost")), Wye: v.Get("wye").Bool(false), Lettered: v.Get("letters").Bool(false)}
		s.Room = feet(v.Get("feet").Int(int(defaultSpurFeet)))
		s.Stretch = c.stretchAt(s.At, v.Get("on").OneOf("main", "siding") == 1)
		c.wireSpur(&s)
		c.Stretches[s.Stretch].Spurs = append(c.Stretches[s.Stretch].Spurs, spurID(len(c.Spurs)))
		c.Spurs = append(c.Spurs, s)
	}
}

// stretchAt returns the main track, or else the first siding, that has a signal at each end and holds a place, or none.
func (c *compiler) stretchAt(at feet, siding bool) stretchID {
	return stretchID(slices.IndexFunc(c.Stretches, func(s stretchPlan) bool {
		return s.Kind != leadStretch && (s.Kind == sidingStretch) == siding && !slices.Contains(s.Exits[:], none) && s.Barred == [2]bool{} &&
			s.Ends[westward] <= at && at <= s.Ends[eastward]
	}))
}

func (c *compiler) wireSpur(s *spurPlan) {
	stretch := &c.Stretches[s.Stretch]
	s.Circuit = stretch.Circuits[slices.IndexFunc(stretch.Circuits, func(id circuitID) bool { return s.At <= c.Circuits[id].Ends[eastward] })]
	circuit := &c.Circuits[s.Circuit]
	margin := min(spurToJointFeet, (circuit.Ends[eastward]-circuit.Ends[westward])/2)
	s.At = min(max(s.At, circuit.Ends[westward]+margin), circuit.Ends[eastward]-margin)
	s.Segment, s.Station, s.Covering = circuit.Segments[0], c.Nearest(s.At), circuit.Signals
	s.Leading = slices.Clone(s.Covering)
	for _, id := range stretch.Routes {
		s.Leading = with(s.Leading, c.Routes[id].Signal)
	}
	for _, id := range stretch.Automatics {
		if signal := &c.Signals[id]; (s.At-signal.At)*signal.Direction.Sign() > 0 {
			s.Leading = with(s.Leading, id)
		}
	}
	for _, d := range directions() {
		s.Next[d] = c.protection(s.Segment, d).Next
	}

	// The toggles go in the nearer of the columns at the ends of its track, unless another spur has that one's.
	rule := &c.Practice.Spurs
	s.Toggled = rule.Toggle && (stretch.Kind != sidingStretch || rule.SidingRelease == 0)
	near := westward
	if stretch.Ends[eastward]-s.At < s.At-stretch.Ends[westward] {
		near = eastward
	}
	taken := func(other spurPlan) bool {
		return other.Column == s.Column && (other.Toggled && s.Toggled || other.Lettered && s.Lettered)
	}
	for _, end := range [...]direction{near, near.Opposite()} {
		if s.Column = c.Signals[stretch.Exits[end]].ControlPoint; !slices.ContainsFunc(c.Spurs, taken) {
			break
		}
	}
	column := &c.ControlPoints[s.Column]
	if s.Toggled {
		column.Toggles = with(column.Toggles, "lock")
	}
	if s.Lettered {
		column.Toggles = with(with(column.Toggles, c.Practice.Left.String()), c.Practice.Left.Opposite().String())
	}
}

// spurReports lists the spurs that a control point indicates.
func (c *compiler) spurReports(id controlPointID) []report {
	var reports []report
	for i := range c.Spurs {
		if c.Spurs[i].Column == id {
			reports = append(reports, report{spurUnlocked, int32(i)})
		}
	}
	return reports
}
