package metrics

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/web/internal/webtest"
)

func TestARequestIsCountedByItsRouteAndNotItsPath(t *testing.T) {
	var log strings.Builder
	meter := New(slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug})), func() int { return 3 })
	router := chi.NewRouter()
	router.Use(meter.Count)
	router.Get("/join/{token}", http.NotFound)
	router.ServeHTTP(httptest.NewRecorder(), webtest.Get(t, "/join/private"))

	w := httptest.NewRecorder()
	webtest.Must(t, meter.Serve(w, webtest.Get(t, "/metrics")))
	told := w.Body.String() + log.String()
	for _, want := range []string{`highball_requests_total{method="GET",route="/join/{token}",status="404"} 1`, "highball_sockets 3", "route=/join/{token}"} {
		if !strings.Contains(told, want) {
			t.Errorf("there is no %s", want)
		}
	}
	if strings.Contains(told, "private") {
		t.Error("the token was told")
	}
}
