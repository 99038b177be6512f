package compiler

import (
	"slices"
)

// stationsPerSection is the most field stations that one section of the code line can address.
const stationsPerSection = 35

// cutCodeLine gives every indication a place in a field station, and every control point a section of the line.
func (c *compiler) cutCodeLine() {
	load := make([]int, len(c.Stations))
	for i := range c.ControlPoints {
		id := ControlPointID(i)
		for reports := range slices.Chunk(c.reports(id), IndicationsPerCode) {
			c.FieldStations = append(c.FieldStations, FieldStation{ControlPoint: id, Reports: reports})
			if !c.ControlPoints[i].Local() {
				load[c.ControlPoints[i].Station]++
			}
		}
	}
	if v := c.root.Get("office"); v.Given() {
		var err error
		if c.Office, err = c.FindStation(v.Text("")); err != nil {
			v.Fail("%v", err)
		}
	}
	starts := c.sectionStarts(load)
	for i, first := range starts {
		end := len(c.Stations)
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		name := c.Stations[first].Name + "-" + c.Stations[min(end, len(c.Stations)-1)].Name
		c.CodeSections = append(c.CodeSections, CodeSection{Name: name})
		total := 0
		for _, n := range load[first:end] {
			total += n
		}
		if total > stationsPerSection {
			c.root.Get("code-sections").Fail("the code section %s needs %d field stations, and can have %d; start another within it",
				name, total, stationsPerSection)
		}
		for j := range c.ControlPoints {
			if cp := &c.ControlPoints[j]; int(cp.Station) >= first {
				cp.CodeSection = i
			}
		}
	}
	c.fitCarrier(starts)
	for i := range c.ControlPoints {
		if cp := &c.ControlPoints[i]; cp.Local() {
			own := CodeSection{Name: c.Stations[cp.Station].Name + " interlocking", Local: true}
			c.CodeSections = with(c.CodeSections, own)
			cp.CodeSection = slices.Index(c.CodeSections, own)
		}
	}
}

// fitCarrier puts on carrier the section of each station that the file names. With no word of it, every section is.
func (c *compiler) fitCarrier(starts []int) {
	v := c.root.Get("carrier")
	for i := range c.CodeSections {
		c.CodeSections[i].Carrier = !v.Given()
	}
	for _, item := range v.List() {
		id, err := c.FindStation(item.Text(""))
		if err != nil {
			item.Fail("%v", err)
			continue
		}
		after, _ := slices.BinarySearch(starts, int(id)+1)
		c.CodeSections[after-1].Carrier = true
	}
}

// sectionStarts returns the first station of each section: those that the file names, or else as few as will serve.
func (c *compiler) sectionStarts(load []int) []int {
	starts := []int{0}
	if v := c.root.Get("code-sections"); v.Given() {
		for _, item := range v.List() {
			if id, err := c.FindStation(item.Text("")); err != nil {
				item.Fail("%v", err)
			} else {
				starts = append(starts, int(id))
			}
		}
		slices.Sort(starts)
		return slices.Compact(starts)
	}
	total := 0
	for station, n := range load {
		if total += n; total > stationsPerSection {
			starts, total = append(starts, station), n
		}
	}
	return starts
}

// reports lists what a control point indicates. Its own devices come first, so that one code carries them all.
func (c *compiler) reports(id ControlPointID) []Report {
	cp := &c.ControlPoints[id]
	if cp.Crossing {
		return c.worksReports(id)
	}
	var reports []Report
	if cp.Switch != None {
		reports = append(reports, Report{SwitchNormal, int32(cp.Switch)}, Report{SwitchReverse, int32(cp.Switch)})
	}
	if c.HandThrown(id) {
		reports = append(reports, Report{SidingChosen, int32(cp.Switch)})
	}
	for _, signal := range cp.Signals {
		reports = append(reports, Report{SignalClear, int32(signal)})
	}
	if cp.SignalLever != 0 {
		reports = append(reports, Report{TimeRunning, int32(id)})
		if c.Practice.PowerOffLamp {
			reports = append(reports, Report{PowerOff, int32(id)})
		}
	}
	for i := range c.Sections {
		section := &c.Sections[i]
		if c.Circuits[section.Circuits[0]].ControlPoint != id || section.Lampless {
			continue
		}
		reports = append(reports, Report{Occupied, int32(i)})
		if section.Stretch != None && c.Stretches[section.Stretch].Kind == Block {
			reports = append(reports, Report{TrafficWest, int32(section.Stretch)}, Report{TrafficEast, int32(section.Stretch)})
		}
	}
	return slices.Concat(reports, c.worksReports(id), c.spurReports(id))
}

// House returns the control point whose relay house serves another: the one that has its interlocking's signal lever.
func (t *Territory) House(id ControlPointID) ControlPointID {
	return t.Circuits[t.ControlPoints[id].OS].ControlPoint
}
