package training

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// busyLine is a few hours of freights both ways on a territory.
func busyLine(t *testing.T, id, west, east string) *Scenario {
	t.Helper()
	text := "format: 1\nid: busy\nname: Busy\nterritory: " + id + "\ntrains:\n"
	for i, ready := range []string{"08:00", "09:00", "10:00"} {
		n := string(rune('1' + i))
		text += "  - {id: E" + n + ", class: freight, from: " + west + ", to: " + east + `, ready: "` + ready + "\", cars: 12, tons: 500}\n"
		text += "  - {id: W" + n + ", class: freight, from: " + east + ", to: " + west + `, ready: "` + ready + "\", cars: 12, tons: 500}\n"
	}
	scenario, err := ParseScenario("busy.yaml", []byte(text), territory.Builtin)
	must(t, err)
	return scenario
}

// workWatching has the automatic dispatcher work a scenario, and counts how often any works came to be in a state.
func workWatching(t *testing.T, setup Setup, script, state string) (times int) {
	t.Helper()
	setup.Automatic = true
	s, err := New(setup)
	must(t, err)
	give(t, s, script)
	was := map[string]bool{}
	result, err := s.Run(func(r Records) error {
		for _, e := range r.Events {
			if is := strings.Contains(e.Value, state); e.Kind == EventWorks && is != was[e.Subject] {
				if was[e.Subject] = is; is {
					times++
				}
			}
		}
		return nil
	})
	must(t, err)
	if wrong := shortfall(s, result); wrong != "" {
		t.Errorf("seed %d: %s", setup.Seed, wrong)
	}
	return times
}

func TestTheAutomaticDispatcherWorksTheSpecialWorks(t *testing.T) {
	for _, c := range []struct {
		id, west, east, script, state string
		least                         int
	}{
		{"waynoka-canadian", "Canadian", "Waynoka", "every 30m foreign Katy; after 1h fail derail-motor Katy", "foreign train crossing", 3},
		{"oakland-stockton", "Clinton", "Stockton Yard", "every 40m foreign Radum; every 40m foreign San-Joaquin; fail plant-stuck Radum", "open", 2},
		{"redding-black-butte", "Redding", "Black Butte",
			"every 2h fail bridge-fire any; after 1h fail slide any; after 5m fail dragging-equipment E1; after 150m fail detector any", "tripped", 3},
	} {
		t.Run(c.id, func(t *testing.T) {
			for seed := range int64(*days) {
				setup := Setup{Scenario: busyLine(t, c.id, c.west, c.east), Seed: seed + 1}
				if times := workWatching(t, setup, c.script, c.state); times < c.least {
					t.Errorf("seed %d: the works were %q %d times, want at least %d", seed+1, c.state, times, c.least)
				}
			}
		})
	}
}

func TestACrossingsRecorderKeepsBothRoadsMovesInOrder(t *testing.T) {
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	s, err := New(Setup{Scenario: EmptyScenario(line)})
	must(t, err)
	give(t, s, "foreign Katy north; skip 1m; switch 123 R; signal 124 L; code 124; skip 5m; switch 123 N; code 124; skip 1m; signal 126 R; code 126; skip 1m")
	katy, err := line.FindWorks("katy")
	must(t, err)
	var shown []string
	marks := s.Truth().Recorder(katy)
	for _, mark := range marks {
		shown = append(shown, mark.Shows)
	}
	want := []string{"foreign train near", "foreign train near, derails off", "foreign train near, derails off, foreign signal clear",
		"derails off, foreign train crossing", "derails off", "", "our signal clear"}
	if !slices.Equal(shown, want) {
		t.Fatalf("the recorder shows %q, want %q", shown, want)
	}
	if took := marks[4].At - marks[3].At; took != 3*unit.Minute {
		t.Errorf("the train took %s to cross", took)
	}
	if read, err := s.Do(Instructor, "recorder Katy"); err != nil || !strings.HasPrefix(read.Reply, "08:00:00 foreign train near. ") {
		t.Errorf("reading it gave %q, %v", read.Reply, err)
	}
}
