//go:build unix

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"nhooyr.io/websocket"
)

var loadShifts = flag.Int("shifts", 1000, "how many shifts BenchmarkLiveShifts runs")

const (
	loadKey      = "a-key-for-this-benchmark"
	loadSpeed    = 10
	loadLength   = 30 * time.Second
	commandEvery = 5 * time.Second
)

// loadedDesk is one shift under load, as its dispatcher and an observer hear it.
type loadedDesk struct {
	dispatcher, observer *websocket.Conn
	answers              chan []byte
	dropped              atomic.Bool

	// These are the fields of the goroutine that gives commands.
	waits []time.Duration
	// behind is the most wall time that the clock was seen to be behind by.
	behind time.Duration
}

// BenchmarkLiveShifts loads the real program, with its default limits, from this process over loopback.
func BenchmarkLiveShifts(b *testing.B) {
	for b.Loop() {
		p := serve(b, filepath.Join(b.TempDir(), "highball.db"), loadKey, "HIGHBALL_LOG_LEVEL=error")
		var listening, working sync.WaitGroup
		desks := make([]*loadedDesk, *loadShifts)
		// Each shift is a branch of one that has been worked for six hours, so its line is full of moving trains.
		morning := p.post("/api/shifts", `{"scenario": "waynoka-canadian", "start": "11:52", "practice": true}`).ID
		for i := range desks {
			desks[i] = p.openDesk(p.post("/api/shifts/"+morning+"/branches", `{"seconds": 21120}`).ID, &listening)
		}
		cpu, began := p.metric("process_cpu_seconds_total"), time.Now()
		for i, desk := range desks {
			working.Go(func() {
				time.Sleep(commandEvery * time.Duration(i) / time.Duration(len(desks)))
				if err := desk.work(b.Context()); err != nil {
					b.Error(err)
				}
			})
		}
		working.Wait()
		if slices.ContainsFunc(desks, func(d *loadedDesk) bool { return d.dropped.Load() }) {
			b.Error("a socket was dropped")
		}
		b.ReportMetric((p.metric("process_cpu_seconds_total")-cpu)/time.Since(began).Seconds(), "cores")
		b.ReportMetric(p.metric("highball_clock_lost_seconds_total"), "s-lost")
		if code, rest := p.stop(syscall.SIGTERM); code != exitOK || rest != "" {
			b.Errorf("the server exited with %d and %.500q", code, rest)
		}
		listening.Wait()
		reportLoad(b, p, desks)
	}
}

func reportLoad(b *testing.B, p *process, desks []*loadedDesk) {
	b.Helper()
	var waits []time.Duration
	var behind time.Duration
	for _, desk := range desks {
		waits, behind = append(waits, desk.waits...), max(behind, desk.behind)
	}
	slices.Sort(waits)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(waits[len(waits)/2].Seconds()*1000, "ms-median")
	b.ReportMetric(waits[len(waits)*99/100].Seconds()*1000, "ms-p99")
	b.ReportMetric(behind.Seconds()*1000, "ms-behind")
	if usage, ok := p.cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		// The peak is in KiB on Linux.
		b.ReportMetric(float64(usage.Maxrss)/1024/float64(len(desks)), "MiB/shift")
	}
}

func (p *process) metric(name string) float64 {
	p.t.Helper()
	found := regexp.MustCompile(`(?m)^` + name + ` (.*)$`).FindStringSubmatch(p.call(loadKey, "/metrics", ""))
	if found == nil {
		p.t.Fatalf("there is no metric %s", name)
	}
	value, err := strconv.ParseFloat(found[1], 64)
	must(p.t, err)
	return value
}

func (p *process) post(path, body string) (made struct{ ID, Token string }) {
	p.t.Helper()
	must(p.t, json.Unmarshal([]byte(p.call(loadKey, path, body)), &made))
	return made
}

func (p *process) openDesk(id string, listening *sync.WaitGroup) *loadedDesk {
	p.t.Helper()
	desk := &loadedDesk{answers: make(chan []byte, 1)}
	for seat, conn := range map[string]**websocket.Conn{"dispatcher": &desk.dispatcher, "observer": &desk.observer} {
		token := p.post("/api/shifts/"+id+"/seats", `{"seat": "`+seat+`"}`).Token
		var err error
		//nolint:bodyclose // Dial has closed it.
		*conn, _, err = websocket.Dial(p.t.Context(), p.url+"/api/shifts/"+id+"/ws",
			&websocket.DialOptions{HTTPHeader: http.Header{"Authorization": {"Bearer " + token}}})
		must(p.t, err)
		listening.Go(func() { desk.listen(*conn) })
	}
	// This leads up to the minutes in which every shift takes its first snapshot, so that those are in the load.
	for _, line := range []string{"skip 7m30s", fmt.Sprint("speed ", loadSpeed)} {
		_, err := desk.give(p.t.Context(), line)
		must(p.t, err)
	}
	return desk
}

// listen reads every message, and parses as little as it can, since it shares the server's cores.
func (d *loadedDesk) listen(conn *websocket.Conn) {
	defer conn.CloseNow() //nolint:errcheck // The server has closed it.
	var message bytes.Buffer
	var lastDiff []byte
	for {
		_, r, err := conn.Reader(context.Background())
		if message.Reset(); err == nil {
			_, err = message.ReadFrom(r)
		}
		switch text := message.Bytes(); {
		case err != nil:
			d.dropped.Store(true)
			return
		case bytes.HasPrefix(text, []byte(`{"type":"ack"`)):
			d.answers <- bytes.Clone(lastDiff)
		case bytes.HasPrefix(text, []byte(`{"type":"error"`)):
			d.answers <- bytes.Clone(text)
		default:
			lastDiff = append(lastDiff[:0], text...)
		}
	}
}

// give returns the railroad's clock as the socket last gave it before the acknowledgement.
func (d *loadedDesk) give(ctx context.Context, line string) (time.Duration, error) {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	if err := d.dispatcher.Write(ctx, websocket.MessageText, fmt.Appendf(nil, `{"type":"command","id":1,"command":%q}`, line)); err != nil {
		return 0, err
	}
	select {
	case text := <-d.answers:
		var m struct {
			Seconds int
			Error   string
		}
		if err := json.Unmarshal(text, &m); err != nil || m.Error != "" {
			return 0, fmt.Errorf("%s was answered %s", line, text)
		}
		return time.Duration(m.Seconds) * time.Second, nil
	case <-ctx.Done():
		return 0, fmt.Errorf("%s was not answered", line)
	}
}

// work runs the clock, and gives a command at each interval.
func (d *loadedDesk) work(ctx context.Context) error {
	began := time.Now()
	start, err := d.give(ctx, "resume")
	for n := 1; err == nil && n <= int(loadLength/commandEvery); n++ {
		time.Sleep(time.Until(began.Add(time.Duration(n) * commandEvery)))
		sent := time.Now()
		var clock time.Duration
		clock, err = d.give(ctx, [...]string{"signal 52 R", "code 52", "signal 52 N", "code 52"}[(n-1)%4])
		d.waits = append(d.waits, time.Since(sent))
		d.behind = max(d.behind, sent.Sub(began)-(clock-start)/loadSpeed)
	}
	return err
}
