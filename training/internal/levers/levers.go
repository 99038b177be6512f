package levers

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// CodeLine is the way from the machine to the field.
type CodeLine interface {
	Send(code.Control)
	// Standby cuts the standby carrier equipment in or out.
	Standby(in bool)
	// Why gives the field's account of a column, whose levers are in a control.
	Why(levers code.Control) string
}

// Office is told what is done at the machine, and knows the line-up.
type Office interface {
	// SeeCode comes before the control is sent, and SeeUnblocking before the blocking is off.
	SeeCode(record.Seat, code.Control)
	SeeUnblocking(record.Seat, territory.ControlPointID)
	// Booked returns the tag for a train of the line-up, facing the way that it is booked.
	Booked(train string) (panel.Train, error)
}

// Machine works a panel by commands.
type Machine struct {
	t      *territory.Territory
	panel  *panel.Panel
	line   CodeLine
	office Office
}

// New returns a machine that sends a panel's controls down a code line.
func New(t *territory.Territory, p *panel.Panel, line CodeLine, office Office) *Machine {
	return &Machine{t: t, panel: p, line: line, office: office}
}

// MoveSwitch carries out "switch CP N|R".
func (m *Machine) MoveSwitch(args language.Args) error {
	to := territory.Normal
	if args[1].Text == "R" {
		to = territory.Reverse
	}
	return m.panel.MoveSwitch(args[0].ControlPoint(), to)
}

// MoveSignal carries out "signal CP L|N|R|east|stop|west".
func (m *Machine) MoveSignal(args language.Args) error {
	to := args[1].Direction()
	for _, d := range unit.Directions() {
		if args[1].Text == m.t.Practice.Hand(d) {
			to = d
		}
	}
	return m.panel.MoveSignal(args[0].ControlPoint(), to)
}

// MoveToggle carries out "toggle CP NAME on|off".
func (m *Machine) MoveToggle(args language.Args) error {
	cp, name := args[0].ControlPoint(), args[1].Text
	if has := append([]string{"call"}, m.t.ControlPoints[cp].Toggles...); !slices.Contains(has, name) {
		return fmt.Errorf("%s has no %s toggle, only %s", m.t.ControlPoints[cp].Name, name, strings.Join(has, " and "))
	}
	m.panel.MoveToggle(cp, code.Toggle(name), args[2].Text == "on")
	return nil
}

// PressCode carries out "code CP".
func (m *Machine) PressCode(seat record.Seat, args language.Args) {
	control := m.panel.Press(args[0].ControlPoint())
	m.office.SeeCode(seat, control)
	m.line.Send(control)
}

// Block carries out "block CP".
func (m *Machine) Block(args language.Args) {
	m.panel.Block(args[0].ControlPoint(), true)
}

// Unblock carries out "unblock CP".
func (m *Machine) Unblock(seat record.Seat, args language.Args) {
	m.office.SeeUnblocking(seat, args[0].ControlPoint())
	m.panel.Block(args[0].ControlPoint(), false)
}

// TestLamps carries out "test on|off".
func (m *Machine) TestLamps(args language.Args) {
	m.panel.Test(args[0].Text == "on")
}

// Standby carries out "standby on|off".
func (m *Machine) Standby(args language.Args) {
	m.line.Standby(args[0].Text == "on")
}

// Why carries out "why CP".
func (m *Machine) Why(args language.Args) string {
	if reason := m.panel.Withheld(args[0].ControlPoint()); reason != "" {
		return "The machine will not send that signal control: " + reason + "."
	}
	return m.line.Why(m.panel.Code(args[0].ControlPoint()))
}
