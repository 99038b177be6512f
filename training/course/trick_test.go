package course

import (
	"flag"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

var draws = flag.Int("draws", 1, "how many seeds to work for each failure that the trick can draw")

func trickOn(t *testing.T, trick *training.Scenario, seed int64) (*training.Shift, training.Cue) {
	t.Helper()
	s, err := training.New(training.Setup{Scenario: trick, Seed: seed, Practice: true})
	must(t, err)
	failures := slices.DeleteFunc(s.Cues(), func(c training.Cue) bool { return !strings.HasPrefix(c.Command, "fail") })
	if len(failures) != 1 {
		t.Fatalf("seed %d draws %v", seed, failures)
	}
	return s, failures[0]
}

func faultsIn(records training.Records) (faults []training.Event) {
	for _, e := range records.Events {
		if e.Kind == training.EventCue && strings.HasPrefix(e.Subject, "fail") {
			faults = append(faults, training.Event{At: e.At, Subject: e.Subject, Value: e.Value})
		}
	}
	return faults
}

func TestEachFailureThatTheTrickDrawsCanBePassed(t *testing.T) {
	all := lessons(t)
	trick := all[len(all)-1]
	seeds, kinds, times := map[string][]int64{}, map[string]bool{}, map[string]bool{}
	for seed := range int64(300) {
		_, cue := trickOn(t, trick, seed)
		name := cue.Command + " " + cue.When[:len("at 09")]
		seeds[name], kinds[strings.Fields(cue.Command)[1]], times[cue.When] = append(seeds[name], seed), true, true
	}
	if len(kinds) < 3 || len(seeds) < 12 || len(times) < 30 {
		t.Errorf("300 seeds draw only %d kinds, %d failures and %d times", len(kinds), len(seeds), len(times))
	}
	for name, drew := range seeds {
		for _, seed := range drew[:min(*draws, len(drew))] {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				s, _ := trickOn(t, trick, seed)
				follow(t, s, len(trick.Lesson.Steps), func() {})
				shift := &review.Shift{Records: s.Drain(), Setup: s.Setup(), Until: s.Now(), Outcome: training.LessonDone}
				par, err := review.NewPar(t.Context(), shift)
				must(t, err)
				if grade := review.NewDebrief(shift, par, nil).Grade; grade.Verdict != review.Passed || len(s.Breaches()) > 0 {
					t.Errorf("seed %d: the grade is %+v, with %v", seed, grade, s.Breaches())
				}
				for _, l := range s.LineUp() {
					if l.Status != training.Arrived {
						t.Errorf("seed %d: %s is %s at the end", seed, l.Label, l.Status)
					}
				}
				if !slices.ContainsFunc(shift.Events, func(e training.Event) bool { return e.Kind == training.EventStanding && e.Value == "failure" }) {
					t.Errorf("seed %d: the failure holds no train", seed)
				}
				var parFaults []training.Event
				_, err = training.RunPar(s.Setup(), nil, s.Now(), func(r training.Records) error {
					parFaults = append(parFaults, faultsIn(r)...)
					return nil
				})
				if faults := faultsIn(shift.Records); err != nil || len(faults) != 1 || faults[0].Value != "" || !reflect.DeepEqual(faults, parFaults) {
					t.Errorf("seed %d: the trainee had %v, and par %v: %v", seed, faults, parFaults, err)
				}
			})
		}
	}
}
