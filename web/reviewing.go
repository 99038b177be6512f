package web

import (
	"net/http"

	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

var (
	errNotOver     = refuse(http.StatusForbidden, "the review shows the railroad as it truly was, so it opens when the shift is over")
	errNotReviewer = refuse(http.StatusForbidden, "only the instructor and the shift's own dispatchers may review it")
)

// reviewing lets through whoever may review the shift that the path names: the instructor at any time, and its
// dispatchers once it has ended, or at any time if it is practice and not assessed. The stored record then reaches
// to the present.
func (s *Server) reviewing(h seatedHandler) http.HandlerFunc {
	return s.handle(func(w http.ResponseWriter, r *http.Request) error {
		seat, err := s.deskSeat(w, r)
		if err != nil {
			return err
		}
		if s.holdsKey(r) {
			seat.Role = training.Instructor
		}
		if seat.Role != training.Instructor && !seat.Role.Dispatches() {
			return errNotReviewer
		}
		if err := s.hub.Flush(r.Context(), seat.Shift); err != nil {
			return err
		}
		summary, err := s.store.Shift(r.Context(), seat.Shift)
		if err != nil {
			return err
		}
		if summary.Practice = s.catalog.isFreePractice(summary); !pages.MayReview(summary, seat.Role) {
			return errNotOver
		}
		return h(w, r, seat)
	})
}
