package rehearsal

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/scenario"
)

// scriptTrial is the [cue.Watcher] that follows each cue back to its line of the script.
type scriptTrial struct {
	shift    Stage
	plan     *scenario.Plan
	calendar scenario.Calendar
	// item is the line that is being carried out, or that the cue being given came from.
	item   int
	cues   map[int]*rehearsedCue
	doubts map[int]string
}

type rehearsedCue struct {
	item int
	// foreseen is what was doubted of it as it was set, and refusal why it has so far come to nothing.
	foreseen, refusal string
	taken             bool
}

func rehearseScript(plan *scenario.Plan, calendar scenario.Calendar, begin Begin) []Doubt {
	if len(plan.Script) == 0 {
		return nil
	}
	shift, err := begin(plan.Unscripted())
	if err != nil {
		return nil
	}
	r := &scriptTrial{shift: shift, plan: plan, calendar: calendar, cues: map[int]*rehearsedCue{}, doubts: map[int]string{}}
	shift.Prompter().Watch(r)
	for i, line := range plan.Script {
		r.item = i
		if err := shift.Give(line); err != nil {
			r.doubt(i, "this is refused once the first trains are called: %v; move it, or put it off with after", err)
		}
		r.noteEnd()
	}
	// A script that gives away every station leaves nobody to run the trains, and then only the clock's cues are tried.
	_ = shift.HandOver()
	untried := func(c cue.Cue) bool { return !r.cues[c.Number].taken }
	for spent := new(effort); spent.allowsStep(shift) && slices.ContainsFunc(shift.Prompter().Waiting(), untried); {
		shift.Step()
		shift.Drain()
	}
	for _, c := range shift.Prompter().Waiting() {
		if seen := r.cues[c.Number]; !seen.taken && (seen.foreseen != "" || seen.refusal != "") {
			r.comesToNothing(seen)
		}
	}
	var doubts []Doubt
	for i := range plan.Script {
		if text := r.doubts[i]; text != "" {
			doubts = append(doubts, Doubt{"script", i, text})
		}
	}
	return doubts
}

// doubt keeps the first thing that is wrong with a line.
func (r *scriptTrial) doubt(item int, format string, args ...any) {
	r.doubts[item] = cmp.Or(r.doubts[item], fmt.Sprintf(format, args...))
}

func (r *scriptTrial) comesToNothing(seen *rehearsedCue) {
	if seen.foreseen != "" {
		r.doubt(seen.item, "this will not happen, since %s; change its train, time or place", seen.foreseen)
	} else {
		r.doubt(seen.item, "this did not happen in a trial by the automatic dispatcher, %s; change it, or its time", seen.refusal)
	}
}

func (r *scriptTrial) Set(c cue.Cue, foreseen string) {
	r.cues[c.Number] = &rehearsedCue{item: r.item, foreseen: foreseen}
}

// JustGone notes a cue for a time that the clock has only just passed.
func (r *scriptTrial) JustGone(at unit.Seconds) {
	s := r.shift
	wait, since := at-s.Now(), "this cue was set in a trial by the automatic dispatcher"
	if s.Now() == 0 {
		since = "the start"
	}
	r.doubt(r.item, "%s is %s before %s, so this waits until the next day; change the time, or write after %s if that is meant",
		r.calendar.Clock(at).Format("15:04"), language.FormatDuration(unit.Day-wait),
		since, language.FormatDuration(wait))
}

func (r *scriptTrial) Giving(c cue.Cue) {
	r.item = r.cues[c.Number].item
}

func (r *scriptTrial) Given(c cue.Cue) {
	s := r.shift
	r.cues[c.Number].taken = true
	r.noteEnd()
	var lastIn unit.Seconds
	for _, b := range s.Roster().Bookings {
		if b.Running() {
			return
		}
		lastIn = max(lastIn, b.Finished)
	}
	if r.plan.HasTrains() && c.Every == 0 && !s.Ended() && s.Now() > lastIn+afterHours {
		r.doubt(r.item, "this comes %s after the last train is in, which in a trial by the automatic dispatcher was at %s; check its time",
			language.FormatDuration((s.Now()-lastIn)/unit.Minute*unit.Minute), r.calendar.Clock(lastIn).Format("15:04"))
	}
}

func (r *scriptTrial) Missed(c cue.Cue, reason string) {
	seen := r.cues[c.Number]
	reason, _, _ = strings.Cut(reason, "; ")
	seen.refusal = cmp.Or(seen.refusal, fmt.Sprintf("for at %s %s", r.calendar.Clock(r.shift.Now()).Format("15:04"), reason))
	if c.Every == 0 {
		r.comesToNothing(seen)
	}
}

// noteEnd looks for what is cut off, if the command just given has ended the shift.
func (r *scriptTrial) noteEnd() {
	s := r.shift
	if !s.Ended() {
		return
	}
	clock := r.calendar.Clock(s.Now()).Format("15:04")
	for _, c := range s.Prompter().Waiting() {
		if seen := r.cues[c.Number]; !seen.taken && c.At != cue.NotYet && seen.item != r.item {
			r.doubt(seen.item, "this will not happen, since the script ends the shift before it, at %s; make it earlier", clock)
		}
	}
	if i := slices.IndexFunc(r.plan.Trains, func(b scenario.Train) bool { return b.Due > s.Now() }); i >= 0 {
		r.doubt(r.item, "this ends the shift at %s, so %s is never called; end it later, or take the train out", clock, unit.TrainLabel(r.plan.Trains[i].ID))
	} else if s.Now() == 0 {
		r.doubt(r.item, "this ends the shift as it begins; put it off with at or after")
	}
}
