package live

import (
	"slices"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

const (
	// heartbeat is the longest that a feed stays silent, so that a client can tell a quiet railroad from a dead line.
	heartbeat = 4 * time.Second
	// clockEvery is the least time between differences that tell only the time. It lets a clock at 4x show every second.
	clockEvery = 220 * time.Millisecond
	// maxNotices is the most notices in one difference. A long skip can make hundreds.
	maxNotices = 50
)

// feed tells a shift's watchers what the office sees. All get the same differences under the same numbers, which is
// why two tabs agree.
type feed struct {
	watchers map[*Watcher]struct{}
	// n is the number of the last difference.
	n                int64
	sentAt, lookedAt time.Time
	// clock, standing and ended are as the watchers last heard them.
	clock    Clock
	standing standing
	ended    string
	// ticked is how far the clock has come by running, whether or not the watchers have heard.
	ticked unit.Seconds
	// skipping is zero unless a long skip is under way, and toldSkipping is as the watchers last heard it.
	skipping, toldSkipping skipping
	// trouble is a notice from the server itself. It stands in every snapshot until it is mended.
	trouble string
}

func (f *feed) watched() bool { return len(f.watchers) > 0 }

func (f *feed) heartbeatDue() time.Time { return f.sentAt.Add(heartbeat) }

// add starts a watcher with a snapshot. The others are brought up to it first, since all will get the same differences.
func (f *feed) add(w *Watcher, shift *training.Shift) {
	if f.watched() {
		f.ticked = f.clock.Seconds
		f.publish(shift, nil)
	} else {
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
	f.clock, f.standing = ClockOf(shift), standingOf(shift)
	f.ended, _ = shift.Ended()
	f.toldSkipping = f.skipping
	message := snapshotMessage{
		Type:     "snapshot",
		N:        f.n,
		Seat:     w.seat,
		Clock:    f.clock,
		standing: f.standing,
		Ended:    f.ended,
		Face:     shift.Face(),
		Notices:  []notice{},
		Skipping: f.skipping,
	}
	for _, n := range shift.Notices() {
		message.Notices = append(message.Notices, notice{FormatTime(shift.Clock(n.At)), n.Text, n.From})
	}
	if f.trouble != "" {
		message.Notices = append(message.Notices, notice{Time: message.Time, Text: f.trouble})
	}
	f.send(w, encode(message))
}

// tick is publish for a clock that has run on. Most ticks of a fast one change nothing but lamps, and are spared the
// look at how things stand, which costs more than the steps do.
func (f *feed) tick(shift *training.Shift, events []training.Event) {
	f.ticked = shift.Now()
	if clockSpeed(shift) != f.clock.Speed || f.standing.Coach != nil || slices.ContainsFunc(events, changesStanding) ||
		time.Since(f.lookedAt) >= heartbeat || ifChanged(shift.BriefingPlace(), f.standing.Briefing) != nil {
		f.publish(shift, events)
	} else if latest := newsOf(shift, events); !latest.isNone() || !f.clockCanWait(shift) {
		f.tell(shift, latest)
	}
}

// clockCanWait reports whether the clock has only run on, and the watchers heard it a moment ago.
func (f *feed) clockCanWait(shift *training.Shift) bool {
	return shift.Now() == f.ticked && !f.clock.Paused && clockSpeed(shift) == f.clock.Speed && time.Since(f.sentAt) < clockEvery
}

// publish tells what some events did, and whatever else has changed.
func (f *feed) publish(shift *training.Shift, events []training.Event) {
	latest, now := newsOf(shift, events), standingOf(shift)
	f.standing, latest.standing, f.lookedAt = now, now.since(f.standing), time.Now()
	if reason, _ := shift.Ended(); reason != f.ended {
		f.ended, latest.Ended = reason, reason
	}
	f.tell(shift, latest)
}

// tell sends the next difference. If the office has seen no change, nothing is sent before it is due in any case:
// even an empty message would tell a trainee that the instructor had just done something.
func (f *feed) tell(shift *training.Shift, latest news) {
	message := diffMessage{Type: "diff", N: f.n + 1, Clock: ClockOf(shift), Skipping: f.skipping, news: latest}
	if message.isNone() && f.skipping == f.toldSkipping && (f.clockCanWait(shift) || message.Clock == f.clock && time.Now().Before(f.heartbeatDue())) {
		return
	}

	f.n, f.clock, f.toldSkipping, f.sentAt = message.N, message.Clock, f.skipping, time.Now()
	text := encode(message)
	for w := range f.watchers {
		f.send(w, text)
	}
}

// newsOf names only the office's events, so a new kind of field event cannot reach a dispatcher by default.
func newsOf(shift *training.Shift, events []training.Event) news {
	var n news
	for _, e := range events {
		switch e.Kind {
		case training.EventFace:
			if n.Face == nil {
				n.Face = panel.Face{}
			}
			n.Face[e.Subject] = e.Value
		case training.EventBell:
			n.Bells++
		case training.EventRing:
			if !slices.Contains(n.Rings, e.Subject) {
				n.Rings = append(n.Rings, e.Subject)
			}
		case training.EventNotice:
			n.Notices = append(n.Notices, notice{Time: FormatTime(shift.Clock(e.At)), Text: e.Value})
		case training.EventTalk:
			n.Notices = append(n.Notices, notice{FormatTime(shift.Clock(e.At)), e.Value, e.Subject})
		default:
		}
	}
	n.Notices = n.Notices[max(0, len(n.Notices)-maxNotices):]
	return n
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
