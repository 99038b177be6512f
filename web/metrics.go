package web

import (
	"cmp"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// metrics is what the server tells Prometheus. The hub adds its own to the registry.
type metrics struct {
	registry *prometheus.Registry
	requests *prometheus.CounterVec
	waits    *prometheus.HistogramVec
}

func newMetrics(sockets *socketRoll) metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(registry)
	with.NewGaugeFunc(prometheus.GaugeOpts{Name: "highball_sockets", Help: "Sockets that are open."},
		func() float64 { return float64(sockets.count()) })
	return metrics{
		registry: registry,
		requests: with.NewCounterVec(prometheus.CounterOpts{
			Name: "highball_requests_total", Help: "Requests that have been answered.",
		}, []string{"method", "route", "status"}),
		waits: with.NewHistogramVec(prometheus.HistogramOpts{
			Name: "highball_request_seconds", Help: "How long requests took to answer, sockets apart.",
		}, []string{"route"}),
	}
}

func (s *Server) getMetrics(w http.ResponseWriter, r *http.Request) error {
	promhttp.HandlerFor(s.metrics.registry, promhttp.HandlerOpts{}).ServeHTTP(w, r)
	return nil
}

// account counts and logs each request. It takes nothing that the caller typed: any of that might be a token or the key.
func (s *Server) account(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began, answer := time.Now(), middleware.NewWrapResponseWriter(w, r.ProtoMajor)
		next.ServeHTTP(answer, r)

		took, status := time.Since(began), cmp.Or(answer.Status(), http.StatusOK)
		method, route := routeOf(r)
		s.metrics.requests.WithLabelValues(method, route, strconv.Itoa(status)).Inc()
		if status != http.StatusSwitchingProtocols {
			s.metrics.waits.WithLabelValues(route).Observe(took.Seconds())
		}
		if s.log.Enabled(r.Context(), slog.LevelDebug) {
			s.log.Debug("request", "method", method, "route", route, "status", status, "bytes", answer.BytesWritten(),
				"seconds", took.Seconds(), "from", addressOf(r).Addr())
		}
	})
}

// routeOf names a request by the server's own words. A request that was refused before it was routed has no route.
func routeOf(r *http.Request) (method, route string) {
	method = "other"
	if slices.Contains([]string{http.MethodGet, http.MethodHead, http.MethodPost}, r.Method) {
		method = r.Method
	}
	return method, cmp.Or(chi.RouteContext(r.Context()).RoutePattern(), "none")
}
