package training

import (
	"flag"
	"slices"
	"testing"

	"github.com/highball/highball/field/territory"
)

var seeds = flag.Int64("seeds", 1, "how many seeds of each built-in scenario the automatic dispatcher works")

func TestEveryScenarioRunsToItsEnd(t *testing.T) {
	for _, id := range ScenarioIDs() {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			scenario := builtinScenario(t, id)
			for seed := range *seeds {
				if wrong := shortfall(work(t, Setup{Scenario: scenario, Seed: seed + 1}, "")); wrong != "" {
					t.Errorf("seed %d: %s", seed+1, wrong)
				}
			}
		})
	}
}

func TestEveryTerritoryHasItsOrdinaryDay(t *testing.T) {
	for _, id := range territory.IDs() {
		if !slices.Contains(ScenarioIDs(), id) || builtinScenario(t, id).Territory.ID != id {
			t.Errorf("%s has no scenario of its own name", id)
		}
	}
}
