package panel

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Press returns the control that goes out when a column's code button is pressed. Where the railroad's machine checks
// its own controls, a signal that the field would refuse is left out. The field's locking is the same either way.
func (p *Panel) Press(id territory.ControlPointID) code.Control {
	control, column := p.Code(id), &p.Columns[id]
	if !p.t.Practice.MachineChecks {
		return control
	}
	switch {
	case p.Withheld(id) == "":
		column.Repeater = p.leveredRoute(id, control.Signal)
	case !p.alreadySent(id, control.Signal):
		control.Signal, column.Repeater = unit.Neither, territory.None
	}
	return control
}

// alreadySent reports whether a column's signal is clear one way, or has been coded so. To leave that out of a code
// would put it to Stop, which only its lever may do.
func (p *Panel) alreadySent(id territory.ControlPointID, d unit.Direction) bool {
	if coded := p.Columns[id].Repeater; coded != territory.None && p.t.Routes[coded].Direction == d {
		return true
	}
	return slices.ContainsFunc(p.t.ControlPoints[id].Signals, func(s territory.SignalID) bool {
		return p.t.Signals[s].Direction == d && p.heard[territory.SignalClear][s]
	})
}

// leveredRoute returns the route that a column's signal lever would ask for as the switch levers stand, or None.
func (p *Panel) leveredRoute(id territory.ControlPointID, d unit.Direction) territory.RouteID {
	against := func(s territory.Setting) bool {
		return p.Columns[p.t.Switches[s.Switch].ControlPoint].Switch != s.Position
	}
	for _, r := range p.t.ControlPoints[id].Routes {
		if route := &p.t.Routes[r]; route.Direction == d && !slices.ContainsFunc(route.Switches, against) {
			return r
		}
	}
	return territory.None
}

// Withheld says why the machine would not send a column's signal control, or is empty.
func (p *Panel) Withheld(id territory.ControlPointID) string {
	d := p.Columns[id].Signal
	if !p.t.Practice.MachineChecks || d == unit.Neither || p.t.ControlPoints[id].Crossing {
		return ""
	}
	asked := p.leveredRoute(id, d)
	if asked == territory.None {
		return fmt.Sprintf("the switch levers are set for no %sward route", d)
	}
	route := &p.t.Routes[asked]
	if p.heard[territory.TrafficWest+territory.ReportKind(d.Opposite())][route.To] {
		return fmt.Sprintf("traffic is set %sward in %s", d.Opposite(), p.t.Stretches[route.To].Label)
	}
	if spur := p.unlockedIn(route.To); spur != nil {
		return fmt.Sprintf("the lock at %s is released", spur.Name)
	}
	opposes := func(r territory.RouteID) bool {
		return r != territory.None && (slices.Contains(route.Conflicts, r) || p.t.Routes[r].To == route.To && p.t.Routes[r].Direction != d)
	}
	for _, end := range [...]territory.ControlPointID{id, p.t.Stretches[route.To].ControlPoints[d]} {
		if end == territory.None {
			continue
		}
		switch column := &p.Columns[end]; {
		case opposes(column.Route):
			return fmt.Sprintf("signal %s is clear, or its time is running", p.t.Signals[p.t.Routes[column.Route].Signal].Name)
		case end != id && opposes(column.Repeater):
			return fmt.Sprintf("lever %s has been coded against it", p.t.ControlPoints[end].SignalNumber())
		}
	}
	return ""
}

// dropRepeater forgets a coded signal lever once its signal has been used. A new code then stores the signal for a
// following train.
func (p *Panel) dropRepeater(id territory.ControlPointID) { p.Columns[id].Repeater = territory.None }
