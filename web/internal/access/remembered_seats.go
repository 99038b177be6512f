package access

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
	// SeatsRemembered is how many tokens that cookie holds.
	SeatsRemembered = 8
)

func rememberedTokens(r *http.Request) []string {
	tokens := strings.Fields(cookie(r, rememberedCookie))
	return tokens[:min(len(tokens), SeatsRemembered)]
}

// Remember puts a token first among those that the browser keeps for the home page.
func Remember(w http.ResponseWriter, r *http.Request, token string) {
	others := slices.DeleteFunc(rememberedTokens(r), func(t string) bool { return t == token })
	tokens := append([]string{token}, others[:min(len(others), SeatsRemembered-1)]...)
	setCookie(w, r, rememberedCookie, strings.Join(tokens, " "), "/", seatLife)
}

// HeldSeat is a seat that a browser remembers.
type HeldSeat struct {
	Role training.Seat
	// Latest is the shift that the seat leads to now: the one that it was given in, or its newest branch.
	Latest store.Summary
}

// HeldSeats returns the seats that the browser remembers, newest first, with one for each shift that they lead to.
func (g *Gate) HeldSeats(r *http.Request) ([]HeldSeat, error) {
	var held []HeldSeat
	for _, token := range rememberedTokens(r) {
		seat, err := g.store.Seat(r.Context(), token)
		if errors.Is(err, store.ErrNotFound) {
			continue
		}
		if err != nil {
			return nil, err
		}
		family, err := g.store.Family(r.Context(), seat.Shift)
		if err != nil {
			return nil, err
		}
		if len(family) > 0 && !slices.ContainsFunc(held, func(h HeldSeat) bool { return h.Latest.ID == family[0].ID }) {
			held = append(held, HeldSeat{seat.Role, family[0]})
		}
	}
	return held, nil
}

// RememberedRoles returns the browser's seat in each shift that it has one in, branches included.
func (g *Gate) RememberedRoles(r *http.Request) (map[string]training.Seat, error) {
	roles := map[string]training.Seat{}
	for _, token := range rememberedTokens(r) {
		seat, err := g.store.Seat(r.Context(), token)
		if err != nil {
			continue // Its shift has been deleted.
		}
		family, err := g.store.Family(r.Context(), seat.Shift)
		if err != nil {
			return nil, err
		}
		for _, shift := range family {
			if roles[shift.ID] == "" {
				roles[shift.ID] = seat.Role
			}
		}
	}
	return roles, nil
}

// WidestFamily returns a shift and its branches, newest first. If the caller has a seat in a shift that it was branched
// from, it returns that one's family instead.
func (g *Gate) WidestFamily(r *http.Request, id string) ([]store.Summary, error) {
	ctx := r.Context()
	tries, err := g.store.Family(ctx, id)
	if err != nil || len(tries) == 0 || tries[len(tries)-1].Parent == "" {
		return tries, err
	}
	for _, token := range append(rememberedTokens(r), bearer(r)) {
		seat, err := g.store.Seat(ctx, token)
		if err != nil {
			continue
		}
		if wider, err := g.store.Family(ctx, seat.Shift); err == nil && len(wider) > len(tries) && hasShift(wider, id) {
			tries = wider
		}
	}
	return tries, nil
}
