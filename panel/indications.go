package panel

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
)

// heard is the office's indication relays: for each kind of report, whether it was last heard to be so of each thing.
type heard [territory.ReportKinds][]bool

// newHeard makes each kind's list as long as the longest that any report could index.
func newHeard(t *territory.Territory) heard {
	var h heard
	longest := max(len(t.Signals), len(t.Sections), len(t.Stretches), len(t.ControlPoints))
	for _, station := range t.FieldStations {
		for _, report := range station.Reports {
			longest = max(longest, int(report.Of)+1)
		}
	}
	for kind := range h {
		h[kind] = make([]bool, longest)
	}
	return h
}

// Receive takes in what has come over the code line.
func (p *Panel) Receive(traffic code.Traffic) {
	if traffic.Office != nil {
		p.Office = *traffic.Office
		p.lightOffice()
	}
	for _, indication := range traffic.Indications {
		p.indicate(indication)
	}
	for _, activity := range traffic.Activity {
		p.Columns[activity.ControlPoint].Coding = activity.Busy
		p.light(p.parts.columns[activity.ControlPoint].code, activity.Busy)
	}
}

// indicate sets all of a code's relays before it acts on any, since they were all true together.
func (p *Panel) indicate(indication code.Indication) {
	station := &p.t.FieldStations[indication.Station]
	changed := p.Codes[indication.Station] ^ indication.Bits
	p.Codes[indication.Station] = indication.Bits
	for bit, report := range station.Reports {
		p.heard[report.Kind][report.Of] = indication.Bits>>bit&1 == 1
	}
	for bit, report := range station.Reports {
		if changed>>bit&1 == 0 {
			continue
		}
		switch report.Kind {
		case territory.Occupied:
			p.sectionChanged(territory.SectionID(report.Of))
		case territory.SpurUnlocked:
			p.lightSpurs()
		case territory.TrafficWest, territory.TrafficEast:
			p.lightTraffic(territory.StretchID(report.Of))
		case territory.SignalClear:
			if !p.heard[report.Kind][report.Of] {
				p.dropRepeater(station.ControlPoint)
			}
		default:
		}
	}
	p.followHandThrown()
	for _, id := range p.parts.neighbors[station.ControlPoint] {
		p.rememberRoute(id)
		p.lightColumn(id)
		p.movePen(id)
	}
}

func (p *Panel) sectionChanged(id territory.SectionID) {
	section, occupied := &p.t.Sections[id], p.heard[territory.Occupied][id]
	p.light(p.parts.sections[id], occupied)
	if occupied && !p.t.LocalCircuit(section.Circuits[0]) && (section.Stretch == territory.None || p.approaches(section.Stretch)) {
		p.changed(BellRang, section.Name, "")
	}
	if occupied && section.Stretch == territory.None {
		p.beginPassage(section.Circuits[0])
		p.dropRepeater(p.t.Circuits[section.Circuits[0]].ControlPoint)
	}
	p.followPassages()
	if !occupied {
		p.followUnsignaled(section)
	}
}

// approaches reports whether a train that appears on a stretch is coming toward the territory. It is not if it came
// off the OS, which it can only where a route leads in.
func (p *Panel) approaches(id territory.StretchID) bool {
	s := &p.t.Stretches[id]
	return s.Kind == territory.Lead && slices.ContainsFunc(s.Exits[:], func(exit territory.SignalID) bool {
		return exit != territory.None && !p.t.LocalSignal(exit) && (len(s.Routes) == 0 || !p.occupied(s.OS[p.t.Signals[exit].Direction]))
	})
}

// rememberRoute notes which way a signal is clear, for when a train puts it to Stop.
func (p *Panel) rememberRoute(id territory.ControlPointID) {
	if route := p.clearRoute(p.t.ControlPoints[id].Routes); route != territory.None {
		p.Columns[id].Route = route
	} else if !p.heard[territory.TimeRunning][id] && !p.reportsSplit(id) && !p.t.HandThrown(id) {
		p.Columns[id].Route = territory.None
	}
}

// reportsSplit is true of a control point whose OS comes in on another code than its signals, and so may be late.
func (p *Panel) reportsSplit(id territory.ControlPointID) bool {
	return len(p.t.ControlPoints[id].Signals) > 3
}

// clearRoute returns the first of the routes whose signal is indicated clear over it, or None.
func (p *Panel) clearRoute(routes []territory.RouteID) territory.RouteID {
	for _, id := range routes {
		if r := &p.t.Routes[id]; p.heard[territory.SignalClear][r.Signal] && p.lined(r) {
			return id
		}
	}
	return territory.None
}

// lined reports whether the switches lie for a route, as far as the office can tell.
func (p *Panel) lined(r *territory.Route) bool {
	for _, s := range r.Switches {
		if p.lies(s.Switch) != s.Position {
			return false
		}
	}
	return true
}

// lies returns how a switch is indicated, or failing that how its lever stands.
func (p *Panel) lies(id territory.SwitchID) territory.Position {
	switch {
	case p.heard[territory.SidingChosen][id]:
		return territory.Reverse
	case p.indicated(id, territory.Normal):
		return territory.Normal
	case p.indicated(id, territory.Reverse):
		return territory.Reverse
	}
	return p.Columns[p.t.Switches[id].ControlPoint].Switch
}

func (p *Panel) indicated(id territory.SwitchID, position territory.Position) bool {
	return p.heard[territory.SwitchNormal+territory.ReportKind(position)][id]
}

func (p *Panel) occupied(id territory.CircuitID) bool {
	return p.heard[territory.Occupied][p.t.Circuits[id].Section]
}

func (p *Panel) anyOccupied(circuits []territory.CircuitID) bool {
	return slices.ContainsFunc(circuits, p.occupied)
}
