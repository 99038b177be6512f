package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/telephone"
)

// Call is someone who has rung, and is waiting for an answer. Party is the name that commands use, Who the name to
// show, and Text what was said at Since. Only the seat in Desk may answer, and Answers are what it might say.
type Call = telephone.Call

// Answer is something that a dispatcher might say, rightly or not: a Label to show, and the Command to give. If it
// names a signal or a switch, Desk is the seat that works that.
type Answer = telephone.Answer

// Party is someone who can be rung, with Party, Who and Answers as in a [Call]. Desks are the seats that may ring. If
// there are none, any may.
type Party = telephone.Party

func answer(label, command string) Answer { return Answer{Label: label, Command: command} }

// Calls returns the calls that are waiting, oldest first.
func (s *Shift) Calls() []Call {
	var calls []Call
	for _, m := range s.field.Calls() {
		calls = append(calls, Call{Party: m.Party, Who: m.Who, Text: m.Text, Since: m.At, Desk: s.desks.RingsAt(m), Answers: s.answers(m)})
	}
	return calls
}

func (s *Shift) answers(m phone.Message) []Answer {
	tell := func(label, words string) Answer { return answer(label, "tell "+m.Party+" "+words) }
	wait, ok, back := tell("Wait there", "wait"), tell("All right", "ok"), tell("Back up", "back")
	helper := answer("Send a helper", "send helper "+m.Party)
	switch m.Topic {
	case phone.Repeat:
		return []Answer{tell("That is correct", "correct"), tell("That is wrong", "wrong")}
	case phone.RedSignal, phone.DarkSignal, phone.WrongRoute:
		return append([]Answer{wait}, s.waysPast(m.Party, m.Signal)...)
	case phone.Thrown:
		if ways := s.waysPast(m.Party, m.Signal); len(ways) > 0 {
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
		work := fmt.Sprintf("work %s for %s", s.t.Stretches[m.Track].Name, language.FormatDuration(m.Order.For))
		return []Answer{tell("Give track and time", work), tell("Not now", "wait")}
	case phone.Release:
		if m.Order.Slow > 0 {
			return []Answer{answer("Put on the slow order", fmt.Sprintf("slow %s %d", s.t.Stretches[m.Track].Name, m.Order.Slow)), ok}
		}
	default:
	}
	return []Answer{ok}
}

// waysPast lists what could get a train by a controlled signal that will not clear, beginning with passing it.
func (s *Shift) waysPast(train string, id territory.SignalID) []Answer {
	if id == territory.None {
		return nil
	}
	signal := &s.t.Signals[id]
	desk := s.desks.Column(signal.ControlPoint)
	answers := []Answer{{Label: "Pass " + signal.Name, Command: "tell " + train + " pass " + signal.Name, Desk: desk}}
	for _, r := range signal.Routes {
		for _, setting := range s.t.Routes[r].Switches {
			name := s.t.Switches[setting.Switch].Name
			throw := Answer{Label: fmt.Sprintf("Throw %s %s", name, setting.Position), Command: fmt.Sprintf("tell %s throw %s %c", train, name, "NR"[setting.Position]), Desk: desk}
			if !slices.Contains(answers, throw) {
				answers = append(answers, throw)
			}
		}
	}
	if cp := &s.t.ControlPoints[signal.ControlPoint]; cp.SwitchLever != 0 {
		answers = append(answers, Answer{Label: fmt.Sprintf("Put %s on power", cp.SwitchNumber()), Command: fmt.Sprintf("tell %s restore %s", train, cp.SwitchNumber()), Desk: desk})
	}
	return answers
}

// Parties returns whom the office knows that it can ring: trains on the line, foremen at work, and maintainers.
func (s *Shift) Parties() []Party {
	var parties []Party
	add := func(name, who string, more ...Answer) {
		parties = append(parties, Party{Party: name, Who: who, Answers: append([]Answer{answer("Where are you?", "ask "+name)}, more...), Desks: s.desks.Party(name)})
	}
	for _, b := range s.state.Roster.Bookings {
		if !b.Placed || !b.Running() {
			continue
		}
		tell := "tell " + b.ID + " "
		answers := []Answer{answer("Stop and wait", tell+"wait"), answer("You may go", tell+"go"), answer("Back up", tell+"back")}
		if b.Clear != nil {
			answers = []Answer{answer("Come out", tell+"go"), answer("Stay in the clear", tell+"wait")}
		} else if track, d, tagged := s.panel.TagOf(b.ID); tagged {
			if d != b.Direction {
				answers[2] = answer("Go ahead again", tell+"ahead")
			}
			answers = append(answers, s.waysPast(b.ID, s.t.Stretches[track].Exits[d])...)
		}
		add(b.ID, "Conductor, "+unit.TrainLabel(b.ID), answers...)
	}
	for _, party := range s.judge.Foremen() {
		add(party, "Foreman, "+party)
	}
	for _, w := range s.field.View().Workers() {
		if strings.HasPrefix(w.Who, "Maintainer") {
			add(w.Party, w.Who)
		} else if strings.HasPrefix(w.Who, "Operator") {
			var lineUps []Answer
			for _, how := range []string{"N east", "N west", "R east", "R west", "N stop", "R stop"} {
				lineUps = append(lineUps, answer("Line "+how, "tell "+w.Party+" line "+how))
			}
			add(w.Party, w.Who, lineUps...)
		}
	}
	return parties
}
