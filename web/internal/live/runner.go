package live

import (
	"context"
	"errors"
	"log/slog"
	"runtime/debug"
	"sync/atomic"
	"time"

	"github.com/highball/highball/training"
)

// errUnloaded tells a caller that the runner ended in good order before taking its task, and that a new one will do.
var errUnloaded = errors.New("the shift was unloaded")

// task is work to be done on a runner's goroutine, with the runner's context.
type task func(context.Context, *runner)

// runner owns one loaded shift. Apart from its channels, skipping and reason, its fields belong to its goroutine.
type runner struct {
	id     string
	log    *slog.Logger
	meters *meters

	// tasks is unbuffered, so a task that has been taken is run.
	tasks chan task
	// asides are taken in the course of a long skip, which skipping tells of and stopSkips cuts short.
	asides    chan task
	skipping  atomic.Bool
	stopSkips <-chan struct{}
	done      chan struct{}
	// reason says why the runner ended. It is set before done is closed.
	reason error

	shift   *training.Shift
	journal journal
	pace    pace
	feed    feed
	watch   skipWatch
	// unseen is how much wall time a skip may take before it counts as long.
	unseen time.Duration
	// leaveAt is when the shift is unloaded, if no watcher is left by then.
	leaveAt time.Time
	// broken is set when the shift in memory is ahead of the record and could not be put back.
	broken bool
	// notSaved is [ErrNotSaved], with the cause of the last save that failed.
	notSaved error
	// unloadErr is the failure of the last save, if it failed.
	unloadErr error
}

func newRunner(id string, archive Archive, log *slog.Logger, meters *meters) *runner {
	return &runner{
		id:      id,
		log:     log,
		meters:  meters,
		tasks:   make(chan task),
		asides:  make(chan task),
		done:    make(chan struct{}),
		journal: journal{archive: archive, id: id},
		feed:    feed{watchers: map[*Watcher]struct{}{}},
	}
}

// submit runs a task and waits for it. It never returns while the task is running, so the task may set the
// caller's variables.
func (r *runner) submit(ctx context.Context, t task) error { return r.hand(ctx, t, nil, nil) }

// look is submit for a task that leaves the shift and its record alone, and so need not wait out a long skip.
func (r *runner) look(ctx context.Context, t task) error { return r.hand(ctx, t, r.asides, nil) }

// command is submit for a task that gives a command. One that stops the clock also stops a long skip.
func (r *runner) command(ctx context.Context, seat training.Seat, line string, t task) error {
	return r.hand(ctx, t, nil, stopFor(seat, line))
}

// hand offers a task to the runner, and on a second channel if there is one. While it waits, any long skip is given meanwhile.
func (r *runner) hand(ctx context.Context, t task, also chan<- task, meanwhile task) error {
	finished := make(chan struct{})
	wrapped := func(ctx context.Context, r *runner) {
		t(ctx, r)
		close(finished)
	}
	var asides chan<- task
	var again <-chan time.Time
	if meanwhile != nil {
		asides = r.asides
	}
	for taken := false; !taken; {
		select {
		case r.tasks <- wrapped:
			taken = true
		case also <- wrapped:
			taken = true
		case asides <- meanwhile:
			// Another skip may be waiting ahead of the task.
			asides, again = nil, time.After(longSkip)
		case <-again:
			asides = r.asides
		case <-r.done:
			return r.reason
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	select {
	case <-finished:
	case <-r.done:
	}
	// Both may have come about by now, and a task that finished must not be reported as lost.
	select {
	case <-finished:
		return nil
	default:
		return r.reason
	}
}

// run is the runner's goroutine. It returns the reason that it ended.
func (r *runner) run(ctx context.Context, closing <-chan struct{}) (reason error) {
	defer func() {
		// The shift may be half way through a step, so nothing more of it is saved.
		if fault := recover(); fault != nil {
			r.log.Error("shift stopped by a panic", "panic", fault, "stack", string(debug.Stack()))
			r.meters.panicked.Inc()
			reason = ErrStopped
		}
	}()
	if err := r.load(ctx); err != nil {
		return err
	}
	r.log.Debug("shift loaded")
	r.stayFor(pageGrace)

	alarm := time.NewTimer(pageGrace)
	defer alarm.Stop()
	for !r.broken {
		alarm.Reset(time.Until(r.nextAlarm()))
		// A select chooses by chance, and a server that is stopping has no time for another tick.
		select {
		case <-closing:
			alarm.Stop()
		default:
		}
		select {
		case t := <-r.tasks:
			t(ctx, r)
		case <-alarm.C:
			if !r.feed.watched() && !time.Now().Before(r.leaveAt) {
				r.unload(ctx)
				return errUnloaded
			}
			r.tick(ctx)
		case <-closing:
			r.unload(ctx)
			return ErrClosed
		}
	}
	return ErrStopped
}

func (r *runner) finish(reason error) {
	r.feed.dropAll(reason)
	r.reason = reason
	close(r.done)
}

func (r *runner) load(ctx context.Context) error {
	shift, err := r.journal.resume(ctx)
	if err != nil {
		return err
	}
	r.shift = shift
	r.pace.follow(shift)
	return nil
}

func (r *runner) unload(ctx context.Context) {
	r.shift.Suspend()
	if r.unloadErr = r.journal.close(ctx, r.shift); r.unloadErr != nil {
		r.log.Error("shift not saved on unloading", "error", r.unloadErr)
		r.meters.unsaved.Inc()
	}
	r.log.Debug("shift unloaded")
}

// stayFor keeps the shift loaded, and its clock going, for at least that much longer.
func (r *runner) stayFor(grace time.Duration) {
	if until := time.Now().Add(grace); until.After(r.leaveAt) {
		r.leaveAt = until
	}
}

// nextAlarm is when the runner next has something to do of its own accord.
func (r *runner) nextAlarm() time.Time {
	next := r.leaveAt
	if r.feed.watched() {
		next = r.feed.heartbeatDue()
	}
	if step, running := r.pace.next(); running && step.Before(next) {
		return step
	}
	return next
}

// tick brings the shift up to the wall clock. Between commands the watchers may be up to a second ahead of the disk.
func (r *runner) tick(ctx context.Context) {
	if due, running := r.pace.next(); running && !time.Now().Before(due) {
		r.meters.lateness.Observe(time.Since(due).Seconds())
	}
	if lost := r.pace.catchUp(r.shift); lost > 0 {
		r.log.Warn("clock fell behind", "seconds", lost.Seconds())
		r.meters.lostTime.Add(lost.Seconds())
	}
	records := r.shift.Drain()
	r.journal.add(records)
	if r.journal.due(r.shift) && !r.save(ctx) {
		return
	}
	r.publish(records, r.feed.tick)
}

// do carries out a command, stores it, and only then shows what it did.
func (r *runner) do(ctx context.Context, seat training.Seat, line string) (training.Command, error) {
	began := time.Now()
	r.watch = skipWatch{showAt: began.Add(r.unseen)}
	command, err := r.shift.DoWatched(seat, line, func(skip *training.Skip) bool { return r.followSkip(ctx, skip) })
	r.watch.long, r.feed.skipping = false, skipping{}
	r.skipping.Store(false)
	if err != nil || command.Seq == 0 {
		return command, err
	}
	records := r.shift.Drain()
	r.journal.add(records)
	if !r.save(ctx) {
		return training.Command{}, r.notSaved
	}
	r.pace.follow(r.shift)
	r.meters.commands.Observe(time.Since(began).Seconds())
	r.feed.trouble = ""
	r.publish(r.unshown(records.Events), r.feed.publish)
	return command, nil
}

// save writes what is unsaved, and reports whether it could. If it could not, the shift is put back to the end of
// its record, paused, and the watchers are told.
func (r *runner) save(ctx context.Context) bool {
	err := r.journal.save(ctx, r.shift)
	if err == nil {
		return true
	}
	r.notSaved = saveError{errors.Join(ErrNotSaved, err)}
	r.log.Error("shift not saved; going back to its last saved moment", "error", err)
	r.meters.unsaved.Inc()
	if err := r.load(ctx); err != nil {
		r.log.Error("shift not reloaded", "error", err)
		r.broken = true
		return false
	}
	r.feed.trouble = "The shift could not be saved, and is paused at its last saved moment. " +
		"Have the server's disk looked at, then resume."
	r.feed.restart(r.shift)
	r.stayFor(pageGrace)
	return false
}

// publish sends a difference. If that drops the last watcher for being slow, it gets time to come back.
func (r *runner) publish(records training.Records, send func(*training.Shift, []training.Event)) {
	if !r.feed.watched() {
		return
	}
	send(r.shift, records.Events)
	r.stayFor(pageGrace)
}
