package cue

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// fakeStage has one train, No. 7, which runs over the whole line. It refuses the command "bad".
type fakeStage struct {
	now   unit.Seconds
	ended bool
	train lineup.Booking
	given []string
}

func (f *fakeStage) Now() unit.Seconds      { return f.now }
func (f *fakeStage) Ended() bool            { return f.ended }
func (f *fakeStage) Record(record.Event)    {}
func (f *fakeStage) InTerminal(string) bool { return false }
func (f *fakeStage) Trains() []field.Train  { return nil }

func (f *fakeStage) Give(line string) error {
	if line == "bad" {
		return errors.New("it is refused")
	}
	f.given, f.ended = append(f.given, fmt.Sprint(int(f.now), " ", line)), line == "end"
	return nil
}

func (f *fakeStage) TrainActedOn(line string) string {
	_, train, _ := strings.Cut(line, "hold ")
	return train
}

func (f *fakeStage) Train(id string) (*lineup.Booking, error) {
	if id != f.train.ID {
		return nil, errors.New("there is no such train")
	}
	return &f.train, nil
}

func begin(t *testing.T, seed int64) (*Prompter, *fakeStage) {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	f := &fakeStage{}
	f.train.ID, f.train.To, f.train.Direction, f.train.Due = "7", lineup.LastStation(line, unit.East), unit.East, unit.Hour
	return NewPrompter(line, &Sheet{}, scenario.Calendar{Start: scenario.NewHeading(line).Start}, seed, f), f
}

func (f *fakeStage) runTo(p *Prompter, until unit.Seconds) {
	for f.now < until {
		f.now++
		p.Run()
	}
}

func after(t *testing.T, p *Prompter, wait unit.Seconds, command string) string {
	t.Helper()
	reply, err := p.After(wait, command)
	must(t, err)
	return reply
}

func TestCuesAreGivenAtTheirTimesUntilTheShiftEnds(t *testing.T) {
	p, f := begin(t, 1)
	after(t, p, 70, "end")
	after(t, p, 70, "too late")
	after(t, p, 5, "canceled")
	_, err := p.At(typed.Clock{At: 8*unit.Hour + unit.Minute}, "first")
	must(t, err)
	if !p.Cancel(3) || p.Cancel(3) {
		t.Error("a cue is canceled once, and once only")
	}
	if f.runTo(p, 100); !slices.Equal(f.given, []string{"60 first", "70 end"}) {
		t.Errorf("it gave %q", f.given)
	}
}

func TestARepeatingCueGoesByTheSeed(t *testing.T) {
	turns := func(seed int64) []string {
		p, f := begin(t, seed)
		_, err := p.Every(unit.Minute, "again")
		must(t, err)
		f.runTo(p, 100*unit.Minute)
		return f.given
	}
	if got := turns(1); len(got) < 80 || len(got) > 120 || !slices.Equal(got, turns(1)) || slices.Equal(got, turns(2)) {
		t.Errorf("in 100 minutes it gave %q", got)
	}
}

func TestACueThatComesToNothingSaysWhy(t *testing.T) {
	p, f := begin(t, 1)
	if got, want := after(t, p, unit.Minute, "hold 7"), "Cue 1 is set, but will come to nothing: No. 7 is not ready until 09:00."; got != want {
		t.Errorf("the reply is %q; want %q", got, want)
	}
	after(t, p, 5, "bad")
	_, err := p.When("7", 2, "never")
	must(t, err)
	f.runTo(p, 10)
	f.train.Status = lineup.Annulled
	p.Settle(&f.train)
	want := []Missed{{2, 5, "bad", "it is refused"}, {3, 10, "never", "No. 7 was annulled without passing Glazier"}}
	if !slices.Equal(p.sheet.MissedCues, want) {
		t.Errorf("it missed %v; want %v", p.sheet.MissedCues, want)
	}
}

func TestACueWaitsForItsTrainAtItsStation(t *testing.T) {
	p, f := begin(t, 1)
	gage, err := p.t.FindStation("Gage")
	must(t, err)
	_, err = p.When("7", gage, "now")
	must(t, err)
	for _, pass := range [][2]string{{"7", "Goodwin.W.enter"}, {"8", "Gage.W.enter"}, {"7", "Gage.W.enter"}} {
		p.Passed(pass[0], pass[1])
		f.runTo(p, f.now+1)
	}
	if !slices.Equal(f.given, []string{"3 now"}) {
		t.Errorf("it gave %q", f.given)
	}
}

func TestAScriptCancelsTheSameCue(t *testing.T) {
	got := (&Sheet{ScriptCues: 1}).Script([]record.Command{
		{Text: "after 1h fail fog"}, {At: 60, Text: "after 1h fail sleet"}, {At: 120, Text: "cancel 2"}, {At: 180, Text: "cancel 3"},
	}, 0)
	if want := []string{"after 1h fail fog", "after 1m after 1h fail sleet", "after 2m cancel 2", "after 3m cancel 6"}; !slices.Equal(got, want) {
		t.Errorf("the script is %q; want %q", got, want)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
