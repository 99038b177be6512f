package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/highball/highball/internal/typed"
)

// ShiftsOf lists the latest shifts of one trainee, newest first. How the name was typed does not matter.
func (s *Store) ShiftsOf(ctx context.Context, trainee string, limit int) ([]Summary, error) {
	scan := func(rows *sql.Rows) (name string, err error) {
		err = rows.Scan(&name)
		return name, err
	}
	// SQLite folds only ASCII, so the spellings are picked out here.
	names, err := queryAll(ctx, s.reader, scan, `SELECT DISTINCT trainee FROM shifts`)
	if err != nil {
		return nil, fmt.Errorf("listing trainees: %w", err)
	}
	spellings, _ := json.Marshal(slices.DeleteFunc(names, func(name string) bool { return typed.Person(name) != typed.Person(trainee) }))
	found, err := queryAll(ctx, s.reader, scanSummary,
		selectSummary+`WHERE trainee IN (SELECT value FROM json_each(?)) ORDER BY number DESC LIMIT ?`, string(spellings), limit)
	if err != nil {
		return nil, fmt.Errorf("listing a trainee's shifts: %w", err)
	}
	return found, nil
}
