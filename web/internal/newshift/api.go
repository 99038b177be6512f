package newshift

import (
	"net/http"

	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// DefaultSeed gives shifts that are ordered alike the same trains.
const DefaultSeed = 1

// PostShift starts the shift that a program orders, and answers with its seats.
func (m *Maker) PostShift(w http.ResponseWriter, r *http.Request) error {
	order := Order{Seed: DefaultSeed}
	if err := reply.ReadJSON(r, &order); err != nil {
		return err
	}
	id, err := m.Open(r, order)
	if err != nil {
		return err
	}
	tokens, err := m.store.AddSeats(r.Context(), id, training.Instructor, training.Dispatcher, training.Observer)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+pages.DeskPath(id))
	reply.JSON(w, http.StatusCreated, struct {
		ID    string                   `json:"id"`
		Seats map[training.Seat]string `json:"seats"`
	}{id, tokens})
	return nil
}
