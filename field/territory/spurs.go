package territory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	usualSpur unit.Feet = 2000
	// offTheJoint keeps a spur's points, and a train that stands at them, clear of any signal.
	offTheJoint unit.Feet = 300
)

// SpurID indexes Territory.Spurs.
type SpurID int32

// Spur is a hand switch on plain track, and the spur or wye that it leads to. That track is not in the graph: a train
// in the clear on it is off the line.
type Spur struct {
	Name    string
	At      unit.Feet
	Station StationID
	// Stretch, Circuit and Segment hold its points.
	Stretch StretchID
	Circuit CircuitID
	Segment SegmentID
	// Room is the longest train that can get in the clear.
	Room unit.Feet
	// A train may leave a Wye either way, and helpers are turned on it.
	Wye bool
	// Column is the control point that indicates it, and has its toggles.
	Column ControlPointID
	// Toggled is true if it takes the dispatcher's lock toggle to come out. Lettered is true if he can light an E or a W there.
	Toggled, Lettered bool
	// Next is the first signal beyond it in each direction.
	Next [2]SignalID
	// Covering are the signals whose own block holds its points. Leading has those, and all others that lead toward it
	// within its stretch or into that.
	Covering, Leading []SignalID
}

// SpurPractice is how a railroad guards its hand switches. Opener is empty if it has no such rule.
type SpurPractice struct {
	// Opener is what a trainman does first, as he would say it: "taken off the padlock".
	Opener string
	// Locked is true if the switch has an electric lock, and Dwarf if a signal governs the way out.
	Locked, Dwarf bool
	// Toggle is true if the dispatcher must release a lock on the main track, for a train to come out.
	Toggle bool
	// HoldsSignals is true if the opener itself holds the signals at Stop. Otherwise only the lock's release does.
	HoldsSignals bool
	// BehindReceding is true if a train may come out behind one that is beyond the next signal.
	BehindReceding bool
	// In and Out are the least that a lock takes to release.
	In, Out unit.Seconds
	// TimeRelease, unless 0, frees a lock whatever else is so. SidingRelease, unless 0, is the only release on a siding.
	TimeRelease, SidingRelease unit.Seconds
}

func readSpurPractice(v yamlfile.Value) SpurPractice {
	if !v.Given() {
		return SpurPractice{}
	}
	v.Keys("opener", "lock", "dwarf", "toggle", "holds-signals", "behind-receding", "in-seconds", "out-seconds",
		"time-release-seconds", "siding-seconds")
	delay := func(key string) unit.Seconds { return unit.Seconds(v.Get(key).In(typed.Seconds).Int(0, 3600, 0)) }
	return SpurPractice{
		Opener: v.Need("opener").Text(""), Locked: v.Get("lock").Bool(false), Dwarf: v.Get("dwarf").Bool(false),
		Toggle: v.Get("toggle").Bool(false), HoldsSignals: v.Get("holds-signals").Bool(false),
		BehindReceding: v.Get("behind-receding").Bool(false), In: delay("in-seconds"), Out: delay("out-seconds"),
		TimeRelease: delay("time-release-seconds"), SidingRelease: delay("siding-seconds"),
	}
}

// TimeRelease returns how long after it is opened a spur's lock releases whatever else is so, or 0 if it never does.
func (t *Territory) TimeRelease(s *Spur) unit.Seconds {
	if rule := &t.Practice.Spurs; rule.SidingRelease == 0 || t.Stretches[s.Stretch].Kind != Siding {
		return rule.TimeRelease
	}
	return t.Practice.Spurs.SidingRelease
}

// FindSpur returns the spur or wye of that name, in any case, with spaces or hyphens.
func (t *Territory) FindSpur(name string) (SpurID, error) {
	if i := slices.IndexFunc(t.Spurs, func(s Spur) bool { return s.Name == name }); i >= 0 {
		return SpurID(i), nil
	}
	if i, err := typed.Find(name, t.SpurNames()); i >= 0 || err != nil {
		return SpurID(i), err
	}
	if len(t.Spurs) == 0 {
		return None, fmt.Errorf("there is no spur %q; this territory has none", name)
	}
	return None, fmt.Errorf("there is no spur %q; use %s", name, strings.Join(t.SpurNames(), ", "))
}

// SpurNamed returns the spur whose Name is that, or nil.
func (t *Territory) SpurNamed(name string) *Spur {
	for i := 0; name != "" && i < len(t.Spurs); i++ {
		if t.Spurs[i].Name == name {
			return &t.Spurs[i]
		}
	}
	return nil
}

// SpurNames lists the spurs as they are typed in a command.
func (t *Territory) SpurNames() []string {
	names := make([]string, len(t.Spurs))
	for i := range t.Spurs {
		names[i] = Hyphenated(t.Spurs[i].Name)
	}
	return names
}

// placeSpurs needs the routes and the signaling, and comes before the code line is cut.
func (c *compiler) placeSpurs() {
	for _, v := range c.root.Get("spurs").List() {
		v.Keys("name", "milepost", "on", "feet", "wye", "letters")
		s := Spur{Name: placeName(v.Need("name")), At: c.onLine(v.Need("milepost")), Wye: v.Get("wye").Bool(false), Lettered: v.Get("letters").Bool(false)}
		s.Room = unit.Feet(v.Get("feet").Int(200, 10000, int(usualSpur)))
		s.Stretch = c.stretchAt(s.At, v.Get("on").OneOf(0, "main", "siding") == 1)
		taken := slices.ContainsFunc(c.Spurs, func(other Spur) bool { return fold(other.Name) == fold(s.Name) })
		switch {
		case c.Practice.Spurs.Opener == "":
			v.Fail("this railroad's practice has no rule for hand switches; take out the spurs")
		case taken:
			v.Need("name").Fail("there are two spurs named %s; rename one", s.Name)
		case s.Stretch == None:
			v.Need("milepost").Fail("at MP %s there is no plain %s track for %s; move it clear of the switches and the yards",
				c.Milepost(s.At), v.Get("on").Text("main"), s.Name)
		case c.Stretches[s.Stretch].Length() < s.Room+2*offTheJoint:
			v.Fail("a train from the %d ft of %s would not fit on %s; give it fewer feet", s.Room, s.Name, c.Stretches[s.Stretch].Label)
		case s.Lettered && !s.Wye:
			v.Get("letters").Fail("only on a wye can an engine be sent either way; add wye: true, or take out the letters")
		default:
			c.wireSpur(&s, v)
			c.Stretches[s.Stretch].Spurs = append(c.Stretches[s.Stretch].Spurs, SpurID(len(c.Spurs)))
			c.Spurs = append(c.Spurs, s)
		}
	}
}

// stretchAt returns the main track, or else the first siding, that has a signal at each end and holds a place, or None.
func (c *compiler) stretchAt(at unit.Feet, siding bool) StretchID {
	return StretchID(slices.IndexFunc(c.Stretches, func(s Stretch) bool {
		return s.Kind != Lead && (s.Kind == Siding) == siding && !slices.Contains(s.Exits[:], None) && s.Barred == [2]bool{} &&
			s.Ends[unit.West] <= at && at <= s.Ends[unit.East]
	}))
}

func (c *compiler) wireSpur(s *Spur, v yamlfile.Value) {
	stretch := &c.Stretches[s.Stretch]
	s.Circuit = stretch.Circuits[slices.IndexFunc(stretch.Circuits, func(id CircuitID) bool { return s.At <= c.Circuits[id].Ends[unit.East] })]
	circuit := &c.Circuits[s.Circuit]
	margin := min(offTheJoint, (circuit.Ends[unit.East]-circuit.Ends[unit.West])/2)
	s.At = min(max(s.At, circuit.Ends[unit.West]+margin), circuit.Ends[unit.East]-margin)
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
	for _, d := range unit.Directions() {
		s.Next[d] = c.protection(s.Segment, d).Next
	}

	// The toggles go in the nearer of the columns at the ends of its track, unless another spur has that one's.
	rule := &c.Practice.Spurs
	s.Toggled = rule.Toggle && (stretch.Kind != Siding || rule.SidingRelease == 0)
	near := unit.West
	if stretch.Ends[unit.East]-s.At < s.At-stretch.Ends[unit.West] {
		near = unit.East
	}
	taken := func(other Spur) bool {
		return other.Column == s.Column && (other.Toggled && s.Toggled || other.Lettered && s.Lettered)
	}
	for _, end := range [...]unit.Direction{near, near.Opposite()} {
		if s.Column = c.Signals[stretch.Exits[end]].ControlPoint; !slices.ContainsFunc(c.Spurs, taken) {
			break
		}
	}
	if slices.ContainsFunc(c.Spurs, taken) {
		v.Fail("the columns at both ends of %s already have another spur's toggles; move %s", stretch.Label, s.Name)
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
func (c *compiler) spurReports(id ControlPointID) []Report {
	var reports []Report
	for i := range c.Spurs {
		if c.Spurs[i].Column == id {
			reports = append(reports, Report{SpurUnlocked, int32(i)})
		}
	}
	return reports
}

// WyeAt returns the wye on which helpers are turned at a station, or nil.
func (t *Territory) WyeAt(id StationID) *Spur {
	if i := slices.IndexFunc(t.Spurs, func(s Spur) bool { return s.Wye && s.Station == id }); i >= 0 {
		return &t.Spurs[i]
	}
	return nil
}
