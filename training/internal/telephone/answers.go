package telephone

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
)

func answer(label, command string) Answer { return Answer{Label: label, Command: command} }

func (p *Telephone) answers(m phone.Message) []Answer {
	tell := func(label, words string) Answer { return answer(label, "tell "+m.Party+" "+words) }
	wait, ok, back := tell("Wait there", "wait"), tell("All right", "ok"), tell("Back up", "back")
	helper := answer("Send a helper", "send helper "+m.Party)
	switch m.Topic {
	case phone.Repeat:
		return []Answer{tell("That is correct", "correct"), tell("That is wrong", "wrong")}
	case phone.RedSignal, phone.DarkSignal, phone.WrongRoute:
		return append([]Answer{wait}, p.waysPast(m.Party, m.Signal)...)
	case phone.Thrown:
		if ways := p.waysPast(m.Party, m.Signal); len(ways) > 0 {
			return []Answer{ways[0], ok}
		}
	case phone.Overran:
		return []Answer{tell("Stay there", "ok"), tell("Go on", "go"), back}
	case phone.Stalled:
		return []Answer{tell("Double the hill", "double"), back, helper, ok}
	case phone.DeadEngine:
		return []Answer{helper, ok}
	case phone.GangSeen, phone.Obstruction:
		return []Answer{ok, back}
	case phone.BackedClear:
		return []Answer{tell("Go ahead again", "ahead"), ok}
	case phone.StillWaiting:
		return []Answer{tell("You may go", "go"), wait}
	case phone.ComeOut, phone.KeptIn:
		return []Answer{tell("Come out", "go"), tell("Stay in the clear", "wait")}
	case phone.Request:
		work := fmt.Sprintf("work %s for %s", p.t.Stretches[m.Track].Name, language.FormatDuration(m.Order.For))
		return []Answer{tell("Give track and time", work), tell("Not now", "wait")}
	case phone.Release:
		if m.Order.Slow > 0 {
			return []Answer{answer("Put on the slow order", fmt.Sprintf("slow %s %d", p.t.Stretches[m.Track].Name, m.Order.Slow)), ok}
		}
	default:
	}
	return []Answer{ok}
}

// waysPast lists what could get a train by a controlled signal that will not clear, beginning with passing it.
func (p *Telephone) waysPast(train string, id territory.SignalID) []Answer {
	if id == territory.None {
		return nil
	}
	signal := &p.t.Signals[id]
	desk := p.desks.Column(signal.ControlPoint)
	answers := []Answer{{Label: "Pass " + signal.Name, Command: "tell " + train + " pass " + signal.Name, Desk: desk}}
	for _, r := range signal.Routes {
		for _, setting := range p.t.Routes[r].Switches {
			name := p.t.Switches[setting.Switch].Name
			throw := Answer{Label: fmt.Sprintf("Throw %s %s", name, setting.Position), Command: fmt.Sprintf("tell %s throw %s %c", train, name, "NR"[setting.Position]), Desk: desk}
			if !slices.Contains(answers, throw) {
				answers = append(answers, throw)
			}
		}
	}
	if cp := &p.t.ControlPoints[signal.ControlPoint]; cp.SwitchLever != 0 {
		answers = append(answers, Answer{Label: fmt.Sprintf("Put %s on power", cp.SwitchNumber()), Command: fmt.Sprintf("tell %s restore %s", train, cp.SwitchNumber()), Desk: desk})
	}
	return answers
}
