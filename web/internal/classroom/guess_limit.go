package classroom

import (
	"context"
	"net/netip"
	"sync"
	"time"

	"github.com/highball/highball/web/internal/limit"
)

const (
	// turnLength is the pace of a classroom that has run out of guesses. The largest class still joins in 20 seconds, and two hours
	// of guessing find its code once in 2,000 times.
	turnLength = 100 * time.Millisecond
	// mostClassrooms bounds the memory that addresses can take.
	mostClassrooms = 10_000
)

// guessLimit slows wrong guesses, by address. An address that has run out is refused whatever it sends, or the limit
// would hide nothing. The one exception keeps a prankster from locking out a room: where a class is known to be, its
// code still works, but every code from there waits its turn.
type guessLimit struct {
	guesses *limit.Limiter[netip.Prefix]

	mu    sync.Mutex
	rooms map[netip.Prefix]*classroom
}

func newGuessLimit() *guessLimit { return &guessLimit{guesses: limit.New[netip.Prefix](limit.Guesses)} }

// classroom is an address from which a class's wall has been shown, or a trainee has joined it.
type classroom struct {
	classes map[string]bool
	// turn holds one guess at a time. The others wait in the order that they came.
	turn chan struct{}
}

// know notes that a class is at an address.
func (g *guessLimit) know(at netip.Prefix, class string) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.rooms[at] == nil {
		if g.rooms == nil || len(g.rooms) >= mostClassrooms {
			g.rooms = map[netip.Prefix]*classroom{}
		}
		g.rooms[at] = &classroom{map[string]bool{}, make(chan struct{}, 1)}
	}
	g.rooms[at].classes[class] = true
}

// admits counts a join code and reports whether it may be answered. Class is the one whose code it was, or empty.
func (g *guessLimit) admits(ctx context.Context, at netip.Prefix, class string) bool {
	if g.count(at, class != "") {
		return true
	}
	g.mu.Lock()
	room := g.rooms[at]
	ours := room != nil && room.classes[class]
	g.mu.Unlock()
	return room != nil && room.awaitTurn(ctx) && ours
}

// awaitTurn holds up right and wrong codes alike, so that the wait tells nothing. Whoever hangs up leaves the line.
func (c *classroom) awaitTurn(ctx context.Context) bool {
	select {
	case c.turn <- struct{}{}:
		time.Sleep(turnLength)
		<-c.turn
		return true
	case <-ctx.Done():
		return false
	}
}

// count reports whether an address had a guess left, and takes it if the guess was wrong.
func (g *guessLimit) count(at netip.Prefix, right bool) bool {
	if right {
		return g.guesses.HasLeft(at)
	}
	return g.guesses.Take(at)
}
