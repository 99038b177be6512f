package access

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"net/http"
	"net/netip"
	"sync"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/reply"
)

// mostWrongKeys bounds the memory that wrong guesses can take.
const mostWrongKeys = 10_000

var errTooManyKeys = refusal.New(refusal.TooMany, "too many wrong keys or links have come from this address; wait a few seconds")

// instructorKey is the digest of the key. Digests are all one length, so comparing them tells nothing of the key's.
type instructorKey [sha256.Size]byte

func newInstructorKey(key string) instructorKey { return sha256.Sum256([]byte(key)) }

func (k instructorKey) matches(credential string) bool {
	digest := newInstructorKey(credential)
	return subtle.ConstantTimeCompare(k[:], digest[:]) == 1 && credential != ""
}

// secret is what sign-ins are bound to.
func (k instructorKey) secret() string { return string(k[:]) }

// keyGuard slows guesses at the instructor's key, which a person may have chosen. Tokens are too long to guess.
type keyGuard struct {
	digest  instructorKey
	guesses *limit.Limiter[netip.Prefix]

	mu sync.Mutex
	// wrong holds guesses that have been counted. A script with a stale key repeats it, and that counts only once.
	wrong map[instructorKey]bool
}

func newKeyGuard(key string) *keyGuard {
	return &keyGuard{digest: newInstructorKey(key), guesses: limit.New[netip.Prefix](limit.Guesses), wrong: map[instructorKey]bool{}}
}

// try reports whether a credential is the key. An address with no guesses left is not answered, right or wrong.
func (g *keyGuard) try(r *http.Request, credential string) (right, answered bool) {
	right = g.digest.matches(credential)
	if credential == "" {
		return false, true
	}
	at, digest := AddressOf(r), newInstructorKey(credential)
	g.mu.Lock()
	defer g.mu.Unlock()
	if !g.guesses.HasLeft(at) {
		return false, false
	}
	if !right && !g.wrong[digest] {
		if len(g.wrong) >= mostWrongKeys {
			clear(g.wrong)
		}
		g.wrong[digest] = true
		g.guesses.Take(at)
	}
	return right, true
}

func tooManyKeys(w http.ResponseWriter) error {
	limit.SayWhenToGuess(w)
	return errTooManyKeys
}

// isKey tries a credential that may be either the key or a token. A good token is no guess, and is never refused.
func (g *Gate) isKey(w http.ResponseWriter, r *http.Request, credential string) (bool, error) {
	if _, err := g.store.Seat(r.Context(), credential); !errors.Is(err, store.ErrNotFound) {
		return false, err
	}
	right, answered := g.key.try(r, credential)
	if !answered {
		return false, tooManyKeys(w)
	}
	return right, nil
}

type keyHeld struct{}

// CheckKey tries a request's key once, ahead of every route, so that no route answers guesses without counting them.
// A bearer credential alone decides. A sign-in is no guess, so a prankster in the room cannot lock the instructor out.
func (g *Gate) CheckKey(next http.Handler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) (err error) {
		var held bool
		var in *signIn
		if credential := bearer(r); credential != "" {
			held, err = g.isKey(w, r, credential)
		} else if token := cookie(r, signInCookie); token != "" {
			in, err = g.findSignIn(r.Context(), token)
			held = in != nil
		}
		if err != nil {
			return err
		}
		ctx := context.WithValue(context.WithValue(r.Context(), keyHeld{}, held), signInHeld{}, in)
		UseSignIn(ctx)
		next.ServeHTTP(w, r.WithContext(ctx))
		return nil
	}
}

// HoldsKey reports whether a request came with the instructor's key or a sign-in.
func HoldsKey(r *http.Request) bool { return r.Context().Value(keyHeld{}) == true }
