package access

import (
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

// MostDispatchers is how many desks a shift can have seats for.
const MostDispatchers = 9

// EverySeat lists the seats that can be given out.
func EverySeat() []training.Seat {
	seats := []training.Seat{training.Instructor, training.Observer}
	for n := 1; n <= MostDispatchers; n++ {
		seats = append(seats, training.DispatcherSeat(n))
	}
	return seats
}

// PostSeat makes a new token for a seat. Those made before go on working.
func (g *Gate) PostSeat(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refusal.New(refusal.Forbidden, "only the instructor may give out seats")
	}
	role, err := readSeat(r)
	if err != nil {
		return err
	}
	tokens, err := g.store.AddSeats(r.Context(), seat.Shift, role)
	if err != nil {
		return err
	}
	reply.JSON(w, http.StatusCreated, map[string]string{"token": tokens[role], "link": pages.JoinPath(tokens[role])})
	return nil
}

// RevokeSeat ends every token for a seat, and closes its sockets. It needs the key, because it reaches to the shift
// that this one was branched from, where this one's instructor may have no seat.
func (g *Gate) RevokeSeat(w http.ResponseWriter, r *http.Request) error {
	role, err := readSeat(r)
	if err != nil {
		return err
	}
	id := chi.URLParam(r, "id")
	tokens, err := g.store.CountTokens(r.Context(), id, role)
	if err != nil {
		return err
	}
	shifts, err := g.store.RevokeSeat(r.Context(), id, role)
	if err != nil {
		return err
	}
	g.sockets.Revoke(shifts, role)
	g.log.Info("seat revoked", "seat", role, "shifts", shifts, "tokens", tokens)
	reply.JSON(w, http.StatusOK, map[string]any{"revoked": role, "shifts": shifts, "tokens": tokens})
	return nil
}

func readSeat(r *http.Request) (training.Seat, error) {
	var body struct {
		Seat string `json:"seat"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return "", err
	}
	role := training.Seat(strings.ToLower(strings.TrimSpace(body.Seat)))
	if !slices.Contains(EverySeat(), role) {
		return "", refusal.New(refusal.Invalid, "there is no seat %q; use %s, %s to %s, %s or %s", body.Seat, training.Dispatcher,
			training.DispatcherSeat(2), training.DispatcherSeat(MostDispatchers), training.Observer, training.Instructor)
	}
	return role, nil
}
