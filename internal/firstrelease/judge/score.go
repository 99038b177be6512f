package judge

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// grade is a debrief in brief.
type grade struct {
	Verdict string
	// Why gives the reason for the verdict in a sentence.
	Why   string
	Score int
	// Unscored is true of a shift that was ended too soon. Its Score is only what it had not lost yet, and is not shown.
	Unscored bool
	PassMark int
	Broken   int
	Delay    unit.Seconds
	ParDelay unit.Seconds
	Meets    int
	NonStop  int
	Late     int
	Calls    int
}

// deduction is points lost.
type deduction struct {
	For    string
	Points int
}

const (
	fullMarks = 100
	// slowBy is how long after par a failure may be answered.
	slowBy = 10 * unit.Minute
	// leastTrainTime keeps a minute's delay from costing much in a very short shift.
	leastTrainTime = unit.Hour
)

// compare finds the same failure in par's shift.
func (f *failure) compare(par []failure, until unit.Seconds) {
	i := slices.IndexFunc(par, func(p failure) bool { return p.Kind == f.Kind && p.Target == f.Target && p.Began.At == f.Began.At })
	if i < 0 || par[i].Answered.isZero() {
		return
	}
	if !f.Answered.isZero() {
		until = f.Answered.At
	} else if !f.Ended.isZero() {
		until = f.Ended.At
	}
	f.ParAnswered, f.Slow = par[i].Answered, until > par[i].Answered.At+slowBy
}

func (d *debrief) score(s *shift, his headway) {
	own, par, pass := d.Work.Tally, d.Par, s.Setup.Scenario.Pass
	fatal := len(without(d.Rules, func(b broken) bool { return !b.Fatal }))
	g := grade{
		Score: fullMarks, PassMark: pass.Mark, Broken: len(d.Rules), Delay: own.Delay, ParDelay: par.Delay,
		Meets: own.Meets, NonStop: own.NonStop, Late: own.Late, Calls: own.Calls,
	}
	d.Deductions = []deduction{}
	counted := func(name string, count, each, most int) deduction {
		return deduction{fmt.Sprintf("%s: %d", name, count), min(count*each, most)}
	}
	delay := own.Delay - par.Delay
	percent := int(100 * int64(delay) / int64(max(his.trainTime, leastTrainTime)))
	for _, item := range []deduction{
		counted("Rules that fail a shift", fatal, 25, fullMarks),
		counted("Other rules", len(d.Rules)-fatal, 10, fullMarks),
		{"Delay, beyond par: " + fmt.Sprintf("%.1f", float64(delay)/float64(unit.Minute)) + " minutes", min(percent, 50)},
		counted("Signals cleared late, beyond par", own.Late-par.Late, 1, 10),
		counted("Signals taken away, beyond par", own.TakenAway-par.TakenAway, 1, 5),
		counted("Codes refused, beyond par", own.Lost-par.Lost, 1, 5),
		counted("Calls left waiting, beyond par", own.Calls-par.Calls, 2, 10),
		counted("Failures answered slowly", len(without(d.Work.Failures, func(f failure) bool { return !f.Slow })), 3, 15),
		counted("Crews tied up, beyond par", own.TiedUp-par.TiedUp, 5, 15),
	} {
		if item.Points > 0 {
			d.Deductions = append(d.Deductions, item)
			g.Score = max(0, g.Score-item.Points)
		}
	}
	var tooSoon string
	switch {
	case slices.ContainsFunc(s.Events, func(e training.Event) bool { return e.Kind == eventAllIn && e.At > s.Setup.OnDutyAt }):
	case s.Until-s.Setup.OnDutyAt < pass.After:
		tooSoon = fmt.Sprintf("To be scored, a shift must last %s, or until every train has arrived.", span(pass.After))
	case g.Score >= pass.Mark:
		tooSoon = s.undone(his)
	}
	switch relieved := s.relieved(); {
	case fatal > 0:
		g.Verdict, g.Why = "failed", "A rule was broken that fails a shift outright."
	case tooSoon != "":
		g.Verdict, g.Why, g.Unscored = "incomplete", tooSoon, true
	case relieved > 0:
		g.Verdict, g.Why = "incomplete", fmt.Sprintf("The automatic dispatcher did the work for %s, so this score is no trainee's own.", span(relieved))
	case g.Score < pass.Mark:
		g.Verdict, g.Why = "failed", "The score is below the pass mark."
	default:
		g.Verdict, g.Why = "passed", "The score reaches the pass mark, and no rule was broken that fails a shift outright."
	}
	d.Grade = g
}
