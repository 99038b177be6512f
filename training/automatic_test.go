package training

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
)

var days = flag.Int("days", 3, "how many seeded days the automatic dispatcher works at each level of traffic")

func work(t tester, setup Setup, script string) (*Shift, Result) {
	t.Helper()
	setup.Automatic = true
	s, err := New(setup)
	must(t, err)
	if script != "" {
		give(t, s, script)
	}
	result, err := s.Run(func(Records) error { return nil })
	must(t, err)
	return s, result
}

func builtinScenario(t tester, id string) *Scenario {
	t.Helper()
	scenario, err := BuiltinScenario(id)
	must(t, err)
	return scenario
}

// shortfall says what is wrong with a day's work, if anything.
func shortfall(s *Shift, r Result) string {
	for _, j := range r.Trains {
		if j.Arrived == Never {
			reason, _ := s.Ended()
			return fmt.Sprintf("%s did not arrive: %s", j.Train, reason)
		}
	}
	if r.Violations > 0 {
		return fmt.Sprint("the monitor found ", s.Truth().Violations())
	}
	if breaches := s.Breaches(); len(breaches) > 0 {
		return fmt.Sprint("at ", breaches[0].At, ": ", breaches[0].What)
	}
	return ""
}

func TestTheAutomaticDispatcherGetsEveryTrainHome(t *testing.T) {
	scenario := builtinScenario(t, "waynoka-canadian")
	for _, traffic := range []int{100, 150, 200} {
		var total Result
		var freights, running unit.Seconds
		for seed := range int64(*days) {
			s, r := work(t, Setup{Scenario: scenario, Seed: seed + 1, Traffic: traffic}, "")
			if wrong := shortfall(s, r); wrong != "" {
				t.Errorf("seed %d at %d%%: %s", seed+1, traffic, wrong)
			}
			total.Meets, total.NonStop, total.AtWork = total.Meets+r.Meets, total.NonStop+r.NonStop, total.AtWork+r.AtWork
			for _, j := range r.Trains {
				if j.Class == unit.Freight {
					freights, running = freights+1, running+j.Arrived-j.Departed
				}
			}
		}
		t.Logf("%d%% traffic: freights average %s; %d of %d meets (%d%%) are non-stop, %d of them with a train at work",
			traffic, running/freights, total.NonStop, total.Meets, 100*total.NonStop/total.Meets, total.AtWork)
	}
}

func BenchmarkAnOrdinaryDay(b *testing.B) {
	scenario := builtinScenario(b, "waynoka-canadian")
	for seed := int64(1); b.Loop(); seed++ {
		work(b, Setup{Scenario: scenario, Seed: seed%30 + 1}, "")
	}
}

func TestTheAutomaticDispatcherPutsBackFleetTogglesThatWereLeftOn(t *testing.T) {
	scenario := builtinScenario(t, "redding-black-butte")
	var script []string
	for _, cp := range scenario.Territory.ControlPoints {
		if slices.Contains(cp.Toggles, "fleet") {
			script = append(script, "toggle "+cp.Name+" fleet on")
		}
	}
	s, r := work(t, Setup{Scenario: scenario, Seed: 1}, strings.Join(script, ";"))
	if wrong := shortfall(s, r); wrong != "" {
		t.Error(wrong)
	}
}
