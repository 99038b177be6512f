package web

import (
	"context"
	"database/sql"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"nhooyr.io/websocket"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// BenchmarkAcknowledgement times a command and the bare minimum by turns, so that both meet the same disk.
func BenchmarkAcknowledgement(b *testing.B) {
	s := newSite(b, PracticeClosed)
	// The benchmark gives commands faster than a seat may.
	s.limits.commands.PerSecond = 1e6
	s.restart()
	shift := s.create(`{"scenario": "waynoka-canadian", "start": "14:00"}`)
	s.script(siteKey).commands(shift.ID, "resume")
	desk, echo := s.script(shift.Seats[training.Dispatcher]).connect(shift.ID), s.bareEcho()
	lines := []string{"switch 51 R", "signal 52 R", "code 52", "signal 52 N", "switch 51 N", "code 52"}

	var ours, bare []time.Duration
	timed := func(client *socketClient, line string) time.Duration {
		began := time.Now()
		if got := client.send(line)[0]; got.Type != "ack" {
			b.Fatalf("%s was answered %+v", line, got)
		}
		return time.Since(began)
	}
	for i := 0; b.Loop(); i++ {
		line := lines[i%len(lines)]
		ours, bare = append(ours, timed(desk, line)), append(bare, timed(echo, line))
	}
	median := func(times []time.Duration) float64 {
		slices.Sort(times)
		return times[len(times)/2].Seconds() * 1000
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(ours), "ms")
	b.ReportMetric(median(bare), "bare-ms")
	b.ReportMetric(median(ours)/median(bare), "times-bare")
}

// bareEcho connects to a socket that commits each message to a table of its own, and answers it.
func (s *site) bareEcho() *socketClient {
	s.t.Helper()
	db, err := sql.Open("sqlite", filepath.Join(s.t.TempDir(), "bare.db")+"?_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)")
	s.must(err)
	s.t.Cleanup(func() { _ = db.Close() })
	_, err = db.ExecContext(s.t.Context(), `CREATE TABLE messages (body BLOB)`)
	s.must(err)
	insert, err := db.PrepareContext(s.t.Context(), `INSERT INTO messages VALUES (?)`)
	s.must(err)
	s.t.Cleanup(func() { _ = insert.Close() })
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// A context that cannot end spares the driver a goroutine for each statement.
		ctx := context.WithoutCancel(r.Context())
		conn, err := websocket.Accept(w, r, nil)
		for err == nil {
			var text []byte
			if _, text, err = conn.Read(ctx); err == nil {
				_, err = insert.ExecContext(ctx, text)
			}
			if err == nil {
				err = conn.Write(ctx, websocket.MessageText, []byte(`{"type":"ack","id":1,"seq":1,"reply":""}`))
			}
		}
	}))
	s.t.Cleanup(server.Close)
	conn, _, err := websocket.Dial(s.t.Context(), server.URL, nil) //nolint:bodyclose // Dial has closed it.
	s.must(err)
	s.t.Cleanup(func() { _ = conn.CloseNow() })
	return &socketClient{site: s, conn: conn}
}

// recordADay has the automatic dispatcher work 24 hours, with the saves and snapshots of a shift that is watched.
func (s *site) recordADay(scenario string) (id string) {
	s.t.Helper()
	id = s.create(`{"scenario": "` + scenario + `", "automatic": true}`).ID
	for range unit.Day / (5 * unit.Minute) {
		s.script(siteKey).commands(id, "skip 5m")
	}
	return id
}

// BenchmarkADayOnDisk gives the size of a whole database that holds one shift.
func BenchmarkADayOnDisk(b *testing.B) {
	for _, id := range territory.IDs() {
		b.Run(id, func(b *testing.B) {
			for b.Loop() {
				s := newSite(b, PracticeClosed)
				s.recordADay(id)
				s.stop()
				file, err := os.Stat(s.config.Database)
				s.must(err)
				b.ReportMetric(float64(file.Size())/1e6, "MB")
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}

func BenchmarkSeekInADay(b *testing.B) {
	s := newSite(b, PracticeClosed)
	replay, key := "/api/shifts/"+s.recordADay("waynoka-canadian")+"/replay?at=", s.script(siteKey)
	b.Run("first", func(b *testing.B) {
		for b.Loop() {
			// A new server has no record cached.
			b.StopTimer()
			s.restart()
			key.get("/healthz").want(http.StatusOK)
			b.StartTimer()
			key.get(replay + "80000").want(http.StatusOK)
		}
	})
	b.Run("anywhere", func(b *testing.B) {
		const stride = 37_199
		for at := unit.Seconds(0); b.Loop(); at = (at + stride) % unit.Day {
			key.get(fmt.Sprintf("%s%d", replay, at)).want(http.StatusOK)
		}
	})
}
