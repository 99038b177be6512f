package web

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/highball/highball/training"
)

var (
	signInToken = regexp.MustCompile(`^[A-Z2-7]{26}$`)
	// anySecret finds the random part of any token, and the end of siteKey however it is escaped.
	anySecret = regexp.MustCompile(`\b[a-z2-7]{26}\b|\b[A-Z2-7]{26}\b|key(;|%3B)`)
)

// logBook keeps all that a site has logged, down to the debug level.
type logBook struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *logBook) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(line)
}

func (l *logBook) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}

// checkLog ends every test of a site, so no route or refusal that is tested can log a key or a token.
func (s *site) checkLog() {
	for line := range strings.Lines(s.log.String()) {
		if anySecret.MatchString(line) {
			s.t.Errorf("a secret was logged: %s", line)
		}
	}
}

func TestSecretsInTheWrongPlaceAreNeitherLoggedNorCounted(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift, key := s.create(emptyRailroadOrder), s.script(siteKey)
	token := shift.Seats[training.Dispatcher]
	signIn := s.script("").get("/join/" + url.PathEscape(siteKey)).cookies[0].Value
	for _, secret := range []string{token, signIn, siteKey, url.PathEscape(siteKey)} {
		if !anySecret.MatchString(secret) {
			t.Fatalf("%q would not be found in a log", secret)
		}
		for _, path := range []string{"/join/", "/join/x/", "/", "/?key=", "/shifts/", "/api/shifts/", "/classes/", "/static/"} {
			key.with("Referer", secret).with("X-Forwarded-For", secret).get(path + url.PathEscape(secret))
		}
		key.command(shift.ID, secret)
		key.connect(shift.ID).send(secret)
	}
	key.request(token, "/", "")
	if counted := key.get("/metrics").want(http.StatusOK).body; anySecret.MatchString(counted) {
		t.Errorf("the metrics hold %s", anySecret.FindString(counted))
	}
	s.stop()
	if want := `"msg":"request","method":"GET","route":"/join/{token}","status":303`; !strings.Contains(s.log.String(), want) {
		t.Errorf("the log has no %s in:\n%s", want, &s.log)
	}
}

func TestMetricsCountWhatIsDone(t *testing.T) {
	s := newSite(t, PracticeLocal)
	id, key := s.create(emptyRailroadOrder).ID, s.script(siteKey)
	key.connect(id).send("code 52", "no such command")
	key.commands(id, "code 52")
	key.get("/nothing")
	// A caller's requests share a connection, so each has been counted before the next is read.
	key.get("/metrics").want(http.StatusOK, "highball_shifts_loaded 1\n", "highball_sockets 1\n", "highball_command_seconds_count 2\n",
		`highball_requests_total{method="POST",route="/api/shifts/{id}/commands",status="200"} 1`,
		`highball_requests_total{method="GET",route="none",status="404"} 1`, "highball_save_failures_total 0\n", "go_goroutines")
}
