package web

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/a-h/templ"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/pages"
)

// handler either answers a request or returns an error, having written no body.
type handler func(http.ResponseWriter, *http.Request) error

// refusalError is an error whose sentence is meant for the caller.
type refusalError struct {
	status   int
	sentence string
	// toPeople replaces the sentence on a page, if that speaks of what only a program can do.
	toPeople string
}

func (e *refusalError) Error() string { return e.sentence }

// onPage returns the sentence with a capital and a period.
func (e *refusalError) onPage() string {
	sentence := cmp.Or(e.toPeople, e.sentence)
	return strings.ToUpper(sentence[:1]) + sentence[1:] + "."
}

func (e *refusalError) orOnPage(sentence string) *refusalError {
	return &refusalError{e.status, e.sentence, sentence}
}

func refuse(status int, format string, args ...any) *refusalError {
	return &refusalError{status: status, sentence: fmt.Sprintf(format, args...)}
}

var errNoSuchPage = refuse(http.StatusNotFound, "there is nothing at this address")

// handle answers a handler's error: as JSON to a program, and otherwise as a page.
func (s *Server) handle(h handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		err := h(w, r)
		if err == nil {
			return
		}
		if id, ok := continuedIn(err); ok && r.Method == http.MethodGet && !isForPrograms(r.URL.Path) {
			followContinuation(w, r, id)
			return
		}
		refusal, expected := explain(err)
		if !expected && r.Context().Err() == nil {
			method, route := routeOf(r)
			s.log.Error("request failed", "method", method, "route", route, "error", err)
		}
		if refusal.status == http.StatusUnauthorized {
			w.Header().Set("WWW-Authenticate", "Bearer")
		}
		if isForPrograms(r.URL.Path) {
			writeJSON(w, refusal.status, map[string]string{"error": refusal.sentence})
			return
		}
		sentence := refusal.onPage()
		if writeHTML(w, r, refusal.status, pages.Problem(refusal.status, sentence)) != nil {
			http.Error(w, sentence, refusal.status)
		}
	}
}

// explain returns what to tell the caller of an error. One that is not expected may hold anything, so they are told
// nothing of it, and it is logged.
func explain(err error) (refusal *refusalError, expected bool) {
	if refusal, ok := errors.AsType[*refusalError](err); ok {
		return refusal, true
	}
	if refused, ok := errors.AsType[*training.Error](err); ok {
		if refused.Code == training.Forbidden {
			return refuse(http.StatusForbidden, "%s", refused.Message), true
		}
		return refuse(http.StatusBadRequest, "%s", refused.Message), true
	}
	if moment, ok := errors.AsType[store.MomentError](err); ok {
		return refuse(http.StatusBadRequest, "%s", moment.Error()), true
	}
	if continued, ok := errors.AsType[*store.ContinuedError](err); ok {
		return refuse(http.StatusConflict, "%s", continued.Error()), true
	}
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return refuse(http.StatusRequestEntityTooLarge, "the request is longer than the limit of %d bytes", tooLarge.Limit), true
	}
	switch {
	case errors.Is(err, store.ErrNotFound):
		return refuse(http.StatusNotFound, "there is no such shift"), true
	case errors.Is(err, live.ErrClosed), errors.Is(err, live.ErrFull), errors.Is(err, live.ErrNotSaved):
		return refuse(http.StatusServiceUnavailable, "%s", live.Sentence(err)), true
	case errors.Is(err, live.ErrStopped):
		return refuse(http.StatusInternalServerError, "%s", err.Error()), true
	}
	if disk, ok := errors.AsType[*store.DiskError](err); ok {
		return refuse(http.StatusServiceUnavailable, "that could not be saved: %s. What is stored can still be read; "+
			"try again once the disk has been seen to", disk.Cause), false
	}
	return refuse(http.StatusInternalServerError, "the server could not do that; its log says why"), false
}

func writeJSON(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	// A failure here means that the caller has gone.
	_ = json.NewEncoder(w).Encode(body)
}

// writeHTML renders first, so that a failure leaves no half of a page.
func writeHTML(w http.ResponseWriter, r *http.Request, status int, component templ.Component) error {
	var page bytes.Buffer
	if err := component.Render(r.Context(), &page); err != nil {
		return fmt.Errorf("rendering: %w", err)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = page.WriteTo(w)
	return nil
}
