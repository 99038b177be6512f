package web_test

import (
	"encoding/json"
	"fmt"
	"net"
	"net/http/httptest"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// largestTerritory has the most columns, and the longest machine.
const largestTerritory = "oroville-portola"

// noteReadiness runs before the page does. The desk is ready once the first frame with its lamps lit has been drawn.
const noteReadiness = `new MutationObserver((_, observer) => {
	observer.disconnect();
	requestAnimationFrame(() => setTimeout(() => { window.readyAfter = performance.now(); }));
}).observe(document, { subtree: true, attributeFilter: ["data-live"] })`

// panning draws the machine along at a window's width a second, turning at its ends, and returns each frame's length.
const panning = `new Promise((resolve) => {
	const frame = document.querySelector("#machine");
	const [speed, reach] = [frame.clientWidth / 1000, frame.scrollWidth - frame.clientWidth];
	const times = [];
	requestAnimationFrame(function pan(now) {
		times.push(now);
		frame.scrollLeft = reach - Math.abs(((now - times[0]) * speed) % (2 * reach) - reach);
		if (now - times[0] < 10000) requestAnimationFrame(pan);
		else resolve(times.slice(1).map((time, i) => time - times[i]));
	});
})`

// meteredListener counts every byte that a server sends: headers, bodies and the socket's frames.
type meteredListener struct {
	net.Listener

	sent atomic.Int64
}

func (l *meteredListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	return meteredConn{conn, &l.sent}, err
}

type meteredConn struct {
	net.Conn

	sent *atomic.Int64
}

func (c meteredConn) Write(p []byte) (int, error) {
	c.sent.Add(int64(len(p)))
	return c.Conn.Write(p)
}

// busyDesk is a browser with the dispatcher's seat at noon on the largest territory, where the automatic dispatcher
// keeps the trains moving.
type busyDesk struct {
	*browserTab

	url   string
	meter *meteredListener
	give  func(command string)
}

func openBusyDesk(b *testing.B) busyDesk {
	b.Helper()
	tab, o := openBrowser(b)
	server := o.running.Load()
	front := httptest.NewUnstartedServer(server)
	meter := &meteredListener{Listener: front.Listener}
	front.Listener = meter
	front.Start()
	b.Cleanup(front.Close)

	var shift struct {
		ID    string
		Seats map[string]string
	}
	if err := json.Unmarshal(o.instruct(server, "/api/shifts", fmt.Sprintf(`{"scenario": %q}`, largestTerritory)), &shift); err != nil {
		b.Fatal(err)
	}
	d := busyDesk{tab, front.URL + "/shifts/" + shift.ID, meter, func(command string) {
		o.instruct(server, "/api/shifts/"+shift.ID+"/commands", fmt.Sprintf(`{"command": %q}`, command))
	}}
	d.give("hand back")
	d.give("skip 6h")
	d.do(chromedp.Navigate(front.URL + "/join/" + shift.Seats["dispatcher"]))
	d.see("#graph svg")
	return d
}

// BenchmarkDeskOpening opens the desk with nothing in the browser's cache, and reports the medians.
func BenchmarkDeskOpening(b *testing.B) {
	d := openBusyDesk(b)
	if _, err := chromedp.Call(d.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: noteReadiness}); err != nil {
		b.Fatal(err)
	}
	var kilobytes, milliseconds []float64
	for b.Loop() {
		d.do(chromedp.Navigate("about:blank"))
		if _, err := chromedp.Call(d.ctx, network.ClearBrowserCache, cdp.Empty{}); err != nil {
			b.Fatal(err)
		}
		d.meter.sent.Store(0)
		d.do(chromedp.Navigate(d.url))
		milliseconds = append(milliseconds, await[float64](d.browserTab, "window.readyAfter"))
		d.see("#graph svg")
		kilobytes = append(kilobytes, float64(d.meter.sent.Load())/1000)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(percentile(kilobytes, 50), "kB")
	b.ReportMetric(percentile(milliseconds, 50), "ms-to-ready")
}

// BenchmarkDeskPanning pans for ten seconds at a time, with the clock at 60 times.
func BenchmarkDeskPanning(b *testing.B) {
	d := openBusyDesk(b)
	d.give("speed 60")
	d.give("resume")
	var frames []float64
	for b.Loop() {
		lengths, err := chromedp.Run(d.ctx, chromedp.Evaluate[[]float64](panning, chromedp.EvalAwaitPromise))
		if err != nil {
			b.Fatal(err)
		}
		frames = append(frames, lengths...)
	}
	total := 0.0
	for _, length := range frames {
		total += length
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(1000*float64(len(frames))/total, "frames/s")
	b.ReportMetric(percentile(frames, 99), "ms-p99-frame")
}

func percentile(values []float64, nth int) float64 {
	return slices.Sorted(slices.Values(values))[len(values)*nth/100]
}
