package review

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func builtin(t *testing.T, id string) training.Setup {
	t.Helper()
	scenario, err := training.BuiltinScenario(id)
	must(t, err)
	return training.Setup{Scenario: scenario, Seed: 3}
}

func written(t *testing.T, yaml string) training.Setup {
	t.Helper()
	scenario, err := training.ParseScenario("mine.yaml", []byte("format: 1\nid: mine\nname: Mine\nterritory: waynoka-canadian\n"+yaml), territory.Builtin)
	must(t, err)
	return training.Setup{Scenario: scenario}
}

// work gives commands, which semicolons part, and returns the record.
func work(t *testing.T, setup training.Setup, lines string) *Shift {
	t.Helper()
	s, err := training.New(setup)
	must(t, err)
	for line := range strings.SplitSeq(lines, ";") {
		if _, err := s.Do(training.Instructor, line); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
	outcome, _ := s.Ended()
	records := s.Drain()
	records.OS = s.OS()
	return &Shift{Records: records, Setup: setup, Trainee: "Trainee", Until: s.Now(), Outcome: outcome}
}

func debrief(t *testing.T, s *Shift) *Debrief {
	t.Helper()
	par, err := NewPar(t.Context(), s)
	must(t, err)
	return NewDebrief(s, par, nil)
}
