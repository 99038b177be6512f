package rulebook_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/internal/rulebook"
	"github.com/highball/highball/training/review"
)

func TestRetitlingTheRulesChangesNoRecordOrVerdict(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	// The one rule broken does not fail a shift, and the one whose title it is given does.
	const lines = "train A freight east before 56RA; block Goodwin.E; block Shattuck.W; tell A pass 56RA; tell A correct; skip 1m; end"
	work := func() (training.Records, *review.Debrief) {
		line, err := territory.Builtin("waynoka-canadian")
		check(err)
		setup := training.Setup{Scenario: training.EmptyScenario(line)}
		s, err := training.New(setup)
		check(err)
		for command := range strings.SplitSeq(lines, ";") {
			seat := training.Instructor
			if strings.HasPrefix(command, " tell") {
				seat = training.Dispatcher
			}
			_, err := s.Do(seat, command)
			check(err)
		}
		outcome, _ := s.Ended()
		shift := &review.Shift{Records: s.Drain(), Setup: setup, Until: s.Now(), Outcome: outcome}
		par, err := review.NewPar(t.Context(), shift)
		check(err)
		return shift.Records, review.NewDebrief(shift, par, nil)
	}
	records, before := work()
	rulebook.RetitleRules(t)
	again, after := work()
	if len(after.Rules) != 1 || after.Rules[0].ID != "try-first" || after.Rules[0].Rule == before.Rules[0].Rule {
		t.Fatalf("the rules broken were %+v, and then %+v", before.Rules, after.Rules)
	}
	if !reflect.DeepEqual(again, records) {
		t.Error("the record has changed")
	}
	if after.Grade != before.Grade || after.Grade.Verdict == review.Failed {
		t.Errorf("the grade was %+v, and then %+v", before.Grade, after.Grade)
	}
}
