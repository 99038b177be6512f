package web

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

const (
	// rememberedCookie holds the tokens of a browser's latest seats, newest first. Unlike a seat's own cookie it goes to
	// every path, so that the home page can lead back to a seat, and on to its shift's branches.
	rememberedCookie = "highball_seats"
	seatsRemembered  = 8
)

func rememberedTokens(r *http.Request) []string {
	tokens := strings.Fields(cookie(r, rememberedCookie))
	return tokens[:min(len(tokens), seatsRemembered)]
}

func remember(w http.ResponseWriter, r *http.Request, token string) {
	others := slices.DeleteFunc(rememberedTokens(r), func(t string) bool { return t == token })
	tokens := append([]string{token}, others[:min(len(others), seatsRemembered-1)]...)
	setCookie(w, r, rememberedCookie, strings.Join(tokens, " "), "/", seatLife)
}

// heldSeat is a seat that a browser remembers.
type heldSeat struct {
	role training.Seat
	// latest is the shift that the seat leads to now: the one that it was given in, or its newest branch.
	latest store.Summary
}

// heldSeats returns the seats that the browser remembers, newest first, with one for each shift that they lead to.
func (s *Server) heldSeats(r *http.Request) ([]heldSeat, error) {
	var held []heldSeat
	for _, token := range rememberedTokens(r) {
		seat, err := s.store.Seat(r.Context(), token)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		family, err := s.store.Family(r.Context(), seat.Shift)
		if err != nil {
			return nil, err
		}
		if len(family) > 0 && !slices.ContainsFunc(held, func(h heldSeat) bool { return h.latest.ID == family[0].ID }) {
			held = append(held, heldSeat{seat.Role, family[0]})
		}
	}
	return held, nil
}
