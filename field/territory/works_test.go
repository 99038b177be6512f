package territory_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

func TestBadWorksAreRefusedWithTheCause(t *testing.T) {
	const line = `format: 1
id: x
name: X
railroad: santa-fe
limits: {passenger: 60, freight: 45}
stations:
  - {name: Alder, milepost: 0}
  - {name: Birch, milepost: 8, sidings: {feet: 9000, levers: [11, 15]}}
  - {name: Cedar, milepost: 12}
  - {name: Dover, milepost: 26}
works: `
	for works, want := range map[string]string{
		"{kind: tunnel, milepost: 4}":                                                                                  "fire-detector",
		"{kind: slide-fence, milepost: 8}":                                                                             "among the switches or sidings at Birch",
		"{kind: slide-fence, milepost: 90}":                                                                            "off the territory",
		"{kind: slide-fence, milepost: [4, 4]}":                                                                        "two works named fence-4",
		"{kind: slide-fence, milepost: 4, reported-at: Dover}":                                                         "use Alder or Birch",
		"{kind: drawbridge, milepost: 4}":                                                                              "name",
		"{kind: crossing, name: Rock, station: Cedar, end: west}":                                                      "Cedar has no siding switch",
		"{kind: crossing, name: Rock, station: Alder, end: east}":                                                      "Alder has no siding switch",
		"{kind: crossing, name: Rock, station: Elm, end: west}":                                                        `no station "Elm"`,
		"{kind: crossing, name: E, station: Birch, end: west}":                                                         "a column named E",
		"{kind: crossing, name: A, station: Birch, end: east, lever: 15}":                                              "already in use",
		"[{kind: crossing, name: A, station: Birch, end: east}, {kind: crossing, name: B, station: Birch, end: east}]": "already has a crossing",
	} {
		if _, err := territory.Parse("x.yaml", []byte(line+works)); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "x.yaml:11:") {
			t.Errorf("%s gave %v, want %q on line 11", works, err, want)
		}
	}
}

func TestEveryDetectorHasSignalsMarkedPBothWays(t *testing.T) {
	line, counts := must(territory.Builtin("redding-black-butte")), map[territory.WorksKind]int{}
	for i, w := range line.Works {
		if counts[w.Kind]++; !w.Kind.Detects() {
			continue
		}
		var ways [2]bool
		for id := range territory.SignalID(len(line.Signals)) {
			if line.Protects(id, territory.WorksID(i)) {
				ways[line.Signals[id].Direction] = line.MarkedP(id)
			}
		}
		if slices.Contains(ways[:], false) {
			t.Errorf("%s has signals westward and eastward: %v", w.Name, ways)
		}
	}
	if counts[territory.FireDetector] != 7 || counts[territory.SlideFence] != 1 || counts[territory.DraggingDetector] != 1 {
		t.Errorf("the line has %v", counts)
	}
}
