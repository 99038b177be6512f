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
		return fmt.Errorf("%s has no switch lever, only signal lever %d", cp.Name, cp.SignalLever)
	}
	p.Columns[id].Switch = to
	p.lightColumn(id)
	return nil
}

// MoveSignal moves a column's signal lever. Neither is Stop.
func (p *Panel) MoveSignal(id territory.ControlPointID, to unit.Direction) error {
	if cp := &p.t.ControlPoints[id]; cp.SignalLever == 0 {
		governing := p.t.Circuits[cp.OS].ControlPoint
		return fmt.Errorf("%s has no signal lever; the signals over switch %d are on lever %d",
			cp.Name, cp.SwitchLever, p.t.ControlPoints[governing].SignalLever)
	}
	p.Columns[id].Signal = to
	p.lightColumn(id)
	return nil
}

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
