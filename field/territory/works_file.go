package territory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	// indicatorReach is how far each way an indicator watches its block. It is an estimate.
	indicatorReach = 3 * unit.Mile
	mostWorks      = 400
)

// worksKinds gives each kind's words: the start of a default name, and a label for a name or a milepost.
var worksKinds = []struct {
	kind          WorksKind
	prefix, label string
}{
	{FireDetector, "fire", "the fire detector at %s"},
	{SlideFence, "fence", "the slide fence at %s"},
	{DraggingDetector, "dragging", "the dragging-equipment detector at %s"},
	{Indicator, "indicator", "the motor-car indicator at %s"},
	{Drawbridge, "", "the %s drawbridge"},
	{ForeignPlant, "", "%s interlocking"},
	{Crossing, "", "the %s crossing"},
	{Flashers, "", "the flashers at %s"},
}

func worksKind(v yamlfile.Value) int {
	words := make([]string, len(worksKinds))
	for i, k := range worksKinds {
		words[i] = string(k.kind)
	}
	return v.Need("kind").OneOf(0, words...)
}

// layCrossings adds the column of each crossing at an end of a station, so that the columns stay in order.
// readWorks gives it its place.
func (c *compiler) layCrossings(id StationID, end unit.Direction) {
	for _, v := range c.root.Get("works").List() {
		if worksKinds[worksKind(v)].kind != Crossing || !c.isStation(v.Need("station").Text(""), c.Stations[id].Name) || direction(v.Need("end")) != end {
			continue
		}
		name := placeName(v.Need("name"))
		cp := &c.ControlPoints[c.addControlPoint(id, c.Stations[id].At, unit.Neither, "")]
		cp.Name, cp.Label, cp.Crossing = crossingColumn(c.Stations[id].Name, name), "the "+name+" crossing", true
		cp.SwitchLever = c.takeLever(v.Get("lever"), 1)
		cp.SignalLever = cp.SwitchLever + 1
	}
}

func crossingColumn(station, name string) string { return Hyphenated(station + "." + name) }

// readWorks stands the special works on the finished track.
func (c *compiler) readWorks() {
	for _, v := range c.root.Get("works").List() {
		words := worksKinds[worksKind(v)]
		if words.kind == Crossing || words.kind == Flashers {
			c.placeInOS(v, words.kind, words.label)
			continue
		}
		v.Keys("kind", "name", "milepost", "reported-at")
		for _, post := range v.Need("milepost").List() {
			w := Works{Kind: words.kind, Name: words.prefix + "-" + post.Text(""), Label: fmt.Sprintf(words.label, "MP "+post.Text(""))}
			if words.prefix == "" || v.Get("name").Given() {
				name := placeName(v.Need("name"))
				w.Name, w.Label = Hyphenated(name), fmt.Sprintf(words.label, name)
			}
			c.placeInBlock(v, post, w)
		}
	}
}

func (c *compiler) placeInOS(v yamlfile.Value, kind WorksKind, label string) {
	if kind == Crossing {
		v.Keys("kind", "name", "station", "end", "lever")
	} else {
		v.Keys("kind", "name", "station", "end")
	}
	name, end := placeName(v.Need("name")), direction(v.Need("end"))
	station, err := c.FindStation(v.Need("station").Text(""))
	if err != nil {
		v.Need("station").Fail("%v", err)
		return
	}
	s := &c.Stations[station]
	if s.Yard || s.Ends[end] == None {
		v.Need("station").Fail("%s has no siding switch at its %s end; name a station that has", s.Name, end)
		return
	}
	os := c.ControlPoints[s.Ends[end]].OS
	w := Works{Name: Hyphenated(name), Label: fmt.Sprintf(label, name), Kind: kind, Block: None, ControlPoint: s.Ends[end],
		At: c.Circuits[os].Ends[end] - end.Sign()*marginFeet/2, Limits: []CircuitID{os}}
	if kind == Crossing {
		column := fold(crossingColumn(s.Name, name))
		named := func(cp ControlPoint) bool { return fold(cp.Name) == column }
		own := slices.IndexFunc(c.ControlPoints, named)
		if own < 0 || len(c.Circuits[os].Works) > 0 || slices.ContainsFunc(c.ControlPoints[own+1:], named) {
			v.Fail("%s already has a crossing at its %s end, or a column named %s; keep one, or rename it", s.Name, end, name)
			return
		}
		w.ControlPoint = ControlPointID(own)
		c.ControlPoints[own].At, c.ControlPoints[own].OS = w.At, os
	}
	w.Segment = c.mainSegment(w.At)
	c.addWorks(v, w)
}

func (c *compiler) placeInBlock(v, post yamlfile.Value, w Works) {
	w.At = c.onLine(post)
	if w.Segment = c.mainSegment(w.At); w.Segment == None {
		return // It is off the line, as onLine has said.
	}
	circuit := c.Segments[w.Segment].Circuit
	if w.Block = c.Circuits[circuit].Stretch; w.Block == None || c.Stretches[w.Block].Kind != Block {
		post.Fail("MP %s is among the switches or sidings at %s; put the %s in a block, between stations",
			post.Text(""), c.Stations[c.Nearest(w.At)].Name, w.Kind)
		return
	}
	block := &c.Stretches[w.Block]
	w.ControlPoint = block.ControlPoints[unit.West]
	if block.Ends[unit.East]-w.At < w.At-block.Ends[unit.West] {
		w.ControlPoint = block.ControlPoints[unit.East]
	}
	if at := v.Get("reported-at"); at.Given() {
		c.reportAt(at, &w)
	}
	switch {
	case w.Kind.Shared():
		// The absolute signals at the ends of the block are its home signals.
		w.Limits = block.Circuits
	case w.Kind == DraggingDetector:
		// The train that trips it has passed the signals before it, and must be stopped short of the next switch.
		w.Limits = slices.Clone(block.OS[:])
	case w.Kind == Indicator:
		w.Limits = slices.DeleteFunc(slices.Concat(block.OS[:1], block.Circuits, block.OS[1:]), func(id CircuitID) bool {
			return c.Circuits[id].Ends[unit.East] < w.At-indicatorReach || c.Circuits[id].Ends[unit.West] > w.At+indicatorReach
		})
	default:
		w.Limits = []CircuitID{circuit}
	}
	c.addWorks(v, w)
}

func (c *compiler) reportAt(v yamlfile.Value, w *Works) {
	var names []string
	for _, cp := range c.Stretches[w.Block].ControlPoints {
		station := c.Stations[c.ControlPoints[cp].Station].Name
		if names = append(names, station); c.isStation(v.Text(""), station) {
			w.ControlPoint = cp
			return
		}
	}
	v.Fail("%s is reported from an end of its block; use %s", w.Label, strings.Join(names, " or "))
}

func (c *compiler) mainSegment(at unit.Feet) SegmentID {
	return SegmentID(slices.IndexFunc(c.Segments, func(s Segment) bool {
		return s.Lanes == [2]int8{} && s.Ends[unit.West] <= at && at < s.Ends[unit.East]
	}))
}

func (c *compiler) addWorks(v yamlfile.Value, w Works) {
	if slices.ContainsFunc(c.Works, func(other Works) bool { return fold(other.Name) == fold(w.Name) }) {
		v.Fail("there are two works named %s; rename one", w.Name)
		return
	}
	if len(c.Works) == mostWorks {
		v.Fail("a territory has at most %d special works; take some out", mostWorks)
		return
	}
	if w.Circuit = c.Segments[w.Segment].Circuit; w.Kind != Flashers && w.Kind != Indicator {
		for _, id := range w.Limits {
			c.Circuits[id].Works = append(c.Circuits[id].Works, WorksID(len(c.Works)))
		}
	}
	c.Works = append(c.Works, w)
}
