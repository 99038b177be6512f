package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
)

// maxGroup bounds how long the first write of a group waits for the others to be carried out.
const maxGroup = 256

var (
	errClosed   = errors.New("the database is closed")
	errReadOnly = errors.New("the database is open only for reading")
)

// change is one caller's write. It may be run again if the transaction that it shared is rolled back.
type change func(ctx context.Context, tx *transaction) error

// transaction is the writer's open transaction.
type transaction struct {
	*sql.Tx
	prepared map[string]*sql.Stmt
}

// often runs one of the statements that every save runs, and scans the row that it returns, if any is wanted. They are
// prepared once, since parsing them would take as long as running them.
func (tx *transaction) often(ctx context.Context, statement string, args []any, returned ...any) error {
	prepared := tx.StmtContext(ctx, tx.prepared[statement])
	defer prepared.Close()
	if len(returned) > 0 {
		return prepared.QueryRowContext(ctx, args...).Scan(returned...)
	}
	_, err := prepared.ExecContext(ctx, args...)
	return err
}

type write struct {
	change change
	result chan error
}

// writer is the one goroutine that changes the database.
type writer struct {
	db       *sql.DB
	prepared map[string]*sql.Stmt
	// queue is unbuffered, so a write that has been taken is always answered.
	queue    chan write
	stop     chan struct{}
	stopOnce sync.Once
	stopped  chan struct{}
}

func startWriter(ctx context.Context, db *sql.DB) (*writer, error) {
	w := &writer{
		db:       db,
		prepared: map[string]*sql.Stmt{},
		queue:    make(chan write),
		stop:     make(chan struct{}),
		stopped:  make(chan struct{}),
	}
	for _, statement := range []string{updateStanding, insertCommand, insertEvents} {
		var err error
		if w.prepared[statement], err = db.PrepareContext(ctx, statement); err != nil { //nolint:sqlclosecheck // They close with db.
			return nil, err
		}
	}
	go w.run(ctx)
	return w, nil
}

// write carries out a change, whole or not at all, and returns nil only once it is on disk.
// Once the writer has taken the change, ctx no longer matters: the caller must learn how it came out.
func (s *Store) write(ctx context.Context, c change) error {
	if s.writer == nil {
		return errReadOnly
	}
	result := make(chan error, 1)
	select {
	case s.writer.queue <- write{c, result}:
		return blameDisk(<-result)
	case <-s.writer.stopped:
		return errClosed
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (w *writer) run(ctx context.Context) {
	defer close(w.stopped)
	for {
		select {
		case first := <-w.queue:
			w.settle(ctx, w.gather(first))
		case <-w.stop:
			return
		}
	}
}

// gather adds the writes that are already waiting. It never waits for more.
func (w *writer) gather(first write) []write {
	group := []write{first}
	for len(group) < maxGroup {
		select {
		case next := <-w.queue:
			group = append(group, next)
		default:
			return group
		}
	}
	return group
}

// settle commits a group and answers each of its writes. If the group fails, each is tried alone, so that one
// shift's bad write does not fail another's.
func (w *writer) settle(ctx context.Context, group []write) {
	err := w.commit(ctx, group)
	for i, each := range group {
		if err != nil && len(group) > 1 {
			each.result <- w.commit(ctx, group[i:i+1])
		} else {
			each.result <- err
		}
	}
}

func (w *writer) commit(ctx context.Context, group []write) (err error) {
	tx, err := w.db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() {
		// All shifts share this goroutine, so a fault in one's write must not end it.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic in a write: %v\n%s", fault, debug.Stack())
		}
		if err != nil {
			// SQLite may have rolled back already, as it does on a full disk.
			_ = tx.Rollback()
		}
	}()
	for _, each := range group {
		if err := each.change(ctx, &transaction{tx, w.prepared}); err != nil {
			return err
		}
	}
	return tx.Commit()
}

func (w *writer) close() error {
	w.stopOnce.Do(func() { close(w.stop) })
	<-w.stopped
	return w.db.Close()
}
