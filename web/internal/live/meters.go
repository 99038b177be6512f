package live

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

// meters measure all of a hub's shifts together.
type meters struct {
	loaded                      prometheus.Gauge
	commands, lateness          prometheus.Histogram
	lostTime, unsaved, panicked prometheus.Counter
}

func newMeters(registry prometheus.Registerer) *meters {
	with := promauto.With(registry)
	waits := []float64{0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, maxBacklog.Seconds()}
	return &meters{
		loaded: with.NewGauge(prometheus.GaugeOpts{Name: "highball_shifts_loaded", Help: "Shifts that are in use."}),
		commands: with.NewHistogram(prometheus.HistogramOpts{
			Name: "highball_command_seconds", Help: "How long commands took to carry out and store.", Buckets: waits,
		}),
		lateness: with.NewHistogram(prometheus.HistogramOpts{
			Name: "highball_clock_late_seconds", Help: "How late the ticks of running clocks came.", Buckets: waits,
		}),
		lostTime: with.NewCounter(prometheus.CounterOpts{
			Name: "highball_clock_lost_seconds_total", Help: "Wall time that clocks fell behind by, and did not make up.",
		}),
		unsaved:  with.NewCounter(prometheus.CounterOpts{Name: "highball_save_failures_total", Help: "Saves of a shift that failed."}),
		panicked: with.NewCounter(prometheus.CounterOpts{Name: "highball_shift_panics_total", Help: "Shifts stopped by a fault in Highball."}),
	}
}
