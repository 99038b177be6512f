package training

import (
	"reflect"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// savedAgain begins a shift of the scenario that another is saved as.
func savedAgain(t *testing.T, s *Shift) *Shift {
	t.Helper()
	text, err := s.AsScenario("again", "Again", nil)
	must(t, err)
	saved, err := ParseScenario("again.yaml", text, territory.Builtin)
	must(t, err)
	again, err := New(Setup{Scenario: saved, Seed: s.Setup().Seed})
	must(t, err)
	return again
}

func sameLineUp(t *testing.T, got, want []Listing) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("there are %d trains; want %d", len(got), len(want))
	}
	for i := range want {
		if !reflect.DeepEqual(got[i], want[i]) {
			t.Errorf("a train is %+v; want %+v", got[i], want[i])
		}
	}
}

func TestEveryBuiltInScenarioIsSavedWithItsTrains(t *testing.T) {
	for _, id := range ScenarioIDs() {
		t.Run(id, func(t *testing.T) {
			scenario := builtinScenario(t, id)
			for _, span := range []unit.Seconds{0, 2 * unit.Day} {
				s, err := New(Setup{Scenario: scenario, Seed: 1, Span: span})
				must(t, err)
				sameLineUp(t, savedAgain(t, s).LineUp(), s.LineUp())
			}
		})
	}
}

func TestADailyTrainIsSavedWithItsCrewsHours(t *testing.T) {
	scenario := beginWith(t, "trains: {id: 7, daily: true, from: Canadian, to: Waynoka, hours-on-duty: 12}").Setup().Scenario
	s, err := New(Setup{Scenario: scenario, Span: 2 * unit.Day})
	must(t, err)
	sameLineUp(t, savedAgain(t, s).LineUp(), s.LineUp())
}

func TestATrainThatALetterTurnedIsSavedAsItBegan(t *testing.T) {
	text := strings.Replace(scenarioHeading, "waynoka-canadian", "dillon-swedeborg", 1) +
		"trains: {id: 7, class: light, from: Dillon, to: Swedeborg, on-line: {before: Franks.W.leave}}"
	scenario, err := ParseScenario("mine.yaml", []byte(text), territory.Builtin)
	must(t, err)
	s, err := New(Setup{Scenario: scenario})
	must(t, err)
	began := s.LineUp()
	give(t, s, "work 7 Dixon-Wye for 10m; signal Franks.W west; code Franks.W; signal 16 west; code 16; skip 1h")
	give(t, s, "signal 16 stop; toggle 16 east on; code 16; skip 10m")
	if s.LineUp()[0].Direction != unit.East {
		t.Fatalf("the engine was not turned: %+v", s.LineUp()[0])
	}
	sameLineUp(t, savedAgain(t, s).LineUp(), began)
}
