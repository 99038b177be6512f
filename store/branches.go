package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
)

// Moment is a point in a shift's record.
type Moment struct {
	At unit.Seconds
	// Seq tells apart the commands of one second: it is the last that has been given. If it is nil, they all have.
	Seq *int64
}

// MomentError says why a shift cannot be branched from a moment. It is a sentence for whoever asked.
type MomentError string

func (e MomentError) Error() string { return string(e) }

// As lets [errors.As] find a [*training.Error] in it, with a code.
func (e MomentError) As(target any) bool { return refusal.As(target, refusal.Invalid, e.Error()) }

// Branch stores a new shift that is the given one as it stood at a moment, and returns its id. The branch has its own
// copy of the record so far, and the same trainee and class. The first shift is not changed.
//
// If this engine cannot reach the moment just as it was recorded, the branch begins at the nearest earlier snapshot,
// and its [Summary.Note] says so.
func (s *Store) Branch(ctx context.Context, id string, moment Moment) (string, error) {
	// The summary comes first: the shift may be running, and the commands must reach at least as far as it says.
	summary, err := s.Shift(ctx, id)
	if err != nil {
		return "", err
	}
	if moment.At < 0 || moment.At > summary.Saved {
		return "", MomentError(fmt.Sprintf("the shift has no second %d; it runs from 0 to %d", moment.At, summary.Saved))
	}
	commands, err := s.Commands(ctx, id, 0)
	if err != nil {
		return "", err
	}
	if commands, err = moment.given(commands); err != nil {
		return "", err
	}
	var wanted *unit.Seconds
	r, err := s.rerunTo(ctx, id, moment.At, commands)
	if errors.Is(err, errDiverged) {
		wanted = &moment.At
		r, err = s.restore(r.from)
	}
	if err != nil {
		return "", fmt.Errorf("branching shift %s: %w", id, err)
	}
	if _, ended := r.shift.Ended(); ended {
		return "", MomentError("the shift was over by then; choose an earlier moment")
	}

	branch := newID()
	insert, err := insertBranch(branch, r, wanted)
	if err == nil {
		err = s.write(ctx, insert)
	}
	if err != nil {
		return "", fmt.Errorf("storing a branch of shift %s: %w", id, err)
	}
	return branch, nil
}

// given returns those of a shift's commands that have been given by the moment.
func (m Moment) given(commands []training.Command) ([]training.Command, error) {
	var before, by int64
	for _, c := range commands {
		if c.At < m.At {
			before++
		}
		if c.At <= m.At {
			by++
		}
	}
	switch {
	case m.Seq == nil:
		return commands[:by], nil
	case *m.Seq < before || *m.Seq > by:
		return nil, MomentError(fmt.Sprintf("at second %d seq can be from %d to %d, not %d", m.At, before, by, *m.Seq))
	}
	return commands[:*m.Seq], nil
}

// rerunTo brings a shift to a second, by way of some commands. The last of them may go too far. If it let too much time
// pass it is cut short, so that the branch's commands lead to the branch. If it ended the shift it is left out.
//
// With [errDiverged] it still returns the rerun, for its snapshot.
func (s *Store) rerunTo(ctx context.Context, id string, at unit.Seconds, commands []training.Command) (*rerun, error) {
	run := func() (*rerun, error) {
		from, err := s.snapshotBy(ctx, id, at, int64(len(commands)))
		if err != nil {
			return nil, err
		}
		r, err := s.restore(from)
		if err == nil {
			r.runTo(at, commands)
		}
		return r, err
	}
	r, err := run()
	if err != nil {
		return nil, err
	}
	_, ended := r.shift.Ended()
	n := len(commands) - 1
	for n >= 0 && commands[n].Seat == training.Automatic {
		n--
	}
	if n >= 0 && (r.shift.Now() > at || ended && commands[n].At == at) {
		last := commands[n]
		if commands = slices.Clone(commands[:n]); last.At < at {
			last.Text = "skip " + (time.Duration(at-last.At) * time.Second).String()
			commands = append(commands, last)
		}
		if r, err = run(); err != nil {
			return nil, err
		}
	}
	return r, s.check(ctx, r, at, at, commands)
}

// insertBranch makes a shift of a rerun. The record up to its snapshot is copied, and the rest is its own, so the
// branch's state and record cannot disagree. Wanted is nil if the rerun stands at the moment that was asked for.
func insertBranch(id string, r *rerun, wanted *unit.Seconds) (change, error) {
	r.shift.Suspend()
	last := newEntry(r.shift, r.made)
	if err := last.takeSnapshot(r.shift); err != nil {
		return nil, err
	}
	return func(ctx context.Context, tx *transaction) error {
		var branch int64
		err := tx.QueryRowContext(ctx, `
			INSERT INTO shifts (id, title, territory, scenario, seed, practice, trainee, created, start, seconds, class, compiler,
				parent, branched_at, wanted_at)
			SELECT ?, title, territory, scenario, seed, practice, trainee, ?, start, 0, class, compiler, number, ?, ?
			FROM shifts WHERE number = ? RETURNING number`, id, stamp(time.Now()), last.now, wanted, r.from.shift).Scan(&branch)
		if errors.Is(err, sql.ErrNoRows) {
			return ErrNotFound
		}
		if err != nil {
			return err
		}
		if err := r.from.copyRecord(ctx, tx, branch); err != nil {
			return err
		}
		return last.append(ctx, tx, id)
	}, nil
}

// copyRecord gives a branch all that its parent had recorded by the snapshot.
func (n *snapshot) copyRecord(ctx context.Context, tx *transaction, branch int64) error {
	for _, statement := range []string{
		`INSERT INTO papers (shift, body) SELECT :branch, body FROM papers WHERE shift = :parent`,
		`INSERT INTO commands (shift, seq, at, seat, command)
		 SELECT :branch, seq, at, seat, command FROM commands WHERE shift = :parent AND seq <= :seq`,
		`INSERT INTO events (shift, last_seq, body)
		 SELECT :branch, last_seq, body FROM events WHERE shift = :parent AND last_seq <= :event`,
		`INSERT INTO os_records (shift, train, class, control_point, direction, track, entered, cleared)
		 SELECT :branch, train, class, control_point, direction, track, entered, cleared
		 FROM os_records WHERE shift = :parent ORDER BY rowid LIMIT :os`,
		`INSERT INTO snapshots (shift, at, last_seq, last_event, os_count, body, engine)
		 SELECT :branch, at, last_seq, last_event, os_count, body, engine
		 FROM snapshots WHERE shift = :parent AND at <= :at AND last_seq <= :seq`,
	} {
		_, err := tx.ExecContext(ctx, statement, sql.Named("branch", branch), sql.Named("parent", n.shift),
			sql.Named("at", n.at), sql.Named("seq", n.lastSeq), sql.Named("event", n.lastEvent), sql.Named("os", n.osRecords))
		if err != nil {
			return err
		}
	}
	return nil
}

// Family lists a shift, its branches and theirs, newest first.
func (s *Store) Family(ctx context.Context, id string) ([]Summary, error) {
	found, err := queryAll(ctx, s.reader, scanSummary, `
		WITH RECURSIVE family (number) AS (
			SELECT number FROM shifts WHERE id = ?
			UNION SELECT shifts.number FROM shifts JOIN family ON shifts.parent = family.number
		)`+selectSummary+`WHERE number IN family ORDER BY number DESC`, id)
	if err != nil {
		return nil, fmt.Errorf("listing the branches of shift %s: %w", id, err)
	}
	return found, nil
}
