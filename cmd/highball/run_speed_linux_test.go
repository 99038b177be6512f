package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/unit"
)

// These benchmarks time whole processes, by the CPU that Linux charges to them. docs/speed.md has the method.

// cost is what one process took.
type cost struct {
	cpu, peakMiB float64
	output       []byte
}

func measure(b *testing.B, command ...string) cost {
	b.Helper()
	var out, errs bytes.Buffer
	cmd := exec.CommandContext(b.Context(), command[0], command[1:]...) //nolint:gosec // The benchmarks name every program.
	cmd.Stdout, cmd.Stderr = &out, &errs
	if err := cmd.Start(); err != nil {
		b.Fatal(err)
	}
	// The peak that wait reports is never less than the parent's, so the child's own is read while it runs.
	done, peak := make(chan error, 1), 0.0
	go func() { done <- cmd.Wait() }()
	for look := time.Tick(5 * time.Millisecond); ; {
		select {
		case <-look:
			peak = max(peak, peakMiB(cmd.Process.Pid))
		case err := <-done:
			if err != nil {
				b.Fatalf("%s: %v\n%s", strings.Join(command, " "), err, &errs)
			}
			return cost{(cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds(), peak, out.Bytes()}
		}
	}
}

func peakMiB(pid int) float64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid)) // It may have just ended.
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kib float64
	_, _ = fmt.Sscan(line, &kib)
	return kib / 1024
}

func buildHighball(b *testing.B) string {
	b.Helper()
	program := filepath.Join(b.TempDir(), "highball")
	measure(b, "go", "build", "-buildvcs=false", "-o", program, ".")
	return program
}

// series is one command, run once in each turn of a benchmark.
type series struct {
	command []string
	costs   []cost
}

func runOf(program string, args ...string) *series {
	return &series{command: slices.Concat([]string{program, "run", "--json"}, args)}
}

func takeTurns(b *testing.B, all ...*series) {
	b.Helper()
	for b.Loop() {
		for _, s := range all {
			s.costs = append(s.costs, measure(b, s.command...))
		}
	}
	b.ReportMetric(0, "ns/op")
}

func (s *series) median(of func(cost) float64) float64 {
	var values []float64
	for _, c := range s.costs {
		values = append(values, of(c))
	}
	slices.Sort(values)
	return values[len(values)/2]
}

func (s *series) cpu() float64  { return s.median(func(c cost) float64 { return c.cpu }) }
func (s *series) peak() float64 { return s.median(func(c cost) float64 { return c.peakMiB }) }

// work returns how long a run simulated, and how many trains it had.
func (s *series) work(b *testing.B) (seconds, trains float64) {
	b.Helper()
	var report struct {
		Seconds float64 `json:"simulated_seconds"`
		Trains  []any   `json:"trains"`
	}
	if err := json.Unmarshal(s.costs[0].output, &report); err != nil {
		b.Fatal(err)
	}
	return report.Seconds, float64(len(report.Trains))
}

func BenchmarkRunBesideSUMO(b *testing.B) {
	for _, tool := range []string{"sumo", "netconvert", "python3"} {
		if _, err := exec.LookPath(tool); err != nil {
			b.Skipf("%s is not installed; on Debian, apt-get install --no-install-recommends sumo python3", tool)
		}
	}
	folder := b.TempDir()
	measure(b, "python3", filepath.Join("testdata", "sumo_line.py"), folder)
	ours, theirs := runOf(buildHighball(b), "waynoka-canadian"), &series{command: []string{"sumo", "-c", filepath.Join(folder, "line.sumocfg")}}
	takeTurns(b, ours, theirs)
	if said := string(theirs.costs[0].output); !strings.Contains(said, "Inserted: 22") || !strings.Contains(said, "Running: 0") {
		b.Fatalf("SUMO did not bring in its 22 trains:\n%s", said)
	}
	seconds, _ := ours.work(b)
	rate, theirRate := seconds/ours.cpu(), float64(unit.Day)/theirs.cpu()
	b.ReportMetric(ours.cpu(), "cpu-s")
	b.ReportMetric(rate, "sim-s/cpu-s")
	b.ReportMetric(theirRate, "sumo-sim-s/cpu-s")
	b.ReportMetric(rate/theirRate, "x-sumo")
}

func BenchmarkRunBusyLines(b *testing.B) {
	program := buildHighball(b)
	for _, id := range []string{"dillon-swedeborg", "vaughn-belen", "redding-black-butte"} {
		b.Run(id, func(b *testing.B) {
			day := runOf(program, id)
			takeTurns(b, day)
			b.ReportMetric(day.cpu(), "cpu-s")
		})
	}
}

func BenchmarkRunTenTimes(b *testing.B) {
	program := buildHighball(b)
	for _, c := range []struct {
		name         string
		small, large []string
	}{
		{"days", []string{"waynoka-canadian"}, []string{"waynoka-canadian", "--for", "240h"}},
		{"days-again", []string{"waynoka-canadian", "--for", "240h"}, []string{"waynoka-canadian", "--for", "2400h"}},
		{"length", []string{"waynoka-canadian"}, []string{writeLongLine(b, 10)}},
	} {
		b.Run(c.name, func(b *testing.B) {
			small, large := runOf(program, c.small...), runOf(program, c.large...)
			takeTurns(b, small, large)
			_, few := small.work(b)
			_, many := large.work(b)
			b.ReportMetric(large.cpu()/small.cpu(), "x-cpu")
			b.ReportMetric(many/few, "x-trains")
			b.ReportMetric(large.cpu(), "cpu-s")
			b.ReportMetric(small.peak(), "small-MiB")
			b.ReportMetric(large.peak(), "large-MiB")
		})
	}
}

// writeLongLine lays districts end to end, each with the mileage, sidings and grades of Waynoka – Canadian, and with a
// day of 27 trains of its own. It returns the scenario's file.
func writeLongLine(b *testing.B, districts int) string {
	b.Helper()
	const stations, miles = 17, 109.6
	at := [stations]float64{0, 5.7, 11, 17.8, 26.4, 34.1, 40.7, 48.4, 56.8, 62.5, 68.8, 74.3, 82.3, 88, 93.5, 98.8, 103.3}
	feet := [stations]int{9000, 12000, 10900, 11800, 11200, 11000, 7600, 7700, 7800, 8200, 7300, 14600, 7900, 7100, 10300, 11800, 8200}
	elevation := [stations]int{2344, 2450, 2620, 2590, 2570, 2400, 2247, 2142, 2113, 2183, 2050, 1909, 1893, 2020, 2100, 2180, 2250}
	var line, day strings.Builder
	line.WriteString("format: 1\nid: long\nname: Long\nrailroad: santa-fe\nlimits: {passenger: 70, freight: 50}\nstations:\n")
	for i := range districts*stations + 1 {
		n := i % stations
		fmt.Fprintf(&line, "  - {name: S%d, milepost: %.1f, elevation: %d", i, float64(i/stations)*miles+at[n], elevation[n])
		switch {
		case i == 0 || i == districts*stations:
		case n == 0:
			line.WriteString(", sidings: [{feet: 9000}, {feet: 8000}, {feet: 7000}]")
		default:
			fmt.Fprintf(&line, ", water: %t, sidings: {feet: %d}", n == 6 || n == 11, feet[n])
		}
		line.WriteString("}\n")
	}
	day.WriteString("format: 1\nid: long-day\nname: A long day\nterritory: line.yaml\nstart: '06:00'\ntraffic:\n")
	for i := range districts {
		west, east := i*stations, (i+1)*stations
		const freight = "  - {from: S%d, to: S%d, per-day: %d, cars: [70, 100], tons: [2600, 4500], engines: [%d, %d]}\n"
		const other = "  - {from: S%d, to: S%d, class: %s, per-day: %d, cars: [11, 12], tons: [880, 950], engines: [%d, %d]}\n"
		first := 1000 + 100*i
		fmt.Fprintf(&day, freight, west, east, 8, first, first+29)
		fmt.Fprintf(&day, freight, east, west, 9, first, first+29)
		fmt.Fprintf(&day, other, west, east, "passenger", 2, first+30, first+39)
		fmt.Fprintf(&day, other, east, west, "passenger", 2, first+30, first+39)
		// These stand for the helpers that go back light.
		fmt.Fprintf(&day, other, east-4, east, "local", 6, first+40, first+59)
	}
	folder := b.TempDir()
	for name, text := range map[string]string{"line.yaml": line.String(), "day.yaml": day.String()} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			b.Fatal(err)
		}
	}
	return filepath.Join(folder, "day.yaml")
}
