package live

import (
	"slices"
	"time"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

const (
	// heartbeat is the longest that a feed stays silent, so that a client can tell a quiet railroad from a dead line.
	heartbeat = 4 * time.Second
	// maxNotices is the most notices in one difference. A long skip can make hundreds.
	maxNotices = 50
)

// feed tells a shift's watchers what the office sees. All get the same differences under the same numbers, which is
// why two tabs agree.
type feed struct {
	watchers map[*Watcher]struct{}
	// n is the number of the last difference.
	n      int64
	sentAt time.Time
	// tags and ended are as the watchers last heard them.
	tags  []panel.Tag
	ended string
	// trouble is a notice from the server itself. It stands in every snapshot until it is mended.
	trouble string
}

func (f *feed) watched() bool { return len(f.watchers) > 0 }

func (f *feed) heartbeatDue() time.Time { return f.sentAt.Add(heartbeat) }

// add starts a watcher with a snapshot. Every change is published as it is drained, so the snapshot is just what the
// other watchers have by now.
func (f *feed) add(w *Watcher, shift *training.Shift) {
	if !f.watched() {
		f.sentAt = time.Now()
	}
	f.watchers[w] = struct{}{}
	f.sendSnapshot(w, shift)
}

// restart sends everyone a snapshot, for when the shift has changed in a way that no difference can tell.
func (f *feed) restart(shift *training.Shift) {
	f.n++
	f.sentAt = time.Now()
	for w := range f.watchers {
		f.sendSnapshot(w, shift)
	}
}

func (f *feed) sendSnapshot(w *Watcher, shift *training.Shift) {
	f.tags = shift.Tags()
	f.ended, _ = shift.Ended()
	message := snapshotMessage{
		Type:    "snapshot",
		N:       f.n,
		Seat:    w.seat,
		Clock:   ClockOf(shift),
		Ended:   f.ended,
		Face:    shift.Face(),
		Tags:    append([]panel.Tag{}, f.tags...),
		Notices: []notice{},
	}
	for _, n := range shift.Notices() {
		message.Notices = append(message.Notices, notice{FormatTime(shift.Clock(n.At)), n.Text})
	}
	if f.trouble != "" {
		message.Notices = append(message.Notices, notice{message.Time, f.trouble})
	}
	f.send(w, encode(message))
}

// publish sends the next difference.
func (f *feed) publish(shift *training.Shift, events []training.Event) {
	f.n++
	f.sentAt = time.Now()
	message := diffMessage{Type: "diff", N: f.n, Clock: ClockOf(shift), Face: panel.Face{}}
	// Only the office's events are named here, so a new kind of field event cannot reach a dispatcher by default.
	for _, e := range events {
		switch e.Kind {
		case training.EventFace:
			message.Face[e.Subject] = e.Value
		case training.EventBell:
			message.Bells++
		case training.EventNotice:
			message.Notices = append(message.Notices, notice{FormatTime(shift.Clock(e.At)), e.Value})
		default:
		}
	}
	message.Notices = message.Notices[max(0, len(message.Notices)-maxNotices):]
	if tags := shift.Tags(); !slices.Equal(tags, f.tags) {
		f.tags, message.Tags = tags, append([]panel.Tag{}, tags...)
	}
	if reason, _ := shift.Ended(); reason != f.ended {
		f.ended, message.Ended = reason, reason
	}

	text := encode(message)
	for w := range f.watchers {
		f.send(w, text)
	}
}

// send never waits. A watcher whose queue is full is dropped, and gets a fresh snapshot when it comes back.
func (f *feed) send(w *Watcher, text []byte) {
	if _, watching := f.watchers[w]; !watching {
		return
	}
	select {
	case w.queue <- text:
	default:
		f.drop(w, ErrTooSlow)
	}
}

func (f *feed) drop(w *Watcher, reason error) {
	if _, watching := f.watchers[w]; watching {
		delete(f.watchers, w)
		w.reason = reason
		close(w.queue)
	}
}

func (f *feed) dropAll(reason error) {
	for w := range f.watchers {
		f.drop(w, reason)
	}
}
