package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Debrief is how one desk of a shift was worked: the rules, the work, and par. Its lengths of time are seconds.
type Debrief struct {
	Shift   string `json:"shift"`
	Title   string `json:"title"`
	Trainee string `json:"trainee"`
	// Seat is whose it is, and Desks has every seat with one. Both are empty in a debrief that is of the whole shift.
	Seat  training.Seat   `json:"seat,omitempty"`
	Desks []training.Seat `json:"desks,omitempty"`
	// Hours are the seat's stations and times. From and Until are the first and the last of them.
	Hours   []Turn `json:"hours,omitempty"`
	From    Moment `json:"from"`
	Until   Moment `json:"until"`
	Outcome string `json:"outcome"`
	Grade   Grade  `json:"grade"`
	// Deductions account for the score.
	Deductions []Deduction `json:"deductions"`
	Rules      []Broken    `json:"rules"`
	// Uncharged has what the instructor and the automatic dispatcher broke in those hours.
	Uncharged []Broken `json:"uncharged,omitempty"`
	Work      Work     `json:"work"`
	Par       Tally    `json:"par"`
	Costliest []Meet   `json:"costliest_meets"`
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
	ID    string        `json:"id"`
	Rule  string        `json:"rule"`
	Right string        `json:"right"`
	Fatal bool          `json:"fatal"`
	Seat  training.Seat `json:"seat,omitempty"`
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

// NewDebrief goes through one desk's part in a shift, beside its par.
func NewDebrief(s *Shift, par *Par, comments []Note) *Debrief {
	own := s.deskOf(s.duty())
	d := &Debrief{
		Shift: s.ID, Title: s.Title, Seat: own.duty.seat, Desks: s.Desks(), Outcome: s.Outcome,
		Rules: []Broken{}, Work: own.work(), NotInPar: []Finding{}, Causes: allCauses(), Comments: append([]Note{}, comments...),
	}
	if d.Seat == d.Desks[0] {
		d.Trainee = s.Trainee
	}
	d.setHours(s)
	for _, b := range s.broken() {
		if own.duty.owns(b.Seat) {
			d.Rules = append(d.Rules, b)
		} else if !b.Seat.Dispatches() && own.duty.covers(anywhere, b.When.At) {
			d.Uncharged = append(d.Uncharged, b)
		}
	}
	his := par.standIn(s, own.duty)
	d.Par, d.Costliest = his.tally, costliest(d.Work.Meets, his.meets)
	for _, c := range his.refused {
		d.NotInPar = append(d.NotInPar, Finding{s.Moment(c.At), c.Text})
	}
	for i := range d.Work.Delay {
		d.Work.Delay[i].Par = his.delay[d.Work.Delay[i].Train]
	}
	for i := range d.Work.Failures {
		d.Work.Failures[i].compare(his.failures, own.duty, s.Until)
	}
	d.score(own, his.headway)
	return d
}

// setHours leaves a seat that never had a station with no hours, at the shift's end.
func (d *Debrief) setHours(s *Shift) {
	d.Hours = without(s.turns(), func(t Turn) bool { return t.Seat != d.Seat || t.From.At == t.Until.At })
	d.From, d.Until = s.Moment(s.Until), s.Moment(s.Until)
	if len(d.Hours) > 0 {
		d.From, d.Until = d.Hours[0].From, slices.MaxFunc(d.Hours, func(a, b Turn) int { return cmp.Compare(a.Until.At, b.Until.At) }).Until
	}
}

// Time writes a moment as the debrief does: "23:50:10", or "00:10:00+1" on the shift's second day.
func (d *Debrief) Time(m Moment) string { return clockOn(d.Start(), m, "15:04:05") }

// Start returns when the shift began, which may be before the seat came on duty.
func (d *Debrief) Start() time.Time { return d.From.Clock.Add(-time.Duration(d.From.At) * time.Second) }

// Who names the trainee in his own debrief, and the desk in another's.
func (d *Debrief) Who() string {
	if len(d.Desks) > 0 && d.Seat != d.Desks[0] {
		return DeskName(d.Seat)
	}
	return d.Trainee
}

// Duty says, in sentences, which stations and hours are judged. It is empty for a debrief of the whole shift.
func (d *Debrief) Duty() string {
	if d.Seat == "" {
		return ""
	}
	who := DeskName(d.Seat)
	if len(d.Hours) == 0 {
		return who + " has not had a station of the line."
	}
	turns := make([]string, len(d.Hours))
	for i, t := range d.Hours {
		turns[i] = fmt.Sprintf("%s, from %s to %s (%s)", t.Stations,
			clockOn(d.Start(), t.From, "15:04"), clockOn(d.Start(), t.Until, "15:04"), t.Until.At-t.From.At)
	}
	return who + " is judged on " + strings.Join(turns, "; and on ") + "."
}

// DeskName names a seat that has a debrief: "Desk 2".
func DeskName(seat training.Seat) string {
	switch {
	case seat == training.Dispatcher:
		return "Desk 1"
	case seat.Dispatches():
		return "Desk " + string(seat[len(seat)-1:])
	}
	return "The " + seat.Title()
}

// broken returns every seat's breaches and accidents.
func (s *Shift) broken() []Broken {
	var all []Broken
	for _, e := range s.Events {
		switch e.Kind {
		case training.EventBreach:
			rule := training.Explain(e.Subject)
			all = append(all, Broken{Finding{s.Moment(e.At), e.Value}, rule.ID, rule.Rule, rule.Right, rule.Fatal, training.Dispatcher})
		case training.EventAccident:
			const right = "When in doubt, hold the trains and block."
			all = append(all, Broken{Finding{s.Moment(e.At), e.Value}, "accident", "Accident", right, true, training.Dispatcher})
		case training.EventCharged:
			all[len(all)-1].Seat = training.Seat(e.Subject)
		default:
		}
	}
	return all
}
