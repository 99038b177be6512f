package web_test

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/highball/highball/web"
)

const (
	officeKey = "the-browser-tests-own-key"
	// patience is the longest that any one thing may take to come true, on a busy machine.
	patience = 60 * time.Second
)

// office is a server that can be stopped and started again at the same address, on the same database.
type office struct {
	t        testing.TB
	url      string
	database string
	running  atomic.Pointer[web.Server]
}

func openOffice(tb testing.TB) *office {
	tb.Helper()
	o := &office{t: tb, database: filepath.Join(tb.TempDir(), "highball.db")}
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if server := o.running.Load(); server != nil {
			server.ServeHTTP(w, r)
		} else {
			http.Error(w, "stopped", http.StatusServiceUnavailable)
		}
	}))
	o.url = front.URL
	o.running.Store(o.newServer())
	tb.Cleanup(func() {
		o.stop()
		front.Close()
	})
	return o
}

func (o *office) newServer() *web.Server {
	o.t.Helper()
	server, err := web.NewServer(web.Config{Database: o.database, Key: officeKey})
	if err != nil {
		o.t.Fatal(err)
	}
	return server
}

func (o *office) stop() {
	if server := o.running.Swap(nil); server != nil {
		if err := server.Close(); err != nil {
			o.t.Error(err)
		}
	}
}

// instruct posts to a server's API with the instructor's key, and returns the answer.
func (o *office) instruct(server *web.Server, path, body string) []byte {
	o.t.Helper()
	request := httptest.NewRequestWithContext(o.t.Context(), http.MethodPost, o.url+path, strings.NewReader(body))
	request.Header.Set("Authorization", "Bearer "+officeKey)
	request.Header.Set("Content-Type", "application/json")
	response := httptest.NewRecorder()
	server.ServeHTTP(response, request)
	if response.Code >= http.StatusBadRequest {
		o.t.Fatalf("POST %s: %d %s", path, response.Code, response.Body)
	}
	return response.Body.Bytes()
}

func (o *office) give(shift string, commands ...string) {
	o.t.Helper()
	for _, command := range commands {
		o.instruct(o.running.Load(), "/api"+shift+"/commands", fmt.Sprintf(`{"command": %q}`, command))
	}
}

// create posts an order for a shift or a class, and returns the answer's id and join code.
func (o *office) create(path, order string) (id, code string) {
	o.t.Helper()
	var made struct{ ID, Code string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), path, order), &made); err != nil {
		o.t.Fatal(err)
	}
	return made.ID, made.Code
}

func (o *office) fetch(path string) *httptest.ResponseRecorder {
	request := httptest.NewRequestWithContext(o.t.Context(), http.MethodGet, o.url+path, nil)
	request.Header.Set("Authorization", "Bearer "+officeKey)
	response := httptest.NewRecorder()
	o.running.Load().ServeHTTP(response, request)
	return response
}

func findChromium(tb testing.TB) string {
	tb.Helper()
	names := []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	}
	if named := os.Getenv("HIGHBALL_BROWSER"); named != "" {
		names = []string{named}
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	const missing = "the browser tests need Chromium or Chrome: put one on PATH, or name it in HIGHBALL_BROWSER"
	if os.Getenv("HIGHBALL_REQUIRE_BROWSER") != "" {
		tb.Fatal(missing)
	}
	tb.Skip(missing)
	return ""
}

// browserTab drives one page as a person would, and fails the test when the page does not answer.
type browserTab struct {
	t   testing.TB
	ctx context.Context
}

// openBrowser starts Chromium and a server for it, and shows the home page.
func openBrowser(tb testing.TB) (*browserTab, *office) {
	tb.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findChromium(tb)),
		chromedp.DisableGPU, chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start its sandbox as root.
	}
	o := openOffice(tb)
	allocator, stop := chromedp.NewExecAllocator(context.WithoutCancel(tb.Context()), options...)
	tb.Cleanup(stop)
	return newBrowserTab(allocator, tb, o.url), o
}

func newBrowserTab(parent context.Context, tb testing.TB, url string) *browserTab {
	tb.Helper()
	ctx, closeTab := chromedp.NewContext(parent)
	tab := &browserTab{tb, ctx}
	// The first action starts the tab, which lives only as long as that action's context.
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(1280, 720)); err != nil {
		tb.Fatal(err)
	}

	console, heard := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(heard)
		for message, err := range console {
			if err != nil {
				return
			}
			if message.IsException() || message.Source == "security" {
				tb.Errorf("the page reported: %s", message)
			}
		}
	}()
	tb.Cleanup(func() {
		closeTab()
		<-heard
	})
	tab.do(chromedp.Navigate(url)) //nolint:contextcheck // The tab holds the context made above.
	return tab
}

func (b *browserTab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// await returns the value of a script's expression, once it is truthy. It outlasts a change of page.
func await[T any](b *browserTab, expression string) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	again := time.NewTicker(25 * time.Millisecond)
	defer again.Stop()
	for {
		value, err := chromedp.Run(ctx, chromedp.Evaluate[[]T]("[("+expression+")].filter(Boolean)"))
		if err == nil && len(value) > 0 {
			return value[0]
		}
		select {
		case <-again.C:
		case <-ctx.Done():
			said, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string](`["#clock", "#log"].map((s) => document.querySelector(s)?.innerText).join("\n")`))
			b.t.Fatalf("this never came true: %s\nthe desk says:\n%s", expression, said)
		}
	}
}

func query(selector string) string {
	quoted, _ := json.Marshal(selector)
	return "document.querySelector(" + string(quoted) + ")"
}

// see waits until something matches a selector.
func (b *browserTab) see(selector string) {
	b.t.Helper()
	await[bool](b, query(selector)+" !== null")
}

// seeDrawn waits until all that matches a selector takes up room on the page, or none of it does.
func (b *browserTab) seeDrawn(selector string, drawn bool) {
	b.t.Helper()
	b.see(selector)
	await[bool](b, fmt.Sprintf("[...document.querySelectorAll(%q)].every((e) => e.getBoundingClientRect().width > 0 === %t)", selector, drawn))
}

// read waits until an element's text holds some words.
func (b *browserTab) read(selector, words string) {
	b.t.Helper()
	await[bool](b, fmt.Sprintf("%s?.textContent.includes(%q)", query(selector), words))
}

// spot waits until an element is at rest with nothing over its middle, and returns that point.
func (b *browserTab) spot(selector string) (x, y float64) {
	b.t.Helper()
	point := await[[2]float64](b, `((element) => {
		// Chromium ignores clicks until a new page has painted. A page in the background never says that it has.
		const painted = document.readyState === "complete" && performance.getEntriesByName("first-contentful-paint").length > 0;
		if (!painted && performance.now() < 5000) return false;
		const box = element.getBoundingClientRect();
		const point = [box.left + box.width / 2, box.top + box.height / 2];
		const still = element.lastSpot === point.join();
		element.lastSpot = point.join();
		return still && element.contains(document.elementFromPoint(...point)) && point;
	})(`+query(selector)+`)`)
	return point[0], point[1]
}

func (b *browserTab) click(selector string) {
	b.t.Helper()
	b.do(chromedp.MouseClickXY(b.spot(selector)))
}

// upload chooses a file in a form. chromedp's own action finds the input by a node number, which lapses when a page
// finishes loading. No action of chromedp's that takes a selector is safe from that, so the tests use none.
func (b *browserTab) upload(selector, path string) {
	b.t.Helper()
	await[bool](b, `document.readyState === "complete" && `+query(selector)+" !== null")
	b.do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		field, err := chromedp.Run(ctx, chromedp.Evaluate[*runtime.RemoteObject](query(selector)))
		if err == nil {
			_, err = cdp.Call(ctx, target, dom.SetFileInputFiles, dom.SetFileInputFilesParams{Files: []string{path}, ObjectID: field.ObjectID})
		}
		return err
	}))
}

// press types as a keyboard does, with each character carried by its key going down. chromedp.KeyEvent sends the
// character as an event of its own, which is typed even when the page has taken the key as a shortcut.
func (b *browserTab) press(keys string) {
	b.t.Helper()
	b.do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		for _, key := range keys {
			events := kb.Encode(key)
			down, up := events[0], events[len(events)-1]
			down.Text, down.UnmodifiedText = events[1].Text, events[1].UnmodifiedText
			for _, event := range []*input.DispatchKeyEventParams{down, up} {
				if _, err := cdp.Call(ctx, target, input.DispatchKeyEvent, *event); err != nil {
					return err
				}
			}
		}
		return nil
	}))
}

// practice clicks Practice on the home page, and returns the path of the new shift.
func (b *browserTab) practice() string {
	b.t.Helper()
	b.click("#practice")
	b.see("body[data-live]")
	return await[string](b, "location.pathname")
}

// seePart waits until a lamp or lever of the machine is in a state. An empty one is dark, or at rest.
func (b *browserTab) seePart(key, state string) {
	b.t.Helper()
	await[bool](b, fmt.Sprintf(`(%s.dataset.state ?? "") === %q`, query(`.machine [data-key="`+key+`"]`), state))
}

func notchOf(lever int, letter string) string {
	return fmt.Sprintf(`.lever[data-number="%d"] [data-notch="%s"]`, lever, letter)
}

func columnPart(number int, selector string) string {
	return fmt.Sprintf(`.column[data-number="%d"] %s`, number, selector)
}

func tagOn(train, track string) string {
	return fmt.Sprintf(`.machine .tag[data-train="%s"][data-track="%s"]`, train, track)
}
