//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/highball/highball/web"
)

// process is a running "highball serve".
type process struct {
	t        testing.TB
	cmd      *exec.Cmd
	out      *bufio.Reader
	messages strings.Builder
	url      string
}

// serve starts a server on a free port of loopback, set up by its environment alone.
func serve(tb testing.TB, db, key string, env ...string) *process {
	tb.Helper()
	self, err := os.Executable()
	must(tb, err)
	return serveWith(tb, self, db, key, env...)
}

// serveWith is serve for any build of highball.
func serveWith(tb testing.TB, program, db, key string, env ...string) *process {
	tb.Helper()
	p := &process{t: tb, cmd: exec.CommandContext(tb.Context(), program, "serve")}
	p.cmd.Env = append(os.Environ(), asProgram+"=1", "HIGHBALL_ADDR=127.0.0.1:0", "HIGHBALL_DB="+db, "HIGHBALL_KEY="+key,
		"HIGHBALL_LOG_FORMAT=json", "HIGHBALL_LOG_LEVEL=debug")
	p.cmd.Env = append(p.cmd.Env, env...)
	p.cmd.Stderr = &p.messages
	stdout, err := p.cmd.StdoutPipe()
	must(tb, err)
	must(tb, p.cmd.Start())
	tb.Cleanup(func() { _ = p.cmd.Wait() })
	p.out = bufio.NewReader(stdout)
	p.url = p.nextURL()
	return p
}

// nextURL returns the address that ends the next line of output.
func (p *process) nextURL() string {
	p.t.Helper()
	line, err := p.out.ReadString('\n')
	must(p.t, err)
	words := strings.Fields(line)
	return words[len(words)-1]
}

// stop sends a signal, and returns the exit code and whatever else the server printed, or logged as a warning or worse.
func (p *process) stop(signal os.Signal) (code int, rest string) {
	p.t.Helper()
	must(p.t, p.cmd.Process.Signal(signal))
	out, err := io.ReadAll(p.out)
	must(p.t, err)
	_ = p.cmd.Wait()
	rest = string(out)
	for line := range strings.Lines(p.messages.String()) {
		var logged struct{ Level slog.Level }
		if json.Unmarshal([]byte(line), &logged) != nil || logged.Level >= slog.LevelWarn {
			rest += line
		}
	}
	return p.cmd.ProcessState.ExitCode(), rest
}

// request returns the status and the body of the answer. A request with a body is a POST.
func (p *process) request(credential, path, body string) (status int, answer string, err error) {
	method := http.MethodGet
	if body != "" {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(p.t.Context(), method, p.url+path, strings.NewReader(body))
	if err != nil {
		return 0, "", err
	}
	request.Header.Set("Authorization", "Bearer "+credential)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, "", err
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	return response.StatusCode, string(text), err
}

// call makes a request that must succeed, and returns its body.
func (p *process) call(credential, path, body string) string {
	p.t.Helper()
	status, answer, err := p.request(credential, path, body)
	must(p.t, err)
	if status >= http.StatusBadRequest {
		p.t.Fatalf("%s %s gave %d: %s", path, body, status, answer)
	}
	return answer
}

func TestServeMakesAKeyAndPrintsItOnce(t *testing.T) {
	db := filepath.Join(t.TempDir(), "highball.db")
	p := serve(t, db, "")
	key, ok := strings.CutPrefix(p.nextURL(), p.url+"/join/")
	if !ok || len(key) < 26 {
		t.Fatalf("the sign-in link ends %q", key)
	}
	health := []string{"health", "--addr", strings.TrimPrefix(p.url, "http://")}
	if code, out, messages := highball(t, health...); code != exitOK || out != "ok\n" {
		t.Errorf("the health check gave %d, %q and %q", code, out, messages)
	}
	p.call(key, "/join/"+key, "")
	if _, out, _ := highball(t, "list", "shifts", "--db", db, "--json"); out != "[]\n" {
		t.Errorf("a new database lists %q", out)
	}
	p.call(key, "/api/shifts", `{"scenario": "first-meet"}`)

	if code, rest := p.stop(os.Interrupt); code != exitOK || rest != "" {
		t.Errorf("the server exited with %d and %q", code, rest)
	}
	if log := p.messages.String(); strings.Contains(log, key) || !strings.Contains(log, `"route":"/join/{token}"`) {
		t.Errorf("the log is %s", log)
	}
	files, err := filepath.Glob(db + "*")
	must(t, err)
	content, err := os.ReadFile(db)
	must(t, err)
	if len(files) != 1 || strings.Contains(string(content), key) {
		t.Errorf("want one file, without the key in it; got %v", files)
	}
}

func TestAShiftResumesHoweverTheServerStopped(t *testing.T) {
	const key = "a-key-for-this-test"
	for signal, wantCode := range map[syscall.Signal]int{syscall.SIGTERM: exitOK, syscall.SIGKILL: -1} {
		t.Run(signal.String(), func(t *testing.T) {
			db := filepath.Join(t.TempDir(), "highball.db")
			p := serve(t, db, key)
			var shift struct {
				ID    string
				Seats struct{ Instructor string }
			}
			must(t, json.Unmarshal([]byte(p.call(key, "/api/shifts", `{"territory": "waynoka-canadian", "trainee": "Zoë"}`)), &shift))
			path, token := "/api/shifts/"+shift.ID, shift.Seats.Instructor
			give := func(lines ...string) {
				for _, line := range lines {
					p.call(token, path+"/commands", `{"command": "`+line+`"}`)
				}
			}
			record := func() string {
				return p.call(token, path, "") + p.call(token, path+"/os", "") + p.call(token, path+"/commands", "")
			}
			// The first skip brings a snapshot, so what follows it is there only to be replayed.
			give("skip 16m", "train T1 freight east before Goodwin.W.enter", "signal Goodwin.W east", "code Goodwin.W", "skip 10m")
			before := record()

			if code, rest := p.stop(signal); code != wantCode || rest != "" {
				t.Errorf("the server exited with %d and %q", code, rest)
			}
			if _, out, _ := highball(t, "list", "shifts", "--db", db); !strings.Contains(out, shift.ID) || !strings.Contains(out, "Zoë") {
				t.Errorf("the shifts are listed as %q", out)
			}

			p = serve(t, db, key)
			if after := record(); after != before || !strings.Contains(after, `"control_point":"Goodwin.W"`) {
				t.Errorf("the shift was\n%s\nand is now\n%s", before, after)
			}
			give("signal Goodwin.E east", "code Goodwin.E", "skip 10m")
			if after := record(); !strings.Contains(after, `"control_point":"Goodwin.E"`) {
				t.Errorf("the train did not go on: %s", after)
			}
		})
	}
}

func TestTheHealthCheckFailsUnlessAllIsWell(t *testing.T) {
	for want, handler := range map[string]http.HandlerFunc{
		"answered 404":      http.NotFound,
		"no server answers": func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
	} {
		server := httptest.NewServer(handler)
		if code, _, messages := highball(t, "health", "--addr", server.Listener.Addr().String()); code != exitFailed || !strings.Contains(messages, want) {
			t.Errorf("the health check gave %d and %q", code, messages)
		}
		server.Close()
	}
}

func TestPracticeIsClosedOffLoopbackUnlessOpened(t *testing.T) {
	cases := []struct {
		ip      string
		open    bool
		want    web.PracticeAccess
		address string
	}{
		{"127.0.0.1", false, web.PracticeLocal, "http://127.0.0.1:80"},
		{"::1", false, web.PracticeLocal, "http://[::1]:80"},
		{"::", false, web.PracticeClosed, "http://127.0.0.1:80"},
		{"192.0.2.7", false, web.PracticeClosed, "http://192.0.2.7:80"},
		{"192.0.2.7", true, web.PracticeOpen, "http://192.0.2.7:80"},
	}
	for _, c := range cases {
		addr := &net.TCPAddr{IP: net.ParseIP(c.ip), Port: 80}
		if got := (&serveCommand{OpenPractice: c.open}).practice(addr); got != c.want || browserAddress(addr) != c.address {
			t.Errorf("%+v gave %v at %s", c, got, browserAddress(addr))
		}
	}
}
