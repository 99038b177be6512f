package training

import (
	"embed"
	"fmt"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/scenario"
)

// Scenario is a territory and what happens on it. It is never changed, and may be shared by any number of shifts.
type Scenario struct {
	// ID is empty for an empty railroad.
	ID, Name, About string
	Territory       *territory.Territory
	// Start is the railroad's time when a shift begins. It has no zone.
	Start time.Time
	// Focus is the station that the machine opens on, or None.
	Focus territory.StationID
	// Briefing is what the dispatcher is told, a step at a time.
	Briefing []BriefingStep
	// Lesson is nil unless the scenario is one.
	Lesson *Lesson
	// Pass is what the debrief asks.
	Pass Pass
	// Source is the text of its file.
	Source string

	plan scenario.Plan
}

// Pass is what a scenario asks of a trainee: Mark is the least score that passes, out of 100, and After is how long the
// shift must last, unless every train arrives sooner.
type Pass = scenario.Pass

// TerritoryFinder returns the territory that a scenario or a drill names.
type TerritoryFinder func(name string) (*territory.Territory, error)

// EmptyScenario returns a railroad with no trains called.
func EmptyScenario(t *territory.Territory) *Scenario { return newScenario(scenario.NewHeading(t)) }

func newScenario(h scenario.Heading) *Scenario {
	return &Scenario{ID: h.ID, Name: h.Name, About: h.About, Territory: h.Territory, Start: h.Start, Focus: h.Focus, Pass: h.Pass}
}

//go:embed builtin
var builtin embed.FS

// ScenarioIDs lists the built-in scenarios.
func ScenarioIDs() []string {
	entries, _ := builtin.ReadDir("builtin") // The folder is embedded, so it is there.
	ids := make([]string, len(entries))
	for i, entry := range entries {
		ids[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return ids
}

// BuiltinScenario returns the built-in scenario with that id or name.
func BuiltinScenario(id string) (*Scenario, error) {
	own, text, found := yamlfile.Find(builtin, "builtin", id)
	if !found {
		return nil, fmt.Errorf("there is no scenario %q; the built-in ones are %s", id, strings.Join(ScenarioIDs(), ", "))
	}
	return ParseScenario(own+".yaml", text, territory.Builtin)
}

// TrainCount returns the least and the most trains that a day of the scenario has.
func (s *Scenario) TrainCount() (least, most int) { return s.plan.TrainCount() }

// HasTraffic reports whether the scenario has flows of trains, which are what [Setup.Traffic] scales.
func (s *Scenario) HasTraffic() bool { return s.plan.HasTraffic() }

func (s *Scenario) calendar() scenario.Calendar { return scenario.Calendar{Start: s.Start} }

// Until returns how long after its start the scenario's clock first reads a time of day, such as 13:05.
func (s *Scenario) Until(timeOfDay string) (unit.Seconds, error) {
	at, err := s.calendar().Until(timeOfDay)
	return at, asRefusal(err)
}

// ParseTime reads a time of day as scenarios and commands do: 13:05, 1305 or 1:05 PM. It returns seconds from midnight.
func ParseTime(text string) (unit.Seconds, error) { return scenario.ParseTime(text) }
