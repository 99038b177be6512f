package pages

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

func builtinLine(t *testing.T, id string) *territory.Territory {
	t.Helper()
	line, err := territory.Builtin(id)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func TestEachTerritoryIsOfferedOnceWithTheFirstMeetFirst(t *testing.T) {
	var scenarios []*training.Scenario
	for _, id := range training.ScenarioIDs() {
		s, err := training.BuiltinScenario(id)
		if err != nil {
			t.Fatal(err)
		}
		scenarios = append(scenarios, s)
	}
	all := offerings(scenarios)
	if len(all) != len(territory.IDs()) || all[0].scenarios[0].ID != firstScenario {
		t.Fatalf("%d territories, beginning with %s", len(all), all[0].scenarios[0].ID)
	}
	for _, o := range all[1:] {
		if o.scenarios[0].ID != o.ID || len(o.Teaches) == 0 {
			t.Errorf("%s begins with %s, and teaches %v", o.ID, o.scenarios[0].ID, o.Teaches)
		}
	}
}

func TestAProfileLiesTheSameWayAsItsMachine(t *testing.T) {
	for id, want := range map[string]string{"vaughn-belen": "Belen, 4806 ft", "dillon-swedeborg": "Dillon, 1180 ft"} {
		p := newProfile(builtinLine(t, id))
		name, _, _ := strings.Cut(want, ",")
		station, _ := p.FindStation(name)
		if p.end(0) != want || p.x(p.Stations[station].At) != profileMargin {
			t.Errorf("%s has %s on the left, want %s", id, p.end(0), want)
		}
	}
}

func TestTheAspectChartShowsEachKindOfSignal(t *testing.T) {
	_, rows := chartAspects(builtinLine(t, "dillon-swedeborg"))
	for kind, want := range map[signalKind][]string{
		automaticSignal: {"green", "yellow", "red"},
		leavingSignal:   {"green", "yellow", "red"},
		enteringSignal:  {"green/red", "yellow/red", "red/yellow", "red/red"},
		callOnSignal:    {"green/red/red", "yellow/red/red", "red/yellow/red", "red/red/yellow", "red/red/red"},
	} {
		var got []string
		for _, row := range rows {
			if a := row.shownBy[kind]; a != nil {
				got = append(got, strings.Join(a.Lights, "/"))
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s signals show %v, want %v", kind, got, want)
		}
	}
}

func TestTheAspectChartMarksAbsoluteSignalsOnlyWhereTheRailroadDoes(t *testing.T) {
	for id, marked := range map[string]bool{"dillon-swedeborg": true, "waynoka-canadian": false} {
		var chart strings.Builder
		if err := aspectTable(builtinLine(t, id)).Render(t.Context(), &chart); err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{`aria-label="red, marked A"`, ">A</span>", "is a dwarf"} {
			if strings.Contains(chart.String(), text) != marked {
				t.Errorf("the chart of %s has %s: %t, want %t", id, text, !marked, marked)
			}
		}
		if strings.Contains(chart.String(), "number plate, marked A") {
			t.Errorf("the chart of %s marks an automatic signal", id)
		}
	}
}
