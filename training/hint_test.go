package training

import (
	"flag"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
)

var hinted = flag.String("hinted", "first-meet,waynoka-canadian", "the scenarios that are worked by following hints")

var hintedMoves = regexp.MustCompile(`: ((?:switch|signal|code|toggle|tell) .*?)\.(?: |$)`)

// followHints asks every minute, and does whatever it is told to. It gives up when the trains are long overdue.
func followHints(t *testing.T, s *Shift) {
	t.Helper()
	const atOnce = 4
	running := func(l Listing) bool { return l.Status != Arrived }
	for slices.ContainsFunc(s.LineUp(), running) && s.Now() < 2*unit.Day {
		for range atOnce {
			moves := hintedMoves.FindStringSubmatch(give(t, s, "hint"))
			if moves == nil {
				break
			}
			give(t, s, strings.ReplaceAll(moves[1], ",", ";"))
			if again := give(t, s, "hint"); strings.Contains(again, moves[0]) {
				t.Fatalf("at %s, with %q just done, the hint is %q", s.Now(), moves[1], again)
			}
			give(t, s, "skip 15s")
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

func TestAHintLetsATrainOutOfASpurOnlyOnce(t *testing.T) {
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		must(t, err)
		scenario, visits := locals(t, line)
		if visits == 0 {
			continue
		}
		s, err := New(Setup{Scenario: scenario, Seed: 1, Automatic: true})
		must(t, err)
		inClear := func(b *lineup.Booking) bool { return b.Clear != nil && !s.t.Spurs[b.Clear.Spur].Wye }
		for !slices.ContainsFunc(s.state.Roster.Bookings, inClear) && s.Now() < unit.Day {
			s.Step()
		}
		give(t, s, "take over")
		for out, began := false, s.Now(); !out; give(t, s, "skip 20s") {
			hint := give(t, s, "hint")
			if s.Now() > began+6*unit.Hour {
				t.Fatalf("%s: no hint lets a train out; the last is %q", id, hint)
			}
			if moves := hintedMoves.FindStringSubmatch(hint); moves != nil {
				give(t, s, strings.ReplaceAll(moves[1], ",", ";"))
			}
			out = strings.Contains(hint, "can come out")
			for i := 0; out && i < 6; i++ {
				if again := give(t, s, "hint"); strings.HasPrefix(again, strings.Split(hint, ":")[0]) {
					t.Errorf("%s: after %q, the hint is %q", id, hint, again)
				}
				give(t, s, "skip 10s")
			}
		}
	}
}

func TestAHintSaysWhyACodedSignalHasNotCleared(t *testing.T) {
	s := begin(t, "first-meet", 1)
	give(t, s, "fail switch-indication 51; fail switch-indication 55")
	for range 4 {
		if moves := hintedMoves.FindStringSubmatch(give(t, s, "hint")); moves != nil {
			give(t, s, strings.ReplaceAll(moves[1], ",", ";")+"; skip 1m")
		}
	}
	if hint := give(t, s, "hint"); !strings.Contains(hint, "You have coded signal 5") || !strings.Contains(hint, "is not proved") {
		t.Errorf("the hint is %q", hint)
	}
}

func TestWhySaysWhatACallOnWaitsFor(t *testing.T) {
	line, err := territory.Builtin("redding-black-butte")
	must(t, err)
	i := slices.IndexFunc(line.Signals, func(s territory.Signal) bool { return s.Clearing > 0 && s.CallOn == territory.ByToggle })
	signal := &line.Signals[i]
	column, ahead := line.ControlPoints[signal.ControlPoint].Name, line.Stretches[line.Routes[signal.Routes[0]].To].Name
	s, err := New(Setup{Scenario: EmptyScenario(line)})
	must(t, err)
	give(t, s, "fail track-occupied "+ahead+"; signal "+column+" "+signal.Direction.String())
	for _, c := range [][2]string{{"off", "its call-on toggle has not been coded on"}, {"on", "until the engine has pulled up"}} {
		if why := give(t, s, "toggle "+column+" call-on "+c[0]+"; code "+column+"; skip 1m; why "+column); !strings.Contains(why, c[1]) {
			t.Errorf("with the toggle %s: %q", c[0], why)
		}
	}
}
