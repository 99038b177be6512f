package store

import (
	"context"
	"database/sql"
	"fmt"
	"slices"
	"time"

	"github.com/highball/highball/field/unit"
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

// Branch stores a new shift that is the given one as it stood at a moment, and returns its id. The branch has its own
// copy of the record so far, and the same trainee and class. The first shift is not changed.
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
	f, err := s.forkAt(ctx, id, moment.At, commands)
	if err != nil {
		return "", err
	}

	f.shift.Suspend()
	last := newEntry(f.shift, f.shift.Drain())
	if err := last.takeSnapshot(f.shift); err != nil {
		return "", err
	}
	branch := newID()
	err = s.write(ctx, func(ctx context.Context, tx *transaction) error {
		if err := f.copyRecord(ctx, tx, id, branch); err != nil {
			return err
		}
		return last.append(ctx, tx, branch)
	})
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

// fork is a shift that has been brought from a stored snapshot to the moment of branching. The record up to the
// snapshot is copied, and the shift holds the rest, undrained, so the two cannot disagree.
type fork struct {
	shift                         *training.Shift
	at                            unit.Seconds
	lastSeq, lastEvent, osRecords int64
}

// forkAt brings a shift to a second, by way of some commands. The last of them may go too far. If it let too much time
// pass it is cut short, so that the branch's commands lead to the branch. If it ended the shift it is left out.
func (s *Store) forkAt(ctx context.Context, id string, at unit.Seconds, commands []training.Command) (*fork, error) {
	f, err := s.replayFork(ctx, id, at, commands)
	if err != nil {
		return nil, err
	}
	_, ended := f.shift.Ended()
	n := len(commands) - 1
	for n >= 0 && commands[n].Seat == training.Automatic {
		n--
	}
	if n >= 0 && (f.shift.Now() > at || ended && commands[n].At == at) {
		last, shortened := commands[n], slices.Clone(commands[:n])
		if last.At < at {
			last.Text = "skip " + (time.Duration(at-last.At) * time.Second).String()
			shortened = append(shortened, last)
		}
		if f, err = s.replayFork(ctx, id, at, shortened); err != nil {
			return nil, err
		}
	}
	if _, ended := f.shift.Ended(); ended {
		return nil, MomentError("the shift was over by then; choose an earlier moment")
	}
	return f, nil
}

func (s *Store) replayFork(ctx context.Context, id string, at unit.Seconds, commands []training.Command) (*fork, error) {
	var f fork
	var papers, snapshot []byte
	// A shift's first snapshot may follow the commands that set it up. No moment comes before it.
	err := s.reader.QueryRowContext(ctx, `
		SELECT papers.body, snapshots.body, at, last_seq, last_event, os_count
		FROM shifts
		JOIN papers ON papers.shift = shifts.number
		JOIN snapshots ON snapshots.shift = shifts.number
		WHERE shifts.id = ? AND at <= ?
			AND last_seq <= max(?, (SELECT min(last_seq) FROM snapshots WHERE shift = shifts.number))
		ORDER BY at DESC, last_seq DESC LIMIT 1`, id, at, len(commands),
	).Scan(&papers, &snapshot, &f.at, &f.lastSeq, &f.lastEvent, &f.osRecords)
	if err != nil {
		return nil, fmt.Errorf("reading shift %s: %w", id, err)
	}
	if f.shift, err = s.compiler.Restore(papers, snapshot); err != nil {
		return nil, fmt.Errorf("restoring shift %s: %w", id, err)
	}
	runTo := func(at unit.Seconds) {
		for range at - f.shift.Now() {
			f.shift.Step()
		}
	}
	for _, c := range commands[min(int(f.lastSeq), len(commands)):] {
		if c.Seat == training.Automatic {
			continue // He gives his commands again as the time passes.
		}
		runTo(c.At)
		if _, err := f.shift.Do(c.Seat, c.Text); err != nil {
			// The refusal is not wrapped, since it is no fault of whoever asked for the branch.
			return nil, fmt.Errorf("replaying shift %s: command %d: %s", id, c.Seq, err.Error())
		}
	}
	runTo(at)
	return &f, nil
}

// copyRecord makes the branch's row, with all that its parent had recorded by the fork's snapshot.
func (f *fork) copyRecord(ctx context.Context, tx *transaction, parentID, branchID string) error {
	parent, err := tx.shiftNumber(ctx, parentID)
	if err != nil {
		return err
	}
	var branch int64
	err = tx.QueryRowContext(ctx, `
		INSERT INTO shifts (id, title, territory, scenario, seed, practice, trainee, created, start, seconds, class, parent, branched_at)
		SELECT ?, title, territory, scenario, seed, practice, trainee, ?, start, 0, class, number, ?
		FROM shifts WHERE number = ? RETURNING number`, branchID, stamp(time.Now()), f.shift.Now(), parent).Scan(&branch)
	if err != nil {
		return err
	}
	for _, statement := range []string{
		`INSERT INTO papers (shift, body) SELECT :branch, body FROM papers WHERE shift = :parent`,
		`INSERT INTO commands (shift, seq, at, seat, command)
		 SELECT :branch, seq, at, seat, command FROM commands WHERE shift = :parent AND seq <= :seq`,
		`INSERT INTO events (shift, last_seq, body)
		 SELECT :branch, last_seq, body FROM events WHERE shift = :parent AND last_seq <= :event`,
		`INSERT INTO os_records (shift, train, class, control_point, direction, track, entered, cleared)
		 SELECT :branch, train, class, control_point, direction, track, entered, cleared
		 FROM os_records WHERE shift = :parent ORDER BY rowid LIMIT :os`,
		`INSERT INTO snapshots (shift, at, last_seq, last_event, os_count, body)
		 SELECT :branch, at, last_seq, last_event, os_count, body
		 FROM snapshots WHERE shift = :parent AND at <= :at AND last_seq <= :seq`,
	} {
		_, err := tx.ExecContext(ctx, statement, sql.Named("branch", branch), sql.Named("parent", parent),
			sql.Named("at", f.at), sql.Named("seq", f.lastSeq), sql.Named("event", f.lastEvent), sql.Named("os", f.osRecords))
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
