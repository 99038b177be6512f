package verify

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Place is a part of a territory that is searched as a whole.
type Place struct {
	// Names are its own, and those of the places that are wired just like it.
	Names []string
	// Failures is true if it is to be searched with failures.
	Failures bool

	// waived is a rule that a test has the plant ignore, or 0.
	waived interlocking.Rule

	t       *territory.Territory
	scope   scope
	window  interlocking.Window
	columns []territory.ControlPointID
	// everyCircuit is true if each circuit of its plain track is failed, and not just those at the ends.
	everyCircuit bool
	// inner stretches have both ends in the place, and outer ones only one.
	inner, outer []territory.StretchID
	// cellOf gives the cell that each circuit is in, or None. A train moves a cell at a time. Each OS is a cell, so is
	// each half of an inner stretch, and so is the nearest circuit of an outer one.
	cellOf []int8
	cells  [][]territory.CircuitID
}

// scope says how much a place takes in.
type scope int8

const (
	// alone is one interlocking.
	alone scope = iota
	// lined is one stretch, with a way through the interlocking at each end. Its switch levers do not move.
	lined
	// whole is two interlockings that face each other.
	whole
)

func include[ID comparable](list []ID, ids ...ID) []ID {
	for _, id := range ids {
		if !slices.Contains(list, id) {
			list = append(list, id)
		}
	}
	return list
}

// newPlace gathers all that some routes need.
func newPlace(t *territory.Territory, scope scope, routes []territory.RouteID) *Place {
	p := &Place{t: t, scope: scope, Failures: true, cellOf: slices.Repeat([]int8{territory.None}, len(t.Circuits))}
	w := &p.window
	w.Routes = routes
	for _, id := range routes {
		r := &t.Routes[id]
		for _, os := range r.OS {
			p.addCell(os)
		}
		for _, need := range r.Switches {
			w.Switches, p.columns = include(w.Switches, need.Switch), include(p.columns, t.Switches[need.Switch].ControlPoint)
		}
		w.Signals, w.Stretches = include(w.Signals, r.Signal), include(w.Stretches, r.From, r.To)
		w.Houses, p.columns = include(w.Houses, t.Signals[r.Signal].ControlPoint), include(p.columns, t.Signals[r.Signal].ControlPoint)
	}
	slices.Sort(p.columns)
	for _, id := range w.Stretches {
		p.addStretch(id)
	}
	for i := range t.Works {
		works := &t.Works[i]
		bars := works.Kind.Detects() || works.Kind.Shared()
		if p.cellOf[works.Circuit] != territory.None &&
			(scope == alone && works.Block == territory.None && (bars || works.Kind == territory.Crossing) || scope == lined && bars && slices.Contains(p.inner, works.Block)) {
			w.Works = append(w.Works, territory.WorksID(i))
		}
	}
	return p
}

func (p *Place) addStretch(id territory.StretchID) {
	s, w := &p.t.Stretches[id], &p.window
	west, east, n := p.holds(s.OS[unit.West]), p.holds(s.OS[unit.East]), len(s.Circuits)
	switch {
	case west && east:
		p.inner = append(p.inner, id)
		p.addCell(s.Circuits[:n/2]...)
		p.addCell(s.Circuits[n/2:]...)
		chain := slices.Concat(s.OS[:1], s.Circuits, s.OS[1:])
		for j := range n {
			w.Raced = append(w.Raced, [2]territory.CircuitID{chain[j], chain[j+2]})
		}
		if n > 1 {
			w.Raced = include(w.Raced, [2]territory.CircuitID(s.Circuits), [2]territory.CircuitID(s.Circuits[n-2:]))
		}
	case west:
		p.outer = append(p.outer, id)
		p.addCell(s.Circuits[0])
	default:
		p.outer = append(p.outer, id)
		p.addCell(s.Circuits[n-1])
	}
	w.Signals = append(w.Signals, s.Automatics...)
}

func (p *Place) holds(id territory.CircuitID) bool {
	return id != territory.None && p.cellOf[id] != territory.None
}

func (p *Place) addCell(circuits ...territory.CircuitID) {
	if len(circuits) == 0 || p.holds(circuits[0]) {
		return
	}
	for _, id := range circuits {
		p.cellOf[id] = int8(len(p.cells))
	}
	p.cells, p.window.Circuits = append(p.cells, circuits), append(p.window.Circuits, circuits...)
}

// positions returns those in which the place's routes need a column's switch.
func (p *Place) positions(cp *territory.ControlPoint) (positions []territory.Position) {
	for _, id := range p.window.Routes {
		for _, need := range p.t.Routes[id].Switches {
			if need.Switch == cp.Switch {
				positions = include(positions, need.Position)
			}
		}
	}
	if len(positions) == 0 {
		return []territory.Position{territory.Normal}
	}
	if p.scope != lined {
		return []territory.Position{territory.Normal, territory.Reverse}
	}
	return positions
}

// describeLineUp names the switches that a lined place has reversed.
func (p *Place) describeLineUp() (words string) {
	for _, id := range p.columns {
		if cp := &p.t.ControlPoints[id]; p.positions(cp)[0] == territory.Reverse {
			words += fmt.Sprintf(" %sR", p.t.Switches[cp.Switch].Name)
		}
	}
	if words != "" {
		return " over" + words
	}
	return ""
}

func (p *Place) size() int {
	size := 1
	for _, id := range p.columns {
		size *= len(p.controlsOf(id))
	}
	return size
}
