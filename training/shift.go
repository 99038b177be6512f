package training

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/auto"
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/desks"
	"github.com/highball/highball/training/internal/failure"
	"github.com/highball/highball/training/internal/levers"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/rulebook"
	"github.com/highball/highball/training/internal/telephone"
	"github.com/highball/highball/training/internal/tower"
)

// noticesKept is how many of the latest notices a shift can repeat to someone who has just sat down.
const noticesKept = 50

const (
	longestSpan = 366 * unit.Day
	// heaviestTraffic is in percent.
	heaviestTraffic = 1000
)

// Setup is all that decides how a shift begins.
type Setup struct {
	Scenario *Scenario `json:"-" stored:"-"`
	Seed     int64
	// Lamps is NormallyDark if it is empty.
	Lamps panel.Scheme
	// Practice gives the dispatcher the clock, and lets him ask the field why.
	Practice bool
	// Automatic begins the shift with the automatic dispatcher at the desk.
	Automatic bool `json:",omitzero"`
	// OnDutyAt is when the dispatcher comes on duty. The automatic dispatcher has the desk until then.
	OnDutyAt unit.Seconds `json:",omitzero"`
	// Span is how long trains are called for. With 0, that is a day of the scenario's traffic, and all its other trains.
	Span unit.Seconds `json:",omitzero"`
	// Traffic scales the number of trains in a day, in percent. With 0 it is as the scenario says.
	Traffic int `json:",omitzero"`
}

// state is what a Shift remembers besides its field and its panel.
type state struct {
	lineup.Trains
	tower.Terminals
	cue.Sheet

	Now unit.Seconds
	// Commands and Events count those recorded so far.
	Commands, Events int64
	Paused           bool
	Speed            int
	// Ended is the reason that the shift is over, or empty.
	Ended              string
	Notices, Bookmarks []Notice
	desks.Seating
	Book  rulebook.Book
	Hours rulebook.Hours
	// Automatic is nil unless the automatic dispatcher has a desk.
	Automatic *auto.State
	// Lesson is nil unless a coach is leading the shift.
	Lesson   *coach.Place
	Briefing briefing.Place
}

// Shift is one turn at the desk. It is not safe for concurrent use.
type Shift struct {
	state    state
	setup    Setup
	t        *territory.Territory
	field    *field.Field
	panel    *panel.Panel
	judge    *rulebook.Judge
	towers   *tower.Towers
	desks    *desks.Desks
	lineUp   *lineup.LineUp
	prompter *cue.Prompter

	failures   *failure.Injector
	levers     *levers.Machine
	telephone  *telephone.Telephone
	dictionary *dictionary
	automatic  *auto.Dispatcher
	guides     guides
	records    Records
	// hasNews is set by whatever the dispatcher would look up for.
	hasNews bool
	// While replaying, no step goes past replayUntil, even in the middle of a skip.
	replaying   bool
	replayUntil unit.Seconds
	// skipping is set while [Shift.DoWatched] gives a command.
	skipping *Skip
}

// New begins a shift, paused.
func New(setup Setup) (*Shift, error) {
	if setup.Scenario == nil {
		return nil, errors.New("a shift needs a scenario")
	}
	if setup.Lamps = cmp.Or(setup.Lamps, panel.NormallyDark); setup.Lamps != panel.NormallyDark && setup.Lamps != panel.Conventional {
		return nil, invalid("lamps must be %s or %s, not %q", panel.NormallyDark, panel.Conventional, setup.Lamps)
	}
	if setup.Span < 0 || setup.Span > longestSpan || setup.Traffic < 0 || setup.Traffic > heaviestTraffic {
		return nil, invalid("trains can be called for up to %d days, at up to %d times the traffic", longestSpan/unit.Day, heaviestTraffic/100)
	}
	if setup.OnDutyAt < 0 || setup.OnDutyAt >= unit.Day {
		return nil, invalid("the dispatcher must come on duty within the first day")
	}
	t := setup.Scenario.Territory
	s := &Shift{setup: setup, t: t, field: field.New(t), panel: panel.New(t, setup.Lamps), state: state{Paused: true, Speed: 1}}
	// No coach is needed if the automatic dispatcher is to do the work.
	if setup.Scenario.Lesson != nil && !setup.Automatic && setup.OnDutyAt == 0 {
		s.state.Lesson = coach.Begin()
	}
	s.openRooms()
	s.field.Seed(setup.Seed)
	s.state.Roster, s.state.Seating = lineup.NewRoster(t, drawTrains(setup)), desks.NewSeating(t, setup.Practice)
	if err := s.lineUp.PlaceOpening(); err != nil {
		return nil, err
	}
	if setup.Automatic || setup.OnDutyAt > 0 {
		s.desks.Automate()
		s.field.Brief()
		s.deliver()
		s.runAutomatic()
	}
	s.lineUp.Call()
	for _, line := range setup.Scenario.plan.ScriptFor(setup.Seed) {
		if err := s.carryOut(line); err != nil {
			return nil, fmt.Errorf("%s: %w", line, err)
		}
	}
	s.state.ScriptCues = s.state.CueCount
	s.field.Brief()
	s.deliver()
	s.guides.follow()
	return s, nil
}

// openRooms gives each room its part of the state, once the shift has its field and its panel.
func (s *Shift) openRooms() {
	s.judge = rulebook.NewJudge(s.t, &s.state.Book, s.field.View(), s.panel, judgeOffice{s})
	s.towers = tower.New(s.t, &s.state.Terminals, s.field.View(), s.panel, trafficOffice{s})
	s.desks = desks.New(s.t, &s.state.Seating, s.setup.Practice, s.towers, desksOffice{s}, desksOffice{s})
	s.lineUp = lineup.New(&s.state.Trains, lineup.Config{
		Territory: s.t, Calendar: s.setup.Scenario.calendar(), Plan: &s.setup.Scenario.plan, Seed: s.setup.Seed,
		Railroad: s.field, Diagram: s.panel, Terminals: s.towers, Office: trafficOffice{s},
	})
	s.prompter = cue.NewPrompter(s.t, &s.state.Sheet, s.setup.Scenario.calendar(), s.setup.Seed, cueStage{trafficOffice{s}})
	s.failures = failure.NewInjector(s.t, s.setup.Seed, s.field, s.panel, failureOffice{s})
	s.levers = levers.New(s.t, s.panel, s.field, leverOffice{s})
	s.telephone = telephone.New(s.t, s.field, s.panel, s.judge, s.desks, telephoneOffice{s})
	s.guides = newGuides(s)
}

// Step lets one second pass, whether or not the shift is paused. Once it has ended, it does nothing.
func (s *Shift) Step() {
	if s.state.Ended != "" || s.replaying && s.state.Now >= s.replayUntil {
		return
	}
	s.state.Hours.Keep(s.desks.Seated(Dispatcher), s.state.Now, s.Delay())
	s.state.Now++
	s.field.Step()
	s.lineUp.PartTrains()
	s.panel.Step()
	s.deliver()
	s.lineUp.Call()
	s.judge.Step()
	s.prompter.Run()
	if s.state.Ended == "" {
		s.towers.Work()
	}
	s.runAutomatic()
	s.guides.follow()
}

// deliver passes on whatever the field and the panel have to tell.
func (s *Shift) deliver() {
	s.field.Deliver(s.panel.Receive, s.hearField)
	s.field.Listen(s.hearTelephone)
	s.panel.Deliver(s.hearPanel, s.hearOS)
}

func (s *Shift) hearField(events []field.Event) {
	for _, e := range events {
		s.lineUp.Announce(e)
		s.record(Event{Kind: EventKind(e.Kind), Subject: e.Subject, Value: e.Value, Place: e.Place, Speed: e.Speed})
		s.judge.SeeEvent(e)
		s.lineUp.Follow(e)
		switch e.Kind {
		case field.EventPassed:
			s.prompter.Passed(e.Subject, e.Value)
		case field.EventAccident:
			s.notify(e.Subject, "%s", e.Value)
			s.end(e.Value)
		default:
		}
	}
}

func (s *Shift) hearPanel(changes []panel.Change) {
	for _, c := range changes {
		s.record(Event{Kind: EventKind(c.Kind), Subject: c.Subject, Value: c.Value})
		s.hasNews = s.hasNews || c.Kind == panel.FaceChanged && !panel.IsPart(c.Subject, panel.LampCode) && !s.towers.TowermanHas(c.Subject)
	}
}

func (s *Shift) hearOS(records []panel.OS) { s.records.OS = append(s.records.OS, records...) }

func (s *Shift) record(e Event) {
	s.state.Events++
	e.Seq, e.At = s.state.Events, s.state.Now
	s.records.Events = append(s.records.Events, e)
	s.guides.see(e)
}

// notify tells the dispatcher something, usually about a train.
func (s *Shift) notify(subject, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	s.record(Event{Kind: EventNotice, Subject: subject, Value: text})
	s.post(Notice{At: s.state.Now, Text: text})
}

func (s *Shift) post(n Notice) {
	if len(s.state.Notices) == noticesKept {
		s.state.Notices = slices.Delete(s.state.Notices, 0, 1)
	}
	s.state.Notices, s.hasNews = append(s.state.Notices, n), true
}

func (s *Shift) end(reason string) {
	if s.state.Ended == "" {
		s.state.Ended, s.state.Paused = reason, true
	}
}

// Drain returns what has happened since it was last called.
func (s *Shift) Drain() Records {
	records := s.records
	s.records = Records{}
	return records
}

// Setup returns how the shift began.
func (s *Shift) Setup() Setup { return s.setup }

// Now returns how long the shift has run.
func (s *Shift) Now() unit.Seconds { return s.state.Now }

// Clock returns the railroad time of a moment in the shift.
func (s *Shift) Clock(at unit.Seconds) time.Time {
	return s.setup.Scenario.Start.Add(time.Duration(at) * time.Second)
}

// LastSeq returns the Seq of the last command, or 0.
func (s *Shift) LastSeq() int64 { return s.state.Commands }

// Paused reports whether the clock should stand.
func (s *Shift) Paused() bool { return s.state.Paused }

// Speed returns how many steps should be taken in a second of the wall clock.
func (s *Shift) Speed() int { return s.state.Speed }

// Suspend pauses the shift with no command, because nobody is there.
func (s *Shift) Suspend() { s.state.Paused = true }

// Ended returns the reason that the shift is over, if it is.
func (s *Shift) Ended() (reason string, ended bool) { return s.state.Ended, s.state.Ended != "" }

// Face returns the lamps and levers of the machine.
func (s *Shift) Face() panel.Face { return s.panel.Face() }

// Tags returns the train tags on the diagram.
func (s *Shift) Tags() []panel.Tag { return s.panel.Tags() }

// OS returns every OS record so far, in time order.
func (s *Shift) OS() []panel.OS { return s.panel.OS() }

// Graph returns the train graph.
func (s *Shift) Graph() panel.Graph { return s.panel.Graph() }

// Pens returns the latest of the pen record.
func (s *Shift) Pens() []panel.Stroke { return s.panel.Pens() }

// Notices returns the latest notices, oldest first.
func (s *Shift) Notices() []Notice { return slices.Clone(s.state.Notices) }

// Truth returns a window on the railroad as it really is. A dispatcher must never be shown it.
func (s *Shift) Truth() field.View { return s.field.View() }

// Monitor starts the safety monitor, whose findings are in [Shift.Truth].
func (s *Shift) Monitor() { s.field.Monitor() }
