package cue

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// Sheet is what a prompter remembers.
type Sheet struct {
	Cues []Cue
	// MissedCues are the latest, oldest first, but for those that have been canceled.
	MissedCues []Missed
	// CueCount numbers the cues, and ScriptCues counts those that the scenario's script made.
	CueCount, ScriptCues int
}

// Stage is the shift, as the cues need it.
type Stage interface {
	Now() unit.Seconds
	Ended() bool
	// Give gives a command as the instructor.
	Give(line string) error
	// TrainActedOn returns the train that must be on the line for a command to be taken, or "".
	TrainActedOn(line string) string
	Record(record.Event)

	// Train finds a train in the line-up, and InTerminal reports whether a terminal has it.
	Train(id string) (*lineup.Booking, error)
	InTerminal(id string) bool
	// Trains returns those that are on the railroad, where they really are.
	Trains() []field.Train
}

// Watcher is told what becomes of each cue.
type Watcher interface {
	// Set has the reason that the cue will come to nothing, or "".
	Set(c Cue, doubt string)
	// JustGone follows Set for a time that the clock has only just passed, so that the cue waits until tomorrow.
	JustGone(at unit.Seconds)
	// Giving comes before the command is given, and then Given or Missed. A cue that is dropped has only Missed.
	Giving(Cue)
	Given(Cue)
	Missed(c Cue, reason string)
}

type noWatcher struct{}

func (noWatcher) Set(Cue, string)       {}
func (noWatcher) JustGone(unit.Seconds) {}
func (noWatcher) Giving(Cue)            {}
func (noWatcher) Given(Cue)             {}
func (noWatcher) Missed(Cue, string)    {}

// Prompter sets the cues of a shift, and gives them.
type Prompter struct {
	sheet    *Sheet
	t        *territory.Territory
	calendar scenario.Calendar
	seed     int64
	stage    Stage
	watcher  Watcher
}

// NewPrompter returns one that keeps what it remembers on a sheet.
func NewPrompter(t *territory.Territory, sheet *Sheet, calendar scenario.Calendar, seed int64, stage Stage) *Prompter {
	return &Prompter{sheet, t, calendar, seed, stage, noWatcher{}}
}

// Watch tells a watcher of every cue from then on.
func (p *Prompter) Watch(w Watcher) { p.watcher = w }

// Waiting returns the cues whose time has yet to come. The caller may not change them.
func (p *Prompter) Waiting() []Cue { return p.sheet.Cues }
