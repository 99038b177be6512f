package compiler

import "slices"

// maxFieldStationsPerSection is the most field stations that one section of the code line can address.
const maxFieldStationsPerSection = 35

// cutCodeLine gives every indication a place in a field station, and every control point a section of the line.
func (c *compiler) cutCodeLine() {
	load := make([]int, len(c.Stations))
	for i := range c.ControlPoints {
		id := controlPointID(i)
		for reports := range slices.Chunk(c.reports(id), reportsPerCode) {
			c.FieldStations = append(c.FieldStations, fieldStation{ControlPoint: id, Reports: reports})
			if !c.ControlPoints[i].Local() {
				load[c.ControlPoints[i].Station]++
			}
		}
	}
	if v := c.root.Get("office"); v.Given() {
		c.Office = c.FindStation(v)
	}
	starts := c.sectionStarts(load)
	for i, first := range starts {
		end := len(c.Stations)
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		name := c.Stations[first].Name + "-" + c.Stations[min(end, len(c.Stations)-1)].Name
		c.CodeSections = append(c.CodeSections, codeSection{Name: name})
		for j := range c.ControlPoints {
			if cp := &c.ControlPoints[j]; int(cp.Station) >= first {
				cp.CodeSection = i
			}
		}
	}
	c.fitCarrier(starts)
	for i := range c.ControlPoints {
		if cp := &c.ControlPoints[i]; cp.Local() {
			own := codeSection{Name: c.Stations[cp.Station].Name + " interlocking", Local: true}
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
		after, _ := slices.BinarySearch(starts, int(c.FindStation(item))+1)
		c.CodeSections[after-1].Carrier = true
	}
}

// sectionStarts returns the first station of each section: those that the file names, or else as few as will serve.
func (c *compiler) sectionStarts(load []int) []int {
	starts := []int{0}
	if v := c.root.Get("code-sections"); v.Given() {
		for _, item := range v.List() {
			starts = append(starts, int(c.FindStation(item)))
		}
		slices.Sort(starts)
		return slices.Compact(starts)
	}
	total := 0
	for station, n := range load {
		if total += n; total > maxFieldStationsPerSection {
			starts, total = append(starts, station), n
		}
	}
	return starts
}

// reports lists what a control point indicates. Its own devices come first, so that one code carries them all.
func (c *compiler) reports(id controlPointID) []report {
	cp := &c.ControlPoints[id]
	if cp.Crossing {
		return c.worksReports(id)
	}
	var reports []report
	if cp.Switch != none {
		reports = append(reports, report{switchNormal, int32(cp.Switch)}, report{switchReverse, int32(cp.Switch)})
	}
	if c.HandThrown(id) {
		reports = append(reports, report{sidingChosen, int32(cp.Switch)})
	}
	for _, signal := range cp.Signals {
		reports = append(reports, report{signalClear, int32(signal)})
	}
	if cp.SignalLever != 0 {
		reports = append(reports, report{timeRunning, int32(id)})
		if c.Practice.PowerOffLamp {
			reports = append(reports, report{powerOff, int32(id)})
		}
	}
	for i := range c.Sections {
		section := &c.Sections[i]
		if c.Circuits[section.Circuits[0]].ControlPoint != id || section.Lampless {
			continue
		}
		reports = append(reports, report{occupied, int32(i)})
		if section.Stretch != none && c.Stretches[section.Stretch].Kind == blockStretch {
			reports = append(reports, report{trafficWest, int32(section.Stretch)}, report{trafficEast, int32(section.Stretch)})
		}
	}
	return slices.Concat(reports, c.worksReports(id), c.spurReports(id))
}

// reportsPerCode is how many indications one code carries.
const reportsPerCode = 7
