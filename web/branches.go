package web

import (
	"net/http"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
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
	if cookie(r, seatCookie) != "" {
		setSeatCookie(w, r, id, tokens[seat.Role])
	}
	w.Header().Set("Location", "/api"+deskPath(id))
	writeJSON(w, http.StatusCreated, map[string]string{"id": id, "link": joinPath(tokens[seat.Role])})
	return nil
}
