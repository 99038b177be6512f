package panel

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The lamps of special works.
const (
	// LampAlarm is a detector's red lamp. LampSound is its green one, which only a conventional machine has.
	LampAlarm Part = "alarm"
	LampSound Part = "sound"
	// LampBusy is lit while a draw is open, or a foreign train has an interlocking or is on a crossing.
	LampBusy Part = "busy"
)

// LampApproach is a crossing's lamp for a foreign train that is coming: "approach-north".
func LampApproach(way unit.Direction) Part { return Part("approach-" + territory.Compass(way)) }

// LampHome is the lamp of a foreign train's signal at a crossing: "clear-north".
func LampHome(way unit.Direction) Part { return Part("clear-" + territory.Compass(way)) }

// worksLamp repeats one indication of some works.
type worksLamp struct {
	part   part
	works  territory.WorksID
	report territory.ReportKind
	// A lamp that is inverse is lit while its indication is not so. One that rings strikes the bell as it lights.
	inverse, rings bool
}

// addWorks fits the lamps of the special works, by the control point that reports them.
func (ps *parts) addWorks(t *territory.Territory, scheme Scheme) {
	ps.works = make([][]worksLamp, len(t.ControlPoints))
	for i := range t.Works {
		w := &t.Works[i]
		add := func(name Part, lamp worksLamp) {
			lamp.part, lamp.works = part(len(ps.keys)), territory.WorksID(i)
			ps.keys, ps.lamps = append(ps.keys, Key(w.Name, name)), append(ps.lamps, true)
			ps.works[w.ControlPoint] = append(ps.works[w.ControlPoint], lamp)
		}
		switch {
		case w.Kind.Detects():
			if add(LampAlarm, worksLamp{report: territory.WorksBarred, rings: true}); scheme == Conventional {
				add(LampSound, worksLamp{report: territory.WorksBarred, inverse: true})
			}
		case w.Kind.Shared():
			add(LampBusy, worksLamp{report: territory.WorksBarred})
		case w.Kind == territory.Crossing:
			add(LampBusy, worksLamp{report: territory.WorksBarred})
			for _, way := range unit.Directions() {
				add(LampApproach(way), worksLamp{report: territory.CrossingApproachNorth + territory.ReportKind(way), rings: true})
				add(LampHome(way), worksLamp{report: territory.CrossingClearNorth + territory.ReportKind(way)})
			}
		}
	}
}

func (p *Panel) lightWorks(id territory.ControlPointID) {
	for _, lamp := range p.parts.works[id] {
		lit := p.heard[lamp.report][lamp.works] != lamp.inverse
		if lit && lamp.rings && p.parts.states[lamp.part] == Dark {
			p.changed(BellRang, p.t.Works[lamp.works].Name, "")
		}
		p.light(lamp.part, lit)
	}
}

// lightCrossing lights a crossing's column, whose switch lever works the derails.
func (p *Panel) lightCrossing(id territory.WorksID, levers *column, parts *columnParts) {
	heard := func(kind territory.ReportKind) bool { return p.heard[kind][id] }
	north, south, timing := heard(territory.CrossingClearNorth), heard(territory.CrossingClearSouth), heard(territory.CrossingTime)
	conventional := p.scheme == Conventional
	// Derails that are off hold our own signals, so even a dark machine shows them.
	p.light(parts.position[territory.Normal], conventional && heard(territory.DerailsOn))
	p.light(parts.position[territory.Reverse], heard(territory.DerailsOff))
	p.light(parts.transit, !conventional && !heard(territory.DerailsOn+territory.ReportKind(levers.Switch)))
	p.light(parts.time, !conventional && timing)
	p.light(parts.signaled[unit.West], conventional && north)
	p.light(parts.signaled[unit.East], conventional && south)
	p.light(parts.stop, conventional && !timing && !north && !south)
}

// crossingPen draws right for a foreign train's signal, and swings left as the train crosses.
func (p *Panel) crossingPen(id territory.WorksID) Deflection {
	switch {
	case p.heard[territory.WorksBarred][id]:
		return PenLeft
	case p.heard[territory.CrossingClearNorth][id] || p.heard[territory.CrossingClearSouth][id]:
		return PenRight
	}
	return PenCenter
}
