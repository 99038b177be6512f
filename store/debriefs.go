package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// Review returns the record as package review takes it.
func (r *Record) Review() *review.Shift {
	return &review.Shift{
		Records: r.Records, ID: r.ID, Title: r.Title, Trainee: r.Trainee, Setup: r.Setup, Until: r.Saved, Outcome: r.Standing.Outcome,
	}
}

// Par returns a shift's par. That of a shift that has ended is the one that its debrief was set against. A running
// shift's is worked out the first time, and again only if the shift has gone on or the engine has changed.
func (s *Store) Par(ctx context.Context, shift *review.Shift) (*review.Par, error) {
	j, err := s.judgmentOf(ctx, shift)
	if err != nil {
		return nil, fmt.Errorf("working out par for shift %s: %w", shift.ID, err)
	}
	return j.par, nil
}

// Debrief returns the debrief of the shift's Seat, with the comments, and the par that it was set against. That of a
// shift that has ended is stored for good, and a running shift's is worked out afresh. It can be read though nothing can be written.
func (s *Store) Debrief(ctx context.Context, shift *review.Shift) (*review.Debrief, *review.Par, error) {
	j, err := s.judgmentOf(ctx, shift)
	if err != nil {
		return nil, nil, fmt.Errorf("debriefing shift %s: %w", shift.ID, err)
	}
	comments, err := s.Notes(ctx, shift, Comment)
	if err != nil {
		return nil, nil, err
	}
	j.debrief.Comments = append([]review.Note{}, comments...)
	return j.debrief, j.par, nil
}

// judgmentOf takes the shift as the caller has it, which may be from before it ended, or in no database.
func (s *Store) judgmentOf(ctx context.Context, shift *review.Shift) (*judgment, error) {
	summary, err := s.Shift(ctx, shift.ID)
	switch {
	case errors.Is(err, ErrNotFound):
		summary.Engine = version.Engine
	case err != nil:
		return nil, err
	case summary.Ended && shift.Outcome != "" && shift.Until == summary.Saved:
		return s.finalJudgment(ctx, shift.ID, shift.Seat)
	}
	// Only the trainee's par is kept between readings.
	trainees := *shift
	trainees.Seat = ""
	par, err := s.runningPar(ctx, &trainees)
	if err == nil && slices.Contains(shift.Desks()[1:], shift.Seat) {
		par, err = par.For(ctx, shift)
	}
	if err != nil {
		return nil, err
	}
	j := &judgment{debrief: review.NewDebrief(shift, par, nil), par: par}
	j.debrief.Caveat = caveat(summary.Engine, version.Engine)
	return j, nil
}

// Grade returns the trainee's debrief in brief. That of a shift that has ended is kept.
func (s *Store) Grade(ctx context.Context, id string) (review.Grade, error) {
	grade, err := s.storedGrade(ctx, id)
	if errors.Is(err, sql.ErrNoRows) {
		grade, err = s.newGrade(ctx, id)
	}
	if err != nil {
		return grade, fmt.Errorf("grading shift %s: %w", id, err)
	}
	return grade, nil
}

func (s *Store) storedGrade(ctx context.Context, id string) (grade review.Grade, err error) {
	var body []byte
	err = s.reader.QueryRowContext(ctx, `SELECT body FROM grades WHERE shift = (SELECT number FROM shifts WHERE id = ?)`, id).Scan(&body)
	if err == nil {
		err = json.Unmarshal(body, &grade)
	}
	return grade, err
}

func (s *Store) newGrade(ctx context.Context, id string) (review.Grade, error) {
	record, err := s.Record(ctx, id)
	if err != nil {
		return review.Grade{}, err
	}
	j, err := s.judgmentOf(ctx, record.Review())
	if err != nil {
		return review.Grade{}, err
	}
	return j.debrief.Grade, nil
}

// longestUnasked bounds the shifts that are debriefed with no reader. Judging holds a whole record in memory, with its
// par, and a run of a year would take gigabytes.
const longestUnasked = 7 * unit.Day

// KeepDebrief stores the pars, the debriefs and the grade of a shift that has ended, unless they are stored already.
// It leaves a shift of more than a week to its first reader.
func (s *Store) KeepDebrief(ctx context.Context, id string) error {
	if summary, err := s.Shift(ctx, id); err != nil || summary.Ended && summary.Saved > longestUnasked {
		return err
	}
	j, err := s.finalJudgment(ctx, id, training.Dispatcher)
	if err == nil {
		err = j.unkept
	}
	if err != nil {
		return fmt.Errorf("storing the debrief of shift %s: %w", id, err)
	}
	return nil
}
