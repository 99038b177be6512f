package store

import (
	"path/filepath"
	"testing"

	"github.com/highball/highball/training"
)

func TestParIsWorkedOutOnceForASpan(t *testing.T) {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	db, err := Open(t.Context(), filepath.Join(t.TempDir(), "highball.db"))
	check(err)
	defer db.Close()
	scenario, err := training.BuiltinScenario("first-meet")
	check(err)
	shift, err := training.New(training.Setup{Scenario: scenario})
	check(err)
	_, err = shift.Do(training.Instructor, "skip 20m")
	check(err)
	id, err := db.Create(t.Context(), shift, "")
	check(err)
	record, err := db.Record(t.Context(), id)
	check(err)
	reviewed := record.Review()
	first, err := db.Par(t.Context(), reviewed)
	check(err)

	// With no trains a fresh run would have no OS records, so any that come back were stored.
	reviewed.Setup.Scenario = training.EmptyScenario(scenario.Territory)
	again, err := db.Par(t.Context(), reviewed)
	check(err)
	reviewed.Until++
	longer, err := db.Par(t.Context(), reviewed)
	check(err)
	if len(first.OS) == 0 || len(again.OS) != len(first.OS) || len(longer.OS) != 0 {
		t.Errorf("par had %d OS records, then %d, and %d over a longer span", len(first.OS), len(again.OS), len(longer.OS))
	}
}
