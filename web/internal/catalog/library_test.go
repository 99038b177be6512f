package catalog

import (
	"context"
	"log/slog"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/webtest"
)

// savedFiles has a territory, a scenario on it, and a scenario that does not run.
type savedFiles struct{}

func (savedFiles) Territories(context.Context) ([]store.Territory, error) {
	return []store.Territory{{ID: "short", Text: `format: 1
id: short
name: Short line
railroad: santa-fe
limits: {passenger: 60, freight: 45}
stations: [{name: West, milepost: 0}, {name: Midway, milepost: 8, sidings: {feet: 6000}}, {name: East, milepost: 16}]
`}}, nil
}

func (savedFiles) Scenarios(context.Context) ([]store.Scenario, error) {
	return []store.Scenario{
		{ID: "exam", Text: `{format: 1, id: exam, name: The exam, territory: short, start: "08:00"}`},
		{ID: "broken", Text: "format: 1"},
	}, nil
}

func TestSavedScenariosAreOnlyTheInstructors(t *testing.T) {
	builtin, err := LoadBuiltin()
	webtest.Must(t, err)
	library := NewLibrary(savedFiles{}, builtin, slog.New(slog.DiscardHandler))
	for _, c := range []struct {
		asked      string
		instructor bool
		want       string
	}{
		{"First-Meet", false, "first-meet"},
		{"short", false, "short"},
		{"exam", false, ""},
		{"exam", true, "exam"},
		{"the exam", true, "exam"},
		{"broken", true, ""},
	} {
		scenario, err := library.FindScenario(t.Context(), c.asked, c.instructor)
		if c.want == "" {
			webtest.WantRefusal(t, err, refusal.Invalid, "there is no scenario")
		} else if err != nil || scenario.ID != c.want {
			t.Errorf("%q did not find %s: %v", c.asked, c.want, err)
		}
	}
}
