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
	if seat.Role != training.Instructor && !s.holdsKey(r) && (!s.catalog.isFreePractice(summary) || !seat.Role.Dispatches()) {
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
	id, token, err := s.branch(w, r, summary, seat.Role, store.Moment{At: *body.Seconds, Seq: body.Seq})
	if err != nil {
		return err
	}
	branch, err := s.store.Shift(r.Context(), id)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+deskPath(id))
	writeJSON(w, http.StatusCreated, struct {
		ID      string       `json:"id"`
		Link    string       `json:"link"`
		Seconds unit.Seconds `json:"seconds"`
		Note    string       `json:"note,omitempty"`
	}{id, joinPath(token), branch.BranchedAt, branch.Note})
	return nil
}

// branch makes a new try at a shift, and returns its id with the token of the caller's seat in it.
func (s *Server) branch(w http.ResponseWriter, r *http.Request, first store.Summary, role training.Seat, from store.Moment) (id, token string, err error) {
	if err := s.countShift(r); err != nil {
		return "", "", err
	}
	// The caller may have seen a moment that is not on disk yet.
	if err := s.hub.Flush(r.Context(), first.ID); err != nil {
		return "", "", err
	}
	if id, err = s.store.Branch(r.Context(), first.ID, from); err != nil {
		return "", "", err
	}
	if token, err = s.ownSeat(r.Context(), id, role); err != nil {
		return "", "", err
	}
	s.pauseLeftTries(context.WithoutCancel(r.Context()), id, "")
	s.announceBranch(r.Context(), first)
	if seatToken(r) != "" {
		setSeatCookie(w, r, id, token)
	}
	return id, token, nil
}

// announceBranch stirs the sockets of every shift that is kin to the one just branched, since a trainee may be at an
// earlier try from the same moment. The branch stands if this fails, and the home page still leads to it.
func (s *Server) announceBranch(ctx context.Context, branched store.Summary) {
	if family, err := s.store.Family(ctx, s.firstTry(ctx, branched).ID); err == nil {
		s.sockets.announceBranch(family)
	}
}

// firstTry returns a shift's earliest forebear that can be read, which may be the shift itself.
func (s *Server) firstTry(ctx context.Context, shift store.Summary) store.Summary {
	for shift.Parent != "" {
		parent, err := s.store.Shift(ctx, shift.Parent)
		if err != nil {
			break
		}
		shift = parent
	}
	return shift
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
