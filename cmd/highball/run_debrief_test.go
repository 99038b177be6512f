package main

import (
	"testing"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

func TestARunStoresItsDebrief(t *testing.T) {
	inFolder(t, nil)
	run := runCommand{}
	scenario, err := findScenario("first-meet")
	must(t, err)
	db, err := store.Open(t.Context(), "highball.db")
	must(t, err)
	day, err := run.work(t.Context(), db, run.setup(scenario, 1), func(*training.Shift) {})
	must(t, err)
	must(t, db.Close())

	// This fails in a store that cannot write, unless there is nothing left to store.
	db, err = store.OpenReadOnly(t.Context(), "highball.db")
	must(t, err)
	defer db.Close()
	must(t, db.KeepDebrief(t.Context(), day.shift))
}
