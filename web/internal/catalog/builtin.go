package catalog

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/course"
)

// Builtin holds the built-in files, so that no request need name a path. They are compiled once, and never changed.
type Builtin struct {
	Scenarios   []*training.Scenario
	Territories []*territory.Territory
	Lessons     []*training.Scenario
	Glossary    *course.Glossary
}

// LoadBuiltin compiles the built-in files.
func LoadBuiltin() (*Builtin, error) {
	var c Builtin
	for _, id := range training.ScenarioIDs() {
		scenario, err := training.BuiltinScenario(id)
		if err != nil {
			return nil, err
		}
		c.Scenarios = append(c.Scenarios, scenario)
	}
	for _, id := range territory.IDs() {
		t, err := territory.Builtin(id)
		if err != nil {
			return nil, err
		}
		c.Territories = append(c.Territories, t)
	}
	var err error
	if c.Lessons, err = course.Lessons(); err != nil {
		return nil, err
	}
	c.Glossary, err = course.ReadGlossary()
	return &c, err
}

// Scenario returns the built-in scenario or lesson with that id, or nil.
func (c *Builtin) Scenario(id string) *training.Scenario {
	for _, scenario := range slices.Concat(c.Scenarios, c.Lessons) {
		if strings.EqualFold(scenario.ID, id) {
			return scenario
		}
	}
	return nil
}

func (c *Builtin) territory(id string) (*territory.Territory, error) {
	for _, t := range c.Territories {
		if strings.EqualFold(t.ID, id) {
			return t, nil
		}
	}
	return nil, refusal.New(refusal.Invalid, "there is no territory %q; choose from %s", id, strings.Join(territory.IDs(), ", "))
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

// IsAssessed reports whether a scenario, which may be nil, is a lesson that is graded.
func IsAssessed(scenario *training.Scenario) bool {
	return scenario != nil && scenario.Lesson != nil && scenario.Lesson.Assessed()
}

// IsFreePractice reports whether a shift's dispatcher may see the truth while it runs, and try again from any moment.
func (c *Builtin) IsFreePractice(shift store.Summary) bool {
	return shift.Practice && !IsAssessed(c.Scenario(shift.Scenario))
}

// PublicIDs returns the id of every built-in scenario and lesson.
func (c *Builtin) PublicIDs() (ids []string) {
	for _, scenario := range slices.Concat(c.Scenarios, c.Lessons) {
		ids = append(ids, scenario.ID)
	}
	return ids
}
