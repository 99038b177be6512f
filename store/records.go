package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training"
)

const (
	updateStanding = `
		UPDATE shifts SET seconds = ?, ended = ?, handed = ?,
			clock_speed = ?, delay = ?, calls = ?, longest_wait = ?, faults = ?, breaches = ?, last_breach = ?,
			step = ?, steps = ?, lost = ?, came_on = ?, away = ?, since_off = ?, engine = ?
		WHERE id = ? RETURNING number`
	insertCommand = `INSERT INTO commands (shift, seq, at, seat, command) VALUES (?, ?, ?, ?, ?)`
	insertEvents  = `INSERT INTO events (shift, last_seq, body) VALUES (?, ?, ?)`
)

// Save adds to a shift's record, which then reaches to the shift's present moment. The records must be all that
// have been drained since the last save, and the shift must hold no more.
func (s *Store) Save(ctx context.Context, id string, shift *training.Shift, records training.Records) error {
	return s.save(ctx, id, newEntry(shift, records))
}

// Checkpoint is [Store.Save] with a snapshot, from which [Store.Resume] will start.
func (s *Store) Checkpoint(ctx context.Context, id string, shift *training.Shift, records training.Records) error {
	e := newEntry(shift, records)
	if err := e.takeSnapshot(shift); err != nil {
		return err
	}
	return s.save(ctx, id, e)
}

func (s *Store) save(ctx context.Context, id string, e *entry) error {
	if err := s.write(ctx, func(ctx context.Context, tx *transaction) error { return e.append(ctx, tx, id) }); err != nil {
		return fmt.Errorf("saving shift %s: %w", id, err)
	}
	if e.ended.Valid {
		s.debriefer.wake()
	}
	return nil
}

// Commands returns a shift's commands whose Seq is greater than after, in order.
func (s *Store) Commands(ctx context.Context, id string, after int64) ([]training.Command, error) {
	commands, err := queryAll(ctx, s.reader, scanCommand, `
		SELECT seq, at, seat, command FROM commands
		WHERE shift = (SELECT number FROM shifts WHERE id = ?) AND seq > ? ORDER BY seq`, id, after)
	if err != nil {
		return nil, fmt.Errorf("reading the commands of shift %s: %w", id, err)
	}
	return commands, nil
}

// entry is one addition to a shift's record. It is made on the caller's goroutine, so that the writer never touches
// a shift.
type entry struct {
	training.Records
	territory *territory.Territory
	now       unit.Seconds
	lastSeq   int64
	ended     sql.NullString
	standing  Standing
	// snapshot is nil in most entries.
	snapshot []byte
}

func newEntry(shift *training.Shift, records training.Records) *entry {
	e := &entry{Records: records, territory: shift.Setup().Scenario.Territory, now: shift.Now(), lastSeq: shift.LastSeq()}
	e.ended.String, e.ended.Valid = shift.Ended()
	e.standing = StandingOf(shift)
	return e
}

func (e *entry) takeSnapshot(shift *training.Shift) (err error) {
	if e.snapshot, err = shift.Snapshot(); err != nil {
		return fmt.Errorf("taking a snapshot: %w", err)
	}
	return nil
}

func (e *entry) append(ctx context.Context, tx *transaction, id string) error {
	var shift int64
	err := tx.often(ctx, updateStanding, []any{
		e.now, e.ended, e.standing.Handed, e.standing.Speed, e.standing.Delay, e.standing.Calls, e.standing.LongestWait, e.standing.Faults,
		e.standing.Breaches, e.standing.LastBreach, e.standing.Step, e.standing.Steps, e.standing.Lost,
		e.standing.CameOn, e.standing.Away, e.standing.SinceOff, version.Engine, id,
	}, &shift)
	if errors.Is(err, sql.ErrNoRows) {
		return ErrNotFound
	}
	if err != nil {
		return err
	}
	for _, c := range e.Commands {
		if err := tx.often(ctx, insertCommand, []any{shift, c.Seq, c.At, c.Seat, c.Text}); err != nil {
			return err
		}
	}
	if err := tx.insertRun(ctx, shift, e.Events); err != nil {
		return err
	}
	for _, os := range e.OS {
		_, err := tx.ExecContext(ctx, `
			INSERT INTO os_records (shift, train, class, control_point, direction, track, entered, cleared)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
			shift, os.Train, os.Class, e.territory.ControlPoints[os.ControlPoint].Name, os.Direction.String(),
			os.Track, os.Entered, os.Left)
		if err != nil {
			return err
		}
	}
	if e.snapshot == nil {
		return nil
	}
	return e.appendSnapshot(ctx, tx, shift)
}

// snapshotsApart is how far apart snapshots are kept, besides the latest. A branch replays up to that much.
const snapshotsApart = 2 * unit.Hour

// appendSnapshot also joins the events since the last snapshot, and drops that one unless it is to be kept. Another
// engine's last snapshot is always kept, since this engine's part of the record can be run again only from there.
func (e *entry) appendSnapshot(ctx context.Context, tx *transaction, shift int64) error {
	var joined int64
	var latest unit.Seconds
	err := tx.QueryRowContext(ctx, `SELECT last_event, at FROM snapshots WHERE shift = ? ORDER BY at DESC, last_seq DESC LIMIT 1`,
		shift).Scan(&joined, &latest)
	if err != nil && !errors.Is(err, sql.ErrNoRows) {
		return err
	}
	if err := tx.joinRuns(ctx, shift, joined); err != nil {
		return err
	}
	_, err = tx.ExecContext(ctx, `
		DELETE FROM snapshots WHERE rowid IN
			(SELECT rowid FROM snapshots WHERE shift = ? AND at >= ? AND engine = ? ORDER BY at, last_seq LIMIT -1 OFFSET 1)`,
		shift, latest-latest%snapshotsApart, version.Engine)
	if err != nil {
		return err
	}
	_, err = tx.ExecContext(ctx, `
		INSERT INTO snapshots (shift, at, last_seq, last_event, os_count, body, engine)
		VALUES (?1, ?2, ?3, (SELECT coalesce(max(last_seq), 0) FROM events WHERE shift = ?1),
			(SELECT count(*) FROM os_records WHERE shift = ?1), ?4, ?5)
		ON CONFLICT DO NOTHING`,
		shift, e.now, e.lastSeq, e.snapshot, version.Engine)
	return err
}
