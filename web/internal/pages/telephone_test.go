package pages

import (
	"regexp"
	"testing"

	"github.com/highball/highball/training"
)

func TestNoTwoChoicesOnTheTelephoneReadAlike(t *testing.T) {
	lists := regexp.MustCompile(`(?s)<select name="(\w+)".*?</select>`)
	choices := regexp.MustCompile(`<option[^>]*>([^<]*)`)
	for _, id := range []string{"waynoka-canadian", "dillon-swedeborg", "redding-black-butte", "oakland-stockton"} {
		s, err := training.BuiltinScenario(id)
		if err != nil {
			t.Fatal(err)
		}
		found := lists.FindAllStringSubmatch(render(t, ringDialog(DeskData{Setup: training.Setup{Scenario: s}})), -1)
		if len(found) == 0 {
			t.Fatalf("%s has no lists", id)
		}
		for _, list := range found {
			seen := map[string]bool{}
			for _, choice := range choices.FindAllStringSubmatch(list[0], -1) {
				if seen[choice[1]] {
					t.Errorf("%s: the list %s has %q twice", id, list[1], choice[1])
				}
				seen[choice[1]] = true
			}
		}
	}
}
