package reply

import (
	"cmp"
	"log/slog"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/web/internal/pages"
)

// Handler either answers a request or returns an error, having written no body.
type Handler func(http.ResponseWriter, *http.Request) error

// Serve answers a handler's error: as JSON to a program, and otherwise as a page.
func Serve(log *slog.Logger, h Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		err := h(w, r)
		if err == nil {
			return
		}
		status, sentence, expected := Explain(err)
		if !expected && r.Context().Err() == nil {
			method, route := RouteOf(r)
			log.Error("request failed", "method", method, "route", route, "error", err)
		}
		if status == http.StatusUnauthorized {
			w.Header().Set("WWW-Authenticate", "Bearer")
		}
		if IsForPrograms(r.URL.Path) {
			JSON(w, status, map[string]string{"error": sentence})
			return
		}
		_, sentence = OnPage(err)
		if HTML(w, r, status, pages.Problem(status, sentence)) != nil {
			http.Error(w, sentence, status)
		}
	}
}

// IsForPrograms tells the API's paths from those of pages.
func IsForPrograms(path string) bool {
	return strings.HasPrefix(path, "/api/") || path == "/healthz" || path == "/metrics"
}

// RouteOf names a request by the server's own words. A request that was refused before it was routed has no route.
func RouteOf(r *http.Request) (method, route string) {
	method = "other"
	if slices.Contains([]string{http.MethodGet, http.MethodHead, http.MethodPost}, r.Method) {
		method = r.Method
	}
	return method, cmp.Or(chi.RouteContext(r.Context()).RoutePattern(), "none")
}

// WrongMethod refuses a request by naming the methods that its path does take.
func WrongMethod(router chi.Routes) Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		var allowed []string
		for _, method := range []string{http.MethodGet, http.MethodPost} {
			if router.Match(chi.NewRouteContext(), method, r.URL.Path) {
				allowed = append(allowed, method)
			}
		}
		if len(allowed) == 0 {
			return ErrNoSuchPage
		}
		w.Header().Set("Allow", strings.Join(allowed, ", "))
		return refusal.New(refusal.WrongMethod, "this address takes only %s", strings.Join(allowed, " or "))
	}
}

// NotFound refuses every request.
func NotFound(http.ResponseWriter, *http.Request) error { return ErrNoSuchPage }
