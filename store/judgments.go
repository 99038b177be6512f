package store

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"

	"github.com/highball/highball/internal/firstrelease/judge"
	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/debriefform"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training/review"
)

var (
	debriefCopier = stored.NewCopier[review.Debrief, debriefform.Debrief]()

	errNotOver = errors.New("the shift is not over")
)

// judgment is a debrief without its comments, and the par that it was set against.
type judgment struct {
	debrief *review.Debrief
	par     *review.Par
	// newPar is true of a par that has just been worked out for a shift that has ended.
	newPar bool
	// unkept is the reason that a final judgment could not be stored. It is good to read all the same.
	unkept error
}

// caveat takes the versions of the engines that ran a shift and worked out its par.
func caveat(ran, par int) string {
	if par <= ran {
		return ""
	}
	return "Par was worked out by a later version of Highball than the one that ran this shift. The score, and a verdict that " +
		"rests on par, may differ from what that version would have given. The rules that were broken do not depend on par."
}

// finalJudgment returns the stored judgment of a shift that has ended. The first to ask makes it, and the rest wait.
func (s *Store) finalJudgment(ctx context.Context, id string) (*judgment, error) {
	done, err := s.judging.take(ctx, id)
	if err != nil {
		return nil, err
	}
	defer done()
	j, err := s.storedJudgment(ctx, id)
	if !errors.Is(err, sql.ErrNoRows) {
		return j, err
	}
	if j, err = s.newJudgment(ctx, id); err != nil {
		return nil, err
	}
	j.unkept = s.keepJudgment(ctx, id, j)
	return j, nil
}

func (s *Store) storedJudgment(ctx context.Context, id string) (*judgment, error) {
	var debrief, par []byte
	err := s.reader.QueryRowContext(ctx, `
		SELECT debriefs.body, pars.body FROM debriefs JOIN pars USING (shift)
		WHERE shift = (SELECT number FROM shifts WHERE id = ?)`, id).Scan(&debrief, &par)
	if err != nil {
		return nil, err
	}
	form, err := unpackForm(debriefform.Format, debrief)
	if err != nil {
		return nil, err
	}
	j := &judgment{debrief: new(review.Debrief)}
	debriefCopier.Restore(j.debrief, form)
	j.par, err = unpackPar(par)
	return j, err
}

func unpackForm[F any](format stored.Format[F], body []byte) (*F, error) {
	var text json.RawMessage
	if err := gzipped.Decode(body, &text); err != nil {
		return nil, err
	}
	return format.Decode(text)
}

func (s *Store) newJudgment(ctx context.Context, id string) (*judgment, error) {
	record, err := s.readRecord(ctx, id)
	if err != nil {
		return nil, err
	}
	if !record.Ended {
		return nil, errNotOver
	}
	shift, j, parEngine := record.Review(), new(judgment), record.Engine
	if j.par, err = s.storedPar(ctx, shift, record.Engine); errors.Is(err, sql.ErrNoRows) {
		j.newPar, parEngine = true, version.Engine
		j.par, err = review.NewPar(ctx, shift)
	}
	if err != nil {
		return nil, err
	}
	if j.debrief, err = debriefBy(record.Engine, shift, j.par); err != nil {
		return nil, err
	}
	j.debrief.Caveat = caveat(record.Engine, parEngine)
	// The first release stored a grade with no debrief, and that grade stands.
	if grade, err := s.storedGrade(ctx, id); err == nil {
		j.debrief.Grade = grade
	} else if !errors.Is(err, sql.ErrNoRows) {
		return nil, err
	}
	return j, nil
}

// debriefBy chooses the judge by the engine under which the shift ended.
func debriefBy(engine int, shift *review.Shift, par *review.Par) (*review.Debrief, error) {
	if engine != version.First {
		return review.NewDebrief(shift, par, nil), nil
	}
	form, err := judge.Judge(shift, par)
	if err != nil {
		return nil, err
	}
	var debrief review.Debrief
	debriefCopier.Restore(&debrief, form)
	return &debrief, nil
}

// keepJudgment stores par, the debrief and the grade together, unless another process has just done so.
func (s *Store) keepJudgment(ctx context.Context, id string, j *judgment) error {
	debrief := gzipped.Pack(debriefform.Format.Encode(debriefCopier.Store(j.debrief)))
	grade, _ := json.Marshal(j.debrief.Grade) // It is only strings and numbers.
	var par []byte
	if j.newPar {
		par = packPar(j.par)
	}
	return s.write(ctx, func(ctx context.Context, tx *transaction) error {
		number, err := tx.shiftNumber(ctx, id)
		if err != nil {
			return err
		}
		var kept bool
		if err := tx.QueryRowContext(ctx, `SELECT count(*) FROM debriefs WHERE shift = ?`, number).Scan(&kept); err != nil || kept {
			return err
		}
		if j.newPar {
			_, err := tx.ExecContext(ctx, `
				INSERT INTO pars (shift, seconds, engine, body) VALUES (?, ?, ?, ?)
				ON CONFLICT DO UPDATE SET seconds = excluded.seconds, engine = excluded.engine, body = excluded.body`,
				number, j.par.Until, version.Engine, par)
			if err != nil {
				return err
			}
		}
		if _, err := tx.ExecContext(ctx, `INSERT INTO debriefs (shift, body) VALUES (?, ?)`, number, debrief); err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `INSERT INTO grades (shift, body) VALUES (?, ?) ON CONFLICT DO NOTHING`, number, string(grade))
		return err
	})
}
