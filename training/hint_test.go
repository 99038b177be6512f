package training

import (
	"flag"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
)

var hinted = flag.String("hinted", "first-meet,waynoka-canadian", "the scenarios that are worked by following hints")

var hintedMoves = regexp.MustCompile(`: ((?:switch|signal|code|toggle|tell) .*?)\.(?: |$)`)

// followHints asks every minute, and does whatever it is told to. It gives up when the trains are long overdue.
func followHints(t *testing.T, s *Shift) {
	t.Helper()
	const atOnce = 4
	running := func(l Listing) bool { return l.Status != Arrived }
	for slices.ContainsFunc(s.LineUp(), running) && s.Now() < 2*unit.Day {
		var last string
		for range atOnce {
			moves := hintedMoves.FindStringSubmatch(give(t, s, "hint"))
			if moves == nil || moves[1] == last {
				break
			}
			last = moves[1]
			give(t, s, strings.ReplaceAll(last, ",", ";")+"; skip 15s")
		}
		give(t, s, "skip 1m")
	}
}

func TestFollowingTheHintsGetsEveryTrainHome(t *testing.T) {
	for id := range strings.SplitSeq(*hinted, ",") {
		for seed := range *seeds {
			s := begin(t, id, seed+1)
			followHints(t, s)
			if i := slices.IndexFunc(s.LineUp(), func(l Listing) bool { return l.Status != Arrived }); i >= 0 {
				t.Errorf("%s, seed %d: %s is %s, and the hint is %q", id, seed+1, s.LineUp()[i].Label, s.LineUp()[i].Status, give(t, s, "hint"))
			}
			if breaches := s.Breaches(); len(breaches) > 0 {
				t.Errorf("%s, seed %d: the hints broke a rule: %v", id, seed+1, breaches[0])
			}
			derailsOff := func(c Command) bool { return c.Text == "switch 123 R" }
			if id == "waynoka-canadian" && !slices.ContainsFunc(s.Drain().Commands, derailsOff) {
				t.Errorf("seed %d: no Katy train was let across", seed+1)
			}
		}
	}
}
