package judge

import (
	"fmt"
	"maps"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/firstrelease"
	"github.com/highball/highball/training"
)

// debrief is how a shift was worked: the rules, the work, and par. Its lengths of time are seconds.
type debrief struct {
	Shift   string
	Title   string
	Trainee string
	From    moment
	Until   moment
	Outcome string
	Grade   grade
	// Deductions account for the score.
	Deductions []deduction
	Rules      []broken
	Work       work
	Par        tally
	Costliest  []meet
	// NotInPar has the instructor's commands that the automatic dispatcher's railroad would not take.
	NotInPar []finding
	Causes   []delayCause
}

// finding is something that happened, in a sentence.
type finding struct {
	When moment
	What string
}

// broken is a rule that was broken, or an accident.
type broken struct {
	finding

	ID    string
	Rule  string
	Right string
	Fatal bool
}

// work is how the trains were moved.
type work struct {
	Tally tally
	Delay []delay
	Meets []meet
	// Late and TakenAway are signals, Lost is codes, Calls are those left waiting and TiedUp is crews.
	Late      []finding
	TakenAway []finding
	Lost      []finding
	Calls     []finding
	TiedUp    []finding
	Failures  []failure
}

// tally is a shift's work in figures.
type tally struct {
	Trains  int
	Arrived int
	// TrainTime runs from each train's being ready until it arrives. Delay is the part of it that is charged.
	TrainTime unit.Seconds
	Delay     unit.Seconds
	Meets     int
	NonStop   int
	Late      int
	TakenAway int
	// Lost counts only the codes that reached the field and were refused.
	Lost   int
	Calls  int
	TiedUp int
}

func newDebrief(s, parShift *shift, refused []training.Command) *debrief {
	d := &debrief{From: s.moment(0), Until: s.moment(s.Until), Rules: s.broken(), Work: s.work(), NotInPar: []finding{}, Causes: allCauses()}
	his := parShift.work()
	d.Par, d.Costliest = his.Tally, costliest(d.Work.Meets, his.Meets)
	for _, c := range refused {
		d.NotInPar = append(d.NotInPar, finding{s.moment(c.At), c.Text})
	}
	parDelay := map[string]unit.Seconds{}
	for _, delay := range his.Delay {
		parDelay[delay.Train] = delay.Total
	}
	for i := range d.Work.Delay {
		d.Work.Delay[i].Par = parDelay[d.Work.Delay[i].Train]
	}
	for i := range d.Work.Failures {
		d.Work.Failures[i].compare(his.Failures, s.Until)
	}
	d.score(s, parShift.headway())
	return d
}

func (s *shift) broken() []broken {
	all := []broken{}
	for _, e := range s.Events {
		switch e.Kind {
		case eventBreach:
			rule := firstrelease.RuleTitled(e.Subject)
			all = append(all, broken{finding{s.moment(e.At), e.Value}, rule.ID, rule.Title, rule.Right, rule.Fatal})
		case eventAccident:
			all = append(all, broken{finding{s.moment(e.At), e.Value}, "accident", "Accident", "When in doubt, hold the trains and block.", true})
		default:
		}
	}
	return all
}

func (s *shift) work() work {
	spells := s.spells()
	w := work{Meets: s.meets(spells), Failures: s.failures(spells), Calls: s.callsLeftWaiting(), Lost: []finding{}, TiedUp: []finding{}}
	tally := &w.Tally
	w.Delay, tally.TrainTime = s.delays(spells)
	w.Late, w.TakenAway = s.signalWork(spells)
	for _, e := range s.Events {
		switch {
		case e.Kind == eventLost:
			w.Lost = append(w.Lost, finding{s.moment(e.At), fmt.Sprintf("%s did not obey: %s.", e.Subject, e.Value)})
			if e.Value != neverReached {
				tally.Lost++
			}
		case e.Kind == eventTrain && e.Value == trainTiedUp:
			w.TiedUp = append(w.TiedUp, finding{s.moment(e.At), fmt.Sprintf("The crew of %s ran out of hours near %s.",
				trainLabel(e.Subject), s.stationAt(e.Place))})
		case e.Kind == eventTrain && e.Value == trainArrived:
			tally.Arrived++
		}
	}
	for _, delay := range w.Delay {
		tally.Delay += delay.Total
	}
	tally.Trains, tally.Meets, tally.NonStop = len(w.Delay), len(w.Meets), len(without(w.Meets, func(m meet) bool { return !m.NonStop }))
	tally.Late, tally.TakenAway, tally.Calls, tally.TiedUp = len(w.Late), len(w.TakenAway), len(w.Calls), len(w.TiedUp)
	return w
}

func (s *shift) callsLeftWaiting() []finding {
	all, since := []finding{}, map[string]unit.Seconds{}
	end := func(party string, at unit.Seconds, how string) {
		if rang, waiting := since[party]; waiting && at-rang > grace {
			all = append(all, finding{s.moment(rang), fmt.Sprintf("%s waited on the telephone for %s, %s.", trainLabel(party), span(at-rang), how)})
		}
		delete(since, party)
	}
	for _, e := range s.Events {
		switch {
		case e.Kind != eventCall:
		case e.Value == callAnswered:
			end(e.Subject, e.At, "and was then answered")
		case e.Value == callWithdrawn:
			end(e.Subject, e.At, "and was never answered")
		default:
			since[e.Subject] = e.At
		}
	}
	for _, party := range slices.Sorted(maps.Keys(since)) {
		end(party, s.Until, "and is still waiting")
	}
	slices.SortStableFunc(all, func(a, b finding) int { return int(a.When.At - b.When.At) })
	return all
}
