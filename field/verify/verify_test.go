package verify

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

func builtin(t *testing.T, id string) *territory.Territory {
	t.Helper()
	line, err := territory.Builtin(id)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func named(t *testing.T, id, name string) *Place {
	t.Helper()
	for _, p := range Places(builtin(t, id), false) {
		if slices.Contains(p.Names, name) {
			return p
		}
	}
	t.Fatalf("%s has no place %q", id, name)
	return nil
}

// "highball verify" does the whole. This is each kind of place, on each railroad, and those where it has found a fault.
func TestAPartOfEachRailroadIsSafe(t *testing.T) {
	for id, names := range map[string][]string{
		"waynoka-canadian":    {"interlocking Woodward.W", "track Glazier.E.block", "spur Gage-House", "block Fargo.E to Tangier.W"},
		"vaughn-belen":        {"interlocking Madrone.W", "track Madrone.main"},
		"redding-black-butte": {"interlocking Delta.W", "track Fisher.main", "track Silverthorn.siding over 3R 5R", "track Pit-Bridge.E.block"},
		"dillon-swedeborg":    {"interlocking Newburg.W", "track Bundy-Jct.main"},
		"oakland-stockton":    {"interlocking San-Leandro.W", "track San-Leandro.main", "block San-Leandro.E to Hayward.W"},
		"oroville-portola":    {"track Bidwell.E.block"},
	} {
		for _, name := range names {
			if found := named(t, id, name).Search(); found.Violation != "" || found.States < 1000 {
				t.Errorf("%s: %d states: %s\n%s", name, found.States, found.Violation, strings.Join(found.Drill, "\n"))
			}
		}
	}
}

func TestEveryDeviceIsSearchedAndFailed(t *testing.T) {
	for _, id := range territory.IDs() {
		line := builtin(t, id)
		l := lister{t: line, plants: interlockings(line)}
		l.listParts()
		var routes []territory.RouteID
		var words []string
		for _, p := range l.places {
			routes = append(routes, p.window.Routes...)
			for _, f := range newWorld(p).failures() {
				words = append(words, f.words)
			}
		}
		want := func(kind, target string) {
			if !slices.Contains(words, kind+" "+target) {
				t.Errorf("%s: no place has %s %s", id, kind, target)
			}
		}
		if slices.Sort(routes); len(slices.Compact(routes)) != len(line.Routes) {
			t.Errorf("%s: some route is in no place", id)
		}
		for i, c := range line.Circuits {
			if c.Stretch == territory.None || line.Stretches[c.Stretch].Kind != territory.Lead {
				want("track-occupied", line.CircuitName(territory.CircuitID(i)))
			}
		}
		for _, s := range line.Switches {
			want("switch-indication", s.Name)
		}
		for _, s := range line.Spurs {
			want("spur-ajar", territory.Hyphenated(s.Name))
		}
		for _, w := range line.Works {
			if w.Kind.Detects() {
				want("detector", w.Name)
			}
		}
	}
}
