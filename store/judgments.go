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
	"github.com/highball/highball/training"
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
	// others are the other desks', beside a trainee's that has just been made.
	others []*judgment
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

// finalJudgment returns a seat's stored judgment in a shift that has ended, or the trainee's if it has none. The first to
// ask makes them all, and the rest wait.
func (s *Store) finalJudgment(ctx context.Context, id string, seat training.Seat) (*judgment, error) {
	done, err := s.judging.take(ctx, id)
	if err != nil {
		return nil, err
	}
	defer done()
	j, err := s.storedJudgment(ctx, id, seat)
	if !errors.Is(err, sql.ErrNoRows) {
		return j, err
	}
	if j, err = s.newJudgment(ctx, id); err != nil {
		return nil, err
	}
	j.unkept = s.keepJudgment(ctx, id, j)
	for _, other := range j.others {
		if other.debrief.Seat == seat {
			return other, nil
		}
	}
	return j, nil
}

func (s *Store) storedJudgment(ctx context.Context, id string, seat training.Seat) (*judgment, error) {
	var debrief, par []byte
	err := s.reader.QueryRowContext(ctx, `
		SELECT coalesce(desk.body, debriefs.body), coalesce(desk.par, pars.body) FROM debriefs JOIN pars USING (shift)
		LEFT JOIN desk_debriefs AS desk ON desk.shift = debriefs.shift AND desk.seat = ?
		WHERE debriefs.shift = (SELECT number FROM shifts WHERE id = ?)`, seat, id).Scan(&debrief, &par)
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
	if err := j.addOthers(ctx, *shift); err != nil {
		return nil, err
	}
	// The first release stored a grade with no debrief, and that grade stands.
	if grade, err := s.storedGrade(ctx, id); err == nil {
		j.debrief.Grade = grade
	} else if !errors.Is(err, sql.ErrNoRows) {
		return nil, err
	}
	return j, nil
}

// addOthers judges the desks that the trainee's debrief names. The first release's judge names none.
func (j *judgment) addOthers(ctx context.Context, shift review.Shift) error {
	for _, shift.Seat = range j.debrief.Desks {
		if shift.Seat == j.debrief.Seat {
			continue
		}
		par, err := j.par.For(ctx, &shift)
		if err != nil {
			return err
		}
		other := &judgment{debrief: review.NewDebrief(&shift, par, nil), par: par}
		other.debrief.Caveat, j.others = j.debrief.Caveat, append(j.others, other)
	}
	return nil
}

func packDebrief(d *review.Debrief) []byte {
	return gzipped.Pack(debriefform.Format.Encode(debriefCopier.Store(d)))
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

// keepJudgment stores par, every desk's debrief and the grade together, unless another process has just done so.
func (s *Store) keepJudgment(ctx context.Context, id string, j *judgment) error {
	debrief := packDebrief(j.debrief)
	var others [][]any
	for _, other := range j.others {
		others = append(others, []any{other.debrief.Seat, packDebrief(other.debrief), packPar(other.par)})
	}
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
		for _, other := range others {
			if _, err := tx.ExecContext(ctx, `INSERT INTO desk_debriefs (seat, body, par, shift) VALUES (?, ?, ?, ?)`, append(other, number)...); err != nil {
				return err
			}
		}
		_, err = tx.ExecContext(ctx, `INSERT INTO grades (shift, body) VALUES (?, ?) ON CONFLICT DO NOTHING`, number, string(grade))
		return err
	})
}
