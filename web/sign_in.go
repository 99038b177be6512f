package web

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

const (
	// signInCookie holds a token that stands for the key. The browser drops it when it closes, unless it restores
	// its tabs, so the store also ends a sign-in that is idle.
	signInCookie = "highball_instructor"
	// signInLife ends a sign-in that is never idle.
	signInLife = 7 * 24 * time.Hour
)

// signIn is a browser's standing as the instructor. A nil one is that of a request that came with none.
type signIn struct {
	store      *store.Store
	log        *slog.Logger
	key, token string
}

type signInHeld struct{}

// signInOf returns the sign-in that was good when a request came, or nil.
func signInOf(ctx context.Context) *signIn {
	in, _ := ctx.Value(signInHeld{}).(*signIn)
	return in
}

// findSignIn returns nil for a token that does not stand for the key.
func (s *Server) findSignIn(ctx context.Context, token string) (in *signIn, err error) {
	key := s.key.digest.secret()
	found, err := s.store.SignedIn(ctx, key, token)
	if found {
		in = &signIn{s.store, s.log, key, token}
	}
	return in, err
}

// use puts off the end of a sign-in. Failing to is no reason to refuse a request: on a full disk, reading still works.
func (in *signIn) use(ctx context.Context) {
	if in == nil {
		return
	}
	if err := in.store.UseSignIn(ctx, in.key, in.token); err != nil {
		in.log.Debug("the use of a sign-in was not noted", "error", err)
	}
}

func (in *signIn) hasEnded(ctx context.Context) bool {
	if in == nil {
		return false
	}
	found, err := in.store.SignedIn(ctx, in.key, in.token)
	return err == nil && !found
}

// ownSeat makes a seat for the caller to sit in, and returns its token. One that a sign-in gives ends with it.
func (s *Server) ownSeat(ctx context.Context, id string, role training.Seat) (string, error) {
	if in := signInOf(ctx); in != nil {
		return s.store.LendSeat(ctx, id, role, in.key, in.token)
	}
	tokens, err := s.store.AddSeats(ctx, id, role)
	return tokens[role], err
}

func (s *Server) signIn(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return unreadable(err)
	}
	key := r.PostForm.Get("key")
	// A key that is pasted often brings a space along.
	if !s.key.digest.matches(key) {
		key = strings.TrimSpace(key)
	}
	right, answered := s.key.try(r, key)
	if !answered {
		refusal := tooManyKeys(w)
		return s.drawHome(w, r, refusal.status, pages.HomeData{SignInProblem: refusal.onPage()})
	}
	if right {
		return s.admitInstructor(w, r)
	}
	return s.drawHome(w, r, http.StatusUnauthorized, pages.HomeData{SignInProblem: "That is not this server's key."})
}

func (s *Server) admitInstructor(w http.ResponseWriter, r *http.Request) error {
	if err := s.endSignIn(r); err != nil {
		return err
	}
	token, err := s.store.SignIn(r.Context(), s.key.digest.secret(), time.Now().Add(signInLife))
	if err != nil {
		return err
	}
	s.log.Info("instructor signed in", "from", addressOf(r).Addr())
	setCookie(w, r, signInCookie, token, "/", 0)
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}

// endSignIn makes the browser's sign-in and its seats worthless, even to someone who has copied them.
func (s *Server) endSignIn(r *http.Request) error {
	in := signInOf(r.Context())
	if in == nil {
		return nil
	}
	if err := s.store.SignOut(r.Context(), in.key, in.token); err != nil {
		return err
	}
	s.sockets.doubt()
	return nil
}

// byKeyFirst is for the instructor's own pages. An instructor who has tried a trainee's link in this browser gives that
// seat up, since its cookie would otherwise speak for the page's socket.
func (s *Server) byKeyFirst(h seatedHandler) seatedHandler {
	return func(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
		if seat.Role != training.Instructor && s.holdsKey(r) {
			dropSeatCookie(w, r, seat.Shift)
			seat.Role = training.Instructor
		}
		return h(w, r, seat)
	}
}

// signOut leaves a shared computer for the next person: it takes back the key, every seat, and the trainee's name.
func (s *Server) signOut(w http.ResponseWriter, r *http.Request) error {
	for _, token := range rememberedTokens(r) {
		if seat, err := s.store.Seat(r.Context(), token); err == nil {
			dropSeatCookie(w, r, seat.Shift)
		}
	}
	s.sockets.dismiss(browserSecret(r))
	setCookie(w, r, browserCookie, forgotten, "/", seatLife)
	setCookie(w, r, rememberedCookie, "", "/", expired)
	setCookie(w, r, traineeCookie, "", "/course", expired)
	setCookie(w, r, signInCookie, "", "/", expired)
	if err := s.endSignIn(r); err != nil {
		return err
	}
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}
