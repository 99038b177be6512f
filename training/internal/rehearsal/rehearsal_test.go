package rehearsal

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/cue"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// fakeStage has a real prompter, and trains that stand where they are unless moving is set. Its commands are
// "after SECONDS COMMAND", "end", "bad", which is refused, and any other, which does nothing.
type fakeStage struct {
	now           unit.Seconds
	ended, moving bool
	roster        lineup.Roster
	prompter      *cue.Prompter
}

func (f *fakeStage) Now() unit.Seconds                        { return f.now }
func (f *fakeStage) Ended() bool                              { return f.ended }
func (f *fakeStage) Step()                                    { f.now++; f.prompter.Run() }
func (f *fakeStage) HandOver() error                          { return nil }
func (f *fakeStage) EventCount() int64                        { return 0 }
func (f *fakeStage) Roster() *lineup.Roster                   { return &f.roster }
func (f *fakeStage) Prompter() *cue.Prompter                  { return f.prompter }
func (f *fakeStage) TrainActedOn(string) string               { return "" }
func (f *fakeStage) Record(record.Event)                      {}
func (f *fakeStage) Train(id string) (*lineup.Booking, error) { return f.roster.Find(id) }
func (f *fakeStage) InTerminal(string) bool                   { return false }
func (f *fakeStage) Trains() []field.Train                    { return nil }

func (f *fakeStage) Drain() []record.Event {
	if f.moving {
		return []record.Event{{Kind: event.KindPassed}}
	}
	return nil
}

func (f *fakeStage) Give(line string) error {
	switch words := strings.SplitN(line, " ", 3); words[0] {
	case "after":
		wait, _ := strconv.Atoi(words[1])
		_, err := f.prompter.After(unit.Seconds(wait), words[2])
		return err
	case "end":
		f.ended = true
	case "bad":
		return errors.New("it is refused")
	}
	return nil
}

func rehearse(plan scenario.Plan, moving bool) []Doubt {
	return Run(&plan, scenario.Calendar{}, func(plan scenario.Plan) (Stage, error) {
		f := &fakeStage{moving: moving}
		f.prompter = cue.NewPrompter(nil, &cue.Sheet{}, scenario.Calendar{}, 1, f)
		for _, train := range plan.Trains {
			f.roster.Add(&lineup.Booking{Train: train, Placed: true})
		}
		return f, nil
	})
}

func TestADoubtIsLaidAtTheLineThatItCameFrom(t *testing.T) {
	got := rehearse(scenario.Plan{Script: []string{"after 60 fine", "after 60 after 60 bad", "after 600 end", "after 900 fine"}}, false)
	want := []Doubt{
		{"script", 1, "this did not happen in a trial by the automatic dispatcher, for at 00:02 it is refused; change it, or its time"},
		{"script", 3, "this will not happen, since the script ends the shift before it, at 00:10; make it earlier"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("the doubts are %v; want %v", got, want)
	}
}

func TestOpposingTrainsThatNeverMoveAreJammed(t *testing.T) {
	train := func(id string, d unit.Direction) scenario.Train {
		return scenario.Train{Consist: field.Consist{ID: id}, Direction: d}
	}
	opposing := scenario.Plan{Trains: []scenario.Train{train("1", unit.West), train("2", unit.East)}}
	if got := rehearse(opposing, false); len(got) != 1 || got[0].Item != 1 || !strings.HasPrefix(got[0].Text, "No. 1 and No. 2 are jammed") {
		t.Errorf("the doubts are %v", got)
	}
	following := scenario.Plan{Trains: []scenario.Train{train("1", unit.West), train("3", unit.West)}}
	if got := slices.Concat(rehearse(opposing, true), rehearse(following, false)); len(got) > 0 {
		t.Errorf("trains that move, or follow each other, are doubted: %v", got)
	}
}
