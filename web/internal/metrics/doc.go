// Package metrics counts and logs requests, and serves the counts to Prometheus.
package metrics
