package review

import (
	"net/http"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
)

var (
	errNotOver     = refusal.New(refusal.Forbidden, "the review shows the railroad as it truly was, so it opens when the shift is over")
	errNotReviewer = refusal.New(refusal.Forbidden, "only the instructor and the shift's own dispatchers may review it")
)

// ForReviewers lets through whoever may review the shift that the path names: the instructor at any time, and its
// dispatchers once it has ended, or at any time if it is practice and not assessed. The stored record then reaches
// to the present.
func (h *Handlers) ForReviewers(next access.SeatedHandler) access.SeatedHandler {
	return func(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
		if access.HoldsKey(r) {
			seat.Role = training.Instructor
		}
		if seat.Role != training.Instructor && !seat.Role.Dispatches() {
			return errNotReviewer
		}
		if err := h.hub.Flush(r.Context(), seat.Shift); err != nil {
			return err
		}
		summary, err := h.store.Shift(r.Context(), seat.Shift)
		if err != nil {
			return err
		}
		if summary.Practice = h.builtin.IsFreePractice(summary); !pages.MayReview(summary, seat.Role) {
			return errNotOver
		}
		return next(w, r, seat)
	}
}
