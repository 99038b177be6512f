package interlocking

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The faults of a hand switch.
const (
	// Jammed will not be released.
	Jammed Fault = 1 << iota
	// Ajar does not prove itself closed and locked.
	Ajar
)

// Spur is a hand switch, with its lock or its derail.
type Spur struct {
	// Opened is true from a trainman's taking off the padlock, or whatever he does first, until he has closed up.
	Opened   bool
	OpenedAt unit.Seconds
	// Inward is true if his train is on the releasing circuit at the points. Otherwise it is to come out, Toward one end.
	Inward bool
	Toward unit.Direction
	// Released sticks until he has closed up. Timed is true if nothing but the time release freed it.
	Released, Timed bool
	Reversed        bool
	Fault           Fault
}

// OpenSpur is a trainman's first act at a hand switch.
func (p *Plant) OpenSpur(id territory.SpurID, inward bool, toward unit.Direction) {
	p.Spurs[id] = Spur{Opened: true, OpenedAt: p.Now, Inward: inward, Toward: toward, Fault: p.Spurs[id].Fault}
	p.spurChanged(id)
}

// ThrowSpur reverses a hand switch, if it is free.
func (p *Plant) ThrowSpur(id territory.SpurID) {
	p.Spurs[id].Reversed = p.Spurs[id].Released
	p.spurChanged(id)
}

// CloseSpur puts a hand switch normal, and locks it.
func (p *Plant) CloseSpur(id territory.SpurID) {
	p.Spurs[id] = Spur{Fault: p.Spurs[id].Fault}
	p.spurChanged(id)
}

// WorkLock releases a lock that is due to. Call it each second while the spur is open.
func (p *Plant) WorkLock(id territory.SpurID) {
	s, spur := &p.Spurs[id], &p.t.Spurs[id]
	if !s.Opened || s.Released || s.Fault&Jammed != 0 {
		return
	}
	proved, limit := p.lockProved(s, spur), p.t.TimeRelease(spur)
	if proved || limit != 0 && p.Now-s.OpenedAt >= limit {
		s.Released, s.Timed = true, !proved
		p.spurChanged(id)
	}
}

// lockProved reports whether the circuits show it to be safe to release a lock.
func (p *Plant) lockProved(s *Spur, spur *territory.Spur) bool {
	rule, open := &p.t.Practice.Spurs, p.Now-s.OpenedAt
	switch {
	case !rule.Locked:
		return true
	case s.Inward:
		return open >= rule.In
	case rule.SidingRelease != 0 && p.t.Stretches[spur.Stretch].Kind == territory.Siding:
		return false
	case spur.Toggled && p.ControlPoints[spur.Column].Toggles&code.Lock == 0:
		return false
	}
	return open >= rule.Out && (p.nothingComing(spur, s.Toward) || p.Waived == SpurLocking)
}

// nothingComing reports whether no signal into a spur's stretch is cleared or running time, no other hand switch has
// been freed to let a train out on to it, and no train is on it. Some railroads disregard one that is going the same
// way, and is beyond the next signal.
func (p *Plant) nothingComing(spur *territory.Spur, d unit.Direction) bool {
	rival := func(id territory.SpurID) bool {
		return &p.t.Spurs[id] != spur && p.Spurs[id].Released && !p.Spurs[id].Inward
	}
	if p.holdingRoute(spur.Stretch) != territory.None || slices.ContainsFunc(p.t.Stretches[spur.Stretch].Spurs, rival) {
		return false
	}
	receding := p.t.Practice.Spurs.BehindReceding && p.Traffic[spur.Stretch].engagedTo(d) && p.Traffic[spur.Stretch].Against == 0
	return !slices.ContainsFunc(p.t.Stretches[spur.Stretch].Circuits, func(id territory.CircuitID) bool {
		beyond := (p.t.Circuits[id].Ends[d.Opposite()]-p.t.Signals[spur.Next[d]].At)*d.Sign() >= 0
		return p.Circuits[id].Occupied && (!receding || !beyond)
	})
}

// Dwarf returns the color of the signal that leads out of a spur, or nothing while it is dark or there is none.
func (p *Plant) Dwarf(id territory.SpurID) string {
	s, spur := &p.Spurs[id], &p.t.Spurs[id]
	if !p.t.Practice.Spurs.Dwarf || !s.Opened {
		return ""
	}
	if s.Inward || !s.Reversed || !p.nothingComing(spur, s.Toward) || p.obstructed(id, p.wayOut(spur, s.Toward)) {
		return "red"
	}
	// An automatic signal may be red only because the traffic is not yet this train's, so its block is what counts.
	if next := &p.t.Signals[spur.Next[s.Toward]]; next.Controlled() && !p.stands(spur.Next[s.Toward]).Proceed() ||
		!p.blockClear(next.Ahead) || p.obstructed(id, next.Ahead.Circuits) {
		return "yellow"
	}
	return "green"
}

// wayOut returns the circuits from a spur's points to the next signal, west to east.
func (p *Plant) wayOut(spur *territory.Spur, d unit.Direction) []territory.CircuitID {
	circuits := p.t.Stretches[spur.Stretch].Circuits
	points, last := slices.Index(circuits, spur.Circuit), slices.Index(circuits, p.t.Segments[p.t.Signals[spur.Next[d]].Segment].Circuit)
	return circuits[min(points, last) : max(points, last)+1]
}

// obstructed reports whether special works, or a hand switch other than a dwarf's own, stand against a move over some
// circuits of its stretch.
func (p *Plant) obstructed(own territory.SpurID, circuits []territory.CircuitID) bool {
	return p.barring(circuits) != territory.None || slices.ContainsFunc(p.t.Stretches[p.t.Spurs[own].Stretch].Spurs, func(id territory.SpurID) bool {
		return id != own && p.unlocked(id) && slices.Contains(circuits, p.t.Spurs[id].Circuit)
	})
}

// Letter returns the way that a wye's lit letter sends an engine. It is Neither if both are lit, or none.
func (p *Plant) Letter(id territory.SpurID) unit.Direction {
	if spur := &p.t.Spurs[id]; spur.Lettered {
		switch p.ControlPoints[spur.Column].Toggles & (code.West | code.East) {
		case code.West:
			return unit.West
		case code.East:
			return unit.East
		default:
		}
	}
	return unit.Neither
}

// unlocked reports whether the circuits have a hand switch as anything but normal and locked.
func (p *Plant) unlocked(id territory.SpurID) bool {
	s := &p.Spurs[id]
	return s.Released || s.Fault&Ajar != 0
}

// holdsForExit reports whether a hand switch is keeping its whole stretch for a train that is to come out.
func (p *Plant) holdsForExit(s *Spur) bool {
	return s.Opened && !s.Inward && (s.Released || p.t.Practice.Spurs.HoldsSignals)
}

// spurHolding returns a hand switch that holds a signal at Stop on its way into or along a stretch, or None.
func (p *Plant) spurHolding(signal territory.SignalID, stretch territory.StretchID) territory.SpurID {
	for _, id := range p.t.Stretches[stretch].Spurs {
		spur := &p.t.Spurs[id]
		if p.Waived != SpurProving && (p.unlocked(id) && slices.Contains(spur.Covering, signal) ||
			p.holdsForExit(&p.Spurs[id]) && slices.Contains(spur.Leading, signal)) {
			return id
		}
	}
	return territory.None
}

// spurLock keeps any route from being called into a stretch that a train is coming out on to.
func (p *Plant) spurLock(stretch territory.StretchID) string {
	for _, id := range p.t.Stretches[stretch].Spurs {
		if p.holdsForExit(&p.Spurs[id]) {
			return "a crew has " + p.t.Practice.Spurs.Opener + " at " + p.t.Spurs[id].Name
		}
	}
	return ""
}

func (p *Plant) spurChanged(id territory.SpurID) {
	p.changed(SpurChanged, int32(id))
	p.report(p.t.Spurs[id].Column)
	p.recheck(p.t.Spurs[id].Leading...)
}
