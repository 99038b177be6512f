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
	// Incomplete is a shift that is not over, that was too short to judge, or that was not the trainee's own work.
	Incomplete Verdict = "incomplete"
)

// Grade is a debrief in brief. Its JSON is a stored format.
type Grade struct {
	Verdict Verdict `json:"verdict"`
	// Why gives the reason for the verdict in a sentence.
	Why   string `json:"why"`
	Score int    `json:"score"`
	// Unscored is true if he did no work, or too little to judge. Its Score is only what it had not lost yet, and is not shown.
	Unscored bool         `json:"unscored"`
	PassMark int          `json:"pass_mark"`
	Broken   int          `json:"rules_broken"`
	Delay    unit.Seconds `json:"delay"`
	ParDelay unit.Seconds `json:"par_delay"`
	Meets    int          `json:"meets"`
	NonStop  int          `json:"nonstop"`
	Late     int          `json:"signals_late"`
	Calls    int          `json:"calls_left_waiting"`
	// Shared is true if another desk had part of the line while he was on duty.
	Shared bool `json:"shared,omitempty"`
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

// compare finds the same failure in par's shift. Only the time for which he had the place can make him slow.
func (f *Failure) compare(par []Failure, d duty, until unit.Seconds) {
	i := slices.IndexFunc(par, func(p Failure) bool {
		return p.Kind == f.Kind && p.Target == f.Target && p.Began.At == f.Began.At && !p.Answered.IsZero()
	})
	if i >= 0 {
		behind, _ := d.share(f.felt, par[i].Answered.At, f.waitedUntil(until))
		f.ParAnswered, f.Slow = par[i].Answered, behind > slowBy
	}
}

func (d *Debrief) score(own *desk, par headway) {
	tally := d.Work.Tally
	d.Grade = Grade{
		Score: fullMarks, PassMark: own.Setup.Scenario.Pass.Mark, Broken: len(d.Rules), Delay: tally.Delay, ParDelay: d.Par.Delay,
		Meets: tally.Meets, NonStop: tally.NonStop, Late: tally.Late, Calls: tally.Calls, Shared: own.duty.shared(),
	}
	fatal := len(without(d.Rules, func(b Broken) bool { return !b.Fatal }))
	d.Deductions = []Deduction{}
	d.deduct(counted("Rules that fail a shift", fatal, 25, fullMarks), counted("Other rules", len(d.Rules)-fatal, 10, fullMarks))
	if own.coached() {
		d.judgeLesson(own)
	} else {
		d.deductForWork()
		d.judge(own, par)
	}
	if fatal > 0 {
		d.Grade.Verdict, d.Grade.Why, d.Grade.Unscored = Failed, "A rule was broken that fails a shift outright.", !own.worked()
	}
}

func counted(name string, count, each, most int) Deduction {
	return Deduction{fmt.Sprintf("%s: %d", name, count), min(count*each, most)}
}

func (d *Debrief) deduct(items ...Deduction) {
	for _, item := range items {
		if item.Points > 0 {
			d.Deductions = append(d.Deductions, item)
			d.Grade.Score = max(0, d.Grade.Score-item.Points)
		}
	}
}

func (d *Debrief) deductForWork() {
	own, par := d.Work.Tally, d.Par
	delay := own.Delay - par.Delay
	percent := int(100 * int64(delay) / int64(max(par.TrainTime, leastTrainTime)))
	d.deduct(
		Deduction{"Delay, beyond par: " + Minutes(delay) + " minutes", min(percent, 50)},
		counted("Signals cleared late, beyond par", own.Late-par.Late, 1, 10),
		counted("Signals taken away, beyond par", own.TakenAway-par.TakenAway, 1, 5),
		counted("Codes refused, beyond par", own.Lost-par.Lost, 1, 5),
		counted("Calls left waiting, beyond par", own.Calls-par.Calls, 2, 10),
		counted("Failures answered slowly", len(without(d.Work.Failures, func(f Failure) bool { return !f.Slow })), 3, 15),
		counted("Crews tied up, beyond par", own.TiedUp-par.TiedUp, 5, 15),
	)
}

// coached reports whether the shift is a lesson that a coach led to its end, with nothing left for par to judge.
func (s *Shift) coached() bool {
	lesson := s.Setup.Scenario.Lesson
	return lesson != nil && !lesson.Assessed() && !s.Setup.Automatic && s.Setup.OnDutyAt == 0
}

// judgeLesson passes whoever finishes one. The coach sets its pace, and has him hold trains and lose codes on purpose.
func (d *Debrief) judgeLesson(own *desk) {
	g := &d.Grade
	switch g.Verdict, g.Unscored = Incomplete, true; {
	case own.Outcome != training.LessonDone:
		g.Why = "The lesson has not been finished."
	case !own.worked() && slices.ContainsFunc(own.Commands, isWork):
		g.Why = "The lesson was finished, but its work was done from another seat."
	default:
		g.Verdict, g.Why, g.Unscored = Passed, "The lesson was finished. Only a broken rule costs points in a lesson.", false
	}
}

func (d *Debrief) judge(own *desk, par headway) {
	g, least, worked := &d.Grade, own.Setup.Scenario.Pass.After, own.worked()
	allIn, onDuty, reaches := own.sawAllIn(), own.duty.length(own.Until), g.Score >= g.PassMark
	// A neighbor can keep trains from him. Then he is behind par, though he has moved those that he had.
	starved := own.stands.elsewhere() > g.Delay && own.headway().signals > 0
	switch g.Verdict, g.Unscored = Incomplete, true; {
	case d.Seat == training.Automatic:
		g.Why = "The automatic dispatcher did the work, so there is no trainee to score."
	case own.Outcome == "" && !worked:
		g.Why = "The shift is not over, and no work has been done at this desk yet."
	case own.Outcome == "":
		g.Why, g.Unscored = "The shift is not over. This is how it stands so far.", false
	case !allIn && onDuty < least:
		g.Why = fmt.Sprintf("To be scored, time on duty must last %s, or until every train has arrived. It was %s.", least, onDuty)
	case !reaches && !worked:
		g.Verdict, g.Why = Failed, "No work was done at this desk, and trains were left waiting for it."
	case !reaches:
		g.Verdict, g.Why, g.Unscored = Failed, "The score is below the pass mark.", false
	case own.nothingToDo(par):
		g.Why = "The shift was ended before there was any work to judge."
	case !allIn && !starved && own.undone(par) != "":
		g.Why = own.undone(par)
	case !worked:
		g.Why = "No work was done from this seat. What the instructor or the scenario did is not the dispatcher's."
	default:
		g.Verdict, g.Why, g.Unscored = Passed, "The score reaches the pass mark, and no rule was broken that fails a shift outright.", false
	}
}

// Title returns the verdict with a capital.
func (v Verdict) Title() string { return sentence(string(v)) }
