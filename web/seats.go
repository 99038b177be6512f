package web

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

var (
	errNoSeat = refuse(http.StatusUnauthorized, "this needs a seat in the shift; open your link to it, or send its token").
			orOnPage("this browser has no seat at this shift, or the instructor has taken it back. Open your link to the shift, or ask for a new one")
	errBadCredential = refuse(http.StatusUnauthorized, "that token or key is not known here")
	errOtherShift    = refuse(http.StatusForbidden, "that token is for a different shift").
				orOnPage("your seat is at a different shift. Ask the instructor for a link to this one")
	errNoKey = refuse(http.StatusUnauthorized, "this needs the instructor's key; sign in on the home page, or send it").
			orOnPage("this page is the instructor's. If that is you, sign in on the home page")
	errNotTheKey = refuse(http.StatusForbidden, "this needs the instructor's key, not a seat's token")
)

// seatedHandler answers for someone with a seat in the shift that the path names.
type seatedHandler func(http.ResponseWriter, *http.Request, store.Seat) error

func (s *Server) seated(h seatedHandler) http.HandlerFunc {
	return s.handle(func(w http.ResponseWriter, r *http.Request) error {
		seat, err := s.seatOf(r)
		if err != nil {
			return err
		}
		return h(w, r, seat)
	})
}

// seatOf finds the caller's seat in the shift that the path names. A bearer credential alone decides. Of the
// cookies a seat's comes first, so that an instructor who has sat down as a dispatcher sees what one sees.
func (s *Server) seatOf(r *http.Request) (store.Seat, error) {
	var refusal error = errNoSeat
	if token := bearer(r); token != "" {
		if !s.holdsKey(r) {
			return s.seatFor(r, token)
		}
	} else if token := seatToken(r); token != "" {
		seat, err := s.seatFor(r, token)
		if !isRefusal(err) {
			return seat, err
		}
		if errors.Is(err, errOtherShift) {
			refusal = err
		}
	}
	if s.holdsKey(r) {
		return store.Seat{Shift: chi.URLParam(r, "id"), Role: training.Instructor}, nil
	}
	// The seat's own cookie does not reach a branch, whose path is another.
	for _, token := range rememberedTokens(r) {
		if seat, err := s.seatFor(r, token); !isRefusal(err) {
			return seat, err
		}
	}
	return store.Seat{}, refusal
}

func (s *Server) seatFor(r *http.Request, token string) (store.Seat, error) {
	id := chi.URLParam(r, "id")
	seat, err := s.store.Seat(r.Context(), token)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return store.Seat{}, errBadCredential
	case err != nil || seat.Shift == id:
		return seat, err
	}
	// A seat is good in its shift's branches too, which is how a trainee gets to try again.
	family, err := s.store.Family(r.Context(), seat.Shift)
	if err != nil {
		return store.Seat{}, err
	}
	if !hasShift(family, id) {
		return store.Seat{}, errOtherShift
	}
	return store.Seat{Shift: id, Role: seat.Role}, nil
}

func hasShift(shifts []store.Summary, id string) bool {
	return slices.ContainsFunc(shifts, func(shift store.Summary) bool { return shift.ID == id })
}

func isRefusal(err error) bool {
	var refusal *refusalError
	return errors.As(err, &refusal)
}

// requireKey tells someone known but not allowed (403) from someone not known (401).
func (s *Server) requireKey(r *http.Request) error {
	if s.holdsKey(r) {
		return nil
	}
	_, err := s.store.Seat(r.Context(), bearer(r))
	switch {
	case err == nil:
		return errNotTheKey
	case errors.Is(err, store.ErrNotFound):
		return errNoKey
	}
	return err
}

// keyed lets only the holder of the key through to a handler.
func (s *Server) keyed(h handler) http.HandlerFunc {
	return s.handle(func(w http.ResponseWriter, r *http.Request) error {
		if err := s.requireKey(r); err != nil {
			return err
		}
		return h(w, r)
	})
}

// join trades a link for a cookie, and leaves the link's secret out of the address bar.
func (s *Server) join(w http.ResponseWriter, r *http.Request) error {
	// The router's own parameter is escaped or not, depending on what is in it.
	credential := strings.TrimPrefix(r.URL.Path, "/join/")
	isKey, err := s.isKey(w, r, credential)
	if err != nil {
		return err
	}
	if isKey {
		return s.admitInstructor(w, r)
	}
	seat, err := s.store.Seat(r.Context(), credential)
	if errors.Is(err, store.ErrNotFound) {
		return refuse(http.StatusUnauthorized, "this link is not known here; see that all of it was copied, or ask for a new one")
	}
	if err != nil {
		return err
	}
	setSeatCookie(w, r, seat.Shift, credential)
	if seat.Role != training.Instructor {
		remember(w, r, credential)
	}
	http.Redirect(w, r, deskPath(seat.Shift), http.StatusSeeOther)
	return nil
}

func bearer(r *http.Request) string {
	scheme, credential, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(credential)
}
