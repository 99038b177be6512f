package rulebook

import (
	"slices"
	"testing"

	"github.com/highball/highball/internal/firstrelease"
)

// RetitleRules gives each rule the title of the next, until the test is over.
func RetitleRules(t *testing.T) {
	t.Helper()
	was := slices.Clone(rules)
	t.Cleanup(func() { rules = was })
	for i := range rules {
		rules[i].title = was[(i+1)%len(was)].title
	}
}

func TestRulesKeepTheirIDsAndRecordedNames(t *testing.T) {
	const inFirstRelease = 12
	old := 0
	for _, r := range rules {
		switch {
		case firstrelease.RuleTitled(r.recorded).ID == string(r.id):
			old++
		case r.recorded != string(r.id):
			t.Errorf("%s is recorded as %q, which is neither its id nor its title in the first release", r.id, r.recorded)
		}
		want := Breach{ID: string(r.id), Rule: r.title, Right: r.right, Fatal: r.fatal}
		if Explain(string(r.id)) != want || Explain(r.recorded) != want {
			t.Errorf("%s is explained as %+v and %+v", r.id, Explain(string(r.id)), Explain(r.recorded))
		}
	}
	if old != inFirstRelease {
		t.Errorf("%d of the first release's %d rules are left", old, inFirstRelease)
	}
}
