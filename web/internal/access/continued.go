package access

import (
	"errors"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// FollowContinuation is for a page of a shift that goes on under another id. It sends the browser to the same page of
// that one, in the same seat.
func FollowContinuation(h reply.Handler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		err := h(w, r)
		continued, ok := errors.AsType[*store.ContinuedError](err)
		if !ok || r.Method != http.MethodGet || reply.IsForPrograms(r.URL.Path) {
			return err
		}
		if token := seatToken(r); token != "" {
			SetSeatCookie(w, r, continued.In, token)
		}
		to := *r.URL
		to.Path, to.RawPath = pages.DeskPath(continued.In)+strings.TrimPrefix(r.URL.Path, pages.DeskPath(chi.URLParam(r, "id"))), ""
		http.Redirect(w, r, to.RequestURI(), http.StatusSeeOther) //nolint:gosec // The path begins with a stored shift's.
		return nil
	}
}
