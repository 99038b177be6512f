package web

import (
	"maps"
	"net/http"
	"sync"

	"golang.org/x/time/rate"
)

const (
	// A seat's commands. A person gives two or three a second, and a long drill some hundreds at once.
	commandBurst, commandsASecond = 2000, 200
	// The shifts that one address starts without the key. The largest class can start three each at once.
	shiftBurst, shiftsASecond = 600, 1
	// rationsKept is how many holders are kept before those with a whole ration are forgotten.
	rationsKept = 10_000
)

var (
	errTooManyCommands = refuse(http.StatusTooManyRequests,
		"this seat is over its limit of %d commands a second, so the command was not carried out", commandsASecond)
	errTooManyShifts = refuse(http.StatusTooManyRequests,
		"this address is over its limit of %d new shifts, and then %d a second; wait a moment", shiftBurst, shiftsASecond)
)

// rations lets each holder do a thing burst times at once, and then perSecond.
type rations[Holder comparable] struct {
	burst     int
	perSecond rate.Limit

	mu   sync.Mutex
	left map[Holder]*rate.Limiter
}

func newRations[Holder comparable](burst int, perSecond rate.Limit) *rations[Holder] {
	return &rations[Holder]{burst: burst, perSecond: perSecond, left: map[Holder]*rate.Limiter{}}
}

func (r *rations[Holder]) take(holder Holder) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.left[holder] == nil {
		if len(r.left) >= rationsKept {
			maps.DeleteFunc(r.left, func(_ Holder, left *rate.Limiter) bool { return left.Tokens() >= float64(r.burst) })
		}
		r.left[holder] = rate.NewLimiter(r.perSecond, r.burst)
	}
	return r.left[holder].Allow()
}

// countShift is called before a shift is stored. Joining a class is not counted, since a class has its own limit.
func (s *Server) countShift(r *http.Request) error {
	if !s.holdsKey(r) && !s.newShifts.take(addressOf(r)) {
		return errTooManyShifts
	}
	return nil
}
