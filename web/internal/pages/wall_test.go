package pages

import (
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/training"
)

func TestEveryTargetThatTheWallOffersCanFail(t *testing.T) {
	scenario, err := training.BuiltinScenario(firstScenario)
	if err != nil {
		t.Fatal(err)
	}
	shift, err := training.New(training.Setup{Scenario: scenario})
	if err != nil {
		t.Fatal(err)
	}
	offered := 0
	for _, group := range failureGroups(shift) {
		offered += len(group.failures)
		first := group.failures[0]
		if group.heading == "" || (len(group.targets) == 0) != (first.Target == field.OnNothing) {
			t.Errorf("%s is under the heading %q, with %d targets", first.ID, group.heading, len(group.targets))
		}
		for _, target := range group.targets {
			for _, verb := range []string{"fail ", "repair "} {
				if _, err := shift.Do(training.Instructor, verb+first.ID+" "+target.name); err != nil {
					t.Errorf("%s%s %s: %v", verb, first.ID, target.name, err)
				}
			}
		}
	}
	// No switch on this territory is thrown by hand, so none can be left open.
	possible := slices.DeleteFunc(slices.Clone(field.Failures()), func(f field.Failure) bool {
		return !f.Possible(scenario.Territory) || f.ID == "switch-left-open"
	})
	if offered != len(possible) {
		t.Errorf("%d of %d failures are offered", offered, len(possible))
	}
}
