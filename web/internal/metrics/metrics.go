package metrics

import (
	"cmp"
	"log/slog"
	"net/http"
	"strconv"
	"time"

	"github.com/go-chi/chi/v5/middleware"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/reply"
)

// Meter holds what the server tells Prometheus. The hub adds its own to the registry.
type Meter struct {
	log      *slog.Logger
	registry *prometheus.Registry
	requests *prometheus.CounterVec
	waits    *prometheus.HistogramVec
}

// New returns a meter that asks openSockets for their number.
func New(log *slog.Logger, openSockets func() int) *Meter {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(registry)
	with.NewGaugeFunc(prometheus.GaugeOpts{Name: "highball_sockets", Help: "Sockets that are open."},
		func() float64 { return float64(openSockets()) })
	return &Meter{
		log:      log,
		registry: registry,
		requests: with.NewCounterVec(prometheus.CounterOpts{
			Name: "highball_requests_total", Help: "Requests that have been answered.",
		}, []string{"method", "route", "status"}),
		waits: with.NewHistogramVec(prometheus.HistogramOpts{
			Name: "highball_request_seconds", Help: "How long requests took to answer, sockets apart.",
		}, []string{"route"}),
	}
}

// Registry is where another package adds its own metrics.
func (m *Meter) Registry() prometheus.Registerer { return m.registry }

// Serve answers Prometheus.
func (m *Meter) Serve(w http.ResponseWriter, r *http.Request) error {
	promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{}).ServeHTTP(w, r)
	return nil
}

// Count counts and logs each request. It takes nothing that the caller typed: any of that might be a token or the key.
func (m *Meter) Count(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began, answer := time.Now(), middleware.NewWrapResponseWriter(w, r.ProtoMajor)
		next.ServeHTTP(answer, r)

		took, status := time.Since(began), cmp.Or(answer.Status(), http.StatusOK)
		method, route := reply.RouteOf(r)
		m.requests.WithLabelValues(method, route, strconv.Itoa(status)).Inc()
		if status != http.StatusSwitchingProtocols {
			m.waits.WithLabelValues(route).Observe(took.Seconds())
		}
		if m.log.Enabled(r.Context(), slog.LevelDebug) {
			m.log.Debug("request", "method", method, "route", route, "status", status, "bytes", answer.BytesWritten(),
				"seconds", took.Seconds(), "from", access.AddressOf(r).Addr())
		}
	})
}
