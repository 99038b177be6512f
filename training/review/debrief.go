package review

import (
	"fmt"
	"maps"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Debrief is how a shift was worked: the rules, the work, and par. Its lengths of time are seconds.
type Debrief struct {
	Shift   string `json:"shift"`
	Title   string `json:"title"`
	Trainee string `json:"trainee"`
	From    Moment `json:"from"`
	Until   Moment `json:"until"`
	Outcome string `json:"outcome"`
	Grade   Grade  `json:"grade"`
	// Deductions account for the score.
	Deductions []Deduction `json:"deductions"`
	Rules      []Broken    `json:"rules"`
	Work       Work        `json:"work"`
	Par        Tally       `json:"par"`
	Costliest  []Meet      `json:"costliest_meets"`
	// NotInPar has the instructor's commands that the automatic dispatcher's railroad would not take.
	NotInPar []Finding `json:"not_in_par"`
	// Caveat is empty, or says why the score may not be the one that the shift's own release would have given.
	Caveat string `json:"caveat,omitempty"`
	// Causes are the causes of delay, as they were named and charged when the shift was judged.
	Causes   []Cause `json:"-"`
	Comments []Note  `json:"comments" stored:"-"`
}

// Finding is something that happened, in a sentence.
type Finding struct {
	When Moment `json:"time"`
	What string `json:"what"`
}

// Broken is a rule that was broken, or an accident.
type Broken struct {
	Finding

	// ID names the rule for programs, and Rule is its title.
	ID    string `json:"id"`
	Rule  string `json:"rule"`
	Right string `json:"right"`
	Fatal bool   `json:"fatal"`
}

// Work is how the trains were moved.
type Work struct {
	Tally Tally   `json:"tally"`
	Delay []Delay `json:"delays"`
	Meets []Meet  `json:"meets"`
	// Late and TakenAway are signals, Lost is codes, Calls are those left waiting and TiedUp is crews.
	Late      []Finding `json:"signals_late"`
	TakenAway []Finding `json:"signals_taken_away"`
	Lost      []Finding `json:"lost_codes"`
	Calls     []Finding `json:"calls_left_waiting"`
	TiedUp    []Finding `json:"crews_tied_up"`
	Failures  []Failure `json:"failures"`
}

// Tally is a shift's work in figures.
type Tally struct {
	Trains  int `json:"trains"`
	Arrived int `json:"arrived"`
	// TrainTime runs from each train's being ready until it arrives. Delay is the part of it that is charged.
	TrainTime unit.Seconds `json:"train_time"`
	Delay     unit.Seconds `json:"delay"`
	Meets     int          `json:"meets"`
	NonStop   int          `json:"nonstop"`
	Late      int          `json:"signals_late"`
	TakenAway int          `json:"signals_taken_away"`
	// Lost counts only the codes that reached the field and were refused.
	Lost   int `json:"codes_refused"`
	Calls  int `json:"calls_left_waiting"`
	TiedUp int `json:"crews_tied_up"`
}

// NewDebrief goes through a shift, beside its par.
func NewDebrief(s *Shift, par *Par, comments []Note) *Debrief {
	d := &Debrief{
		Shift: s.ID, Title: s.Title, Trainee: s.Trainee, From: s.Moment(0), Until: s.Moment(s.Until), Outcome: s.Outcome,
		Rules: s.broken(), Work: s.work(), NotInPar: []Finding{}, Causes: allCauses(), Comments: append([]Note{}, comments...),
	}
	parShift := par.shift(s)
	his := parShift.work()
	d.Par, d.Costliest = his.Tally, costliest(d.Work.Meets, his.Meets)
	for _, c := range par.Refused {
		d.NotInPar = append(d.NotInPar, Finding{s.Moment(c.At), c.Text})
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

// Time writes a moment as the debrief does: "23:50:10", or "00:10:00+1" on the shift's second day.
func (d *Debrief) Time(m Moment) string { return clockOn(d.From.Clock, m, "15:04:05") }

func (s *Shift) broken() []Broken {
	all := []Broken{}
	for _, e := range s.Events {
		switch e.Kind {
		case training.EventBreach:
			rule := training.Explain(e.Subject)
			all = append(all, Broken{Finding{s.Moment(e.At), e.Value}, rule.ID, rule.Rule, rule.Right, rule.Fatal})
		case training.EventAccident:
			all = append(all, Broken{Finding{s.Moment(e.At), e.Value}, "accident", "Accident", "When in doubt, hold the trains and block.", true})
		default:
		}
	}
	return all
}

func (s *Shift) work() Work {
	spells := s.spells()
	w := Work{Meets: s.meets(spells), Failures: s.failures(spells), Calls: s.callsLeftWaiting(), Lost: []Finding{}, TiedUp: []Finding{}}
	tally := &w.Tally
	w.Delay, tally.TrainTime = s.delays(spells)
	w.Late, w.TakenAway = s.signalWork(spells)
	for _, e := range s.Events {
		switch {
		case e.Kind == training.EventLost:
			w.Lost = append(w.Lost, Finding{s.Moment(e.At), fmt.Sprintf("%s did not obey: %s.", e.Subject, e.Value)})
			if e.Value != field.NeverReached {
				tally.Lost++
			}
		case e.Kind == training.EventTrain && e.Value == field.TrainTiedUp:
			w.TiedUp = append(w.TiedUp, Finding{s.Moment(e.At), fmt.Sprintf("The crew of %s ran out of hours near %s.",
				unit.TrainLabel(e.Subject), s.stationAt(e.Place))})
		case e.Kind == training.EventTrain && e.Value == field.TrainArrived:
			tally.Arrived++
		}
	}
	for _, delay := range w.Delay {
		tally.Delay += delay.Total
	}
	tally.Trains, tally.Meets, tally.NonStop = len(w.Delay), len(w.Meets), len(without(w.Meets, func(m Meet) bool { return !m.NonStop }))
	tally.Late, tally.TakenAway, tally.Calls, tally.TiedUp = len(w.Late), len(w.TakenAway), len(w.Calls), len(w.TiedUp)
	return w
}

func (s *Shift) callsLeftWaiting() []Finding {
	all, since := []Finding{}, map[string]unit.Seconds{}
	end := func(party string, at unit.Seconds, how string) {
		if rang, waiting := since[party]; waiting && at-rang > grace {
			all = append(all, Finding{s.Moment(rang), fmt.Sprintf("%s waited on the telephone for %s, %s.", unit.TrainLabel(party), at-rang, how)})
		}
		delete(since, party)
	}
	for _, e := range s.Events {
		switch {
		case e.Kind != training.EventCall:
		case e.Value == field.CallAnswered:
			end(e.Subject, e.At, "and was then answered")
		case e.Value == field.CallWithdrawn:
			end(e.Subject, e.At, "and was never answered")
		default:
			since[e.Subject] = e.At
		}
	}
	for _, party := range slices.Sorted(maps.Keys(since)) {
		end(party, s.Until, "and is still waiting")
	}
	slices.SortStableFunc(all, func(a, b Finding) int { return int(a.When.At - b.When.At) })
	return all
}
