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
	"github.com/highball/highball/internal/version"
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
	// Class is the id of its class, if it has one.
	Class string
	// Parent is the id of the shift that it was branched from, if any, and BranchedAt the moment.
	Parent     string
	BranchedAt unit.Seconds
	// Standing is as of Saved.
	Standing Standing
	// Engine is the version of the engine that last added to the record, and Compiler of the one that made its plan.
	Engine, Compiler int
	// ContinuedIn is the id of the shift that goes on from this one, if it cannot go on itself.
	ContinuedIn string
	// Note is set on a branch that could not begin at the moment wanted. It says which was used, in sentences for people.
	Note string
}

// Clock returns the railroad time of a moment in the shift.
func (s Summary) Clock(at unit.Seconds) time.Time {
	return s.Start.Add(time.Duration(at) * time.Second)
}

// Filter chooses shifts for a list. The zero Filter chooses all.
type Filter struct {
	PracticeOnly bool
	// Class is the id of the one class whose shifts are wanted.
	Class string
	// Limit is the most to return, or 0 for no limit.
	Limit int
}

// Create stores a new shift with its inputs, the records that it has made so far and a first snapshot, and returns
// its id. It drains the shift.
func (s *Store) Create(ctx context.Context, shift *training.Shift, trainee string) (string, error) {
	id := newID()
	insert, err := insertShift(id, shift, trainee)
	if err != nil {
		return "", err
	}
	if err := s.write(ctx, insert); err != nil {
		return "", fmt.Errorf("storing a new shift: %w", err)
	}
	return id, nil
}

func newID() string { return strings.ToLower(rand.Text()[:idLength]) }

// stamp writes a time of the wall clock as the database holds it.
func stamp(t time.Time) string { return t.UTC().Format(time.DateTime) }

func titleOf(scenario *training.Scenario) string {
	return cmp.Or(scenario.Name, scenario.Territory.Name)
}

func insertShift(id string, shift *training.Shift, trainee string) (change, error) {
	opening := newEntry(shift, shift.Drain())
	if err := opening.takeSnapshot(shift); err != nil {
		return nil, err
	}
	setup, inputs, start := shift.Setup(), shift.Papers(), shift.Clock(0)
	scenario := setup.Scenario

	return func(ctx context.Context, tx *transaction) error {
		var number int64
		err := tx.QueryRowContext(ctx, `
			INSERT INTO shifts (id, title, territory, scenario, seed, practice, trainee, created, start, seconds, compiler)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0, ?) RETURNING number`,
			id, titleOf(scenario), scenario.Territory.ID, scenario.ID, setup.Seed,
			setup.Practice, trainee, stamp(time.Now()), start.Format(time.DateTime), cmp.Or(scenario.Territory.Source.Compiler, version.Compiler),
		).Scan(&number)
		if err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, `INSERT INTO papers (shift, body) VALUES (?, ?)`, number, inputs); err != nil {
			return err
		}
		return opening.append(ctx, tx, id)
	}, nil
}

const selectSummary = `
	SELECT id, title, territory, scenario, seed, practice, trainee, created, start, seconds, ended IS NOT NULL,
		coalesce((SELECT id FROM classes WHERE number = shifts.class), ''),
		coalesce((SELECT id FROM shifts AS p WHERE p.number = shifts.parent), ''), coalesce(branched_at, 0), handed,
		clock_speed, delay, calls, longest_wait, faults, breaches, last_breach, coalesce(ended, ''), step, steps, lost,
		came_on, away, since_off,
		engine, compiler, coalesce((SELECT id FROM shifts AS c WHERE c.number = shifts.continued_in), ''), wanted_at, continues
	FROM shifts `

// Shift returns the summary of one shift.
func (s *Store) Shift(ctx context.Context, id string) (Summary, error) {
	summary, err := queryOne(ctx, s.reader, scanSummary, selectSummary+`WHERE id = ?`, id)
	if err != nil {
		return Summary{}, fmt.Errorf("reading shift %s: %w", id, err)
	}
	return summary, nil
}

// Shifts lists shifts, newest first.
func (s *Store) Shifts(ctx context.Context, filter Filter) ([]Summary, error) {
	const noLimit = -1
	where, args := `WHERE (practice OR NOT ?) `, []any{filter.PracticeOnly}
	if filter.Class != "" {
		where, args = where+`AND class = (SELECT number FROM classes WHERE id = ?) `, append(args, filter.Class)
	}
	found, err := queryAll(ctx, s.reader, scanSummary,
		selectSummary+where+`ORDER BY number DESC LIMIT ?`, append(args, cmp.Or(filter.Limit, noLimit))...)
	if err != nil {
		return nil, fmt.Errorf("listing shifts: %w", err)
	}
	return found, nil
}

func scanSummary(rows *sql.Rows) (Summary, error) {
	var s Summary
	var created, start string
	var wanted sql.Null[unit.Seconds]
	var continues bool
	err := rows.Scan(&s.ID, &s.Title, &s.Territory, &s.Scenario, &s.Seed, &s.Practice, &s.Trainee,
		&created, &start, &s.Saved, &s.Ended, &s.Class, &s.Parent, &s.BranchedAt, &s.Standing.Handed,
		&s.Standing.Speed, &s.Standing.Delay, &s.Standing.Calls, &s.Standing.LongestWait, &s.Standing.Faults,
		&s.Standing.Breaches, &s.Standing.LastBreach, &s.Standing.Outcome, &s.Standing.Step, &s.Standing.Steps, &s.Standing.Lost,
		&s.Standing.CameOn, &s.Standing.Away, &s.Standing.SinceOff,
		&s.Engine, &s.Compiler, &s.ContinuedIn, &wanted, &continues)
	if err != nil {
		return s, err
	}
	if s.Created, err = time.Parse(time.DateTime, created); err != nil {
		return s, err
	}
	if s.Start, err = time.Parse(time.DateTime, start); wanted.Valid {
		s.Note = s.noteOn(wanted.V, continues)
	}
	return s, err
}

// noteOn says that a branch begins before the moment that was wanted, and why.
func (s Summary) noteOn(wanted unit.Seconds, continues bool) string {
	layout := time.TimeOnly
	if s.Clock(wanted).YearDay() != s.Clock(s.BranchedAt).YearDay() {
		layout += " on Jan 2"
	}
	from, to := s.Clock(s.BranchedAt).Format(layout), s.Clock(wanted).Format(layout)
	what := fmt.Sprintf("This try begins at %s, not at %s.", from, to)
	switch {
	case continues:
		what = fmt.Sprintf("The server stopped without warning at %s, and the shift goes on here from %s.", to, from)
	case wanted == s.BranchedAt:
		what = fmt.Sprintf("This try begins at %s, before the last commands of that second.", from)
	}
	return what + " That is the nearest moment that was saved whole: this version of Highball would not run what followed just as it " +
		"was recorded. The first record is unchanged."
}

func (tx *transaction) shiftNumber(ctx context.Context, id string) (number int64, err error) {
	err = tx.QueryRowContext(ctx, `SELECT number FROM shifts WHERE id = ?`, id).Scan(&number)
	if errors.Is(err, sql.ErrNoRows) {
		return 0, ErrNotFound
	}
	return number, err
}
