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

// work gives commands, which semicolons part, and returns the record. A command is the first dispatcher's if he may give
// it, and otherwise the instructor's. One that starts with ! is the instructor's, and with 2: the second dispatcher's.
func work(t *testing.T, setup training.Setup, lines string) *Shift {
	t.Helper()
	_, record := play(t, setup, lines)
	return record
}

func play(t *testing.T, setup training.Setup, lines string) (*training.Shift, *Shift) {
	t.Helper()
	s, err := training.New(setup)
	must(t, err)
	for line := range strings.SplitSeq(lines, ";") {
		if rest, found := strings.CutPrefix(strings.TrimSpace(line), "2:"); found {
			_, err = s.Do(training.DispatcherSeat(2), rest)
		} else if _, err = s.Do(training.Dispatcher, line); err != nil {
			_, err = s.Do(training.Instructor, strings.TrimLeft(line, " !"))
		}
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
	outcome, _ := s.Ended()
	records := s.Drain()
	records.OS = s.OS()
	return s, &Shift{Records: records, Setup: setup, Trainee: "Trainee", Until: s.Now(), Outcome: outcome}
}

func debrief(t *testing.T, s *Shift) *Debrief {
	t.Helper()
	par, err := NewPar(t.Context(), s)
	must(t, err)
	return NewDebrief(s, par, nil)
}
