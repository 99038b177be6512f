package web

import (
	"net/http"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

const (
	// socketsToASeat lets the largest class watch one shift by the observer's link.
	socketsToASeat = 256
	socketsInAll   = 4096
)

// socketRoll knows the open sockets, so that they can be counted, and closed when their seat is revoked.
type socketRoll struct {
	toASeat, inAll int

	mu   sync.Mutex
	open map[*rollEntry]bool
}

type rollEntry struct {
	seat store.Seat
	// byKey is set for a socket that needs no token, and so outlasts any.
	byKey bool
	// browser is the secret of the browser that it is in, if it has one.
	browser string
	// dismissed is set once that browser has forgotten its seats.
	dismissed atomic.Bool
	revoked   chan struct{}
	// doubted holds a token while the socket has yet to see whether its seat still stands.
	doubted chan struct{}
	// branched holds a token while the socket has yet to look for a newer branch of its shift.
	branched chan struct{}
}

func newSocketRoll() *socketRoll {
	return &socketRoll{toASeat: socketsToASeat, inAll: socketsInAll, open: map[*rollEntry]bool{}}
}

// enter adds a socket, if there is room. The caller must see that it leaves.
func (roll *socketRoll) enter(seat store.Seat, byKey bool, browser string) (*rollEntry, error) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	if len(roll.open) >= roll.inAll {
		return nil, refuse(http.StatusServiceUnavailable, "the server is at its limit of %d sockets", roll.inAll)
	}
	alike := 0
	for entry := range roll.open {
		if entry.seat == seat {
			alike++
		}
	}
	if alike >= roll.toASeat {
		return nil, refuse(http.StatusTooManyRequests, "this seat is at its limit of %d sockets; close a tab", roll.toASeat)
	}
	entry := &rollEntry{
		seat: seat, byKey: byKey, browser: browser, revoked: make(chan struct{}),
		doubted: make(chan struct{}, 1), branched: make(chan struct{}, 1),
	}
	entry.branched <- struct{}{}
	roll.open[entry] = true
	return entry, nil
}

func (roll *socketRoll) leave(entry *rollEntry) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	delete(roll.open, entry)
}

func (roll *socketRoll) count() int {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	return len(roll.open)
}

func (roll *socketRoll) revoke(shifts []string, role training.Seat) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if !entry.byKey && entry.seat.Role == role && slices.Contains(shifts, entry.seat.Shift) && !entry.isRevoked() {
			close(entry.revoked)
		}
	}
}

// announceBranch has the sockets on some shifts look for a newer branch.
func (roll *socketRoll) announceBranch(shifts []store.Summary) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if hasShift(shifts, entry.seat.Shift) {
			stir(entry.branched)
		}
	}
}

// doubt has every socket see whether its seat still stands.
func (roll *socketRoll) doubt() {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		stir(entry.doubted)
	}
}

// dismiss ends the sockets of one browser.
func (roll *socketRoll) dismiss(browser string) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if browser != "" && entry.browser == browser {
			entry.dismissed.Store(true)
			stir(entry.doubted)
		}
	}
}

func stir(signal chan<- struct{}) {
	select {
	case signal <- struct{}{}:
	default:
	}
}

func (e *rollEntry) isRevoked() bool {
	select {
	case <-e.revoked:
		return true
	default:
		return false
	}
}
