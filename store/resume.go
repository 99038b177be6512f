package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"math"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training"
)

// ContinuedError is returned for a shift that cannot go on under its own id. Its record stays as it is.
type ContinuedError struct {
	// In is the id of the shift that goes on from it.
	In string
}

func (e *ContinuedError) Error() string {
	return "this shift was cut off, and this version of Highball cannot go on from the end of its record; it goes on as shift " + e.In
}

// As lets [errors.As] find a [*training.Error] in it, with a code.
func (e *ContinuedError) As(target any) bool { return refusal.As(target, refusal.Conflict, e.Error()) }

// Resume rebuilds a shift as it stood at the end of its record, and leaves it paused.
// Nothing else may be saving that shift meanwhile.
//
// If the record runs on past the last snapshot, and this engine does not give the same one, the shift goes on as a
// branch from that snapshot, and the error is a [*ContinuedError].
func (s *Store) Resume(ctx context.Context, id string) (*training.Shift, error) {
	summary, err := s.Shift(ctx, id)
	if err != nil {
		return nil, err
	}
	if summary.ContinuedIn == "" {
		shift, err := s.resume(ctx, summary)
		if err != nil {
			return nil, fmt.Errorf("resuming shift %s: %w", id, err)
		}
		if shift != nil {
			return shift, nil
		}
	}
	for next := id; next != ""; next = summary.ContinuedIn {
		if summary, err = s.Shift(ctx, next); err != nil {
			return nil, err
		}
	}
	return nil, &ContinuedError{In: summary.ID}
}

// resume returns no shift and no error if it has had to store a continuation.
func (s *Store) resume(ctx context.Context, summary Summary) (*training.Shift, error) {
	last, err := s.snapshotBy(ctx, summary.ID, math.MaxInt32, math.MaxInt64)
	if err != nil {
		return nil, err
	}
	r, err := s.restore(last)
	if err != nil {
		return nil, err
	}
	since, err := s.Commands(ctx, summary.ID, last.lastSeq)
	if err != nil {
		return nil, err
	}
	if len(since) > 0 || last.at < summary.Saved {
		r.runTo(summary.Saved, since)
		err = s.check(ctx, r, summary.Saved, summary.Saved+1, since)
	}
	if errors.Is(err, errDiverged) && s.writer != nil {
		return nil, s.continueFrom(ctx, summary, last)
	}
	if err != nil {
		return nil, err
	}
	r.shift.Suspend()
	return r.shift, nil
}

// continueFrom stores the branch in which a shift goes on, unless it has just been given one.
func (s *Store) continueFrom(ctx context.Context, cutOff Summary, last *snapshot) error {
	r, err := s.restore(last)
	if err != nil {
		return err
	}
	id := newID()
	insert, err := insertBranch(id, r, &cutOff.Saved)
	if err != nil {
		return err
	}
	return s.write(ctx, func(ctx context.Context, tx *transaction) error {
		var continued bool
		err := tx.QueryRowContext(ctx, `SELECT continued_in IS NOT NULL FROM shifts WHERE number = ?`, last.shift).Scan(&continued)
		if err != nil || continued {
			return err
		}
		if err := insert(ctx, tx); err != nil {
			return err
		}
		var number int64
		if err := tx.QueryRowContext(ctx, `UPDATE shifts SET continues = 1 WHERE id = ? RETURNING number`, id).Scan(&number); err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `UPDATE shifts SET continued_in = ? WHERE number = ?`, number, last.shift)
		return err
	})
}

// takeOverCutOff goes through the shifts whose records another engine left past their last snapshots, and gives each a
// snapshot at its end or a continuation. Lists and walls then lead to shifts that can go on. One that fails here is
// left as it was, and fails again, with its cause, when it is opened.
func (s *Store) takeOverCutOff(ctx context.Context) error {
	ids, err := queryAll(ctx, s.reader, func(rows *sql.Rows) (id string, err error) {
		err = rows.Scan(&id)
		return id, err
	}, `SELECT id FROM shifts WHERE engine != ? AND ended IS NULL AND continued_in IS NULL AND NOT EXISTS (
			SELECT 1 FROM snapshots WHERE shift = number AND at = seconds
				AND last_seq = (SELECT coalesce(max(seq), 0) FROM commands WHERE shift = number))
		ORDER BY number`, version.Engine)
	for _, id := range ids {
		if shift, err := s.Resume(ctx, id); err == nil {
			_ = s.Checkpoint(ctx, id, shift, training.Records{})
		}
	}
	return err
}
