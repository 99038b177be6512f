package review

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Verdict is what a shift comes to.
type Verdict string

// The verdicts.
const (
	Passed Verdict = "passed"
	Failed Verdict = "failed"
	// Incomplete is a shift that is not over, that was ended too soon to judge, or that was not the trainee's own work.
	Incomplete Verdict = "incomplete"
)

// Grade is a debrief in brief. Its JSON is a stored format.
type Grade struct {
	Verdict Verdict `json:"verdict"`
	// Why gives the reason for the verdict in a sentence.
	Why   string `json:"why"`
	Score int    `json:"score"`
	// Unscored is true of a shift that was ended too soon. Its Score is only what it had not lost yet, and is not shown.
	Unscored bool         `json:"unscored"`
	PassMark int          `json:"pass_mark"`
	Broken   int          `json:"rules_broken"`
	Delay    unit.Seconds `json:"delay"`
	ParDelay unit.Seconds `json:"par_delay"`
	Meets    int          `json:"meets"`
	NonStop  int          `json:"nonstop"`
	Late     int          `json:"signals_late"`
	Calls    int          `json:"calls_left_waiting"`
}

// Points returns the score as it is shown, which is a dash if there is none.
func (g Grade) Points() string {
	if g.Unscored {
		return "—"
	}
	return strconv.Itoa(g.Score)
}

// Deduction is points lost.
type Deduction struct {
	For    string `json:"for"`
	Points int    `json:"points"`
}

const (
	fullMarks = 100
	// slowBy is how long after par a failure may be answered.
	slowBy = 10 * unit.Minute
	// leastTrainTime keeps a minute's delay from costing much in a very short shift.
	leastTrainTime = unit.Hour
)

// compare finds the same failure in par's shift.
func (f *Failure) compare(par []Failure, until unit.Seconds) {
	i := slices.IndexFunc(par, func(p Failure) bool { return p.Kind == f.Kind && p.Target == f.Target && p.Began.At == f.Began.At })
	if i < 0 || par[i].Answered.IsZero() {
		return
	}
	if !f.Answered.IsZero() {
		until = f.Answered.At
	} else if !f.Ended.IsZero() {
		until = f.Ended.At
	}
	f.ParAnswered, f.Slow = par[i].Answered, until > par[i].Answered.At+slowBy
}

func (d *Debrief) score(s *Shift, his headway) {
	own, par, pass := d.Work.Tally, d.Par, s.Setup.Scenario.Pass
	fatal := len(without(d.Rules, func(b Broken) bool { return !b.Fatal }))
	g := Grade{
		Score: fullMarks, PassMark: pass.Mark, Broken: len(d.Rules), Delay: own.Delay, ParDelay: par.Delay,
		Meets: own.Meets, NonStop: own.NonStop, Late: own.Late, Calls: own.Calls,
	}
	d.Deductions = []Deduction{}
	counted := func(name string, count, each, most int) Deduction {
		return Deduction{fmt.Sprintf("%s: %d", name, count), min(count*each, most)}
	}
	delay := own.Delay - par.Delay
	percent := int(100 * int64(delay) / int64(max(his.trainTime, leastTrainTime)))
	for _, item := range []Deduction{
		counted("Rules that fail a shift", fatal, 25, fullMarks),
		counted("Other rules", len(d.Rules)-fatal, 10, fullMarks),
		{"Delay, beyond par: " + Minutes(delay) + " minutes", min(percent, 50)},
		counted("Signals cleared late, beyond par", own.Late-par.Late, 1, 10),
		counted("Signals taken away, beyond par", own.TakenAway-par.TakenAway, 1, 5),
		counted("Codes refused, beyond par", own.Lost-par.Lost, 1, 5),
		counted("Calls left waiting, beyond par", own.Calls-par.Calls, 2, 10),
		counted("Failures answered slowly", len(without(d.Work.Failures, func(f Failure) bool { return !f.Slow })), 3, 15),
		counted("Crews tied up, beyond par", own.TiedUp-par.TiedUp, 5, 15),
	} {
		if item.Points > 0 {
			d.Deductions = append(d.Deductions, item)
			g.Score = max(0, g.Score-item.Points)
		}
	}
	var tooSoon string
	switch {
	case slices.ContainsFunc(s.Events, func(e training.Event) bool { return e.Kind == training.EventAllIn && e.At > s.Setup.OnDutyAt }):
	case s.Until-s.Setup.OnDutyAt < pass.After:
		tooSoon = fmt.Sprintf("To be scored, a shift must last %s, or until every train has arrived.", pass.After)
	case g.Score >= pass.Mark:
		tooSoon = s.undone(his)
	}
	switch relieved := s.relieved(); {
	case fatal > 0:
		g.Verdict, g.Why = Failed, "A rule was broken that fails a shift outright."
	case s.Outcome == "":
		g.Verdict, g.Why = Incomplete, "The shift is not over. This is how it stands so far."
	case tooSoon != "":
		g.Verdict, g.Why, g.Unscored = Incomplete, tooSoon, true
	case relieved > 0:
		g.Verdict, g.Why = Incomplete, fmt.Sprintf("The automatic dispatcher did the work for %s, so this score is no trainee's own.", relieved)
	case g.Score < pass.Mark:
		g.Verdict, g.Why = Failed, "The score is below the pass mark."
	default:
		g.Verdict, g.Why = Passed, "The score reaches the pass mark, and no rule was broken that fails a shift outright."
	}
	d.Grade = g
}

// Title returns the verdict with a capital.
func (v Verdict) Title() string { return sentence(string(v)) }
