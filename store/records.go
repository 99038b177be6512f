package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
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
	err := tx.QueryRowContext(ctx, `
		UPDATE shifts SET seconds = ?, ended = ?,
			clock_speed = ?, delay = ?, calls = ?, longest_wait = ?, faults = ?, breaches = ?, last_breach = ?
		WHERE id = ? RETURNING number`,
		e.now, e.ended, e.standing.Speed, e.standing.Delay, e.standing.Calls, e.standing.LongestWait, e.standing.Faults,
		e.standing.Breaches, e.standing.LastBreach, id).Scan(&shift)
	if errors.Is(err, sql.ErrNoRows) {
		return ErrNotFound
	}
	if err != nil {
		return err
	}
	for _, c := range e.Commands {
		_, err := tx.ExecContext(ctx, `INSERT INTO commands (shift, seq, at, seat, command) VALUES (?, ?, ?, ?, ?)`,
			shift, c.Seq, c.At, c.Seat, c.Text)
		if err != nil {
			return err
		}
	}
	if err := appendEvents(ctx, tx, shift, e.Events); err != nil {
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
	_, err = tx.ExecContext(ctx, `
		INSERT INTO snapshots (shift, at, last_seq, last_event, os_count, body)
		VALUES (?1, ?2, ?3, (SELECT coalesce(max(seq), 0) FROM events WHERE shift = ?1),
			(SELECT count(*) FROM os_records WHERE shift = ?1), ?4)
		ON CONFLICT DO NOTHING`,
		shift, e.now, e.lastSeq, e.snapshot)
	return err
}

func appendEvents(ctx context.Context, tx *transaction, shift int64, events []training.Event) error {
	if len(events) == 0 {
		return nil
	}
	insert, err := tx.PrepareContext(ctx,
		`INSERT INTO events (shift, seq, at, topic, value, place, speed) VALUES (?, ?, ?, ?, ?, ?, ?)`)
	if err != nil {
		return err
	}
	defer insert.Close()
	for _, e := range events {
		number, err := tx.topicNumber(ctx, topic{e.Kind, e.Subject})
		if err != nil {
			return err
		}
		if _, err := insert.ExecContext(ctx, shift, e.Seq, e.At, number, e.Value, e.Place, e.Speed); err != nil {
			return err
		}
	}
	return nil
}

// topic is what an event is about.
type topic struct {
	kind    training.EventKind
	subject string
}

// topicNumbers remembers rows of the topics table.
type topicNumbers map[topic]int64

// maxRememberedTopics bounds the memory that train names, which users make up, can take.
const maxRememberedTopics = 50_000

// topicNumber finds a topic's row, adding it if there is none.
func (tx *transaction) topicNumber(ctx context.Context, t topic) (int64, error) {
	if number, ok := tx.topics[t]; ok {
		return number, nil
	}
	var number int64
	err := tx.QueryRowContext(ctx, `SELECT number FROM topics WHERE kind = ? AND subject = ?`, t.kind, t.subject).Scan(&number)
	if errors.Is(err, sql.ErrNoRows) {
		err = tx.QueryRowContext(ctx, `INSERT INTO topics (kind, subject) VALUES (?, ?) RETURNING number`, t.kind, t.subject).Scan(&number)
	}
	if err != nil {
		return 0, err
	}
	if len(tx.topics) >= maxRememberedTopics {
		clear(tx.topics)
	}
	tx.topics[t] = number
	return number, nil
}
