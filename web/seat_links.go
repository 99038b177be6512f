package web

import (
	"net/http"
	"slices"
	"strings"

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
	var body struct {
		Seat string `json:"seat"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	role := training.Seat(strings.ToLower(strings.TrimSpace(body.Seat)))
	if !slices.Contains(everySeat(), role) {
		return refuse(http.StatusBadRequest, "there is no seat %q; use %s, %s to %s, %s or %s", body.Seat, training.Dispatcher,
			training.DispatcherSeat(2), training.DispatcherSeat(mostDispatchers), training.Observer, training.Instructor)
	}
	tokens, err := s.store.AddSeats(r.Context(), seat.Shift, role)
	if err != nil {
		return err
	}
	writeJSON(w, http.StatusCreated, map[string]string{"token": tokens[role], "link": joinPath(tokens[role])})
	return nil
}
