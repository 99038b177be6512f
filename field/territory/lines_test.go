package territory_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func TestEachLineHasItsPublishedLengthAndNumbers(t *testing.T) {
	for id, want := range map[string]struct {
		miles   float64
		signals map[string]string
	}{
		"vaughn-belen": {109, map[string]string{
			"Encino.E.enter": "128L", "Encino.W.leave": "126LA", "Encino.E.distant": "8011", "Encino.W.distant": "8052",
		}},
		"redding-black-butte": {80.5, nil},
		"dillon-swedeborg":    {47, map[string]string{"Newburg.E.enter": "4R", "Franks.W.leave": "14RA", "1319": "1319"}},
		"oakland-stockton":    {84.3, nil},
		"stockton-oroville":   {113, map[string]string{"1666": "1666", "1667": "1667"}},
		"oroville-portola":    {116, nil},
		"portola-gerlach":     {117, nil},
	} {
		line := must(territory.Builtin(id))
		if line.Miles() != want.miles {
			t.Errorf("%s is %v miles, want %v", id, line.Miles(), want.miles)
		}
		for place, name := range want.signals {
			if signal, err := line.FindSignal(place); err != nil || line.Signals[signal].Name != name {
				t.Errorf("%s on %s is not signal %s: %v", place, id, name, err)
			}
		}
	}
}

func TestSpecialInstructionsFollowTheData(t *testing.T) {
	for id, want := range map[string][]string{
		"waynoka-canadian":    {"An extra approach signal stands at 4441 and 3921."},
		"vaughn-belen":        {"stopping distance beyond 126R and 128L", "comes on at Mountainair"},
		"redding-black-butte": {"MP 72.5 to 75.7: passenger 50, freight 35.", "Fisher 53", "Castella 67", "Upton 90", "freed at once"},
		"dillon-swedeborg":    {"Jury 130", "Franks 112", "Sills 148", "Rolla 161", "For eastward trains, throw signal levers to L.", "send an operator"},
		"stockton-oroville":   {"governs the whole block", "1666"},
		"portola-gerlach":     {"the FT on freights"},
	} {
		var all strings.Builder
		for _, instruction := range must(territory.Builtin(id)).Instructions() {
			all.WriteString(instruction.Text + "\n")
		}
		for _, words := range want {
			if !strings.Contains(all.String(), words) {
				t.Errorf("the instructions of %s lack %q:\n%s", id, words, &all)
			}
		}
	}
}

func TestSpeedZonesAndEnginesAreChecked(t *testing.T) {
	for added, want := range map[string]string{
		"speed-zones: {from: 3, to: 5}":              "has no limit",
		"speed-zones: {from: 3, to: 5, freight: 50}": "can only lower",
		"speed-zones: {from: 3, to: 50, freight: 9}": "off the territory",
		"engines: {freight: Big-Boy}":                "use one of 2-10-4",
		"engines: {mixed: 2-8-2}":                    "mixed",
	} {
		if _, err := territory.Parse("x.yaml", []byte(example()+added)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", added, err, want)
		}
	}
	small := must(territory.Parse("x.yaml", []byte(example()+"engines: {freight: 2-8-2}")))
	if freight, light := small.EngineFor(unit.Freight), small.EngineFor(unit.Light); small.Practice.Engines[freight].ID != "2-8-2" || light != 0 {
		t.Errorf("freights get engine %d and light engines %d", freight, light)
	}
}
