package limit

import (
	"maps"
	"sync"

	"golang.org/x/time/rate"
)

// mostHolders bounds the memory that a limiter can take.
const mostHolders = 10_000

// Rate is how often a thing may be done: Burst times at once, and then PerSecond.
type Rate struct {
	Burst     int
	PerSecond float64
}

// Limiter keeps each holder to a rate. It is safe for concurrent use.
type Limiter[Holder comparable] struct {
	rate Rate

	mu   sync.Mutex
	left map[Holder]*rate.Limiter
}

// New returns a limiter under which every holder has a whole burst left.
func New[Holder comparable](r Rate) *Limiter[Holder] {
	return &Limiter[Holder]{rate: r, left: map[Holder]*rate.Limiter{}}
}

// Take reports whether a holder had a turn left, and uses it up.
func (l *Limiter[Holder]) Take(holder Holder) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.left[holder] == nil {
		l.makeRoom()
		l.left[holder] = rate.NewLimiter(rate.Limit(l.rate.PerSecond), l.rate.Burst)
	}
	return l.left[holder].Allow()
}

// HasLeft reports whether a holder has a turn left, and uses none.
func (l *Limiter[Holder]) HasLeft(holder Holder) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	left := l.left[holder]
	return left == nil || left.Tokens() >= 1
}

// makeRoom forgets the holders who have taken least, if there are too many, and all of them if that is not enough.
func (l *Limiter[Holder]) makeRoom() {
	if len(l.left) >= mostHolders {
		maps.DeleteFunc(l.left, func(_ Holder, left *rate.Limiter) bool { return left.Tokens() >= float64(l.rate.Burst)/2 })
	}
	if len(l.left) >= mostHolders {
		clear(l.left)
	}
}
