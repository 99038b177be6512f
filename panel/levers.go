package panel

import (
	"fmt"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// MoveSwitch moves a column's switch lever.
func (p *Panel) MoveSwitch(id territory.ControlPointID, to territory.Position) error {
	if cp := &p.t.ControlPoints[id]; cp.SwitchLever == 0 {
		return fmt.Errorf("%s has no switch lever, only signal lever %s", cp.Name, cp.SignalNumber())
	}
	if err := p.unblocked(id); err != nil {
		return err
	}
	p.Columns[id].Switch = to
	p.lightColumn(id)
	return nil
}

// MoveSignal moves a column's signal lever. Neither is Stop.
func (p *Panel) MoveSignal(id territory.ControlPointID, to unit.Direction) error {
	if cp := &p.t.ControlPoints[id]; cp.SignalLever == 0 {
		governing := p.t.Circuits[cp.OS].ControlPoint
		return fmt.Errorf("%s has no signal lever; the signals over switch %s are on lever %s",
			cp.Name, cp.SwitchNumber(), p.t.ControlPoints[governing].SignalNumber())
	}
	if err := p.unblocked(id); err != nil {
		return err
	}
	p.Columns[id].Signal = to
	p.lightColumn(id)
	return nil
}

func (p *Panel) unblocked(id territory.ControlPointID) error {
	if name := p.t.ControlPoints[id].Name; p.Columns[id].Blocked {
		return fmt.Errorf("the levers of %s are blocked; take the blocking off first, if it is no longer needed", name)
	}
	return nil
}

// Block puts a blocking device on a column's levers, or takes it off.
func (p *Panel) Block(id territory.ControlPointID, on bool) {
	p.Columns[id].Blocked = on
	p.lightColumn(id)
}

// Blocked reports whether a column has a blocking device on it.
func (p *Panel) Blocked(id territory.ControlPointID) bool { return p.Columns[id].Blocked }

// Indicates reports whether the last word from the field was that something is so.
func (p *Panel) Indicates(kind territory.ReportKind, of int32) bool { return p.heard[kind][of] }

// MoveToggle puts one of a column's toggles on or off.
func (p *Panel) MoveToggle(id territory.ControlPointID, toggle code.Toggles, on bool) {
	if p.Columns[id].Toggles &^= toggle; on {
		p.Columns[id].Toggles |= toggle
	}
	p.lightColumn(id)
}

// Code returns the control that a column's code button sends: every lever and toggle, as it stands.
func (p *Panel) Code(id territory.ControlPointID) code.Control {
	c := &p.Columns[id]
	return code.Control{ControlPoint: id, Switch: c.Switch, Signal: c.Signal, Toggles: c.Toggles}
}
