package store_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// A report reads each shift's record and grade. A server may be using the file meanwhile.
func ExampleOpenReadOnly() {
	ctx := context.Background()
	folder, err := os.MkdirTemp("", "example")
	check(err)
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "highball.db")
	storeAMeet(ctx, path)

	db, err := store.OpenReadOnly(ctx, path)
	check(err)
	defer db.Close()
	shifts, err := db.Shifts(ctx, store.Filter{})
	check(err)
	for _, shift := range shifts {
		record, err := db.Record(ctx, shift.ID)
		check(err)
		grade, err := db.Grade(ctx, shift.ID)
		check(err)
		fmt.Printf("%s, %s: %d commands, %d meet, %s\n", shift.Trainee, shift.Title, len(record.Commands), grade.Meets, grade.Verdict)
	}
	// Output: Ada, Your first meet: 14 commands, 1 meet, passed
}

func storeAMeet(ctx context.Context, path string) {
	db, err := store.Open(ctx, path)
	check(err)
	scenario, err := training.BuiltinScenario("first-meet")
	check(err)
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Practice: true})
	check(err)
	id, err := db.Create(ctx, shift, "Ada")
	check(err)
	for _, line := range []string{
		"switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 7m",
		"switch 51 N", "signal 52 L", "code 52", "switch 55 R", "signal 56 R", "code 56", "skip 10m", "end",
	} {
		_, err := shift.Do(training.Dispatcher, line)
		check(err)
	}
	check(errors.Join(db.Checkpoint(ctx, id, shift, shift.Drain()), db.Close()))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
