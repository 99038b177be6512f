package training

import (
	"errors"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/rulebook"
)

// guides are the coach and the briefer, which follow a shift and tell the dispatcher what to do next.
type guides struct {
	// coach is nil unless the shift is a lesson.
	coach   *coach.Coach
	briefer *briefing.Briefer
}

func newGuides(s *Shift) guides {
	var g guides
	office, sc, truth := newGuideOffice(s), s.setup.Scenario, s.field.View()
	machine := lining.NewMachine(s.t, truth, s.panel, office)
	g.briefer = briefing.New(&s.state.Briefing, briefing.Config{
		Steps: sc.Briefing, Territory: s.t, Truth: truth, Panel: s.panel, Machine: machine,
		Facts: office.Checker(&s.state.Briefing.Memory), Office: office,
	})
	if place := s.state.Lesson; place != nil {
		g.coach = coach.New(place, coach.Config{
			Lesson: sc.Lesson, Script: sc.plan.Script, Territory: s.t, Truth: truth, Panel: s.panel, Machine: machine,
			Facts: office.Checker(&place.Memory), Clock: office, Desk: office,
		})
	}
	return g
}

func (g guides) see(e Event) {
	g.coach.See(e)
	g.briefer.See(e)
}

// follow comes after each second and each command.
func (g guides) follow() {
	g.coach.Follow()
	g.briefer.Follow()
}

// followCommand comes after a command that a person gave.
func (g guides) followCommand(t *territory.Territory, v *verb, o order) {
	if g.coach != nil && v.access == anyDesk {
		g.coach.Judge(move.Of(t, v.form, o.args))
	}
	g.follow()
}

// guideOffice is a shift as the packages coach, briefing and lining ask for it.
type guideOffice struct{ factOffice }

func newGuideOffice(s *Shift) guideOffice { return guideOffice{factOffice{s}} }

func (g guideOffice) ReadMove(line string) (move.Move, error) {
	v, o, err := g.read(Dispatcher, line)
	if err != nil {
		return move.Move{}, err
	}
	if v.access != anyDesk {
		return move.Move{}, errors.New("a step's commands work the machine or the telephone; the coach works the clock")
	}
	return move.Of(g.t, v.form, o.args).WithLine(o.line), nil
}

func (g guideOffice) SetPaused(paused bool) { g.state.Paused = paused }
func (g guideOffice) SetSpeed(speed int)    { g.state.Speed = speed }
func (guideOffice) TopSpeed() int           { return fastest }
func (g guideOffice) Alert()                { g.hasNews = true }
func (g guideOffice) End(reason string)     { g.end(reason) }
func (g guideOffice) MayAskWhy() bool       { return g.Allowed().Why }

func (g guideOffice) Why(levers code.Control) string { return g.field.Why(levers) }

func (g guideOffice) Acknowledge(party string) {
	if slices.ContainsFunc(g.field.Calls(), func(m phone.Message) bool { return strings.EqualFold(m.Party, party) && m.Topic != phone.Repeat }) {
		_ = g.carryOut("tell " + party + " ok") // If the telephone is dead, the call goes on ringing.
	}
}

func (g guideOffice) Mistakes() []coach.Mistake {
	var all []coach.Mistake
	for _, b := range g.Breaches() {
		all = append(all, coach.Mistake{What: b.What, Right: b.Right, Fatal: b.Fatal})
	}
	return all
}

func (g guideOffice) SaidCanStop(train string) bool {
	return g.judge.SaidCanStop(train)
}

func (g guideOffice) SaidCannotStop(signal string) bool {
	return slices.ContainsFunc(g.state.Notices, func(n Notice) bool {
		return g.state.Now-n.At <= rulebook.CanStopLifetime && strings.HasSuffix(n.Text, "We cannot stop short of signal "+signal+".")
	})
}
