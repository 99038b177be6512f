package verify

import (
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Place is a part of a territory that is searched as a whole.
type Place struct {
	// Names are its own, and those of the places that are wired just like it.
	Names []string
	// Failures is true if it is to be searched with failures. Places sets it for the first with each plan of
	// interlockings. The others differ from that one only in their plain track and its automatic signals.
	Failures bool

	t       *territory.Territory
	window  interlocking.Window
	columns []territory.ControlPointID
	// failable are the columns whose switches and relay houses are failed here: those that no earlier place has.
	failable []territory.ControlPointID
	// inner stretches have both ends in the place, and outer ones only one.
	inner, outer []territory.StretchID
	// cellOf gives the cell that each circuit of the place is in. A train moves a cell at a time. Each OS is a cell, so
	// is each half of an inner stretch, and so is the nearest circuit of an outer one.
	cellOf map[territory.CircuitID]int8
	cells  [][]territory.CircuitID
}

// Places returns the places of a territory that differ from each other, west to east.
func Places(t *territory.Territory) []*Place {
	var places []*Place
	plants, paired, wired := interlockings(t), map[[2]territory.CircuitID]bool{}, map[string]*Place{}
	placed, planned := make([]bool, len(t.ControlPoints)), map[string]bool{}
	for i := range t.Stretches {
		s := &t.Stretches[i]
		if slices.Contains(s.OS[:], territory.None) {
			continue
		}
		pair := [2]territory.CircuitID{plants[s.OS[unit.West]], plants[s.OS[unit.East]]}
		if paired[pair] {
			continue
		}
		paired[pair] = true
		name := t.ControlPoints[s.ControlPoints[unit.West]].Name + " to " + t.ControlPoints[s.ControlPoints[unit.East]].Name
		p := newPlace(t, func(os territory.CircuitID) bool { return os != territory.None && slices.Contains(pair[:], plants[os]) })
		for _, id := range p.columns {
			if !placed[id] {
				placed[id], p.failable = true, append(p.failable, id)
			}
		}
		plan := p.plan()
		wiring := plan + p.wiring()
		if wired[wiring] == nil {
			p.Failures, planned[plan] = !planned[plan], true
			wired[wiring], places = p, append(places, p)
		}
		wired[wiring].Names = append(wired[wiring].Names, name)
	}
	return places
}

// interlockings gives each OS the first of those that a route or a switch ties it to.
func interlockings(t *territory.Territory) []territory.CircuitID {
	first := make([]territory.CircuitID, len(t.Circuits))
	for i := range first {
		first[i] = territory.CircuitID(i)
	}
	tie := func(circuits []territory.CircuitID) {
		for _, other := range circuits {
			a, b := min(first[circuits[0]], first[other]), max(first[circuits[0]], first[other])
			for i := range first {
				if first[i] == b {
					first[i] = a
				}
			}
		}
	}
	for i := range t.Routes {
		tie(t.Routes[i].OS)
	}
	for i := range t.Switches {
		tie(t.Switches[i].Circuits)
	}
	return first
}

func newPlace(t *territory.Territory, holds func(os territory.CircuitID) bool) *Place {
	p := &Place{t: t, cellOf: map[territory.CircuitID]int8{}}
	w := &p.window
	for i := range t.Circuits {
		if id := territory.CircuitID(i); t.Circuits[i].Stretch == territory.None && holds(id) {
			p.addCell(id)
		}
	}
	for i := range t.ControlPoints {
		id, cp := territory.ControlPointID(i), &t.ControlPoints[i]
		if cp.Crossing || !holds(cp.OS) {
			continue
		}
		p.columns, w.Houses = append(p.columns, id), append(w.Houses, id)
		w.Routes, w.Signals = append(w.Routes, cp.Routes...), append(w.Signals, cp.Signals...)
		if cp.Switch != territory.None {
			w.Switches = append(w.Switches, cp.Switch)
		}
	}
	for i := range t.Stretches {
		id, s := territory.StretchID(i), &t.Stretches[i]
		west, east, n := holds(s.OS[unit.West]), holds(s.OS[unit.East]), len(s.Circuits)
		switch {
		case west && east:
			p.inner = append(p.inner, id)
			p.addCell(s.Circuits[:n/2]...)
			p.addCell(s.Circuits[n/2:]...)
			chain := slices.Concat(s.OS[:1], s.Circuits, s.OS[1:])
			for j := range n {
				w.Flanks = append(w.Flanks, [2]territory.CircuitID{chain[j], chain[j+2]})
			}
		case west:
			p.outer = append(p.outer, id)
			p.addCell(s.Circuits[0])
		case east:
			p.outer = append(p.outer, id)
			p.addCell(s.Circuits[n-1])
		default:
			continue
		}
		w.Stretches, w.Signals = append(w.Stretches, id), append(w.Signals, s.Automatics...)
	}
	return p
}

func (p *Place) addCell(circuits ...territory.CircuitID) {
	if len(circuits) == 0 {
		return
	}
	for _, id := range circuits {
		p.cellOf[id] = int8(len(p.cells))
	}
	p.cells, p.window.Circuits = append(p.cells, circuits), append(p.window.Circuits, circuits...)
}
