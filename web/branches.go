package web

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
)

// postBranch is "try again from here". Its link seats the caller in the branch as they sat in the first shift.
func (s *Server) postBranch(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	if seat.Role != training.Instructor && !s.holdsKey(r) && (!summary.Practice || !seat.Role.Dispatches()) {
		return refuse(http.StatusForbidden, "only the instructor may branch this shift")
	}
	var body struct {
		Seconds *unit.Seconds `json:"seconds"`
		Seq     *int64        `json:"seq"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	if body.Seconds == nil {
		return refuse(http.StatusBadRequest, `give "seconds", counted from the start of the shift`)
	}
	if err := s.countShift(r); err != nil {
		return err
	}
	// The caller may have seen a moment that is not on disk yet.
	if err := s.hub.Flush(r.Context(), seat.Shift); err != nil {
		return err
	}
	id, err := s.store.Branch(r.Context(), seat.Shift, store.Moment{At: *body.Seconds, Seq: body.Seq})
	if err != nil {
		return err
	}
	tokens, err := s.store.AddSeats(r.Context(), id, seat.Role)
	if err != nil {
		return err
	}
	s.announceBranch(r.Context(), summary)
	if cookie(r, seatCookie) != "" {
		setSeatCookie(w, r, id, tokens[seat.Role])
	}
	w.Header().Set("Location", "/api"+deskPath(id))
	writeJSON(w, http.StatusCreated, map[string]string{"id": id, "link": joinPath(tokens[seat.Role])})
	return nil
}

// announceBranch stirs the sockets of every shift that is kin to the one just branched, since a trainee may be at an
// earlier try from the same moment. The branch stands if this fails, and the home page still leads to it.
func (s *Server) announceBranch(ctx context.Context, first store.Summary) {
	for first.Parent != "" {
		parent, err := s.store.Shift(ctx, first.Parent)
		if err != nil {
			break
		}
		first = parent
	}
	if family, err := s.store.Family(ctx, first.ID); err == nil {
		s.sockets.announceBranch(family)
	}
}

// branchMessage tells a socket of the newest try at its shift that the caller's seats lead to. It is nil if that is
// the shift itself.
func (s *Server) branchMessage(r *http.Request, id string) []byte {
	ctx := r.Context()
	tries, err := s.store.Family(ctx, id)
	if err != nil || len(tries) == 0 {
		return nil
	}
	if tries[len(tries)-1].Parent != "" {
		for _, token := range append(rememberedTokens(r), bearer(r)) {
			seat, err := s.store.Seat(ctx, token)
			if err != nil {
				continue
			}
			if wider, err := s.store.Family(ctx, seat.Shift); err == nil && len(wider) > len(tries) && hasShift(wider, id) {
				tries = wider
			}
		}
	}
	newest := tries[0]
	if newest.ID == id {
		return nil
	}
	text, _ := json.Marshal(map[string]string{ // It is only strings.
		"type": "branched", "shift": newest.ID, "from": live.FormatTime(newest.Clock(newest.BranchedAt)),
	})
	return text
}
