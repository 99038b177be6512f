package socket

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// Limits is how many sockets may be open.
type Limits struct{ ToASeat, InAll int }

// UsualLimits lets the largest class watch one shift by the observer's link.
var UsualLimits = Limits{ToASeat: 256, InAll: 4096}

// Roll knows the open sockets, so that they can be counted, and closed when their seat is revoked.
type Roll struct {
	most Limits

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
	// recheck holds a token while the socket has yet to see whether its seat still stands.
	recheck chan struct{}
	// branched holds a token while the socket has yet to look for a newer branch of its shift.
	branched chan struct{}
}

// NewRoll returns a roll with no socket on it.
func NewRoll(most Limits) *Roll {
	return &Roll{most: most, open: map[*rollEntry]bool{}}
}

// enter adds a socket, if there is room. The caller must see that it leaves.
func (roll *Roll) enter(seat store.Seat, byKey bool, browser string) (*rollEntry, error) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	if len(roll.open) >= roll.most.InAll {
		return nil, refusal.New(refusal.Unavailable, "the server is at its limit of %d sockets", roll.most.InAll)
	}
	alike := 0
	for entry := range roll.open {
		if entry.seat == seat {
			alike++
		}
	}
	if alike >= roll.most.ToASeat {
		return nil, refusal.New(refusal.TooMany, "this seat is at its limit of %d sockets; close a tab", roll.most.ToASeat)
	}
	entry := &rollEntry{
		seat: seat, byKey: byKey, browser: browser, revoked: make(chan struct{}),
		recheck: make(chan struct{}, 1), branched: make(chan struct{}, 1),
	}
	entry.branched <- struct{}{}
	roll.open[entry] = true
	return entry, nil
}

func (roll *Roll) leave(entry *rollEntry) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	delete(roll.open, entry)
}

// Count returns how many sockets are open.
func (roll *Roll) Count() int {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	return len(roll.open)
}

// Revoke ends the sockets of one seat in some shifts.
func (roll *Roll) Revoke(shifts []string, role training.Seat) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if !entry.byKey && entry.seat.Role == role && slices.Contains(shifts, entry.seat.Shift) && !entry.isRevoked() {
			close(entry.revoked)
		}
	}
}

// AnnounceBranch has the sockets on some shifts look for a newer branch.
func (roll *Roll) AnnounceBranch(shifts []store.Summary) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if slices.ContainsFunc(shifts, func(shift store.Summary) bool { return shift.ID == entry.seat.Shift }) {
			notify(entry.branched)
		}
	}
}

// RecheckSeats has every socket see whether its seat still stands.
func (roll *Roll) RecheckSeats() {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		notify(entry.recheck)
	}
}

// Dismiss ends the sockets of one browser.
func (roll *Roll) Dismiss(browser string) {
	roll.mu.Lock()
	defer roll.mu.Unlock()
	for entry := range roll.open {
		if browser != "" && entry.browser == browser {
			entry.dismissed.Store(true)
			notify(entry.recheck)
		}
	}
}

// notify leaves a token in a channel, unless one is waiting there.
func notify(signal chan<- struct{}) {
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
