package web

import (
	"context"
	"maps"
	"net/netip"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

const (
	// guessBurst leaves room for every trainee of a large class to mistype the code.
	guessBurst = 60
	guessEvery = 5 * time.Second
	// turnLength is the pace of a classroom that has run out. The largest class still joins in 20 seconds, and two hours
	// of guessing find its code once in 2,000 times.
	turnLength = 100 * time.Millisecond
	// mostGuessers bounds the memory that addresses can take.
	mostGuessers = 10_000
)

// guessLimit slows wrong guesses, by address. An address that has run out is refused whatever it sends, or the limit
// would hide nothing. The one exception keeps a prankster from locking out a room: where a class is known to be, its
// code still works, but every code from there waits its turn. The zero guessLimit is ready for use.
type guessLimit struct {
	mu      sync.Mutex
	guesses map[netip.Prefix]*rate.Limiter
	rooms   map[netip.Prefix]*classroom
}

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
		if g.rooms == nil || len(g.rooms) >= mostGuessers {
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
		return g.hasLeft(at)
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.guesses[at] == nil {
		g.makeRoom()
		g.guesses[at] = rate.NewLimiter(rate.Every(guessEvery), guessBurst)
	}
	return g.guesses[at].Allow()
}

// hasLeft reports whether an address may still guess, and counts nothing.
func (g *guessLimit) hasLeft(at netip.Prefix) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	left := g.guesses[at]
	return left == nil || left.Tokens() >= 1
}

// makeRoom forgets the addresses that have guessed least, if there are too many.
func (g *guessLimit) makeRoom() {
	if len(g.guesses) >= mostGuessers {
		maps.DeleteFunc(g.guesses, func(_ netip.Prefix, left *rate.Limiter) bool { return left.Tokens() >= guessBurst/2 })
	}
	if g.guesses == nil || len(g.guesses) >= mostGuessers {
		g.guesses = map[netip.Prefix]*rate.Limiter{}
	}
}
