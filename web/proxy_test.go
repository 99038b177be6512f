package web

import (
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

func TestTheCaddyfileInTheDocsLogsNoSecret(t *testing.T) {
	if _, err := exec.LookPath("caddy"); err != nil {
		t.Skip("this test needs caddy on PATH")
	}
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	docs, err := os.ReadFile("../docs/classroom.md")
	must(err)
	_, advice, _ := strings.Cut(string(docs), "```caddyfile\n{\n")
	advice, _, _ = strings.Cut(advice, "```")

	stopped := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer stopped.Close()
	free, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	must(err)
	front := "http://" + free.Addr().String()
	must(free.Close())
	// On loopback alone, with no admin endpoint and no call for a certificate.
	config := "{\nadmin off\nauto_https off\n" +
		strings.NewReplacer("ctc.example.org {", front+" {\nbind 127.0.0.1", "127.0.0.1:8080", stopped.Listener.Addr().String()).Replace(advice)
	if !strings.Contains(config, front) || !strings.Contains(config, stopped.Listener.Addr().String()) {
		t.Fatalf("this test cannot adapt the docs' Caddyfile: %s", advice)
	}

	var log logBook
	proxy, home := exec.CommandContext(t.Context(), "caddy", "run", "--adapter", "caddyfile", "--config", "-"), t.TempDir()
	proxy.Stdin, proxy.Stderr = strings.NewReader(config), &log
	proxy.Env = []string{"HOME=" + home, "XDG_DATA_HOME=" + home, "XDG_CONFIG_HOME=" + home}
	must(proxy.Start())
	t.Cleanup(func() { _ = proxy.Wait() })

	const secret = "the-key-itself"
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, front+joinPath(secret), nil)
	must(err)
	request.Header = http.Header{"Authorization": {"Bearer " + secret}, "Cookie": {signInCookie + "=" + secret}, "Referer": {front + joinPath(secret)}}
	// The limit only keeps a broken test from hanging.
	for limit := time.Now().Add(time.Minute); !strings.Contains(log.String(), `"status":502`); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(limit) {
			t.Fatalf("caddy logged no failed request: %s", log.String())
		}
		if response, err := stopped.Client().Do(request); err == nil {
			must(response.Body.Close())
		}
	}
	if strings.Contains(log.String(), secret) {
		t.Errorf("caddy logged the secret: %s", log.String())
	}
}

func TestAClassWorksBehindAProxyWithTLS(t *testing.T) {
	s := newSite(t, PracticeLocal)
	behind := s.http
	defer behind.Close()
	target, err := url.Parse(behind.URL)
	s.must(err)
	s.http = httptest.NewTLSServer(&httputil.ReverseProxy{
		Transport: behind.Client().Transport,
		Rewrite: func(r *httputil.ProxyRequest) {
			r.SetURL(target)
			r.SetXForwarded()
			r.Out.Host = r.In.Host
		},
		ModifyResponse: func(response *http.Response) error {
			for _, cookie := range response.Cookies() {
				if !cookie.Secure {
					t.Errorf("the cookie %s is not Secure", cookie.Name)
				}
			}
			return nil
		},
	})

	instructor, trainee := s.instructor().with("Origin", s.http.URL), s.visitor().with("Origin", s.http.URL)
	var class classJSON
	instructor.post("/api/classes", emptyRailroadOrder).want(http.StatusCreated).decode(&class)
	instructor.get(class.Link).want(http.StatusOK, ">"+s.http.URL+"<")
	id := trainee.join(class.Code, "Trainee").shiftID()
	var given struct{ Token, Link string }
	instructor.post("/api/shifts/"+id+"/seats", `{"seat": "observer"}`).want(http.StatusCreated).decode(&given)
	observer := s.visitor().with("Origin", s.http.URL)
	observer.connect(observer.get(given.Link).shiftID())
	desk, console := trainee.connect(id), instructor.connect(id)
	if got := console.send("speed 2")[0]; got.Type != "ack" {
		t.Errorf("the console's socket answered %+v", got)
	}
	if _, status := trainee.with("Origin", "https://other.example").dial(id); status != http.StatusForbidden {
		t.Errorf("another site's socket gave %d", status)
	}
	trainee.practice("").want(http.StatusForbidden)

	instructor.post("/sign-out", "").want(http.StatusOK)
	console.wantTurnedOut()
	instructor.get(class.Link).want(http.StatusUnauthorized)
	if got := desk.send("code 52")[0]; got.Type != "ack" {
		t.Errorf("the desk's socket answered %+v", got)
	}
}
