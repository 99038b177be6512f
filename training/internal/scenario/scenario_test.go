package scenario

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/language"
)

// fakeTrial notes what it is asked, and refuses any line that has "bad" in it.
type fakeTrial struct {
	heading Heading
	asked   []string
}

func (f *fakeTrial) note(what ...any) {
	f.asked = append(f.asked, strings.TrimSpace(fmt.Sprintln(what...)))
}

func (f *fakeTrial) Place(train Train) error { f.note("place", train.ID); return nil }

func (f *fakeTrial) Book(trains []Train) { f.note("book", len(trains)) }

func (f *fakeTrial) Give(line string) error { f.note("give", line); return nil }

func (f *fakeTrial) ReadBriefing(_ yamlfile.Value, p *Plan) { f.note("briefing", len(p.Trains)) }

func (f *fakeTrial) ReadLesson(_ yamlfile.Value, p *Plan) { f.note("lesson", len(p.Script)) }

func (f *fakeTrial) Check(line string) error {
	if strings.Contains(line, "bad") {
		return errors.New("no such command")
	}
	return nil
}

const heading = "format: 1\nid: mine\nname: Mine\nterritory: waynoka-canadian\nstart: '09:00'\n"

func tryReading(text string) (Plan, *fakeTrial, error) {
	trial := &fakeTrial{}
	plan, err := Read("mine.yaml", []byte(text), territory.Builtin, func(h Heading) Trial {
		trial.heading = h
		return trial
	})
	return plan, trial, err
}

const twoTrains = heading + `pass: {mark: 80}
starts-per-break-in-two: 40
trains:
  - {id: 7, from: Canadian, to: Waynoka, on-line: {before: Gage.W.enter, mph: 20}, hours-on-duty: 2.5}
  - {id: 8, class: local, from: Waynoka, to: Higgins, ready: "10:30", stops: [{station: Fargo, leave: "13:00"}, {spur: Gage House}]}
script: [say Hello]
`

func TestAFileIsTriedInOrder(t *testing.T) {
	_, trial, err := tryReading(twoTrains)
	must(t, err)
	if want := []string{"place 7", "briefing 2", "book 2", "give say Hello", "lesson 1"}; !slices.Equal(trial.asked, want) {
		t.Errorf("the trial was asked %q; want %q", trial.asked, want)
	}
}

func TestEveryProblemIsListedWithItsLine(t *testing.T) {
	_, trial, err := tryReading(heading + "trains: {id: 7, from: Gage, to: Gage}\nscript: [bad line]\n")
	for _, want := range []string{"mine.yaml:6:", "starts and ends at Gage", "mine.yaml:7:", "no such command"} {
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q is not in: %v", want, err)
		}
	}
	if slices.Contains(trial.asked, "give bad line") {
		t.Error("a line that failed its check was given")
	}
}

func TestWhatIsWrittenReadsBackTheSame(t *testing.T) {
	plan, trial, err := tryReading(twoTrains)
	must(t, err)
	text := Write(trial.heading, plan, nil)
	again, second, err := tryReading(string(text))
	must(t, err)
	if !reflect.DeepEqual(again, plan) || second.heading.Pass != trial.heading.Pass || !second.heading.Start.Equal(trial.heading.Start) {
		t.Errorf("%s\nwas read as %+v; want %+v", text, again, plan)
	}
}

func TestTheSeedDrawsTheTrainsAndOneLot(t *testing.T) {
	plan, _, err := tryReading(heading + `trains: {id: 1, class: passenger, daily: true, from: Canadian, to: Waynoka, ready: "10:00"}
traffic: {from: Waynoka, to: Canadian, per-day: 5, engines: [100, 101]}
draw: {from: "09:10", to: "09:10", commands: [say One, say Two]}
`)
	must(t, err)
	demand := Demand{Seed: 1, Span: 2 * unit.Day}
	trains, ids := plan.Draw(demand), map[string]bool{}
	for _, train := range trains {
		ids[train.ID] = true
	}
	if len(ids) != 12 || !ids["1"] || !ids["1-2"] || !slices.IsSortedFunc(trains, func(a, b *Train) int { return cmp.Compare(a.Due, b.Due) }) {
		t.Errorf("two days have %v; want 12 trains in order, with 1 and 1-2", ids)
	}
	if !reflect.DeepEqual(plan.Draw(demand), trains) || reflect.DeepEqual(plan.Draw(Demand{Seed: 2, Span: demand.Span}), trains) {
		t.Error("the trains do not go by the seed")
	}
	scripts := map[string]bool{}
	for seed := range int64(20) {
		scripts[strings.Join(plan.ScriptFor(seed), "; ")] = true
	}
	if want := map[string]bool{"after 10m say One": true, "after 10m say Two": true}; !maps.Equal(scripts, want) {
		t.Errorf("the scripts are %v; want %v", scripts, want)
	}
}

func TestTheCalendarCountsFromTheStart(t *testing.T) {
	c := Calendar{time.Date(1947, time.March, 3, 22, 0, 0, 0, time.UTC)}
	for text, want := range map[string]unit.Seconds{"22:00": 0, "01:00": 3 * unit.Hour, "23:00+1": 25 * unit.Hour} {
		if at, err := c.Until(text); err != nil || at != want {
			t.Errorf("%s is at %s, %v; want %s", text, at, err, want)
		}
	}
	for at, want := range map[unit.Seconds]string{unit.Hour: "23:00", 3 * unit.Hour: "01:00 tomorrow", 27 * unit.Hour: "01:00 on March 5"} {
		if got := c.ClockAndDay(at, 0, "15:04"); got != want {
			t.Errorf("%s is %q; want %q", at, got, want)
		}
	}
}

func TestARenamerGoesByALinesSlots(t *testing.T) {
	got, err := Renamer{
		Trains:   map[string]string{"51": "7"},
		Commands: []language.Form{language.NewForm("hold TRAIN"), language.NewForm("code CP")},
		Respell:  func(_ []language.Form, line string) string { return line },
	}.Apply("script: [hold 51, code 51]\n")
	if want := "script: [hold 7, code 51]\n"; err != nil || got != want {
		t.Errorf("it gave %q, %v; want %q", got, err, want)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
