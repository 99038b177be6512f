package verify

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/drill"
)

func placesOf(t *testing.T, id string) (*territory.Territory, []*Place) {
	t.Helper()
	line, err := territory.Builtin(id)
	if err != nil {
		t.Fatal(err)
	}
	return line, Places(line)
}

func named(t *testing.T, id, name string) *Place {
	t.Helper()
	_, places := placesOf(t, id)
	i := slices.IndexFunc(places, func(p *Place) bool { return slices.Contains(p.Names, name) })
	if i < 0 {
		t.Fatalf("there is no place %q", name)
	}
	return places[i]
}

// "highball verify" does the whole. This is a place for each railroad, and for hand-thrown switches.
func TestAPartOfEachRailroadIsSafe(t *testing.T) {
	for _, part := range []struct {
		id, name string
		failures bool
	}{
		{"vaughn-belen", "Belen.E to Madrone.W", true},
		{"waynoka-canadian", "Glazier.W to Glazier.E", false},
		{"redding-black-butte", "Silverthorn.E to Central-Valley.W", false},
		{"dillon-swedeborg", "Crocker.E to Jury.W", false},
		{"oroville-portola", "Bidwell.E to Bloomer.W", false},
		{"oakland-stockton", "San-Leandro.W to San-Leandro.E", false},
	} {
		p := named(t, part.id, part.name)
		p.Failures = part.failures
		if found := p.Search(); found.Violation != "" || found.States < 1000 {
			t.Errorf("%s: %d states: %s\n%s", part.name, found.States, found.Violation, strings.Join(found.Drill, "\n"))
		}
	}
}

func TestEverySignalAndSwitchIsInAPlace(t *testing.T) {
	for _, id := range territory.IDs() {
		line, places := placesOf(t, id)
		var names []string
		for _, p := range places {
			names = append(names, p.Names...)
		}
		plants := interlockings(line)
		for _, cp := range line.ControlPoints {
			tied := func(other territory.ControlPoint) bool {
				return plants[other.OS] == plants[cp.OS] && slices.ContainsFunc(names, func(name string) bool { return slices.Contains(strings.Fields(name), other.Name) })
			}
			if !slices.ContainsFunc(line.ControlPoints, tied) {
				t.Errorf("%s: %s is in no place", id, cp.Name)
			}
		}
	}
}

// With each rule waived in turn the search finds an unsafe state, and its drill shows the same on the real railroad.
func TestEachRuleIsMissed(t *testing.T) {
	defer func() { interlocking.Waived = 0 }()
	for rule := interlocking.Rule(1); rule < interlocking.Rules; rule++ {
		interlocking.Waived = rule
		place := named(t, "waynoka-canadian", "Glazier.E to Coburn.W")
		place.Failures = false
		found := place.Search()
		if found.Violation == "" {
			t.Errorf("with rule %d waived, all %d states are safe", rule, found.States)
			continue
		}
		text := []byte("territory waynoka-canadian\n" + strings.Join(found.Drill, "\n"))
		err := drill.Run("found.drill", text, territory.Builtin)
		// A drill excuses what follows from a train's being talked on to an OS, or from a lost shunt.
		excused := rule == interlocking.OSProving || rule == interlocking.SlowPickUp
		if shown := err != nil && strings.Contains(err.Error(), "safety monitor"); !shown && (!excused || err != nil) {
			t.Errorf("with rule %d waived, the drill gave %v:\n%s", rule, err, text)
		}
		interlocking.Waived = 0
		if err := drill.Run("found.drill", text, territory.Builtin); err != nil && strings.Contains(err.Error(), "safety monitor") {
			t.Errorf("with rule %d restored, the drill gave %v", rule, err)
		}
	}
}
