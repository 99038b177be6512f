// Package webtest has what the tests of the rooms share: requests, checks, and a hub with no clock or disk.
package webtest

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
)

// Get returns a request for a page.
func Get(tb testing.TB, target string) *http.Request {
	tb.Helper()
	return httptest.NewRequestWithContext(tb.Context(), http.MethodGet, target, nil)
}

// Post returns a request whose body is JSON or a form.
func Post(tb testing.TB, body string) *http.Request {
	tb.Helper()
	r := httptest.NewRequestWithContext(tb.Context(), http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return r
}

// WithParam gives a request a part of its path, as the router would.
func WithParam(r *http.Request, name, value string) *http.Request {
	route := chi.NewRouteContext()
	route.URLParams.Add(name, value)
	return r.WithContext(context.WithValue(r.Context(), chi.RouteCtxKey, route))
}

// Must ends a test at an error.
func Must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// WantRefusal requires a refusal with a code, whose sentence holds a phrase.
func WantRefusal(tb testing.TB, err error, code refusal.Code, phrase string) {
	tb.Helper()
	if refused, ok := errors.AsType[*refusal.Error](err); !ok || refused.Code != code || !strings.Contains(refused.Message, phrase) {
		tb.Errorf("got %#v, want a refusal as %s that says %q", err, code, phrase)
	}
}

// Hub stands in for the running shifts. Every id leads to its one shift.
type Hub struct{ Shift *training.Shift }

// NewHub returns a hub whose shift is at the start of a short scenario.
func NewHub(tb testing.TB) Hub {
	tb.Helper()
	scenario, err := training.BuiltinScenario("first-meet")
	Must(tb, err)
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1})
	Must(tb, err)
	return Hub{shift}
}

// Do gives a command.
func (h Hub) Do(_ context.Context, _ string, seat training.Seat, line string) (training.Command, error) {
	return h.Shift.Do(seat, line)
}

// Read shows the shift to a function.
func (h Hub) Read(_ context.Context, _ string, read func(*training.Shift)) error {
	read(h.Shift)
	return nil
}

// Poll is Read.
func (h Hub) Poll(ctx context.Context, id string, read func(*training.Shift)) error {
	return h.Read(ctx, id, read)
}

// Flush has nothing to save.
func (Hub) Flush(context.Context, string) error { return nil }
