package branching

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// PostBranch is "try again from here". Its link seats the caller in the branch as they sat in the first shift.
func (h *Handlers) PostBranch(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	if seat.Role != training.Instructor && !access.HoldsKey(r) && (!h.builtin.IsFreePractice(summary) || !seat.Role.Dispatches()) {
		return refusal.New(refusal.Forbidden, "only the instructor may branch this shift")
	}
	var body struct {
		Seconds *unit.Seconds `json:"seconds"`
		Seq     *int64        `json:"seq"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	if body.Seconds == nil {
		return refusal.New(refusal.Invalid, `give "seconds", counted from the start of the shift`)
	}
	id, token, err := h.branch(w, r, summary, seat.Role, store.Moment{At: *body.Seconds, Seq: body.Seq})
	if err != nil {
		return err
	}
	branch, err := h.store.Shift(r.Context(), id)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+pages.DeskPath(id))
	reply.JSON(w, http.StatusCreated, struct {
		ID      string       `json:"id"`
		Link    string       `json:"link"`
		Seconds unit.Seconds `json:"seconds"`
		Note    string       `json:"note,omitempty"`
	}{id, pages.JoinPath(token), branch.BranchedAt, branch.Note})
	return nil
}

// branch makes a new try at a shift, and returns its id with the token of the caller's seat in it.
func (h *Handlers) branch(w http.ResponseWriter, r *http.Request, first store.Summary, role training.Seat, from store.Moment) (id, token string, err error) {
	if err := h.shifts.Count(r); err != nil {
		return "", "", err
	}
	// The caller may have seen a moment that is not on disk yet.
	if err := h.hub.Flush(r.Context(), first.ID); err != nil {
		return "", "", err
	}
	if id, err = h.store.Branch(r.Context(), first.ID, from); err != nil {
		return "", "", err
	}
	if token, err = h.gate.OwnSeat(r.Context(), id, role); err != nil {
		return "", "", err
	}
	h.PauseLeftTries(context.WithoutCancel(r.Context()), id, "")
	h.announceBranch(r.Context(), first)
	if access.HasSeatCookie(r) {
		access.SetSeatCookie(w, r, id, token)
	}
	return id, token, nil
}

// announceBranch tells the sockets of every shift in the family of the one just branched, since a trainee may be at an
// earlier try from the same moment. The branch stands if this fails, and the home page still leads to it.
func (h *Handlers) announceBranch(ctx context.Context, branched store.Summary) {
	if family, err := h.store.Family(ctx, h.firstTry(ctx, branched).ID); err == nil {
		h.sockets.AnnounceBranch(family)
	}
}

// firstTry returns a shift's earliest ancestor that can be read, which may be the shift itself.
func (h *Handlers) firstTry(ctx context.Context, shift store.Summary) store.Summary {
	for shift.Parent != "" {
		parent, err := h.store.Shift(ctx, shift.Parent)
		if err != nil {
			break
		}
		shift = parent
	}
	return shift
}

// BranchMessage tells a socket of the newest try at its shift that the caller's seats lead to. It is nil if that is
// the shift itself.
func (h *Handlers) BranchMessage(r *http.Request, id string) []byte {
	tries, err := h.gate.WidestFamily(r, id)
	if err != nil || len(tries) == 0 {
		return nil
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
