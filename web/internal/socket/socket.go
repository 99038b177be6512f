package socket

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"time"

	"nhooyr.io/websocket"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/reply"
)

const (
	// writeTimeout is how long a write or a ping may take before the client is given up.
	writeTimeout = 20 * time.Second
	// pingEvery finds a client that vanished without closing, whose shift would otherwise run on with nobody there.
	pingEvery = 30 * time.Second
	// readAhead is how many messages may wait behind a command that is in hand.
	readAhead = 16
)

// Serve carries a live.Watcher's messages over a websocket, until either ends.
func (h *Handlers) Serve(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if err := checkUpgrade(r); err != nil {
		return err
	}
	entry, err := h.roll.enter(seat, seat.Role == training.Instructor && access.HoldsKey(r), access.BrowserSecret(r))
	if err != nil {
		return err
	}
	defer h.roll.leave(entry)
	// The seat may have been revoked just before the socket was on the roll.
	if still, err := h.gate.SeatOf(r); err != nil || still != seat {
		return cmp.Or(err, access.ErrNoSeat)
	}
	if seat.Role.Dispatches() {
		defer h.tries.PauseLeftTries(context.WithoutCancel(r.Context()), seat.Shift, "")
	}
	watcher, err := h.hub.Watch(r.Context(), seat.Shift, seat.Role)
	if err != nil {
		return err
	}
	defer watcher.Close() //nolint:contextcheck // It must be closed even once the request is canceled.
	if seat.Role.Dispatches() {
		h.tries.PauseLeftTries(r.Context(), seat.Shift, seat.Shift)
	}

	conn, err := websocket.Accept(w, r, nil)
	if err != nil {
		return nil // Accept has answered the request itself.
	}
	conn.SetReadLimit(reply.MaxMessageBytes)

	ctx, hangUp := context.WithCancel(r.Context())
	var loops sync.WaitGroup
	inbox := make(chan []byte, readAhead)
	loops.Go(func() {
		defer close(inbox)
		read(ctx, conn, watcher, inbox)
	})
	for _, loop := range []func(){
		func() { h.receive(ctx, inbox, watcher, entry) },
		func() { ping(ctx, conn) },
		func() { h.watchSeat(ctx, r, conn, entry) },
	} {
		loops.Go(func() {
			defer hangUp()
			loop()
		})
	}
	transmit(ctx, conn, watcher, entry, func() []byte { return h.tries.BranchMessage(r, seat.Shift) })
	hangUp()
	loops.Wait()
	_ = conn.CloseNow()
	return nil
}

// checkUpgrade makes the refusals that the websocket library would, but as JSON, and before the shift is loaded.
// A handshake is a GET, so the cross-origin protection of other routes does not cover it.
func checkUpgrade(r *http.Request) error {
	if !strings.EqualFold(r.Header.Get("Upgrade"), "websocket") {
		return refusal.New(refusal.Invalid, "this address is a websocket")
	}
	if origin := r.Header.Get("Origin"); origin != "" {
		if u, err := url.Parse(origin); err != nil || !strings.EqualFold(u.Host, r.Host) {
			return refusal.New(refusal.Forbidden, "sockets from other sites are refused")
		}
	}
	return nil
}

// read goes on while a command is in hand, so that pings are answered and a long skip can be stopped.
func read(ctx context.Context, conn *websocket.Conn, watcher *live.Watcher, inbox chan<- []byte) {
	for {
		_, text, err := conn.Read(ctx)
		if err != nil {
			return
		}
		watcher.Overtake(ctx, text)
		select {
		case inbox <- text:
		case <-ctx.Done():
			return
		}
	}
}

// receive takes one message at a time, so commands are carried out in the order sent.
func (h *Handlers) receive(ctx context.Context, inbox <-chan []byte, watcher *live.Watcher, entry *rollEntry) {
	for text := range inbox {
		var err error
		switch {
		case entry.isRevoked():
		case h.commands.Take(entry.seat):
			access.UseSignIn(ctx)
			err = watcher.Receive(ctx, text)
		default:
			err = watcher.Refuse(ctx, text, limit.ErrTooManyCommands)
		}
		if err != nil {
			return
		}
	}
}

func transmit(ctx context.Context, conn *websocket.Conn, watcher *live.Watcher, entry *rollEntry, branchMessage func() []byte) {
	// One timer serves every write, of which a busy server makes thousands a second.
	ctx, giveUp := context.WithCancel(ctx)
	defer giveUp()
	stalled := time.AfterFunc(writeTimeout, giveUp)
	stalled.Stop()
	write := func(text []byte) error {
		stalled.Reset(writeTimeout)
		defer stalled.Stop()
		return conn.Write(ctx, websocket.MessageText, text)
	}
	// The snapshot must come first, so this is nil until then.
	var branched <-chan struct{}
	for {
		select {
		case <-ctx.Done():
			return
		case <-branched:
			if text := branchMessage(); text != nil && write(text) != nil {
				return
			}
		case <-entry.revoked:
			// The close code is not enough. The library sends its close frame twice, and Chromium then reports 1006.
			_ = write([]byte(`{"type":"revoked"}`))
			_ = conn.Close(websocket.StatusPolicyViolation, "the instructor has revoked this seat")
			return
		case text, open := <-watcher.Messages():
			if !open {
				_ = conn.Close(closeFrame(watcher.Err()))
				return
			}
			if write(text) != nil {
				return
			}
			branched = entry.branched
		}
	}
}

// watchSeat closes a socket once its seat has ended with a sign-in, or its browser has forgotten it.
func (h *Handlers) watchSeat(ctx context.Context, r *http.Request, conn *websocket.Conn, entry *rollEntry) {
	ticker := time.NewTicker(pingEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		case <-entry.recheck:
		}
		_, err := h.gate.SeatOf(r)
		// A seat that is revoked is closed by transmit, which says so first.
		if (reply.IsRefusal(err) || entry.dismissed.Load() || access.SignInHasEnded(ctx)) && !entry.isRevoked() {
			_ = conn.Close(websocket.StatusPolicyViolation, "whoever had this seat has signed out")
			return
		}
	}
}

func ping(ctx context.Context, conn *websocket.Conn) {
	ticker := time.NewTicker(pingEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			limited, cancel := context.WithTimeout(ctx, writeTimeout)
			err := conn.Ping(limited)
			if cancel(); err != nil {
				return
			}
		}
	}
}

// closeFrame returns the close frame for a feed that the server ended. A frame's reason holds at most 123 bytes.
func closeFrame(reason error) (websocket.StatusCode, string) {
	switch {
	case errors.Is(reason, live.ErrClosed):
		return websocket.StatusGoingAway, reason.Error()
	case errors.Is(reason, live.ErrTooSlow):
		return websocket.StatusTryAgainLater, reason.Error()
	}
	return websocket.StatusInternalError, live.ErrStopped.Error()
}
