package web

import (
	"net/http"
	"strings"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

// expired is the life that makes a browser drop a cookie.
const expired = -time.Second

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
		s.admitInstructor(w, r, key)
		return nil
	}
	return s.drawHome(w, r, http.StatusUnauthorized, pages.HomeData{SignInProblem: "That is not this server's key."})
}

func (s *Server) admitInstructor(w http.ResponseWriter, r *http.Request, key string) {
	setCookie(w, r, keyCookie, key, "/", 0)
	setCookie(w, r, passCookie, s.key.pass, "/", 0)
	http.Redirect(w, r, "/", http.StatusSeeOther)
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
	setCookie(w, r, keyCookie, "", "/", expired)
	setCookie(w, r, passCookie, "", "/", expired)
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}
