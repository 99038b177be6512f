package review

import (
	"regexp"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/training"
)

func TestAFailureIsNamedAsTheTraineeKnowsThePlace(t *testing.T) {
	for failure, want := range map[string]string{
		"track-occupied Glazier.E.block": "(the block between Glazier and Coburn)",
		"track-occupied Goodwin.W.os":    "(the OS at the west end of Goodwin)",
		"switch-motor Clear-Creek.X2":    "(switch 13, at the crossovers at Clear Creek)",
		"power Belva.W":                  "(the west end of Belva)",
		"stuck-green 52R":                "(signal 52R, near Goodwin)",
		"panel-lamp Goodwin.main/track":  "(the track lamp for the main track at Goodwin)",
		"panel-lamp Goodwin.W/transit":   "(the transit lamp for the west end of Goodwin)",
		"panel-lamp 52R/clear":           "(the clear lamp for signal 52R, near Goodwin)",
		"office-power":                   "The power is off at the office",
	} {
		s := work(t, written(t, ""), "fail "+failure+"; skip 1m")
		if title := s.deskOf(s.duty()).work().Failures[0].Title; !strings.HasSuffix(title, want) {
			t.Errorf("%s is called %q", failure, title)
		}
	}
}

func TestNoFailureIsNamedInTheWordsOfACommand(t *testing.T) {
	commandName := regexp.MustCompile(`[a-z]\.[A-Za-z]|:\d|/`)
	for _, id := range []string{"waynoka-canadian", "oakland-stockton", "redding-black-butte", "dillon-swedeborg"} {
		setup := builtin(t, id)
		shift, err := training.New(setup)
		must(t, err)
		named := 0
		for _, kind := range field.Failures() {
			for _, target := range shift.FailureTargets(kind.ID) {
				named++
				if title := FailureTitle(setup.Scenario.Territory, kind.ID+" "+target); commandName.MatchString(strings.TrimPrefix(title, kind.Cause)) {
					t.Errorf("%s: %s %s is called %q", id, kind.ID, target, title)
				}
			}
		}
		if named == 0 {
			t.Errorf("nothing can fail on %s", id)
		}
	}
}
