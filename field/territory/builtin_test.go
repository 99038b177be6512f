package territory_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var line = must(territory.Builtin("waynoka-canadian"))

func signal(name string) *territory.Signal { return &line.Signals[must(line.FindSignal(name))] }

func TestPublishedNumbers(t *testing.T) {
	for name, lever := range map[string]int{"Goodwin.W": 51, "Goodwin.E": 55, "Glazier.W": 23, "Glazier.E": 27, "Tangier.E": 107} {
		if cp := line.ControlPoints[must(line.FindControlPoint(name))]; cp.SwitchLever != lever || cp.SignalLever != lever+1 {
			t.Errorf("%s has levers %d and %d, want %d and %d", name, cp.SwitchLever, cp.SignalLever, lever, lever+1)
		}
	}
	for place, want := range map[string]string{
		"Goodwin.W.enter": "52R", "Goodwin.W.leave": "52LA", "Goodwin.W.leave-siding": "52LB", "Goodwin.W.distant": "4232",
		"Goodwin.E.enter": "56L", "Goodwin.E.leave": "56RA", "Goodwin.E.leave-siding": "56RB",
		"Tangier.E.enter": "108L", "Tangier.E.distant": "3911",
	} {
		if got := signal(place).Name; got != want {
			t.Errorf("%s is %s, want %s", place, got, want)
		}
	}
	for name, want := range map[string]struct {
		on    string
		way   unit.Direction
		extra bool
	}{
		"4203": {"Goodwin.siding", unit.West, false}, "4204": {"Goodwin.siding", unit.East, false},
		"4441": {"Glazier.main", unit.West, true}, "3921": {"Tangier.E.block", unit.West, true},
	} {
		if s := signal(name); line.Stretches[s.Stretch].Name != want.on || s.Direction != want.way || s.Extra != want.extra {
			t.Errorf("%s is %+v, want %v", name, s, want)
		}
	}
	for name, want := range map[string]unit.Feet{"3911": 6350, "3921": 1450} {
		if got := signal(name).At - signal("108L").At; got < want-10 || got > want+10 {
			t.Errorf("%s is %d ft from 108L, want %d", name, got, want)
		}
	}
	if len(line.Stations) != 18 || len(line.CodeSections) != 5 || !line.CodeSections[4].Local || int(line.Miles()+0.5) != 110 {
		t.Errorf("%d stations, %d code sections, %v miles", len(line.Stations), len(line.CodeSections), line.Miles())
	}
}

func TestPublishedGaps(t *testing.T) {
	for west, want := range map[string]struct {
		miles float64
		pairs int // 0 where it is not on record
	}{"Belva": {2.8, 1}, "Quinlan": {2.8, 1}, "Woodward": {6.24, 2}, "Tangier": {5.19, 3}, "Shattuck": {5.8, 0}} {
		// The gaps are between sidings; a block is a switch's length shorter at each end.
		block := line.Stretches[must(line.FindTrack(west+".E.block")).Stretch]
		if miles := float64(block.Length()) / float64(unit.Mile); miles < want.miles-0.15 || miles > want.miles+0.05 {
			t.Errorf("%s is %.2f miles, want %v", block.Label, miles, want.miles)
		}
		// An extra approach signal is the odd one.
		if pairs := len(block.Automatics) / 2; want.pairs != 0 && pairs != want.pairs {
			t.Errorf("%s has %d pairs of intermediates, want %d", block.Label, pairs, want.pairs)
		}
	}
}

func TestSourceCompilesToTheSameTerritory(t *testing.T) {
	if !reflect.DeepEqual(must(territory.Compile(line.Source)), line) {
		t.Error("they differ")
	}
}

// example is the territory in the manual.
func example() string {
	_, rest, _ := strings.Cut(string(must(os.ReadFile("../../docs/territories.md"))), "```yaml")
	text, _, _ := strings.Cut(rest, "```")
	return strings.TrimSpace(strings.ReplaceAll(text, "\r\n", "\n")) + "\n"
}

func TestManualExample(t *testing.T) {
	small := must(territory.Parse("example.yaml", []byte(example())))
	must(small.FindControlPoint("Cedar-Gap.E"))
	for _, name := range []string{"12R", "12LA", "12LB", "83", "84"} {
		if s := small.Signals[must(small.FindSignal(name))]; s.At < 7*unit.Mile || s.At > 9*unit.Mile {
			t.Errorf("%s is not at Birch", name)
		}
	}
	if block := small.Stretches[must(small.FindTrack("Cedar-Gap.E.block")).Stretch]; len(block.Automatics) != 4 {
		t.Errorf("%s has %d automatic signals, want two pairs", block.Label, len(block.Automatics))
	}
}
