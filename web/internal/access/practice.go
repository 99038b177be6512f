package access

import (
	"errors"
	"net/http"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/reply"
)

// Practice says who may practice with no key, and on what.
type Practice struct {
	// Local admits requests made on the server's own machine, and Anywhere admits all.
	Local, Anywhere bool
	// Scenarios has the ids of the public scenarios.
	Scenarios []string
}

// MayPractice reports whether the caller may start and reopen practice shifts.
func (g *Gate) MayPractice(r *http.Request) bool {
	return g.practice.Anywhere || g.practice.Local && isLocal(r) || HoldsKey(r)
}

// OpenShifts returns the shifts that the caller may open with no seat. A practice shift is open only if its scenario is
// built in, so one on a saved scenario stays private even after that scenario is deleted.
func (g *Gate) OpenShifts(r *http.Request) store.Scope {
	return store.Scope{All: HoldsKey(r), Practice: g.MayPractice(r), Public: g.practice.Scenarios}
}

func (g *Gate) deskSeat(w http.ResponseWriter, r *http.Request) (store.Seat, error) {
	seat, refused := g.SeatOf(r)
	if !errors.Is(refused, ErrNoSeat) || !g.MayPractice(r) {
		return seat, refused
	}
	summary, err := g.store.Shift(r.Context(), chi.URLParam(r, "id"))
	if err != nil {
		return store.Seat{}, err
	}
	if !g.OpenShifts(r).Holds(summary) {
		return store.Seat{}, refused
	}
	return g.SeatDispatcher(w, r, summary.ID)
}

// SeatDispatcher makes a dispatcher's seat in a shift, and gives it to the caller's browser.
func (g *Gate) SeatDispatcher(w http.ResponseWriter, r *http.Request, id string) (store.Seat, error) {
	token, err := g.OwnSeat(r.Context(), id, training.Dispatcher)
	if err != nil {
		return store.Seat{}, err
	}
	SetSeatCookie(w, r, id, token)
	return store.Seat{Shift: id, Role: training.Dispatcher}, nil
}

// SeatedOrPracticing is [Gate.Seated], except that a public practice shift gives a seat to anyone who may practice.
// That is how one opens from the home page in a browser that has no cookie for it.
func (g *Gate) SeatedOrPracticing(h SeatedHandler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		seat, err := g.deskSeat(w, r)
		if err != nil {
			return err
		}
		return h(w, r, seat)
	}
}
