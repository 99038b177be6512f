package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/training/review"
)

// Review returns the record as package review takes it.
func (r *Record) Review() *review.Shift {
	return &review.Shift{
		Records: r.Records, ID: r.ID, Title: r.Title, Trainee: r.Trainee, Setup: r.Setup, Until: r.Saved, Outcome: r.Standing.Outcome,
	}
}

// Par returns a shift's par. It is worked out the first time, and again only if the shift has gone on. A store that
// was opened to be read does not keep it.
func (s *Store) Par(ctx context.Context, shift *review.Shift) (*review.Par, error) {
	par, err := s.storedPar(ctx, shift)
	if errors.Is(err, sql.ErrNoRows) {
		if par, err = review.NewPar(ctx, shift); err == nil && s.writer != nil {
			err = s.keepPar(ctx, shift.ID, par)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("working out par for shift %s: %w", shift.ID, err)
	}
	return par, nil
}

func (s *Store) storedPar(ctx context.Context, shift *review.Shift) (*review.Par, error) {
	var body []byte
	err := s.reader.QueryRowContext(ctx, `SELECT body FROM pars WHERE shift = (SELECT number FROM shifts WHERE id = ?) AND seconds = ?`,
		shift.ID, shift.Until).Scan(&body)
	if err != nil {
		return nil, err
	}
	var par review.Par
	return &par, gzipped.Decode(body, &par)
}

func (s *Store) keepPar(ctx context.Context, id string, par *review.Par) error {
	text, err := json.Marshal(par)
	if err != nil {
		return err
	}
	body := gzipped.Pack(text)
	return s.write(ctx, func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, `
			INSERT INTO pars (shift, seconds, body) SELECT number, ?, ? FROM shifts WHERE id = ?
			ON CONFLICT DO UPDATE SET seconds = excluded.seconds, body = excluded.body WHERE excluded.seconds > pars.seconds`,
			par.Until, body, id)
		return err
	})
}

// Debrief goes through a shift, and returns the par that it was set against.
func (s *Store) Debrief(ctx context.Context, shift *review.Shift) (*review.Debrief, *review.Par, error) {
	par, err := s.Par(ctx, shift)
	if err != nil {
		return nil, nil, err
	}
	comments, err := s.Notes(ctx, shift, Comment)
	if err != nil {
		return nil, nil, err
	}
	return review.NewDebrief(shift, par, comments), par, nil
}

// Grade returns a shift's debrief in brief. That of a shift that has ended is kept.
func (s *Store) Grade(ctx context.Context, id string) (grade review.Grade, err error) {
	var body []byte
	err = s.reader.QueryRowContext(ctx, `SELECT body FROM grades WHERE shift = (SELECT number FROM shifts WHERE id = ?)`, id).Scan(&body)
	if err == nil {
		err = json.Unmarshal(body, &grade)
	} else if errors.Is(err, sql.ErrNoRows) {
		grade, err = s.newGrade(ctx, id)
	}
	if err != nil {
		return grade, fmt.Errorf("grading shift %s: %w", id, err)
	}
	return grade, nil
}

func (s *Store) newGrade(ctx context.Context, id string) (review.Grade, error) {
	record, err := s.Record(ctx, id)
	if err != nil {
		return review.Grade{}, err
	}
	debrief, _, err := s.Debrief(ctx, record.Review())
	if err != nil {
		return review.Grade{}, err
	}
	if !record.Ended || s.writer == nil {
		return debrief.Grade, nil
	}
	body, _ := json.Marshal(debrief.Grade) // It is only strings and numbers.
	return debrief.Grade, s.write(ctx, func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, `INSERT OR IGNORE INTO grades (shift, body) SELECT number, ? FROM shifts WHERE id = ?`, string(body), id)
		return err
	})
}

// ShiftsOf lists the latest shifts of one trainee, newest first. The case of the name does not matter.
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
	spellings, _ := json.Marshal(slices.DeleteFunc(names, func(name string) bool { return !strings.EqualFold(name, trainee) }))
	found, err := queryAll(ctx, s.reader, scanSummary,
		selectSummary+`WHERE trainee IN (SELECT value FROM json_each(?)) ORDER BY number DESC LIMIT ?`, string(spellings), limit)
	if err != nil {
		return nil, fmt.Errorf("listing a trainee's shifts: %w", err)
	}
	return found, nil
}
