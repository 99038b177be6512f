package web

import (
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"strconv"
	"sync"

	"github.com/highball/highball/store"
)

// passCookie marks a browser that has given the right key since the server started. It opens nothing, but spares that
// browser from the limit on guesses, so that a prankster in the room cannot lock the instructor out.
const passCookie = "highball_pass"

var errTooManyKeys = refuse(http.StatusTooManyRequests, "too many wrong keys or links have come from this address; wait a few seconds")

// keyGuard slows guesses at the instructor's key, which a person may have chosen. Tokens are too long to guess.
type keyGuard struct {
	digest  instructorKey
	pass    string
	guesses guessLimit

	mu sync.Mutex
	// wrong holds guesses that have been paid for. A stale cookie comes with every request, and must count only once.
	wrong map[instructorKey]bool
}

func newKeyGuard(key string) *keyGuard {
	return &keyGuard{digest: newInstructorKey(key), pass: rand.Text(), wrong: map[instructorKey]bool{}}
}

// try reports whether a credential is the key. An address with no guesses left is not answered, right or wrong.
func (g *keyGuard) try(r *http.Request, credential string) (right, answered bool) {
	right = g.digest.matches(credential)
	if credential == "" || newInstructorKey(g.pass).matches(cookie(r, passCookie)) {
		return right, true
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
		g.guesses.admits(at, "")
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
// A bearer credential alone decides. A cookie that is not answered is passed over, since its browser may have a seat.
func (s *Server) checkKey(next http.Handler) http.Handler {
	return s.handle(func(w http.ResponseWriter, r *http.Request) (err error) {
		var held bool
		if credential := bearer(r); credential == "" {
			held, _ = s.key.try(r, cookie(r, keyCookie))
		} else if held, err = s.isKey(w, r, credential); err != nil {
			return err
		}
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), keyHeld{}, held)))
		return nil
	})
}

func (*Server) holdsKey(r *http.Request) bool { return r.Context().Value(keyHeld{}) == true }
