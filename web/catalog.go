package web

import (
	"net/http"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/course"
)

// catalog holds the built-in files, so that no request need name a path. They are compiled once, and never changed.
type catalog struct {
	scenarios   []*training.Scenario
	territories []*territory.Territory
	lessons     []*training.Scenario
	glossary    *course.Glossary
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
	var err error
	if c.lessons, err = course.Lessons(); err != nil {
		return nil, err
	}
	c.glossary, err = course.ReadGlossary()
	return &c, err
}

// scenario returns the built-in scenario or lesson with that id, or nil.
func (c *catalog) scenario(id string) *training.Scenario {
	for _, scenario := range slices.Concat(c.scenarios, c.lessons) {
		if strings.EqualFold(scenario.ID, id) {
			return scenario
		}
	}
	return nil
}

func (c *catalog) territory(id string) (*territory.Territory, error) {
	for _, t := range c.territories {
		if strings.EqualFold(t.ID, id) {
			return t, nil
		}
	}
	return nil, refuse(http.StatusBadRequest, "there is no territory %q; choose from %s", id, strings.Join(territory.IDs(), ", "))
}

// byIDOrName returns the index of the one thing that goes by that id, or else by that name, or -1.
func byIDOrName(ref string, ids, names []string) int {
	if i, err := typed.Find(ref, ids); i >= 0 || err != nil {
		return i
	}
	named := func(name string) bool { return typed.Same(name, ref) }
	i := slices.IndexFunc(names, named)
	if slices.ContainsFunc(names[i+1:], named) {
		return -1
	}
	return i
}
