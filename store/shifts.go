package store

import (
	"cmp"
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// idLength gives 50 bits: short enough to type, and never the same twice in practice. An id is no secret.
const idLength = 10

// Summary is what a list shows of a shift.
type Summary struct {
	ID    string
	Title string
	// Territory and Scenario are ids. Scenario is empty for an empty railroad.
	Territory, Scenario string
	Seed                int64
	Practice            bool
	Trainee             string
	// Created is by the wall clock, and Start by the railroad's.
	Created, Start time.Time
	// Saved is how far into the shift its record reaches.
	Saved unit.Seconds
	Ended bool
}

// Clock returns the railroad time of a moment in the shift.
func (s Summary) Clock(at unit.Seconds) time.Time {
	return s.Start.Add(time.Duration(at) * time.Second)
}

// Filter chooses shifts for a list. The zero Filter chooses all.
type Filter struct {
	PracticeOnly bool
	// Limit is the most to return, or 0 for no limit.
	Limit int
}

// Create stores a new shift with its papers, the records that it has made so far and a first snapshot, and returns
// its id. It drains the shift.
func (s *Store) Create(ctx context.Context, shift *training.Shift, trainee string) (string, error) {
	opening := newEntry(shift, shift.Drain())
	if err := opening.takeSnapshot(shift); err != nil {
		return "", err
	}
	id := strings.ToLower(rand.Text()[:idLength])
	setup, papers := shift.Setup(), shift.Papers()
	scenario := setup.Scenario

	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		var number int64
		err := tx.QueryRowContext(ctx, `
			INSERT INTO shifts (id, title, territory, scenario, seed, practice, trainee, created, start, seconds)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0) RETURNING number`,
			id, cmp.Or(scenario.Name, scenario.Territory.Name), scenario.Territory.ID, scenario.ID, setup.Seed,
			setup.Practice, trainee, time.Now().UTC().Format(time.DateTime), shift.Clock(0).Format(time.DateTime),
		).Scan(&number)
		if err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, `INSERT INTO papers (shift, body) VALUES (?, ?)`, number, papers); err != nil {
			return err
		}
		return opening.append(ctx, tx, id)
	})
	if err != nil {
		return "", fmt.Errorf("storing a new shift: %w", err)
	}
	return id, nil
}

const selectSummary = `
	SELECT id, title, territory, scenario, seed, practice, trainee, created, start, seconds, ended IS NOT NULL
	FROM shifts `

// Shift returns the summary of one shift.
func (s *Store) Shift(ctx context.Context, id string) (Summary, error) {
	found, err := queryAll(ctx, s.reader, scanSummary, selectSummary+`WHERE id = ?`, id)
	if err != nil {
		return Summary{}, fmt.Errorf("reading shift %s: %w", id, err)
	}
	if len(found) == 0 {
		return Summary{}, ErrNotFound
	}
	return found[0], nil
}

// Shifts lists shifts, newest first.
func (s *Store) Shifts(ctx context.Context, filter Filter) ([]Summary, error) {
	const noLimit = -1
	found, err := queryAll(ctx, s.reader, scanSummary,
		selectSummary+`WHERE practice OR NOT ? ORDER BY number DESC LIMIT ?`,
		filter.PracticeOnly, cmp.Or(filter.Limit, noLimit))
	if err != nil {
		return nil, fmt.Errorf("listing shifts: %w", err)
	}
	return found, nil
}

func scanSummary(rows *sql.Rows) (Summary, error) {
	var s Summary
	var created, start string
	err := rows.Scan(&s.ID, &s.Title, &s.Territory, &s.Scenario, &s.Seed, &s.Practice, &s.Trainee,
		&created, &start, &s.Saved, &s.Ended)
	if err != nil {
		return s, err
	}
	if s.Created, err = time.Parse(time.DateTime, created); err != nil {
		return s, err
	}
	s.Start, err = time.Parse(time.DateTime, start)
	return s, err
}

// Resume rebuilds a shift as it stood at the end of its record, and leaves it paused.
// Nothing else may be saving that shift meanwhile.
func (s *Store) Resume(ctx context.Context, id string) (*training.Shift, error) {
	var papers, snapshot []byte
	var saved unit.Seconds
	err := s.reader.QueryRowContext(ctx, `
		SELECT papers.body, snapshots.body, shifts.seconds
		FROM shifts
		JOIN papers ON papers.shift = shifts.number
		JOIN snapshots ON snapshots.shift = shifts.number
		WHERE shifts.id = ?
		ORDER BY snapshots.at DESC, snapshots.last_seq DESC LIMIT 1`, id).Scan(&papers, &snapshot, &saved)
	if errors.Is(err, sql.ErrNoRows) {
		return nil, ErrNotFound
	}
	if err != nil {
		return nil, fmt.Errorf("reading shift %s: %w", id, err)
	}

	shift, err := training.Restore(papers, snapshot)
	if err != nil {
		return nil, fmt.Errorf("restoring shift %s: %w", id, err)
	}
	since, err := s.Commands(ctx, id, shift.LastSeq())
	if err != nil {
		return nil, err
	}
	if err := shift.Replay(since, saved); err != nil {
		return nil, fmt.Errorf("replaying shift %s: %w", id, err)
	}
	shift.Suspend()
	return shift, nil
}
