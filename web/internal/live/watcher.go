package live

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/highball/highball/training"
)

// queueLength is how far a watcher may fall behind: twelve seconds of the busiest clock.
const queueLength = 128

// ErrTooSlow is the reason that a watcher which fell too far behind was dropped.
var ErrTooSlow = errors.New("the connection fell too far behind")

// Watcher is one client's two-way feed of a shift. It knows the messages, and nothing of how they are carried.
type Watcher struct {
	runner *runner
	seat   training.Seat
	queue  chan []byte
	// reason is set before queue is closed.
	reason error
}

func (r *runner) addWatcher(seat training.Seat) *Watcher {
	w := &Watcher{runner: r, seat: seat, queue: make(chan []byte, queueLength)}
	if r.watch.long {
		r.showSkip() // Or the newcomer would hear again what its snapshot has.
	}
	r.feed.add(w, r.shift)
	return w
}

// Messages yields JSON texts for the client, a snapshot first. They are shared and must not be changed.
// The channel is closed when the feed ends.
func (w *Watcher) Messages() <-chan []byte { return w.queue }

// Err says why the feed ended, or is nil if Close ended it. Call it only once Messages is closed.
func (w *Watcher) Err() error { return w.reason }

// Receive acts on a message from the client. Its answer joins Messages, behind the difference that it caused.
// An error means that the feed has ended.
func (w *Watcher) Receive(ctx context.Context, text []byte) error {
	var message commandMessage
	understood := json.Unmarshal(text, &message) == nil && message.Type == "command"

	return w.runner.command(ctx, w.seat, message.Command, func(ctx context.Context, r *runner) {
		if !understood {
			r.feed.send(w, encode(errorMessage{"error", message.ID,
				`the message was not understood; send {"type": "command", "id": 1, "command": "code 52"}`}))
			return
		}
		command, err := r.do(ctx, w.seat, message.Command)
		if err != nil {
			r.feed.send(w, encode(errorMessage{"error", message.ID, Sentence(err)}))
			return
		}
		r.feed.send(w, encode(ackMessage{"ack", message.ID, command.Seq, command.Reply}))
	})
}

// Overtake is for a message that has come while the client's earlier ones are in hand. If it is a command that stops
// the clock, and a long skip is under way, that is stopped. The message must still be received in its turn.
func (w *Watcher) Overtake(ctx context.Context, text []byte) {
	var message commandMessage
	if w.runner.skipping.Load() && json.Unmarshal(text, &message) == nil && message.Type == "command" {
		_ = w.runner.look(ctx, stopFor(w.seat, message.Command)) // Receive will meet the same failure.
	}
}

// Refuse answers a message from the client with a reason, and does not act on it.
func (w *Watcher) Refuse(ctx context.Context, text []byte, reason error) error {
	var message commandMessage
	_ = json.Unmarshal(text, &message) // Only the id is wanted, if there is one.
	return w.runner.submit(ctx, func(_ context.Context, r *runner) {
		r.feed.send(w, encode(errorMessage{"error", message.ID, reason.Error()}))
	})
}

// Close ends the feed. The shift goes on for long enough that a page can be reloaded.
func (w *Watcher) Close() {
	// This fails only if the runner has ended, and then so has the feed.
	_ = w.runner.look(context.Background(), func(_ context.Context, r *runner) {
		r.feed.drop(w, nil)
		r.stayFor(pageGrace)
	})
}
