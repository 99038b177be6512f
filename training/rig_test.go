package training

import (
	"flag"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

// TestMain seeds the property tests. Pass -rapid.seed to try others.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1947", "rapid.checks": "25", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}

// tester is what testing.T and rapid.T have in common.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must(t tester, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func begin(t tester, id string, seed int64) *Shift {
	t.Helper()
	scenario, err := BuiltinScenario(id)
	must(t, err)
	s, err := New(Setup{Scenario: scenario, Seed: seed})
	must(t, err)
	return s
}

const scenarioHeading = "format: 1\nid: mine\nname: Mine\nterritory: waynoka-canadian\nstart: '09:00'\n"

func beginWith(t tester, yaml string) *Shift {
	t.Helper()
	scenario, err := ParseScenario("mine.yaml", []byte(scenarioHeading+yaml), territory.Builtin)
	must(t, err)
	s, err := New(Setup{Scenario: scenario})
	must(t, err)
	return s
}

// give gives commands as the instructor. Semicolons part them.
func give(t tester, s *Shift, lines string) (lastReply string) {
	t.Helper()
	for line := range strings.SplitSeq(lines, ";") {
		c, err := s.Do(Instructor, line)
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		lastReply = c.Reply
	}
	return lastReply
}
