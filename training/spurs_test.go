package training

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// locals has a local each way work every spur of a territory that it can, among some freights.
func locals(t *testing.T, line *territory.Territory) (scenario *Scenario, visits int) {
	t.Helper()
	var stops []string
	spurs, last := slices.Clone(line.Spurs), territory.StationID(territory.None)
	slices.SortFunc(spurs, func(a, b territory.Spur) int { return int(a.At - b.At) })
	for _, spur := range spurs {
		// A train has one track through a station.
		if at := line.Stretches[spur.Stretch].Station; !spur.Wye && (at == territory.None || at != last) {
			stops, last = append(stops, fmt.Sprintf("{spur: %s, minutes: 10}", spur.Name)), at
		}
	}
	text := "format: 1\nid: locals\nname: Locals\ndate: 1947-03-04\nstart: '06:00'\nterritory: " + line.ID + "\ntrains:\n"
	ends := []string{line.Stations[0].Name, line.Stations[len(line.Stations)-1].Name}
	for _, way := range []string{"E", "W"} {
		text += fmt.Sprintf("  - {id: L%s, class: local, from: %s, to: %s, stops: [%s]}\n", way, ends[0], ends[1], strings.Join(stops, ", "))
		for hour := 6; hour < 10; hour++ {
			text += fmt.Sprintf("  - {id: F%d%s, from: %s, to: %s, ready: '%d:20', cars: 40, tons: 1400}\n", hour, way, ends[0], ends[1], hour)
		}
		slices.Reverse(ends)
		slices.Reverse(stops)
	}
	scenario, err := ParseScenario("locals.yaml", []byte(text), territory.Builtin)
	must(t, err)
	return scenario, 2 * len(stops)
}

func TestTheAutomaticDispatcherWorksLocalsByEachRailroadsRule(t *testing.T) {
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		if must(t, err); len(line.Spurs) == 0 {
			continue
		}
		scenario, visits := locals(t, line)
		for name, script := range map[string]string{
			"sound": "", "failing": "every 50m fail spur-jammed any for 2h; every 3h fail spur-ajar any",
		} {
			t.Run(id+"/"+name, func(t *testing.T) {
				t.Parallel()
				s, err := New(Setup{Scenario: scenario, Seed: 1, Automatic: true})
				if must(t, err); script != "" {
					give(t, s, script)
				}
				made := 0
				result, err := s.Run(func(r Records) error {
					for _, e := range r.Events {
						if e.Kind == EventTrain && e.Value == field.TrainCameOut && e.Subject[0] == 'L' {
							made++
						}
					}
					return nil
				})
				must(t, err)
				if wrong := shortfall(s, result); wrong != "" || made != visits {
					t.Errorf("%d of %d spurs were worked. %s", made, visits, wrong)
				}
			})
		}
	}
}

func TestAStopAtASpurIsChecked(t *testing.T) {
	for train, want := range map[string]string{
		"class: local, stops: {spur: Nowhere}":                             `no spur "Nowhere"`,
		"class: local, stops: [{spur: Gage House}, {spur: Glazier House}]": "Glazier House is not on the train's way",
		"cars: 80, stops: {spur: Gage House}":                              "cannot clear in the 2000 ft of Gage House",
	} {
		text := "format: 1\nid: x\nname: X\nterritory: waynoka-canadian\ntrains: {id: L, from: Canadian, to: Waynoka, " + train + "}"
		if _, err := ParseScenario("x.yaml", []byte(text), territory.Builtin); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", train, err, want)
		}
	}
}

func TestAHelperWaitsOnTheWye(t *testing.T) {
	s, err := New(Setup{Scenario: builtinScenario(t, "dillon-swedeborg"), Seed: 1, Automatic: true})
	must(t, err)
	wye, err := s.t.FindSpur("Dixon Wye")
	must(t, err)
	var seen []string
	for s.Now() < 6*unit.Hour && !slices.Contains(seen, "left") {
		s.Step()
		switch spur := s.Truth().Spur(wye); {
		case spur.Trains != "":
			seen = slices.Compact(append(seen, spur.Letter))
		case len(seen) > 0:
			seen = append(seen, "left")
		}
	}
	if len(seen) < 3 || seen[0] != "dark" || seen[1] != "E" || seen[len(seen)-1] != "left" {
		t.Errorf("while the first helper was on the wye, the letter was %v", seen)
	}
}
