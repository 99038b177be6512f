package web

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"net/http"
	"strconv"
	"sync"

	"github.com/highball/highball/store"
)

var errTooManyKeys = refuse(http.StatusTooManyRequests, "too many wrong keys or links have come from this address; wait a few seconds")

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
	guesses guessLimit

	mu sync.Mutex
	// wrong holds guesses that have been paid for. A script with a stale key repeats it, and that counts only once.
	wrong map[instructorKey]bool
}

func newKeyGuard(key string) *keyGuard {
	return &keyGuard{digest: newInstructorKey(key), wrong: map[instructorKey]bool{}}
}

// try reports whether a credential is the key. An address with no guesses left is not answered, right or wrong.
func (g *keyGuard) try(r *http.Request, credential string) (right, answered bool) {
	right = g.digest.matches(credential)
	if credential == "" {
		return false, true
	}
	at, digest := addressOf(r), newInstructorKey(credential)
	g.mu.Lock()
	defer g.mu.Unlock()
	if !g.guesses.hasLeft(at) {
		return false, false
	}
	if !right && !g.wrong[digest] {
		if len(g.wrong) >= mostGuessers {
			clear(g.wrong)
		}
		g.wrong[digest] = true
		g.guesses.count(at, false)
	}
	return right, true
}

func tooManyKeys(w http.ResponseWriter) *refusalError {
	w.Header().Set("Retry-After", strconv.Itoa(int(guessEvery.Seconds())))
	return errTooManyKeys
}

// isKey tries a credential that may be either the key or a token. A good token is no guess, and is never refused.
func (s *Server) isKey(w http.ResponseWriter, r *http.Request, credential string) (bool, error) {
	if _, err := s.store.Seat(r.Context(), credential); !errors.Is(err, store.ErrNotFound) {
		return false, err
	}
	right, answered := s.key.try(r, credential)
	if !answered {
		return false, tooManyKeys(w)
	}
	return right, nil
}

type keyHeld struct{}

// checkKey tries a request's key once, ahead of every route, so that no route answers guesses without counting them.
// A bearer credential alone decides. A sign-in is no guess, so a prankster in the room cannot lock the instructor out.
func (s *Server) checkKey(next http.Handler) http.Handler {
	return s.handle(func(w http.ResponseWriter, r *http.Request) (err error) {
		var held bool
		var in *signIn
		if credential := bearer(r); credential != "" {
			held, err = s.isKey(w, r, credential)
		} else if token := cookie(r, signInCookie); token != "" {
			in, err = s.findSignIn(r.Context(), token)
			held = in != nil
		}
		if err != nil {
			return err
		}
		ctx := context.WithValue(context.WithValue(r.Context(), keyHeld{}, held), signInHeld{}, in)
		in.use(ctx)
		next.ServeHTTP(w, r.WithContext(ctx))
		return nil
	})
}

func (*Server) holdsKey(r *http.Request) bool { return r.Context().Value(keyHeld{}) == true }
