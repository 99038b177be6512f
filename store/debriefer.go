package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"
)

// lookEvery is how often the debriefer looks for work unbidden, and how long he first waits to try a shift again.
const lookEvery = time.Minute

// StartDebriefing stores each shift's debrief in the background as the shift ends, and those of the shifts that have
// ended without one, until the store is closed. A failure goes to the log, and is tried again. Call it at most once.
func (s *Store) StartDebriefing(log *slog.Logger) {
	s.debriefer.start(s, log)
}

// debriefer is the goroutine that sees that every shift that has ended has a stored debrief.
type debriefer struct {
	woken   chan struct{}
	cancel  context.CancelFunc
	running sync.WaitGroup
	// retries is the goroutine's own.
	retries map[string]retry
}

// retry says when a shift that could not be debriefed is next tried. The wait doubles each time.
type retry struct {
	at   time.Time
	wait time.Duration
}

// backlog is what the debriefer needs of the store.
type backlog interface {
	undebriefed(ctx context.Context) ([]string, error)
	KeepDebrief(ctx context.Context, id string) error
}

// undebriefed lists the shifts whose debriefs [Store.KeepDebrief] has yet to store, newest first.
func (s *Store) undebriefed(ctx context.Context) ([]string, error) {
	return queryAll(ctx, s.reader, func(rows *sql.Rows) (id string, err error) {
		err = rows.Scan(&id)
		return id, err
	}, `SELECT id FROM shifts WHERE ended IS NOT NULL AND seconds <= ? AND number NOT IN (SELECT shift FROM debriefs)
		ORDER BY number DESC`, longestUnasked)
}

func newDebriefer() *debriefer {
	return &debriefer{woken: make(chan struct{}, 1), cancel: func() {}, retries: map[string]retry{}}
}

func (d *debriefer) start(work backlog, log *slog.Logger) {
	ctx, cancel := context.WithCancel(context.Background())
	d.cancel = cancel
	d.running.Go(func() {
		for ctx.Err() == nil {
			d.catchUp(ctx, work, log)
			select {
			case <-d.woken:
			case <-time.After(lookEvery):
			case <-ctx.Done():
			}
		}
	})
}

// wake says that a shift has ended. It never waits.
func (d *debriefer) wake() {
	select {
	case d.woken <- struct{}{}:
	default:
	}
}

// stop gives up the debrief in hand, which the next start takes up again.
func (d *debriefer) stop() {
	d.cancel()
	d.running.Wait()
}

func (d *debriefer) catchUp(ctx context.Context, work backlog, log *slog.Logger) {
	ids, err := work.undebriefed(ctx)
	if err != nil && ctx.Err() == nil {
		log.ErrorContext(ctx, "could not list the shifts that have no debrief", "error", err)
	}
	for _, id := range ids {
		last := d.retries[id]
		if time.Now().Before(last.at) {
			continue
		}
		switch err := keepSafely(ctx, work, id); {
		case ctx.Err() != nil:
			return
		case err == nil || errors.Is(err, ErrNotFound):
			delete(d.retries, id)
		default:
			wait := max(2*last.wait, lookEvery)
			d.retries[id] = retry{time.Now().Add(wait), wait}
			log.ErrorContext(ctx, "could not store a debrief", "shift", id, "error", err)
		}
		if len(d.woken) > 0 {
			return // A shift that has just ended does not wait behind the old ones.
		}
	}
}

// keepSafely keeps a fault in judging one shift from ending the server, which it would do again at every start.
func keepSafely(ctx context.Context, work backlog, id string) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	return work.KeepDebrief(ctx, id)
}
