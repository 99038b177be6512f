package live

import (
	"reflect"
	"slices"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

func TestNoStepChangesTheStandingWithoutAnEventThatSaysSo(t *testing.T) {
	for _, id := range []string{"waynoka-canadian", "dillon-swedeborg", "oakland-stockton"} {
		scenario, err := training.BuiltinScenario(id)
		if err != nil {
			t.Fatal(err)
		}
		shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Automatic: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range []string{"every 20m fail any", "after 1h allow why on", "after 4h take over"} {
			if _, err := shift.Do(training.Instructor, line); err != nil {
				t.Fatal(err)
			}
		}
		was, changes := standingOf(shift), 0
		for range 5 * unit.Hour {
			shift.Drain()
			shift.Step()
			now := standingOf(shift)
			was.Briefing = now.Briefing
			if changed := now.since(was); !reflect.ValueOf(changed).IsZero() {
				if changes++; !slices.ContainsFunc(shift.Drain().Events, changesStanding) {
					t.Fatalf("%s, at %s: nothing told of %+v", id, shift.Now(), changed)
				}
			}
			was = now
		}
		if changes == 0 {
			t.Errorf("%s: the standing never changed", id)
		}
	}
}
