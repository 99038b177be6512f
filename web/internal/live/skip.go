package live

import (
	"context"
	"time"

	"github.com/highball/highball/training"
)

const (
	// longSkip is how much wall time a skip may take unseen. After that the watchers are shown how it goes that often,
	// and the shift can be read meanwhile.
	longSkip = 200 * time.Millisecond
	// asidesAStep keeps a crowd of readers from bringing a skip to a stand.
	asidesAStep = 4
)

// skipWatch follows one command, in case it turns out to be a long skip.
type skipWatch struct {
	skip    *training.Skip
	showAt  time.Time
	long    bool
	stopped bool
	// shown counts the command's events that the watchers have had.
	shown int
}

// stopFor stops the skip if a command that is waiting for it calls for that.
func stopFor(seat training.Seat, line string) task {
	return func(_ context.Context, r *runner) {
		if w := &r.watch; w.long && w.skip.StoppedBy(seat, line) {
			w.stopped = true
		}
	}
}

// followSkip is called between the steps of a skip, and reports whether it may go on.
func (r *runner) followSkip(ctx context.Context, skip *training.Skip) (goOn bool) {
	w := &r.watch
	w.skip = skip
	if now := time.Now(); !now.Before(w.showAt) {
		w.long, w.showAt = true, now.Add(longSkip)
		r.skipping.Store(true)
		r.showSkip()
	}
	if !w.long {
		return true
	}
	for range asidesAStep {
		select {
		case <-r.stopSkips:
			return false
		case aside := <-r.asides:
			aside(ctx, r)
		default:
			return !w.stopped
		}
	}
	return !w.stopped
}

func (r *runner) showSkip() {
	skip := r.watch.skip
	r.feed.skipping = skipping{
		Until:   FormatTime(r.shift.Clock(skip.Until)),
		Percent: int(100 * (r.shift.Now() - skip.From) / (skip.Until - skip.From)),
	}
	r.publish(r.unshown(skip.Events()), r.feed.publish)
}

// unshown returns those of the command's events that the watchers have not had, and counts them as had.
func (r *runner) unshown(events []training.Event) training.Records {
	from := r.watch.shown
	r.watch.shown = len(events)
	return training.Records{Events: events[from:]}
}
