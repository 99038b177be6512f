package access

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// ErrNoSeat refuses a caller who has shown no seat in the shift.
var ErrNoSeat = reply.Reword(refusal.New(refusal.Unauthorized, "this needs a seat in the shift; open your link to it, or send its token"),
	"this browser has no seat at this shift, or the instructor has taken it back. Open your link to the shift, or ask for a new one")

var (
	errBadCredential = refusal.New(refusal.Unauthorized, "that token or key is not known here")
	errOtherShift    = reply.Reword(refusal.New(refusal.Forbidden, "that token is for a different shift"),
		"your seat is at a different shift. Ask the instructor for a link to this one")
	errNoKey = reply.Reword(refusal.New(refusal.Unauthorized, "this needs the instructor's key; sign in on the home page, or send it"),
		"this page is the instructor's. If that is you, sign in on the home page")
	errNotTheKey = refusal.New(refusal.Forbidden, "this needs the instructor's key, not a seat's token")
)

// SeatedHandler answers for someone with a seat in the shift that the path names.
type SeatedHandler func(http.ResponseWriter, *http.Request, store.Seat) error

// Seated lets only someone with a seat in the shift through to a handler.
func (g *Gate) Seated(h SeatedHandler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		seat, err := g.SeatOf(r)
		if err != nil {
			return err
		}
		return h(w, r, seat)
	}
}

// SeatOf finds the caller's seat in the shift that the path names. A bearer credential alone decides. Of the
// cookies a seat's comes first, so that an instructor who has sat down as a dispatcher sees what one sees.
func (g *Gate) SeatOf(r *http.Request) (store.Seat, error) {
	refused := ErrNoSeat
	if token := bearer(r); token != "" {
		if !HoldsKey(r) {
			return g.seatFor(r, token)
		}
	} else if token := seatToken(r); token != "" {
		seat, err := g.seatFor(r, token)
		if !reply.IsRefusal(err) {
			return seat, err
		}
		if errors.Is(err, errOtherShift) {
			refused = err
		}
	}
	if HoldsKey(r) {
		return store.Seat{Shift: chi.URLParam(r, "id"), Role: training.Instructor}, nil
	}
	// The seat's own cookie does not reach a branch, whose path is another.
	for _, token := range rememberedTokens(r) {
		if seat, err := g.seatFor(r, token); !reply.IsRefusal(err) {
			return seat, err
		}
	}
	return store.Seat{}, refused
}

func (g *Gate) seatFor(r *http.Request, token string) (store.Seat, error) {
	id := chi.URLParam(r, "id")
	seat, err := g.store.Seat(r.Context(), token)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return store.Seat{}, errBadCredential
	case err != nil || seat.Shift == id:
		return seat, err
	}
	// A seat is good in its shift's branches too, which is how a trainee gets to try again.
	family, err := g.store.Family(r.Context(), seat.Shift)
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

// requireKey tells someone known but not allowed (403) from someone not known (401).
func (g *Gate) requireKey(r *http.Request) error {
	if HoldsKey(r) {
		return nil
	}
	_, err := g.store.Seat(r.Context(), bearer(r))
	switch {
	case err == nil:
		return errNotTheKey
	case errors.Is(err, store.ErrNotFound):
		return errNoKey
	}
	return err
}

// Keyed lets only the holder of the key through to a handler.
func (g *Gate) Keyed(h reply.Handler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		if err := g.requireKey(r); err != nil {
			return err
		}
		return h(w, r)
	}
}

// Join trades a link for a cookie, and leaves the link's secret out of the address bar.
func (g *Gate) Join(w http.ResponseWriter, r *http.Request) error {
	// The router's own parameter is escaped or not, depending on what is in it.
	credential := strings.TrimPrefix(r.URL.Path, "/join/")
	isKey, err := g.isKey(w, r, credential)
	if err != nil {
		return err
	}
	if isKey {
		return g.admitInstructor(w, r)
	}
	seat, err := g.store.Seat(r.Context(), credential)
	if errors.Is(err, store.ErrNotFound) {
		return refusal.New(refusal.Unauthorized, "this link is not known here; see that all of it was copied, or ask for a new one")
	}
	if err != nil {
		return err
	}
	SetSeatCookie(w, r, seat.Shift, credential)
	if seat.Role != training.Instructor {
		Remember(w, r, credential)
	}
	http.Redirect(w, r, pages.DeskPath(seat.Shift), http.StatusSeeOther)
	return nil
}

func bearer(r *http.Request) string {
	scheme, credential, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(credential)
}

// RequireInstructorOf lets through the holder of the key, and the instructor of a shift that the path does not name.
func (g *Gate) RequireInstructorOf(r *http.Request, shift string) error {
	refused := g.requireKey(r)
	if refused == nil {
		return nil
	}
	seat, err := g.store.Seat(r.Context(), cmp.Or(bearer(r), seatToken(r)))
	if err != nil || seat != (store.Seat{Shift: shift, Role: training.Instructor}) {
		return refused
	}
	return nil
}
