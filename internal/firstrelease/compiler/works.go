package compiler

import (
	"fmt"
	"slices"
)

// Detects reports whether it is a kind of detector.
func (k worksKind) Detects() bool {
	return k == fireDetector || k == slideFence || k == draggingDetector
}

// Shared reports whether it is a kind that someone else works.
func (k worksKind) Shared() bool { return k == drawbridge || k == foreignPlant }

// worksReports lists what a control point indicates of special works.
func (t *plan) worksReports(id controlPointID) (reports []report) {
	for i := range t.Works {
		switch w := &t.Works[i]; {
		case w.ControlPoint != id:
		case w.Kind == crossingWorks:
			for kind := worksBarred; kind <= crossingApproachSouth; kind++ {
				reports = append(reports, report{kind, int32(i)})
			}
		case w.Kind.Detects() || w.Kind.Shared():
			reports = append(reports, report{worksBarred, int32(i)})
		}
	}
	return reports
}

const (
	// indicatorReachFeet is how far each way an indicator watches its block. It is an estimate.
	indicatorReachFeet = 3 * feetPerMile
)

// worksKinds gives each kind's words: the start of a default name, and a label for a name or a milepost.
var worksKinds = []struct {
	kind          worksKind
	prefix, label string
}{
	{fireDetector, "fire", "the fire detector at %s"},
	{slideFence, "fence", "the slide fence at %s"},
	{draggingDetector, "dragging", "the dragging-equipment detector at %s"},
	{indicatorWorks, "indicator", "the motor-car indicator at %s"},
	{drawbridge, "", "the %s drawbridge"},
	{foreignPlant, "", "%s interlocking"},
	{crossingWorks, "", "the %s crossing"},
	{flashers, "", "the flashers at %s"},
}

func readWorksKind(v value) int {
	words := make([]string, len(worksKinds))
	for i, k := range worksKinds {
		words[i] = string(k.kind)
	}
	return v.Need("kind").OneOf(words...)
}

// layCrossings adds the column of each crossing at an end of a station, so that the columns stay in order.
// readWorks gives it its place.
func (c *compiler) layCrossings(id stationID, end direction) {
	for _, v := range c.root.Get("works").List() {
		if worksKinds[readWorksKind(v)].kind != crossingWorks || fold(v.Need("station").Text()) != fold(c.Stations[id].Name) || readDirection(v.Need("end")) != end {
			continue
		}
		name := placeName(v.Need("name"))
		cp := &c.ControlPoints[c.addControlPoint(id, c.Stations[id].At, neither, "")]
		cp.Name, cp.Label, cp.Crossing = crossingColumn(c.Stations[id].Name, name), "the "+name+" crossing", true
		cp.SwitchLever = c.takeLever(v.Get("lever"), 1)
		cp.SignalLever = cp.SwitchLever + 1
	}
}

func crossingColumn(station, name string) string { return hyphenated(station + "." + name) }

// readWorks stands the special works on the finished track.
func (c *compiler) readWorks() {
	for _, v := range c.root.Get("works").List() {
		words := worksKinds[readWorksKind(v)]
		if words.kind == crossingWorks || words.kind == flashers {
			c.placeInOS(v, words.kind, words.label)
			continue
		}
		for _, post := range v.Need("milepost").List() {
			w := worksPlan{Kind: words.kind, Name: words.prefix + "-" + post.Text(), Label: fmt.Sprintf(words.label, "MP "+post.Text())}
			if words.prefix == "" || v.Get("name").Given() {
				name := placeName(v.Need("name"))
				w.Name, w.Label = hyphenated(name), fmt.Sprintf(words.label, name)
			}
			c.placeInBlock(v, post, w)
		}
	}
}

func (c *compiler) placeInOS(v value, kind worksKind, label string) {
	name, end := placeName(v.Need("name")), readDirection(v.Need("end"))
	s := &c.Stations[c.FindStation(v.Need("station"))]
	os := c.ControlPoints[s.Ends[end]].OS
	w := worksPlan{Name: hyphenated(name), Label: fmt.Sprintf(label, name), Kind: kind, Block: none, ControlPoint: s.Ends[end],
		At: c.Circuits[os].Ends[end] - end.Sign()*signalToPointsFeet/2, Limits: []circuitID{os}}
	if kind == crossingWorks {
		column := fold(crossingColumn(s.Name, name))
		own := slices.IndexFunc(c.ControlPoints, func(cp controlPointPlan) bool { return fold(cp.Name) == column })
		w.ControlPoint = controlPointID(own)
		c.ControlPoints[own].At, c.ControlPoints[own].OS = w.At, os
	}
	w.Segment = c.mainSegment(w.At)
	c.addWorks(w)
}

func (c *compiler) placeInBlock(v, post value, w worksPlan) {
	w.At = c.onLine(post)
	w.Segment = c.mainSegment(w.At)
	circuit := c.Segments[w.Segment].Circuit
	w.Block = c.Circuits[circuit].Stretch
	block := &c.Stretches[w.Block]
	w.ControlPoint = block.ControlPoints[westward]
	if block.Ends[eastward]-w.At < w.At-block.Ends[westward] {
		w.ControlPoint = block.ControlPoints[eastward]
	}
	if at := v.Get("reported-at"); at.Given() {
		ends, named := block.ControlPoints, c.FindStation(at)
		w.ControlPoint = ends[slices.IndexFunc(ends[:], func(cp controlPointID) bool { return c.ControlPoints[cp].Station == named })]
	}
	switch {
	case w.Kind.Shared():
		// The absolute signals at the ends of the block are its home signals.
		w.Limits = block.Circuits
	case w.Kind == draggingDetector:
		// The train that trips it has passed the signals before it, and must be stopped short of the next switch.
		w.Limits = slices.Clone(block.OS[:])
	case w.Kind == indicatorWorks:
		w.Limits = slices.DeleteFunc(slices.Concat(block.OS[:1], block.Circuits, block.OS[1:]), func(id circuitID) bool {
			return c.Circuits[id].Ends[eastward] < w.At-indicatorReachFeet || c.Circuits[id].Ends[westward] > w.At+indicatorReachFeet
		})
	default:
		w.Limits = []circuitID{circuit}
	}
	c.addWorks(w)
}

func (c *compiler) mainSegment(at feet) segmentID {
	return segmentID(slices.IndexFunc(c.Segments, func(s segmentPlan) bool {
		return s.Lanes == [2]int8{} && s.Ends[westward] <= at && at < s.Ends[eastward]
	}))
}

func (c *compiler) addWorks(w worksPlan) {
	if w.Circuit = c.Segments[w.Segment].Circuit; w.Kind != flashers && w.Kind != indicatorWorks {
		for _, id := range w.Limits {
			c.Circuits[id].Works = append(c.Circuits[id].Works, worksID(len(c.Works)))
		}
	}
	c.Works = append(c.Works, w)
}
