package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/scenario"
)

const (
	// A rehearsal stops at the first of these limits, so that an editor can have one at every pause.
	longestRehearsal    = 2 * unit.Day
	mostRehearsedEvents = 200_000
	mostEffort          = 1_000_000
	mostRehearsedTrains = 20
	// standstill is longer than any work for which a train stops unasked.
	standstill = 2 * unit.Hour
	// afterHours is how long after the last train is in that even a slow trainee will have gone home.
	afterHours = 4 * unit.Hour
)

// Doubt is something in a scenario that will not do what it says.
type Doubt struct {
	// List is "script" or "trains", and Item the place in it, from 0.
	List string
	Item int
	// Text gives the cause, then the remedy.
	Text string
}

// Rehearse has the automatic dispatcher work the scenario on one seed, for as long as it takes to see what becomes of
// the script and of the trains that are there at the start.
func (s *Scenario) Rehearse() []Doubt {
	return slices.Concat(s.rehearseOpening(), s.rehearseScript())
}

// stage begins a shift of the scenario with no script and no coach.
func (s *Scenario) stage() (*Shift, error) {
	bare := *s
	bare.plan, bare.Lesson = s.plan.Unscripted(), nil
	return New(Setup{Scenario: &bare, Seed: 1, Practice: true})
}

// rehearseOpening looks for a jam among the trains that stand on the line before the dispatcher can do anything.
func (s *Scenario) rehearseOpening() []Doubt {
	opening := *s
	opening.plan = scenario.Plan{}
	for _, b := range s.plan.Trains {
		if b.Due == 0 && b.After == "" {
			b.Stops = slices.DeleteFunc(slices.Clone(b.Stops), func(stop field.Stop) bool { return !stop.Final })
			b.Worked = 0
			opening.plan.Trains = append(opening.plan.Trains, b)
		}
	}
	if !opposed(opening.plan.Trains) {
		return nil
	}
	shift, err := opening.stage()
	if err != nil || shift.desks.Swap(Dispatcher, Automatic) != nil {
		return nil
	}
	roster, spent := &shift.state.Roster, effort(0)
	for moved := unit.Seconds(0); shift.state.Now < moved+standstill; shift.Step() {
		if !spent.allowsStep(shift) || roster.Finished == len(roster.Bookings) {
			return nil
		}
		if slices.ContainsFunc(shift.Drain().Events, func(e Event) bool { return e.Kind == EventPassed }) {
			moved = shift.state.Now
		}
	}
	var stuck []scenario.Train
	var labels []string
	for _, b := range roster.Bookings {
		if b.Running() && b.Placed && !b.Extra {
			stuck, labels = append(stuck, b.Train), append(labels, unit.TrainLabel(b.ID))
		}
	}
	if !opposed(stuck) {
		return nil
	}
	last := len(labels) - 1
	return []Doubt{{"trains", slices.IndexFunc(s.plan.Trains, func(b scenario.Train) bool { return b.ID == stuck[last].ID }), fmt.Sprintf(
		"%s and %s are jammed from the start, with no track left on which they can meet; start one elsewhere or later, unless one is meant to back up",
		strings.Join(labels[:last], ", "), labels[last])}}
}

func opposed(trains []scenario.Train) bool {
	return slices.ContainsFunc(trains, func(b scenario.Train) bool { return b.Direction != trains[0].Direction })
}

// effort is what a rehearsal has cost. Planning takes far longer on a crowded line, so each minute counts as the cube
// of the trains that are on it or waiting for it.
type effort int

// allowsStep reports whether a rehearsal may go on for another second.
func (e *effort) allowsStep(s *Shift) bool {
	if s.state.Now%unit.Minute == 0 {
		var n effort
		for _, b := range s.state.Roster.Bookings[s.state.Roster.Finished:] {
			if b.Due <= s.state.Now && b.Running() {
				n++
			}
		}
		if *e += n * n * n; n > mostRehearsedTrains {
			return false
		}
	}
	return s.state.Ended == "" && s.state.Now < longestRehearsal && s.state.Events < mostRehearsedEvents && *e < mostEffort
}

// rehearsal follows each cue back to its line of the script. A shift that is not being rehearsed has a nil one.
type rehearsal struct {
	shift *Shift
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

func (s *Scenario) rehearseScript() []Doubt {
	if len(s.plan.Script) == 0 {
		return nil
	}
	shift, err := s.stage()
	if err != nil {
		return nil
	}
	r := &rehearsal{shift: shift, cues: map[int]*rehearsedCue{}, doubts: map[int]string{}}
	shift.rehearsal = r
	for i, line := range s.plan.Script {
		r.item = i
		if err := shift.carryOut(line); err != nil {
			r.doubt(i, "this is refused once the first trains are called: %v; move it, or put it off with after", err)
		}
		r.noteEnd()
	}
	// A script that gives away every station leaves nobody to run the trains, and then only the clock's cues are tried.
	_ = shift.desks.Swap(Dispatcher, Automatic)
	untried := func(c cue) bool { return !r.cues[c.Number].taken }
	for spent := new(effort); spent.allowsStep(shift) && slices.ContainsFunc(shift.state.Cues, untried); {
		shift.Step()
		shift.records = Records{Events: shift.records.Events[:0]}
	}
	for _, c := range shift.state.Cues {
		if seen := r.cues[c.Number]; !seen.taken && (seen.foreseen != "" || seen.refusal != "") {
			r.comesToNothing(seen)
		}
	}
	var doubts []Doubt
	for i := range s.plan.Script {
		if text := r.doubts[i]; text != "" {
			doubts = append(doubts, Doubt{"script", i, text})
		}
	}
	return doubts
}

// doubt keeps the first thing that is wrong with a line.
func (r *rehearsal) doubt(item int, format string, args ...any) {
	r.doubts[item] = cmp.Or(r.doubts[item], fmt.Sprintf(format, args...))
}

func (r *rehearsal) comesToNothing(seen *rehearsedCue) {
	if seen.foreseen != "" {
		r.doubt(seen.item, "this will not happen, since %s; change its train, time or place", seen.foreseen)
	} else {
		r.doubt(seen.item, "this did not happen in a trial by the automatic dispatcher, %s; change it, or its time", seen.refusal)
	}
}

func (r *rehearsal) set(c cue, foreseen string) {
	if r != nil {
		r.cues[c.Number] = &rehearsedCue{item: r.item, foreseen: foreseen}
	}
}

// justGone notes a cue for a time that the clock has only just passed.
func (r *rehearsal) justGone(at unit.Seconds) {
	if r == nil {
		return
	}
	s := r.shift
	wait := at - s.state.Now
	r.doubt(r.item, "%s is %s before %s, so this waits until the next day; change the time, or write after %s if that is meant",
		s.Clock(at).Format("15:04"), language.FormatDuration(unit.Day-wait),
		either(s.state.Now == 0, "the start", "this cue was set in a trial by the automatic dispatcher"), language.FormatDuration(wait))
}

func (r *rehearsal) giving(c cue) {
	if r == nil {
		return
	}
	r.item = r.cues[c.Number].item
}

func (r *rehearsal) given(c cue) {
	if r == nil {
		return
	}
	s := r.shift
	r.cues[c.Number].taken = true
	r.noteEnd()
	var lastIn unit.Seconds
	for _, b := range s.state.Roster.Bookings {
		if b.Running() {
			return
		}
		lastIn = max(lastIn, b.Finished)
	}
	if sc := s.setup.Scenario; sc.plan.HasTrains() && c.Every == 0 && s.state.Ended == "" && s.state.Now > lastIn+afterHours {
		r.doubt(r.item, "this comes %s after the last train is in, which in a trial by the automatic dispatcher was at %s; check its time",
			language.FormatDuration((s.state.Now-lastIn)/unit.Minute*unit.Minute), s.Clock(lastIn).Format("15:04"))
	}
}

func (r *rehearsal) missed(c cue, reason string) {
	if r == nil {
		return
	}
	seen := r.cues[c.Number]
	reason, _, _ = strings.Cut(reason, "; ")
	seen.refusal = cmp.Or(seen.refusal, fmt.Sprintf("for at %s %s", r.shift.Clock(r.shift.state.Now).Format("15:04"), reason))
	if c.Every == 0 {
		r.comesToNothing(seen)
	}
}

// noteEnd looks for what is cut off, if the command just given has ended the shift.
func (r *rehearsal) noteEnd() {
	s := r.shift
	if s.state.Ended == "" {
		return
	}
	clock := s.Clock(s.state.Now).Format("15:04")
	for _, c := range s.state.Cues {
		if seen := r.cues[c.Number]; !seen.taken && c.At != notYet && seen.item != r.item {
			r.doubt(seen.item, "this will not happen, since the script ends the shift before it, at %s; make it earlier", clock)
		}
	}
	if i := slices.IndexFunc(s.setup.Scenario.plan.Trains, func(b scenario.Train) bool { return b.Due > s.state.Now }); i >= 0 {
		r.doubt(r.item, "this ends the shift at %s, so %s is never called; end it later, or take the train out", clock, unit.TrainLabel(s.setup.Scenario.plan.Trains[i].ID))
	} else if s.state.Now == 0 {
		r.doubt(r.item, "this ends the shift as it begins; put it off with at or after")
	}
}
