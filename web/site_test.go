package web

import (
	"bytes"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

// siteKey has characters that neither a path nor a cookie can hold as they are.
const siteKey = `the "instructor's" key; 100%/ñ`

// site is a real server on loopback, with a database of its own.
type site struct {
	t      testing.TB
	config Config
	limits limits
	app    *Server
	http   *httptest.Server
	log    logBook
}

func newSite(tb testing.TB, practice PracticeAccess) *site {
	tb.Helper()
	s := &site{t: tb, limits: usualLimits, config: Config{
		Database: filepath.Join(tb.TempDir(), "highball.db"),
		Key:      siteKey,
		Practice: practice,
	}}
	s.config.Log = slog.New(slog.NewMultiHandler(
		slog.NewTextHandler(tb.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}),
		slog.NewJSONHandler(&s.log, &slog.HandlerOptions{Level: slog.LevelDebug}),
	))
	tb.Cleanup(s.checkLog)
	s.start()
	tb.Cleanup(s.stop)
	return s
}

func (s *site) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *site) start() {
	s.t.Helper()
	var err error
	s.app, err = newServer(s.config, s.limits)
	s.must(err)
	s.http = httptest.NewServer(s.app)
}

func (s *site) stop() {
	s.t.Helper()
	s.http.Close()
	s.must(s.app.Close())
}

func (s *site) restart() {
	s.t.Helper()
	s.stop()
	s.start()
}

// caller is someone who makes requests: a script with a credential, or a browser with cookies.
type caller struct {
	site   *site
	client *http.Client
	header http.Header
}

// script returns a caller that sends the credential, if there is one, and follows no redirect.
func (s *site) script(credential string) caller {
	client := *s.http.Client()
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	c := caller{s, &client, http.Header{}}
	if credential != "" {
		return c.with("Authorization", "Bearer "+credential)
	}
	return c
}

func (s *site) visitor() caller {
	s.t.Helper()
	jar, err := cookiejar.New(nil)
	s.must(err)
	return caller{s, &http.Client{Jar: jar, Transport: s.http.Client().Transport}, http.Header{}}
}

func (c caller) with(name, value string) caller {
	c.header = c.header.Clone()
	c.header.Set(name, value)
	return c
}

// answer is a response that has been read.
type answer struct {
	site    *site
	asked   string
	status  int
	header  http.Header
	cookies []*http.Cookie
	// path is where any redirects led.
	path string
	body string
}

func (c caller) request(method, path, body string) answer {
	c.site.t.Helper()
	request, err := http.NewRequestWithContext(c.site.t.Context(), method, c.site.http.URL+path, strings.NewReader(body))
	c.site.must(err)
	request.Header, request.Host = c.header.Clone(), c.header.Get("Host")
	response, err := c.client.Do(request)
	c.site.must(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	c.site.must(err)
	got := answer{c.site, method + " " + path, response.StatusCode, response.Header, response.Cookies(), response.Request.URL.Path, string(text)}
	c.site.checkDescribed(request, body, got)
	return got
}

func (c caller) get(path string) answer {
	c.site.t.Helper()
	return c.request(http.MethodGet, path, "")
}

func (c caller) post(path, body string) answer {
	c.site.t.Helper()
	return c.request(http.MethodPost, path, body)
}

func (c caller) practice(form string) answer {
	c.site.t.Helper()
	return c.with("Content-Type", "application/x-www-form-urlencoded").post("/practice", form)
}

func (c caller) command(id, line string) answer {
	c.site.t.Helper()
	body, err := json.Marshal(map[string]string{"command": line})
	c.site.must(err)
	return c.post("/api/shifts/"+id+"/commands", string(body))
}

func (c caller) commands(id string, lines ...string) {
	c.site.t.Helper()
	for _, line := range lines {
		c.command(id, line).want(http.StatusOK)
	}
}

// want requires a status, and that the body holds each of the phrases.
func (a answer) want(status int, phrases ...string) answer {
	a.site.t.Helper()
	if a.status != status {
		a.site.t.Fatalf("%s gave %d, want %d: %.300s", a.asked, a.status, status, a.body)
	}
	for _, phrase := range phrases {
		if !strings.Contains(a.body, phrase) {
			a.site.t.Fatalf("%s gave no %q in: %.300s", a.asked, phrase, a.body)
		}
	}
	return a
}

func (a answer) without(phrase string) {
	a.site.t.Helper()
	if strings.Contains(a.body, phrase) {
		a.site.t.Fatalf("%s gave %q", a.asked, phrase)
	}
}

// decode requires a JSON body with no field that into lacks.
func (a answer) decode(into any) {
	a.site.t.Helper()
	if kind := a.header.Get("Content-Type"); kind != "application/json" {
		a.site.t.Fatalf("%s gave %s", a.asked, kind)
	}
	decoder := json.NewDecoder(bytes.NewBufferString(a.body))
	decoder.DisallowUnknownFields()
	a.site.must(decoder.Decode(into))
}

// shiftID returns the shift whose desk a browser has arrived at.
func (a answer) shiftID() string {
	a.site.t.Helper()
	id, ok := strings.CutPrefix(a.want(http.StatusOK).path, "/shifts/")
	if !ok {
		a.site.t.Fatalf("%s led to %s", a.asked, a.path)
	}
	return id
}

type createdShift struct {
	ID    string
	Seats map[training.Seat]string
}

const emptyRailroadOrder = `{"territory": "waynoka-canadian"}`

func (s *site) create(order string) (shift createdShift) {
	s.t.Helper()
	s.script(siteKey).post("/api/shifts", order).want(http.StatusCreated).decode(&shift)
	return shift
}

// throughGoodwin returns the commands that run a train through Goodwin on the main track.
func throughGoodwin(train string) []string {
	return []string{
		"train " + train + " freight east before Goodwin.W.enter",
		"signal Goodwin.W east", "code Goodwin.W", "signal Goodwin.E east", "code Goodwin.E",
		"skip 20m",
	}
}
