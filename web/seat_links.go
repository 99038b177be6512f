package web

import (
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

const mostDispatchers = 9

func joinPath(token string) string { return "/join/" + token }

func everySeat() []training.Seat {
	seats := []training.Seat{training.Instructor, training.Observer}
	for n := 1; n <= mostDispatchers; n++ {
		seats = append(seats, training.DispatcherSeat(n))
	}
	return seats
}

// postSeat makes a new token for a seat. Those made before go on working.
func (s *Server) postSeat(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refuse(http.StatusForbidden, "only the instructor may give out seats")
	}
	role, err := readSeat(r)
	if err != nil {
		return err
	}
	tokens, err := s.store.AddSeats(r.Context(), seat.Shift, role)
	if err != nil {
		return err
	}
	writeJSON(w, http.StatusCreated, map[string]string{"token": tokens[role], "link": joinPath(tokens[role])})
	return nil
}

// revokeSeat ends every token for a seat, and closes its sockets. It needs the key, because it reaches to the shift
// that this one was branched from, where this one's instructor may have no seat.
func (s *Server) revokeSeat(w http.ResponseWriter, r *http.Request) error {
	role, err := readSeat(r)
	if err != nil {
		return err
	}
	id := chi.URLParam(r, "id")
	tokens, err := s.store.CountTokens(r.Context(), id, role)
	if err != nil {
		return err
	}
	shifts, err := s.store.RevokeSeat(r.Context(), id, role)
	if err != nil {
		return err
	}
	s.sockets.revoke(shifts, role)
	s.log.Info("seat revoked", "seat", role, "shifts", shifts, "tokens", tokens)
	writeJSON(w, http.StatusOK, map[string]any{"revoked": role, "shifts": shifts, "tokens": tokens})
	return nil
}

func readSeat(r *http.Request) (training.Seat, error) {
	var body struct {
		Seat string `json:"seat"`
	}
	if err := readJSON(r, &body); err != nil {
		return "", err
	}
	role := training.Seat(strings.ToLower(strings.TrimSpace(body.Seat)))
	if !slices.Contains(everySeat(), role) {
		return "", refuse(http.StatusBadRequest, "there is no seat %q; use %s, %s to %s, %s or %s", body.Seat, training.Dispatcher,
			training.DispatcherSeat(2), training.DispatcherSeat(mostDispatchers), training.Observer, training.Instructor)
	}
	return role, nil
}
