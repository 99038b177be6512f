package web

import (
	"maps"
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

const (
	// guessBurst leaves room for every trainee of a large class to mistype the code.
	guessBurst = 60
	guessEvery = 5 * time.Second
	// mostGuessers bounds the memory that addresses can take.
	mostGuessers = 10_000
)

// guessLimit slows wrong guesses at join codes, by address. An address that has run out is refused whatever it sends,
// or the limit would hide nothing. The one exception keeps a prankster from locking out a room: the right code for a
// class still works from an address where that class is known to be. The zero guessLimit is ready for use.
type guessLimit struct {
	mu      sync.Mutex
	guesses map[netip.Prefix]*rate.Limiter
	rooms   map[classroom]bool
}

// classroom is an address from which a class's wall has been shown, or a trainee has joined it.
type classroom struct {
	class string
	at    netip.Prefix
}

// know notes that a class is at an address.
func (g *guessLimit) know(at netip.Prefix, class string) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.rooms == nil || len(g.rooms) >= mostGuessers {
		g.rooms = map[classroom]bool{}
	}
	g.rooms[classroom{class, at}] = true
}

// admits counts a guess and reports whether it may be answered. Class is the one whose code it was, or empty.
func (g *guessLimit) admits(at netip.Prefix, class string) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	left := g.guesses[at]
	if class != "" {
		return left == nil || left.Tokens() >= 1 || g.rooms[classroom{class, at}]
	}
	if left == nil {
		g.makeRoom()
		left = rate.NewLimiter(rate.Every(guessEvery), guessBurst)
		g.guesses[at] = left
	}
	return left.Allow()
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

// addressOf returns where a request came from. Only a proxy on this machine is believed about that. An IPv6 host can
// take any address in its network, so the network stands for it.
func addressOf(r *http.Request) netip.Prefix {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	addr := peer.Addr().Unmap()
	if forwarded := strings.Join(r.Header.Values("X-Forwarded-For"), ","); addr.IsLoopback() {
		if last, err := netip.ParseAddr(strings.TrimSpace(forwarded[strings.LastIndexByte(forwarded, ',')+1:])); err == nil {
			addr = last.Unmap()
		}
	}
	const network = 64
	prefix, _ := addr.Prefix(min(addr.BitLen(), network))
	return prefix
}
