package lining

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/move"
)

// Crews is what the train crews have lately said on the telephone.
type Crews interface {
	// SaidCanStop reports whether a train's crew has said that it can stop at its signal.
	SaidCanStop(train string) bool
	// SaidCannotStop reports whether a crew has said that it cannot stop short of a signal.
	SaidCannotStop(signal string) bool
}

// Machine is the panel and the field that advice is worked out from.
type Machine struct {
	t     *territory.Territory
	truth field.View
	panel *panel.Panel
	crews Crews
}

// NewMachine returns one that reads a panel and a field, and changes neither.
func NewMachine(t *territory.Territory, truth field.View, p *panel.Panel, crews Crews) *Machine {
	return &Machine{t, truth, p, crews}
}

// Lining is how a column is to be coded.
type Lining struct {
	machine *Machine
	Column  *territory.ControlPoint
	Want    code.Control
}

// Advice is what to do next.
type Advice struct {
	// Command is empty if there is nothing to do but wait.
	Command string
	// Cause is the field's own reason, if it has one, and Remedy is in the machine's words.
	Cause, Remedy string
}

// LampTestOn is what the trainee is told while [TestingLamps] is true.
const LampTestOn = "LAMP TEST is on, so the lamps tell nothing. Click its toggle to turn it off."

const onTheLine = "Let that code reach the field, and you will be told the way on."

func (a Advice) String() string { return strings.TrimSpace(a.Cause + " " + a.Remedy) }

// After returns how some moves leave a column's levers, which begin at N.
func (m *Machine) After(column string, moves []move.Move) Lining {
	id, _ := m.t.FindControlPoint(column) // The name is the territory's own.
	l := Lining{m, &m.t.ControlPoints[id], code.Control{ControlPoint: id, Signal: unit.Neither, Toggles: m.panel.Code(id).Toggles}}
	for _, made := range moves {
		if made.Subject == column {
			l = l.With(made.Verb, made.State)
		}
	}
	return l
}

// With returns the lining with the switch or signal lever at a notch, which is empty for N.
func (l Lining) With(lever, notch string) Lining {
	switch lever {
	case "switch":
		if l.Want.Switch = territory.Normal; notch == "R" {
			l.Want.Switch = territory.Reverse
		}
	case "signal":
		l.Want.Signal = unit.Neither
		for _, d := range unit.Directions() {
			if notch == l.machine.t.Practice.Hand(d) {
				l.Want.Signal = d
			}
		}
	}
	return l
}

// Notches spells a control's levers, switch first: "RL".
func Notches(t *territory.Territory, c code.Control) string {
	if c.Switch == territory.Reverse {
		return "R" + t.Practice.Hand(c.Signal)
	}
	return "N" + t.Practice.Hand(c.Signal)
}

// Levered reports whether the levers stand as they should.
func (l Lining) Levered() bool { return l.machine.panel.Code(l.Want.ControlPoint) == l.Want }

// Press says which levers to move before the code, leaving out those that are right.
func (l Lining) Press() Advice {
	have, want := Notches(l.machine.t, l.machine.panel.Code(l.Want.ControlPoint)), Notches(l.machine.t, l.Want)
	var commands, words []string
	for i, lever := range []string{"switch", "signal"} {
		if have[i] != want[i] {
			commands = append(commands, fmt.Sprintf("%s %s %c", lever, l.Column.Name, want[i]))
			words = append(words, fmt.Sprintf("%s lever %d to %c", lever, []int{l.Column.SwitchLever, l.Column.SignalLever}[i], want[i]))
		}
	}
	button := "CODE " + move.ColumnNumber(l.machine.t, l.Column.Name) + "."
	switch {
	case len(commands) == 0:
		return Advice{Command: "code " + l.Column.Name, Remedy: "Press " + button}
	case l.machine.panel.Blocked(l.Want.ControlPoint):
		return l.machine.Unblocking(l.Column.Name)
	}
	return Advice{Command: commands[0], Remedy: "Move " + strings.Join(words, " and ") + ", and press " + button}
}

// Unblocking says how to take the blocking device off a column.
func (m *Machine) Unblocking(column string) Advice {
	return Advice{Command: "unblock " + column, Remedy: fmt.Sprintf("Column %s is blocked. Click its Block again, to take that off.", move.ColumnNumber(m.t, column))}
}

// Send is Press, but first has any crew that would lose its signal by the code say that they can stop.
func (l Lining) Send() Advice {
	for _, id := range l.Column.Signals {
		signal, truth := &l.machine.t.Signals[id], l.machine.truth
		train, coming := truth.Approaching(id)
		if !coming || signal.Direction == l.Want.Signal || truth.Aspect(id).Pass == territory.PaceStop || l.machine.crews.SaidCanStop(train) {
			continue
		}
		if l.machine.crews.SaidCannotStop(signal.Name) {
			return Advice{Remedy: fmt.Sprintf("%s is too close to stop, so leave signal %s as it is.", unit.TrainLabel(train), signal.Name)}
		}
		return Advice{Command: "ask " + train, Remedy: fmt.Sprintf(
			"Before you take signal %s away, ask whether %s can stop: click Ring…, choose it, and click “Where are you?”", signal.Name, unit.TrainLabel(train))}
	}
	return l.Press()
}

// Obstacle says what must happen before the field will obey the code, if anything must.
func (l Lining) Obstacle() (Advice, bool) {
	outlook := l.machine.truth.Outlook(l.Want)
	if outlook.Sending {
		return Advice{Remedy: onTheLine}, true
	}
	if outlook.Lost == "" {
		return Advice{}, false
	}
	// The code itself takes away a signal that is in its way, so the reason may name its time locking instead.
	for i := range l.machine.t.Signals {
		signal, id := &l.machine.t.Signals[i], territory.SignalID(i)
		blamed := strings.Contains(outlook.Lost, "signal "+signal.Name+" is ") || strings.Contains(outlook.Lost, "running on "+signal.Name+" ")
		if !blamed || strings.Contains(outlook.Lost, "running on") && !l.machine.Invites(id) {
			continue
		}
		column := l.machine.t.ControlPoints[signal.ControlPoint].Name
		stop := l.machine.After(column, nil)
		stop.Want.Switch = l.machine.panel.Code(signal.ControlPoint).Switch
		if l.machine.truth.Outlook(stop.Want).Sending {
			return Advice{Remedy: onTheLine}, true
		}
		a := stop.Send()
		a.Remedy = fmt.Sprintf("Signal %s is in the way, and must go back to Stop first. %s", signal.Name, a.Remedy)
		return a, true
	}
	wait := "Wait until the route is free."
	if strings.Contains(outlook.Lost, "time is running") {
		wait = "Time locking follows when a clear signal is taken away. Wait it out."
	}
	return Advice{Cause: strings.ToUpper(outlook.Lost[:1]) + outlook.Lost[1:] + ".", Remedy: wait}, true
}

// Invites reports whether a signal is showing anything but a plain Stop.
func (m *Machine) Invites(id territory.SignalID) bool {
	aspect := m.truth.Aspect(id)
	return aspect.Pass != territory.PaceStop || aspect.Throw
}

// TestingLamps reports whether the lamp test is on, and so no lamp can be believed.
func TestingLamps(face panel.Face) bool { return face[panel.Key(panel.Office, "test")] != "" }
