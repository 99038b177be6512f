package web

import (
	"net/http"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// catalog is what a shift may be made from. It holds only the built-in files, so no request can name a path.
// They are compiled once, and never changed.
type catalog struct {
	scenarios   []*training.Scenario
	territories []*territory.Territory
}

func loadCatalog() (*catalog, error) {
	var c catalog
	for _, id := range training.ScenarioIDs() {
		scenario, err := training.BuiltinScenario(id)
		if err != nil {
			return nil, err
		}
		c.scenarios = append(c.scenarios, scenario)
	}
	for _, id := range territory.IDs() {
		t, err := territory.Builtin(id)
		if err != nil {
			return nil, err
		}
		c.territories = append(c.territories, t)
	}
	return &c, nil
}

func (c *catalog) scenario(id string) (*training.Scenario, error) {
	for _, scenario := range c.scenarios {
		if strings.EqualFold(scenario.ID, id) {
			return scenario, nil
		}
	}
	return nil, refuse(http.StatusBadRequest, "there is no scenario %q; choose from %s", id, strings.Join(training.ScenarioIDs(), ", "))
}

func (c *catalog) emptyRailroad(id string) (*training.Scenario, error) {
	for _, t := range c.territories {
		if strings.EqualFold(t.ID, id) {
			return training.EmptyScenario(t), nil
		}
	}
	return nil, refuse(http.StatusBadRequest, "there is no territory %q; choose from %s", id, strings.Join(territory.IDs(), ", "))
}
