package web

import (
	"errors"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
)

// continuedIn returns the shift that goes on in place of one, if that is why it could not be loaded.
func continuedIn(err error) (id string, ok bool) {
	continued, ok := errors.AsType[*store.ContinuedError](err)
	if !ok {
		return "", false
	}
	return continued.In, true
}

// followContinuation sends a browser to the same page of the shift that goes on, in the same seat.
func followContinuation(w http.ResponseWriter, r *http.Request, id string) {
	if token := seatToken(r); token != "" {
		setSeatCookie(w, r, id, token)
	}
	to := *r.URL
	to.Path, to.RawPath = deskPath(id)+strings.TrimPrefix(r.URL.Path, deskPath(chi.URLParam(r, "id"))), ""
	http.Redirect(w, r, to.RequestURI(), http.StatusSeeOther) //nolint:gosec // The path begins with a stored shift's.
}

// noteToShow returns a branch's note until its clock has moved. After that it is only in the review.
func noteToShow(shift store.Summary) string {
	if shift.Saved > shift.BranchedAt {
		return ""
	}
	return shift.Note
}
