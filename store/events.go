package store

import (
	"context"
	"database/sql"
	"fmt"
	"slices"

	"github.com/highball/highball/training"
)

// EventsOf returns a shift's events of some kinds, in order.
func (s *Store) EventsOf(ctx context.Context, id string, kinds []training.EventKind) ([]training.Event, error) {
	var found, run []training.Event
	err := eachRun(ctx, s.reader, func(body []byte, last int64) (err error) {
		run, err = unpackRun(run[:0], body, last)
		for i := range run {
			if slices.Contains(kinds, run[i].Kind) {
				found = append(found, run[i])
			}
		}
		return err
	}, `shift = (SELECT number FROM shifts WHERE id = ?)`, id)
	if err != nil {
		return nil, fmt.Errorf("reading the events of shift %s: %w", id, err)
	}
	return found, nil
}

// eventsAfter returns a shift's events beyond one that ends a run.
func eventsAfter(ctx context.Context, db querier, shift, after int64) ([]training.Event, error) {
	var last int64
	if err := db.QueryRowContext(ctx, `SELECT coalesce(max(last_seq), 0) FROM events WHERE shift = ?`, shift).Scan(&last); err != nil {
		return nil, err
	}
	// The count only saves copying, and a damaged one must not exhaust the memory.
	const mostForeseen = 1 << 20
	events := make([]training.Event, 0, min(max(last-after, 0), mostForeseen))
	err := eachRun(ctx, db, func(body []byte, last int64) (err error) {
		events, err = unpackRun(events, body, last)
		return err
	}, `shift = ? AND last_seq > ?`, shift, after)
	return events, err
}

// eachRun reads some runs of one shift in order. A body is good only until read returns.
func eachRun(ctx context.Context, db querier, read func(body []byte, last int64) error, where string, args ...any) error {
	_, err := queryAll(ctx, db, func(rows *sql.Rows) (last int64, err error) {
		var body sql.RawBytes
		if err := rows.Scan(&last, &body); err != nil {
			return 0, err
		}
		return last, read(body, last)
	}, `SELECT last_seq, body FROM events WHERE `+where+` ORDER BY last_seq`, args...)
	return err
}

func (tx *transaction) insertRun(ctx context.Context, shift int64, events []training.Event) error {
	if len(events) == 0 {
		return nil
	}
	run, err := packRun(events)
	if err != nil {
		return err
	}
	return tx.often(ctx, insertEvents, []any{shift, events[len(events)-1].Seq, run})
}

// joinRuns makes one run of all that a shift's saves have added beyond an event.
func (tx *transaction) joinRuns(ctx context.Context, shift, after int64) error {
	events, err := eventsAfter(ctx, tx, shift, after)
	if err != nil {
		return err
	}
	if _, err := tx.ExecContext(ctx, `DELETE FROM events WHERE shift = ? AND last_seq > ?`, shift, after); err != nil {
		return err
	}
	return tx.insertRun(ctx, shift, events)
}
