package training

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
)

func TestEachStepOfTheFirstMeetIsSeenDoneInItsTurn(t *testing.T) {
	for _, lamps := range []panel.Scheme{panel.NormallyDark, panel.Conventional} {
		setup := begin(t, "first-meet", 1).Setup()
		setup.Lamps = lamps
		s, err := New(setup)
		if err != nil {
			t.Fatal(err)
		}
		for i, lines := range []string{
			"switch 51 R; signal 52 R; code 52", "signal 56 L; code 56", "skip 1m",
			"skip 4m; switch 51 N; signal 52 L; code 52", "switch 55 R; signal 56 R; code 56",
		} {
			done := func() bool {
				face := s.Face()
				for key, state := range setup.Scenario.Briefing[i].Done {
					if face[key] != state {
						return false
					}
				}
				return true
			}
			if done() {
				t.Errorf("%v: step %d is done before it is begun", lamps, i+1)
			}
			for give(t, s, lines); !done(); s.Step() {
				if s.Now() > 900 {
					t.Fatalf("%v: step %d is never done", lamps, i+1)
				}
			}
		}
		// The last step says that the meet is made, and a shift that is ended before then has no score.
		if !slices.ContainsFunc(s.Drain().Events, func(e Event) bool { return e.Kind == EventMeet }) {
			t.Errorf("%v: the steps are done at %s, with no meet", lamps, s.Now())
		}
	}
}

func TestABriefingWaitsOnlyForWhatTheMachineShows(t *testing.T) {
	parse := func(step string) (*Scenario, error) {
		return ParseScenario("a.yaml", []byte("format: 1\nid: a\nname: A\nterritory: waynoka-canadian\nbriefing:\n  - "+step), territory.Builtin)
	}
	for step, want := range map[string]string{
		"{say: x, done: switch 51 reverse}": "begin with lamp or lever",
		"{say: x, done: lamp 999 os lit}":   "999",
		"{say: x, done: lever 51 switch}":   "L",
		"{done: lamp 51 os lit}":            "has no say",
	} {
		if _, err := parse(step); err == nil || !strings.Contains(err.Error(), "a.yaml:6") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 6", step, err, want)
		}
	}

	read, err := parse("{say: 'Go: now', done: [lever 51 switch n, lever 52 signal r, lamp 51 os dark]}")
	if err != nil {
		t.Fatal(err)
	}
	step := read.Briefing[0]
	if want := (panel.Face{"Goodwin.W/switch": "", "Goodwin.W/signal": "R", "Goodwin.W.os/track": ""}); !maps.Equal(step.Done, want) {
		t.Errorf("the step waits for %v", step.Done)
	}
	if again, err := parse(step.written()); err != nil || !reflect.DeepEqual(again.Briefing, read.Briefing) {
		t.Errorf("%s does not read back the same: %v", step.written(), err)
	}
}
