// Package live runs shifts against the wall clock.
//
// One goroutine, a runner, owns each loaded shift. Everything else reaches the shift by handing that goroutine a
// function, so the core needs no locks and commands have one order. A runner starts when its shift is first asked
// for, and ends when nobody has wanted the shift for a while; callers of the [Hub] never see either happen.
//
// The stored record is the truth. A command is answered only when it is on disk, and if a write fails the runner
// goes back to what the disk holds.
package live

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// How long a shift goes on with no socket open.
const (
	// pageGrace covers a reload or a dropped connection, yet costs little railroad time when a tab is closed.
	pageGrace = 15 * time.Second
	// scriptGrace lets a script start the clock, sleep, and look again.
	scriptGrace = 90 * time.Second
)

// mostLoaded is ten of the largest classes.
const mostLoaded = 2000

// Failures that are no fault of the caller's. Each is a sentence that may be shown to anyone; the cause is logged.
var (
	ErrClosed   = refusal.New(refusal.Unavailable, "the server is shutting down")
	ErrFull     = refusal.New(refusal.Unavailable, "the server is at its limit of %d shifts in use at once; try again when some have been left", mostLoaded)
	ErrNotSaved = refusal.New(refusal.Unavailable, "the shift could not be saved, so the command was not carried out and the shift is paused")
	ErrStopped  = refusal.New(refusal.Internal, "the shift was stopped by a fault in Highball; open it again to go on from its last saved moment")
)

// Archive is where shifts are kept. [store.Store] describes the methods.
type Archive interface {
	Resume(ctx context.Context, id string) (*training.Shift, error)
	Save(ctx context.Context, id string, shift *training.Shift, records training.Records) error
	Checkpoint(ctx context.Context, id string, shift *training.Shift, records training.Records) error
}

// Hub holds the shifts that are loaded. It is safe for concurrent use.
type Hub struct {
	archive Archive
	log     *slog.Logger
	meters  *meters
	closing chan struct{}
	// skipsStopped is closed by stopSkips.
	skipsStopped chan struct{}
	stopSkips    func()
	// unseen is how much wall time a skip may take before it counts as long.
	unseen  time.Duration
	running sync.WaitGroup

	mu sync.Mutex
	// runners keeps a runner until its last write is done, so no shift ever has two.
	runners map[string]*runner
	closed  bool
	// unsaved collects the failures of the saves that closing brought on.
	unsaved error
}

// NewHub returns a hub with no shift loaded. Its metrics go to the registry, unless that is nil.
func NewHub(archive Archive, log *slog.Logger, registry prometheus.Registerer) *Hub {
	h := &Hub{
		archive: archive, log: log, meters: newMeters(registry), unseen: longSkip,
		closing: make(chan struct{}), skipsStopped: make(chan struct{}), runners: map[string]*runner{},
	}
	h.stopSkips = sync.OnceFunc(func() { close(h.skipsStopped) })
	return h
}

// StopSkips cuts short every long skip, now and from now on.
func (h *Hub) StopSkips() { h.stopSkips() }

// Do gives a script's command, and returns once it is on disk. A refusal is a [*training.Error].
func (h *Hub) Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error) {
	var command training.Command
	var refusal error
	err := h.visit(ctx, id, func(r *runner) error {
		return r.command(ctx, seat, line, func(ctx context.Context, r *runner) {
			command, refusal = r.do(ctx, seat, line)
			r.stayFor(scriptGrace)
		})
	})
	if err != nil {
		return training.Command{}, err
	}
	return command, refusal
}

// Poll is [Hub.Read] for a script, whose requests are the only sign that it is still there.
func (h *Hub) Poll(ctx context.Context, id string, read func(*training.Shift)) error {
	return h.look(ctx, id, func(_ context.Context, r *runner) {
		read(r.shift)
		r.stayFor(scriptGrace)
	})
}

// Read calls read on the shift's own goroutine. It must be quick, and neither change the shift nor keep it.
func (h *Hub) Read(ctx context.Context, id string, read func(*training.Shift)) error {
	return h.look(ctx, id, func(_ context.Context, r *runner) {
		read(r.shift)
		r.stayFor(pageGrace)
	})
}

// Peek calls look on the shift's own goroutine with the seats that are connected, but only if the shift is loaded. It
// is no sign that anyone is there: it neither loads the shift nor keeps its clock going.
func (h *Hub) Peek(ctx context.Context, id string, look func(shift *training.Shift, connected []training.Seat)) error {
	return h.visitIfLoaded(ctx, id, (*runner).look, func(_ context.Context, r *runner) {
		var connected []training.Seat
		for w := range r.feed.watchers {
			connected = append(connected, w.seat)
		}
		slices.Sort(connected)
		look(r.shift, slices.Compact(connected))
	})
}

// Flush brings the stored record up to the shift's present moment, or to the start of a long skip that is under way.
func (h *Hub) Flush(ctx context.Context, id string) error {
	var unsaved error
	err := h.visitIfLoaded(ctx, id, (*runner).look, func(ctx context.Context, r *runner) {
		if !r.watch.long && momentOf(r.shift) != r.journal.saved && !r.save(ctx) {
			unsaved = r.notSaved
		}
	})
	return cmp.Or(unsaved, err)
}

// Watch opens a feed of the shift for a seat. The caller must close it.
func (h *Hub) Watch(ctx context.Context, id string, seat training.Seat) (*Watcher, error) {
	var w *Watcher
	if err := h.look(ctx, id, func(_ context.Context, r *runner) { w = r.addWatcher(seat) }); err != nil {
		return nil, err
	}
	return w, nil
}

// Close saves and unloads every shift, and ends every feed.
func (h *Hub) Close() error {
	h.stopSkips()
	h.mu.Lock()
	if !h.closed {
		h.closed = true
		close(h.closing)
	}
	h.mu.Unlock()
	h.running.Wait()
	return h.unsaved
}

func (h *Hub) look(ctx context.Context, id string, t task) error {
	return h.visit(ctx, id, func(r *runner) error { return r.look(ctx, t) })
}

// visit hands something to the shift's runner, loading the shift if need be.
func (h *Hub) visit(ctx context.Context, id string, hand func(*runner) error) error {
	for {
		r, err := h.runner(ctx, id)
		if err != nil {
			return err
		}
		if err := hand(r); !errors.Is(err, errUnloaded) {
			return err
		}
	}
}

// visitIfLoaded runs a task on the shift's goroutine, if it has one. If not, all of the shift is on disk.
func (h *Hub) visitIfLoaded(ctx context.Context, id string, hand func(*runner, context.Context, task) error, t task) error {
	h.mu.Lock()
	r, loaded := h.runners[id]
	h.mu.Unlock()
	if !loaded {
		return nil
	}
	if err := hand(r, ctx, t); !errors.Is(err, errUnloaded) {
		return err
	}
	return nil
}

func (h *Hub) runner(ctx context.Context, id string) (*runner, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.closed {
		return nil, ErrClosed
	}
	if r, ok := h.runners[id]; ok {
		return r, nil
	}
	if len(h.runners) >= mostLoaded {
		return nil, ErrFull
	}
	r := newRunner(id, h.archive, h.log.With("shift", id), h.meters)
	r.stopSkips, r.unseen = h.skipsStopped, h.unseen
	h.runners[id] = r
	h.meters.loaded.Inc()
	h.running.Go(func() {
		// The runner outlives the request that happened to start it.
		h.retire(r, r.run(context.WithoutCancel(ctx), h.closing))
	})
	return r, nil
}

// retire forgets a runner before waking those who wait on it, so that asking again starts a new one.
func (h *Hub) retire(r *runner, reason error) {
	h.mu.Lock()
	delete(h.runners, r.id)
	h.meters.loaded.Dec()
	if h.closed {
		h.unsaved = errors.Join(h.unsaved, r.unloadErr)
	}
	h.mu.Unlock()
	r.finish(reason)
}

// saveError joins [ErrNotSaved] and its cause.
type saveError struct{ error }

func (e saveError) Unwrap() error { return e.error }

func (e saveError) As(target any) bool {
	return refusal.As(target, refusal.Unavailable, Sentence(e.error))
}

// Sentence returns what anyone may be told of a command's failure. A failed save says why, if the disk is the cause.
func Sentence(err error) string {
	if !errors.Is(err, ErrNotSaved) {
		return err.Error()
	}
	if disk, ok := errors.AsType[*store.DiskError](err); ok {
		return ErrNotSaved.Error() + ": " + disk.Cause
	}
	return ErrNotSaved.Error()
}
