package monitor_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func TestACrossingIsNotGivenToBothRoads(t *testing.T) {
	time, stop := line.Signals[must(line.FindSignal("126R"))].TimeLock, show("126R", territory.AbsoluteStop)
	taken := false
	take := func(*ground) { taken = true }
	for name, c := range map[string]struct {
		steps []step
		want  string
	}{
		"with our signals at Stop": {[]step{take}, ""},
		"ours cleared toward it":   {[]step{take, approach("126R")}, "126R shows Approach toward a foreign train"},
		"while time runs":          {[]step{approach("126R"), stop, wait(time - 1), take}, "time should have been running on 126R"},
		"once time has run":        {[]step{approach("126R"), stop, wait(time), take}, ""},
		"under our train":          {[]step{approach("126R"), both(train("Woodward.W.os", unit.East), stop), take}, "a train had accepted 126R"},
	} {
		g := &ground{shows: map[territory.SignalID]territory.Condition{}, trains: map[territory.CircuitID]unit.Direction{}}
		m := monitor.New(line, g)
		taken, m.Across = false, func(territory.CircuitID) string { return map[bool]string{true: "a foreign train"}[taken] }
		for _, each := range c.steps {
			each(g)
			m.Look(g.now)
		}
		if found := m.Violations; (len(found) == 0) != (c.want == "") || len(found) > 0 && !strings.Contains(found[0].Text, c.want) {
			t.Errorf("%s: found %v, want %q", name, found, c.want)
		}
	}
}
