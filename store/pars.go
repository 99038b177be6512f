package store

import (
	"context"
	"database/sql"
	"errors"

	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/debriefform"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training/review"
)

var parCopier = stored.NewCopier[review.Par, debriefform.Par]()

func packPar(par *review.Par) []byte {
	return gzipped.Pack(debriefform.ParFormat.Encode(parCopier.Store(par)))
}

func unpackPar(body []byte) (*review.Par, error) {
	form, err := unpackForm(debriefform.ParFormat, body)
	if err != nil {
		return nil, err
	}
	var par review.Par
	parCopier.Restore(&par, form)
	return &par, nil
}

// storedPar returns [sql.ErrNoRows] unless that engine has worked out par for the shift's whole span.
func (s *Store) storedPar(ctx context.Context, shift *review.Shift, engine int) (*review.Par, error) {
	var body []byte
	err := s.reader.QueryRowContext(ctx, `
		SELECT body FROM pars WHERE shift = (SELECT number FROM shifts WHERE id = ?) AND seconds = ? AND engine = ?`,
		shift.ID, shift.Until, engine).Scan(&body)
	if err != nil {
		return nil, err
	}
	return unpackPar(body)
}

// runningPar returns today's engine's par, and keeps it for the next reader unless the shift has ended meanwhile.
func (s *Store) runningPar(ctx context.Context, shift *review.Shift) (*review.Par, error) {
	par, err := s.storedPar(ctx, shift, version.Engine)
	if !errors.Is(err, sql.ErrNoRows) {
		return par, err
	}
	if par, err = review.NewPar(ctx, shift); err != nil {
		return nil, err
	}
	body := packPar(par)
	// If it cannot be kept, the next reader works it out again.
	_ = s.write(ctx, func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, `
			INSERT INTO pars (shift, seconds, engine, body) SELECT number, ?, ?, ? FROM shifts WHERE id = ? AND ended IS NULL
			ON CONFLICT DO UPDATE SET seconds = excluded.seconds, engine = excluded.engine, body = excluded.body
			WHERE excluded.seconds > pars.seconds OR excluded.engine != pars.engine`,
			par.Until, version.Engine, body, shift.ID)
		return err
	})
	return par, nil
}
