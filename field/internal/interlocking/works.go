package interlocking

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Works is the relays of one special installation.
type Works struct {
	// Barred is true while a detector is tripped, someone else has taken his block, or a foreign train is on a crossing.
	Barred bool
	// Failed is true of works that do not answer: derails that will not move, dark flashers, an indicator stuck at clear.
	Failed   bool
	Crossing Crossing
}

func (w *Works) bars() bool { return w.Barred || !w.Crossing.Derails.proved(territory.Normal) }

// Bar trips a detector or restores it, or gives back a block that was taken.
func (p *Plant) Bar(id territory.WorksID, barred bool) {
	if p.Works[id].Barred != barred {
		p.Works[id].Barred = barred
		p.worksChanged(id)
	}
}

// Take gives a block to the bridge tender or the towerman, unless one of our trains is in it or has a route into it.
func (p *Plant) Take(id territory.WorksID) bool {
	free := p.Free(p.t.Works[id].Block)
	if free {
		p.Bar(id, true)
	}
	return free
}

func (p *Plant) worksChanged(id territory.WorksID) {
	works := &p.t.Works[id]
	p.changed(WorksChanged, int32(id))
	p.report(works.ControlPoint)
	for _, circuit := range works.Limits {
		p.recheck(p.t.Circuits[circuit].Signals...)
	}
}

// barring returns works that hold at red every signal over any of these circuits, or None.
func (p *Plant) barring(circuits []territory.CircuitID) territory.WorksID {
	for _, circuit := range circuits {
		for _, id := range p.t.Circuits[circuit].Works {
			if p.Works[id].bars() && p.Waived != WorksProving {
				return id
			}
		}
	}
	return territory.None
}

// barringRoute returns works that hold a route's signal at Stop, or None.
func (p *Plant) barringRoute(r *territory.Route) territory.WorksID {
	return max(p.barring(r.OS), p.barring(r.Ahead.Circuits))
}

// Against says how some works stand against our trains, or is empty if they do not.
func (p *Plant) Against(id territory.WorksID) string {
	switch works := &p.t.Works[id]; {
	case !p.Works[id].bars():
		return ""
	case works.Kind.Detects():
		return works.Label + " is tripped"
	case works.Kind == territory.Drawbridge:
		return works.Label + " is open"
	case p.Works[id].Barred:
		return "a foreign train has " + works.Label
	default:
		return "the derails at " + works.Label + " are not on"
	}
}

// Flashing reports whether a highway's flashers are working. A train that is coming starts them only once it has a
// signal over the road, so that one which is held short of it does not stop the traffic.
func (p *Plant) Flashing(id territory.WorksID) bool {
	os := p.t.Works[id].Circuit
	return !p.Works[id].Failed && (p.Circuits[os].Occupied || slices.ContainsFunc(p.t.Circuits[os].Routes, func(r territory.RouteID) bool {
		return p.Routes[r].Cleared && p.anyOccupied(p.t.Signals[p.t.Routes[r].Signal].Approach)
	}))
}

// Warning reports whether a motor-car indicator warns of a train. It clears behind one that is going away.
func (p *Plant) Warning(id territory.WorksID) bool {
	works := &p.t.Works[id]
	if p.Works[id].Failed {
		return false
	}
	warns := func(circuit territory.CircuitID) bool {
		return p.Circuits[circuit].Occupied && !p.receding(circuit, works)
	}
	if slices.ContainsFunc(works.Limits, warns) {
		return true
	}
	block := &p.t.Stretches[works.Block]
	return p.t.Practice.IndicatorsBySignal && (slices.ContainsFunc(block.Circuits, warns) ||
		slices.ContainsFunc(block.Routes, func(r territory.RouteID) bool {
			return p.Routes[r].Cleared || p.Routes[r].holdsTraffic() && p.Routes[r].InUse
		}))
}

// receding reports whether what is on a circuit is known to be moving away from some works.
func (p *Plant) receding(id territory.CircuitID, from *territory.Works) bool {
	circuit, away := &p.t.Circuits[id], unit.East
	if circuit.Ends[unit.West] < from.At {
		away = unit.West
	}
	if circuit.Stretch == territory.None {
		return slices.ContainsFunc(circuit.Routes, func(r territory.RouteID) bool {
			return p.Routes[r].InUse && p.t.Routes[r].Direction == away
		})
	}
	return id != from.Circuit && p.Traffic[circuit.Stretch].engagedTo(away) && !p.Circuits[id].Against
}

func (p *Plant) worksIndicate(r territory.Report) bool {
	id := territory.WorksID(r.Of)
	switch r.Kind {
	case territory.WorksBarred:
		return p.Works[id].Barred
	case territory.DerailsOn, territory.DerailsOff:
		return p.Works[id].Crossing.Derails.proved(territory.Position(r.Kind - territory.DerailsOn))
	case territory.CrossingClearNorth, territory.CrossingClearSouth:
		return p.HomeClear(id, unit.Direction(r.Kind-territory.CrossingClearNorth))
	case territory.CrossingTime:
		return p.Works[id].Crossing.TimeUntil != 0
	case territory.CrossingApproachNorth, territory.CrossingApproachSouth:
		return p.Works[id].Crossing.Approach[r.Kind-territory.CrossingApproachNorth]
	default:
		return false
	}
}
