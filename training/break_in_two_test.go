package training

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const evenOdds = "starts-per-break-in-two: 2\n"

// startOnce returns a shift at the second in which its one train starts from a stop at Higgins.
func startOnce(t *testing.T, odds string, class unit.Class, seed int64) *Shift {
	t.Helper()
	yaml := scenarioHeading + odds + "trains: {id: A, class: " + string(class) + ", from: Canadian, to: Waynoka, on-line: {before: Higgins.E.leave, feet: 900, mph: 10}}\n"
	scenario, err := ParseScenario("mine.yaml", []byte(yaml), territory.Builtin)
	must(t, err)
	s, err := New(Setup{Scenario: scenario, Seed: seed})
	must(t, err)
	stepUntil := func(moving bool) {
		for s.Truth().Trains()[0].Speed > 0 != moving {
			if s.Step(); s.Now() > 10*unit.Minute {
				t.Fatalf("the train is still %s", s.Truth().Trains()[0].Doing)
			}
		}
	}
	stepUntil(false)
	give(t, s, "signal Higgins.E east;code Higgins.E")
	stepUntil(true)
	s.Drain()
	return s
}

func nextMinute(s *Shift) (events []Event, broke bool) {
	for range unit.Minute {
		s.Step()
	}
	events = s.Drain().Events
	return events, slices.ContainsFunc(events, func(e Event) bool {
		return e.Kind == EventFault && e.Subject == "break-in-two A" && e.Value == field.FaultBegan
	})
}

func TestAStartBreaksAFreightInTwoAtTheScenariosOdds(t *testing.T) {
	const seeds = 40
	for _, c := range []struct {
		odds        string
		class       unit.Class
		least, most int
	}{{evenOdds, unit.Freight, 12, 28}, {evenOdds, unit.Passenger, 0, 0}, {"", unit.Freight, 0, 0}} {
		broken := 0
		for seed := range int64(seeds) {
			s := startOnce(t, c.odds, c.class, seed)
			if _, broke := nextMinute(s); broke {
				broken++
				if train := s.Truth().Trains()[0]; train.Speed != 0 || train.Doing != "broken in two" {
					t.Errorf("on seed %d the train is %s at %d mph", seed, train.Doing, train.Speed)
				}
			}
		}
		if broken < c.least || broken > c.most {
			t.Errorf("with %q, %d of %d %s trains broke in two, want %d to %d", c.odds, broken, seeds, c.class, c.least, c.most)
		}
	}
}

func TestABreakInTwoThatIsDrawnSurvivesASnapshot(t *testing.T) {
	for seed := range int64(20) {
		s := startOnce(t, evenOdds, unit.Freight, seed)
		snapshot, err := s.Snapshot()
		must(t, err)
		want, broke := nextMinute(s)
		if !broke {
			continue
		}
		restored, err := Restore(s.Papers(), snapshot)
		must(t, err)
		if got, _ := nextMinute(restored); !reflect.DeepEqual(got, want) {
			t.Errorf("the restored shift has\n%v\nand the first had\n%v", got, want)
		}
		return
	}
	t.Fatal("no train broke in two")
}

func TestAShiftSavedAsAScenarioKeepsItsOddsOfABreakInTwo(t *testing.T) {
	text, err := beginWith(t, evenOdds).AsScenario("again", "Again", nil)
	must(t, err)
	if !strings.Contains(string(text), evenOdds) {
		t.Errorf("the scenario is\n%s", text)
	}
}
