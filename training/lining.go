package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/rulebook"
)

// lining is how a column is to be coded. It works out the way there from however the machine and the field stand, for
// a lesson or a briefing.
type lining struct {
	s    *Shift
	cp   *territory.ControlPoint
	want code.Control
}

const onTheLine = "Let that code reach the field, and you will be told the way on."

// advice is what to do next.
type advice struct {
	// command is empty if there is nothing to do but wait.
	command string
	// cause is the field's own reason, if it has one, and remedy is in the machine's words.
	cause, remedy string
}

func (a advice) String() string { return strings.TrimSpace(a.cause + " " + a.remedy) }

// liningAfter returns how some moves leave a column's levers, which begin at N.
func (s *Shift) liningAfter(column string, moves []move) lining {
	id, _ := s.t.FindControlPoint(column) // The name is the territory's own.
	l := lining{s, &s.t.ControlPoints[id], code.Control{ControlPoint: id, Signal: unit.Neither, Toggles: s.panel.Code(id).Toggles}}
	for _, m := range moves {
		if m.subject == column {
			l = l.with(m.verb, m.state)
		}
	}
	return l
}

// with has the switch or signal lever at a notch, which is empty for N.
func (l lining) with(lever, notch string) lining {
	switch lever {
	case "switch":
		if l.want.Switch = territory.Normal; notch == "R" {
			l.want.Switch = territory.Reverse
		}
	case "signal":
		l.want.Signal = unit.Neither
		for _, d := range unit.Directions() {
			if notch == l.s.t.Practice.Hand(d) {
				l.want.Signal = d
			}
		}
	}
	return l
}

// notches spells a control's levers, switch first: "RL".
func notches(t *territory.Territory, c code.Control) string {
	return either(c.Switch == territory.Reverse, "R", "N") + t.Practice.Hand(c.Signal)
}

// levered reports whether the levers stand as they should.
func (l lining) levered() bool { return l.s.panel.Code(l.want.ControlPoint) == l.want }

// press says which levers to move before the code, leaving out those that are right.
func (l lining) press() advice {
	have, want := notches(l.s.t, l.s.panel.Code(l.want.ControlPoint)), notches(l.s.t, l.want)
	var commands, words []string
	for i, lever := range []string{"switch", "signal"} {
		if have[i] != want[i] {
			commands = append(commands, fmt.Sprintf("%s %s %c", lever, l.cp.Name, want[i]))
			words = append(words, fmt.Sprintf("%s lever %d to %c", lever, []int{l.cp.SwitchLever, l.cp.SignalLever}[i], want[i]))
		}
	}
	button := "CODE " + l.s.columnNumber(l.cp.Name) + "."
	switch {
	case len(commands) == 0:
		return advice{command: "code " + l.cp.Name, remedy: "Press " + button}
	case l.s.panel.Blocked(l.want.ControlPoint):
		return l.s.unblocking(l.cp.Name)
	}
	return advice{command: commands[0], remedy: "Move " + strings.Join(words, " and ") + ", and press " + button}
}

func (s *Shift) unblocking(column string) advice {
	return advice{command: "unblock " + column, remedy: fmt.Sprintf("Column %s is blocked. Click its Block again, to take that off.", s.columnNumber(column))}
}

// send is press, but first has any crew that would lose its signal by the code say that they can stop.
func (l lining) send() advice {
	for _, id := range l.cp.Signals {
		signal, truth := &l.s.t.Signals[id], l.s.field.View()
		train, coming := truth.Approaching(id)
		if !coming || signal.Direction == l.want.Signal || truth.Aspect(id).Pass == territory.PaceStop || l.s.judge.SaidCanStop(train) {
			continue
		}
		if slices.ContainsFunc(l.s.state.Notices, func(n Notice) bool {
			return l.s.state.Now-n.At <= rulebook.CanStopLifetime && strings.HasSuffix(n.Text, "We cannot stop short of signal "+signal.Name+".")
		}) {
			return advice{remedy: fmt.Sprintf("%s is too close to stop, so leave signal %s as it is.", unit.TrainLabel(train), signal.Name)}
		}
		return advice{command: "ask " + train, remedy: fmt.Sprintf(
			"Before you take signal %s away, ask whether %s can stop: click Ring…, choose it, and click “Where are you?”", signal.Name, unit.TrainLabel(train))}
	}
	return l.press()
}

// obstacle says what must happen before the field will obey the code, if anything must.
func (l lining) obstacle() (advice, bool) {
	outlook := l.s.field.View().Outlook(l.want)
	if outlook.Sending {
		return advice{remedy: onTheLine}, true
	}
	if outlook.Lost == "" {
		return advice{}, false
	}
	// The code itself takes away a signal that is in its way, so the reason may name its time locking instead.
	for i := range l.s.t.Signals {
		signal, id := &l.s.t.Signals[i], territory.SignalID(i)
		blamed := strings.Contains(outlook.Lost, "signal "+signal.Name+" is ") || strings.Contains(outlook.Lost, "running on "+signal.Name+" ")
		if !blamed || strings.Contains(outlook.Lost, "running on") && !l.s.invites(id) {
			continue
		}
		column := l.s.t.ControlPoints[signal.ControlPoint].Name
		stop := l.s.liningAfter(column, nil)
		stop.want.Switch = l.s.panel.Code(signal.ControlPoint).Switch
		if l.s.field.View().Outlook(stop.want).Sending {
			return advice{remedy: onTheLine}, true
		}
		a := stop.send()
		a.remedy = fmt.Sprintf("Signal %s is in the way, and must go back to Stop first. %s", signal.Name, a.remedy)
		return a, true
	}
	wait := "Wait until the route is free."
	if strings.Contains(outlook.Lost, "time is running") {
		wait = "Time locking follows when a clear signal is taken away. Wait it out."
	}
	return advice{cause: strings.ToUpper(outlook.Lost[:1]) + outlook.Lost[1:] + ".", remedy: wait}, true
}

// invites reports whether a signal is showing anything but a plain Stop.
func (s *Shift) invites(id territory.SignalID) bool {
	aspect := s.field.View().Aspect(id)
	return aspect.Pass != territory.PaceStop || aspect.Throw
}

// testingLamps reports whether the lamp test is on, and so no lamp can be believed.
func testingLamps(face panel.Face) bool { return face[panel.Key(panel.Office, "test")] != "" }
