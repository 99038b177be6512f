package training

import (
	"fmt"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func TestTheAutomaticDispatcherWorksAroundFailuresByTheRules(t *testing.T) {
	scenario := builtinScenario(t, "waynoka-canadian")
	for seed := range int64(*days) {
		s, r := work(t, Setup{Scenario: scenario, Seed: seed + 1}, "every 90m fail any; after 5h foreman F1 Gage.E.block for 40m slow 25")
		if wrong := shortfall(s, r); wrong != "" {
			t.Errorf("seed %d: %s", seed+1, wrong)
		}
	}
}

func TestTheAutomaticDispatcherWorksAroundFailuresOnEveryTerritory(t *testing.T) {
	for _, id := range territory.IDs() {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			for seed := range *seeds {
				if wrong := shortfall(work(t, Setup{Scenario: builtinScenario(t, id), Seed: seed + 1}, "every 90m fail any")); wrong != "" {
					t.Errorf("seed %d: %s", seed+1, wrong)
				}
			}
		})
	}
}

// Each of these mornings has far more of one kind of trouble than chance would bring.
func TestTheAutomaticDispatcherWorksThroughARunOfOneFailure(t *testing.T) {
	for name, c := range map[string]struct{ scenario, kinds string }{
		"broken rails that cannot be reported": {"waynoka-canadian", "broken-rail telephone"},
		"frozen columns":                       {"waynoka-canadian", "code-station code-line"},
		"lost codes and stuck switches":        {"waynoka-canadian", "code-noise switch-obstructed"},
		"false lamps":                          {"waynoka-canadian", "track-intermittent track-occupied"},
		"dark signals":                         {"waynoka-canadian", "lamp-top stuck-red"},
		"trains in trouble":                    {"waynoka-canadian", "engine break-in-two"},
		"trains longer than the sidings":       {"redding-black-butte", "carrier-both"},
		"a machine that checks its controls":   {"portola-gerlach", "code-line code-noise"},
		"a drawbridge and hand switches":       {"oakland-stockton", "code-station broken-rail"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var script []string
			for kind := range strings.FieldsSeq(c.kinds) {
				for hour := range 6 {
					script = append(script, fmt.Sprintf("after %dh fail %s any", hour+1, kind))
				}
			}
			for seed := range 2 * *seeds {
				setup := Setup{Scenario: builtinScenario(t, c.scenario), Seed: seed + 1, Span: 6 * unit.Hour}
				if wrong := shortfall(work(t, setup, strings.Join(script, ";"))); wrong != "" {
					t.Errorf("seed %d: %s", seed+1, wrong)
				}
			}
		})
	}
}

func TestTheAutomaticDispatcherRingsNoCrewWhenNothingHasFailed(t *testing.T) {
	for seed := range int64(*days) {
		s, err := New(Setup{Scenario: builtinScenario(t, "waynoka-canadian"), Seed: seed + 1, Automatic: true})
		must(t, err)
		_, err = s.Run(func(r Records) error {
			for _, c := range r.Commands {
				if strings.HasPrefix(c.Text, "ask ") || strings.HasPrefix(c.Text, "send ") {
					t.Errorf("seed %d, at %s: %s", seed+1, c.At, c.Text)
				}
			}
			return nil
		})
		must(t, err)
	}
}

func TestTheAutomaticDispatcherGetsThroughSomeUnluckyDays(t *testing.T) {
	for name, c := range map[string]struct {
		scenario string
		setup    Setup
		script   string
	}{
		"a train parts on a switch, and then the code line is cut": {"oakland-stockton", Setup{Seed: 35, Traffic: 150}, "every 90m fail any"},
		"two helpers wait in one wye":                              {"dillon-swedeborg", Setup{Seed: 13}, "every 90m fail any"},
		"a signal drops in the face of a train entering the yard":  {"dillon-swedeborg", Setup{Seed: 3}, "every 90m fail any"},
		"a stored signal locks the switch for the siding":          {"dillon-swedeborg", Setup{Seed: 21}, "every 90m fail any"},
		"a rail is reported as a train is talked on to it":         {"stockton-oroville", Setup{Seed: 26}, "every 90m fail any"},
		"an engine fails after ten hours at a red signal":          {"oakland-stockton", Setup{Seed: 52, Traffic: 150}, "every 90m fail any"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c.setup.Scenario = builtinScenario(t, c.scenario)
			if wrong := shortfall(work(t, c.setup, c.script)); wrong != "" {
				t.Error(wrong)
			}
		})
	}
}

func TestATrainThatIsMendedEarlyIsNotKeptWaiting(t *testing.T) {
	scenario := beginWith(t, "trains: [{id: A, from: Canadian, to: Shattuck, on-line: {before: 52R}}]").setup.Scenario
	s, r := work(t, Setup{Scenario: scenario}, "fail hot-box A for 6h; after 10m repair hot-box A")
	if wrong := shortfall(s, r); wrong != "" || r.Trains[0].Arrived > 2*unit.Hour {
		t.Errorf("it arrived after %s. %s", r.Trains[0].Arrived, wrong)
	}
}
