package training

import (
	"embed"
	"fmt"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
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

	trains  []booking
	traffic []flow
	// script holds the instructor's commands that are given as the shift begins.
	script []string
	// lots are commands of which the seed draws one.
	lots []lot
	// startsPerBreak is how many starts of a freight there are to each break-in-two, or 0 if chance breaks none.
	startsPerBreak int
}

// TerritoryFinder returns the territory that a scenario or a drill names.
type TerritoryFinder func(name string) (*territory.Territory, error)

// EmptyScenario returns a railroad with no trains called.
func EmptyScenario(t *territory.Territory) *Scenario {
	return &Scenario{
		Name: t.Name, Territory: t, Start: time.Date(1947, time.March, 3, 8, 0, 0, 0, time.UTC), Focus: territory.None,
		Pass: Pass{usualPassMark, usualPassAfter},
	}
}

func (s *Scenario) timeOfDay(at unit.Seconds) unit.Seconds {
	hour, minute, second := s.Start.Clock()
	return (unit.Seconds(hour*3600+minute*60+second) + at) % unit.Day
}

// moment returns when the clock next reads a time, from a moment on. Days that were written with the time, as in
// 00:05+1, count from the scenario's first.
func (s *Scenario) moment(c typed.Clock, from unit.Seconds) (unit.Seconds, error) {
	if !c.Counted {
		return from + (c.At-s.timeOfDay(from)+unit.Day)%unit.Day, nil
	}
	at := c.Seconds() - s.timeOfDay(0)
	if at < from {
		earliest := s.timeOfDay(0) + from
		return from, fmt.Errorf("%s has gone by at %s; days are counted from the first of the shift",
			c, typed.Clock{At: earliest % unit.Day, Days: int(earliest / unit.Day), Counted: true})
	}
	return at, nil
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
func (s *Scenario) TrainCount() (least, most int) {
	least, most = len(s.trains), len(s.trains)
	for _, f := range s.traffic {
		least, most = least+f.perDay[0], most+f.perDay[1]
	}
	return least, most
}
