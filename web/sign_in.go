package web

import (
	"net/http"
	"strings"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

const (
	// signInCookie holds a token that stands for the key. It lasts only as long as the browser stays open, since a
	// classroom's computers are shared.
	signInCookie = "highball_instructor"
	// signInLife ends a sign-in whose browser is never closed.
	signInLife = 7 * 24 * time.Hour
)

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

// endSignIn makes the browser's sign-in worthless, even to someone who has copied it.
func (s *Server) endSignIn(r *http.Request) error {
	token := cookie(r, signInCookie)
	if token == "" || !s.holdsKey(r) {
		return nil
	}
	return s.store.SignOut(r.Context(), s.key.digest.secret(), token)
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

func dropSeatCookie(w http.ResponseWriter, r *http.Request, id string) {
	setCookie(w, r, seatCookie, "", deskPath(id), expired)
	setCookie(w, r, seatCookie, "", "/api"+deskPath(id), expired)
}

// signOut leaves a shared computer for the next person: it takes back the key, and the seats that it remembers.
func (s *Server) signOut(w http.ResponseWriter, r *http.Request) error {
	for _, token := range rememberedTokens(r) {
		if seat, err := s.store.Seat(r.Context(), token); err == nil {
			dropSeatCookie(w, r, seat.Shift)
		}
	}
	setCookie(w, r, rememberedCookie, "", "/", expired)
	setCookie(w, r, signInCookie, "", "/", expired)
	if err := s.endSignIn(r); err != nil {
		return err
	}
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}
