package branching

import (
	"net/http"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

// MostTries keeps one trainee from filling the wall with tries at a lesson.
const MostTries = 20

// BeginLessonAgain is the way on in a lesson that an instructor gave. The new try is a branch from the very start, so it
// keeps the trainee's name, class and seat.
func (h *Handlers) BeginLessonAgain(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role == training.Observer {
		return refusal.New(refusal.Forbidden, "an observer cannot begin the lesson again")
	}
	var coached bool
	err := h.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
		coached = shift.Coaching() != nil && !shift.Setup().Scenario.Lesson.Assessed()
	})
	if err != nil {
		return err
	}
	if !coached {
		return refusal.New(refusal.Conflict, "only a lesson that is not assessed can be begun again from the desk")
	}
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	tries, err := h.store.Family(r.Context(), h.firstTry(r.Context(), summary).ID)
	if err != nil {
		return err
	}
	if len(tries) >= MostTries {
		return refusal.New(refusal.Conflict, "this lesson has been tried %d times; the instructor can give you another try from the console", len(tries))
	}
	id, _, err := h.branch(w, r, summary, seat.Role, store.Moment{Seq: new(int64(0))})
	if err != nil {
		return err
	}
	http.Redirect(w, r, pages.DeskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}
