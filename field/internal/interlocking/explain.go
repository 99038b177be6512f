package interlocking

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Explain says how a control point stands against its levers: what it is doing, or why it is not doing what they ask.
func (p *Plant) Explain(levers code.Control) string {
	cp, state := &p.t.ControlPoints[levers.ControlPoint], p.ControlPoints[levers.ControlPoint]
	if cp.Crossing {
		return p.explainCrossing(levers)
	}
	if p.agrees(cp, levers) {
		return sentences(p.describeSwitch(cp), p.describeSignals(cp))
	}
	if _, reason := p.Try(levers); reason != "" {
		return sentences(reason, "a control sent now would be lost, so code again once that has changed")
	}
	if state.Lost != "" {
		return sentences("the last control was lost ("+state.Lost+")", "nothing prevents it now, so press the code button again")
	}
	return sentences(p.describeSwitch(cp), p.describeSignals(cp), "the levers do nothing until you press the code button")
}

// Try reports whether the field already holds all of a control, and gives the reason that it would be lost if it came now.
func (p *Plant) Try(c code.Control) (held bool, lost string) {
	trial := p.Clone()
	trial.Control(c)
	return p.agrees(&p.t.ControlPoints[c.ControlPoint], c) && p.ControlPoints[c.ControlPoint].Toggles == c.Toggles, trial.ControlPoints[c.ControlPoint].Lost
}

// WouldClear reports whether a controlled signal would show proceed if it were coded now, over the switches as they lie.
func (p *Plant) WouldClear(id territory.SignalID) bool {
	signal := &p.t.Signals[id]
	cp, trial := &p.t.ControlPoints[signal.ControlPoint], p.Clone()
	trial.controlSignal(cp, code.Control{Signal: signal.Direction})
	for _, r := range signal.Routes {
		trial.Turned(p.t.Routes[r].To)
	}
	trial.Settle()
	aspect := &p.t.Practice.Aspects[trial.Reads(id)]
	return aspect.Pass != territory.PaceStop || aspect.Throw
}

// SwitchLock says why a switch may not answer a control, or is empty.
func (p *Plant) SwitchLock(id territory.SwitchID) string { return p.switchLock(id) }

// RouteLock says what is holding a route, or is empty.
func (p *Plant) RouteLock(id territory.RouteID) string { return p.routeLock([]territory.RouteID{id}) }

// agrees reports whether the field holds all that the levers ask for.
func (p *Plant) agrees(cp *territory.ControlPoint, levers code.Control) bool {
	called := unit.Neither
	if i := slices.IndexFunc(cp.Routes, func(r territory.RouteID) bool { return p.Routes[r].Called }); i >= 0 {
		called = p.t.Routes[cp.Routes[i]].Direction
	}
	if p.t.HandThrown(levers.ControlPoint) {
		return called == levers.Signal && p.Switches[cp.Switch].Called == levers.Switch
	}
	return called == levers.Signal && (cp.Switch == territory.None || p.Switches[cp.Switch].answers(levers.Switch))
}

func (p *Plant) describeSwitch(cp *territory.ControlPoint) string {
	if cp.Switch == territory.None {
		return ""
	}
	if p.t.Switches[cp.Switch].HandThrown {
		return p.describeHandThrown(cp.Switch)
	}
	s, name := &p.Switches[cp.Switch], p.t.Switches[cp.Switch].Name
	if s.ArriveAt != 0 {
		return fmt.Sprintf("switch %s is moving to %s, for %s more", name, s.Called, s.ArriveAt-p.Now)
	}
	switch {
	case s.Open:
		return fmt.Sprintf("switch %s has not gone over, and its points stand open", name)
	case s.Lies != s.Called:
		return fmt.Sprintf("switch %s is still %s, because its motor did not run", name, s.Lies)
	case s.Fault&NoIndication != 0:
		return fmt.Sprintf("switch %s is %s, but its contacts do not prove it", name, s.Lies)
	}
	if reason := p.switchLock(cp.Switch); reason != "" {
		return fmt.Sprintf("switch %s is %s, and locked: %s", name, s.Lies, reason)
	}
	return fmt.Sprintf("switch %s is %s, and free to move", name, s.Lies)
}

func (p *Plant) describeSignals(cp *territory.ControlPoint) string {
	if cp.SignalLever == 0 {
		return ""
	}
	for _, id := range cp.Routes {
		if !p.Routes[id].Called {
			continue
		}
		route := &p.t.Routes[id]
		name := p.t.Signals[route.Signal].Name
		if p.Signals[route.Signal].Invites() && !p.stands(route.Signal).Invites() {
			return fmt.Sprintf("signal %s is called clear, but its mechanism stands at red", name)
		}
		if p.Signals[route.Signal].Invites() {
			return fmt.Sprintf("signal %s shows %s, into %s", name, p.Aspect(route.Signal).Name, p.t.Stretches[route.To].Label)
		}
		return fmt.Sprintf("signal %s is waiting: %s", name, p.describeWait(route)+p.describeCallOn(id))
	}
	if reason := p.routeLock(cp.Routes); reason != "" && cp.Switch == territory.None {
		return "its signals are at Stop, and " + reason
	}
	return "its signals are at Stop"
}

// describeCallOn says what keeps a waiting signal from showing its call-on aspect, if that alone would let a train in.
func (p *Plant) describeCallOn(id territory.RouteID) string {
	route := &p.t.Routes[id]
	switch signal := &p.t.Signals[route.Signal]; {
	case !p.canEnter(route) || !callsOn(signal, code.CallOn):
		return ""
	case !callsOn(signal, p.Routes[id].Toggles):
		return ", and its call-on toggle has not been coded on"
	default:
		return fmt.Sprintf(", and its call-on will not show until the engine has pulled up to within %d feet of it", signal.Clearing)
	}
}

// describeWait says which part of canEnter and blockClear a called route does not yet meet.
func (p *Plant) describeWait(r *territory.Route) string {
	label := p.t.Stretches[r.To].Label
	if s := p.unproved(r); s != territory.None {
		return fmt.Sprintf("switch %s is not proved %s", p.t.Switches[s].Name, p.Switches[s].Called)
	}
	if s := p.onHand(r); s != territory.None {
		return fmt.Sprintf("switch %s is on hand", p.t.Switches[s].Name)
	}
	if works := p.barringRoute(r); works != territory.None {
		return p.Against(works)
	}
	if s := p.spurHolding(r.Signal, r.To); s != territory.None {
		return "the hand switch at " + p.t.Spurs[s].Name + " is not closed and locked"
	}
	switch {
	case p.openAhead(r.Ahead.Next) != territory.None:
		return fmt.Sprintf("switch %s, at the far end of %s, is not proved closed", p.t.Switches[p.openAhead(r.Ahead.Next)].Name, label)
	case p.anyOccupied(r.OS) && p.blockOver(r.OS[0]) != territory.None:
		return "the track over the switch is occupied"
	case p.anyOccupied(r.OS):
		return "the OS is occupied"
	case p.anyOccupied(r.Ahead.Circuits) && r.Ahead.Next != territory.None:
		return fmt.Sprintf("%s is occupied short of signal %s", label, p.t.Signals[r.Ahead.Next].Name)
	case p.anyOccupied(r.Ahead.Circuits):
		return label + " is occupied"
	case p.passesNoCode(r.Ahead.Next):
		return "no code comes from signal " + p.t.Signals[r.Ahead.Next].Name + ", since a track circuit beyond it is down and no train has picked up its stick"
	case !p.blockClear(r.Ahead):
		return "signal " + p.t.Signals[r.Ahead.Next].Name + " is out of correspondence"
	case p.Traffic[r.To].Turning:
		return "the far end of " + label + " has not yet had the code that reverses its traffic"
	}
	return "something has entered " + label + " from the other end"
}

func sentences(clauses ...string) string {
	var all []string
	for _, clause := range clauses {
		if letters := []rune(clause); len(letters) > 0 {
			letters[0] = unicode.ToUpper(letters[0])
			all = append(all, string(letters)+".")
		}
	}
	return strings.Join(all, " ")
}
