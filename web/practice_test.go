package web

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"
)

func TestPracticeIsListedAndReopensAfterARestart(t *testing.T) {
	s := newSite(t, PracticeLocal)
	examined := s.create(`{"scenario": "first-meet"}`)
	visitor := s.visitor()
	id := visitor.practice("seed=3&lamps=conventional").shiftID()
	visitor.commands(id, "skip 2m")

	s.stop()
	s.start()

	for _, c := range []caller{visitor, s.visitor()} {
		c.get("/").want(http.StatusOK, `href="/shifts/`+id).without(examined.ID)
		c.get("/shifts/" + id).want(http.StatusOK)
		if got := c.status(id); !got.Paused || got.Seconds != 120 || got.Seat != "dispatcher" {
			t.Errorf("the shift reopened as %+v", got)
		}
		c.command(id, "train T1 freight east before Gage.W.enter").want(http.StatusForbidden)
		c.get("/shifts/" + examined.ID).want(http.StatusUnauthorized)
	}
	s.script("").get("/api/shifts/" + id).want(http.StatusUnauthorized)
	visitor.get("/shifts/nope").want(http.StatusNotFound, "There is no such shift.")
}

func TestWhoMayPractice(t *testing.T) {
	cases := []struct {
		name, peer, host, forwardedFor string
		local                          bool
	}{
		{"loopback", "127.0.0.1:5000", "127.0.0.1:8080", "", true},
		{"localhost", "[::1]:5000", "LocalHost:8080", "", true},
		{"IPv6 loopback", "[::1]:5000", "[::1]", "", true},
		{"a foreign name for loopback", "127.0.0.1:5000", "127.0.0.1.other.example:8080", "", false},
		{"a peer that claims loopback", "192.0.2.7:5000", "localhost:8080", "", false},
		{"a proxy", "127.0.0.1:5000", "127.0.0.1:8080", "192.0.2.7", false},
	}
	for _, access := range []PracticeAccess{PracticeLocal, PracticeOpen, PracticeClosed} {
		s := newSite(t, access)
		id := s.create(`{"scenario": "first-meet", "practice": true}`).ID
		for _, c := range cases {
			ask := func(method, path string) answer {
				request := httptest.NewRequestWithContext(t.Context(), method, path, nil)
				request.RemoteAddr, request.Host = c.peer, c.host
				request.Header.Set("X-Forwarded-For", c.forwardedFor)
				response := httptest.NewRecorder()
				s.app.ServeHTTP(response, request)
				return answer{site: s, asked: c.name + ": " + path, status: response.Code, body: response.Body.String()}
			}
			home, desk, start := ask(http.MethodGet, "/"), ask(http.MethodGet, "/shifts/"+id), ask(http.MethodPost, "/practice")
			if access == PracticeOpen || access == PracticeLocal && c.local {
				home.want(http.StatusOK, id)
				desk.want(http.StatusOK)
				start.want(http.StatusSeeOther)
			} else {
				home.want(http.StatusOK).without(id)
				desk.want(http.StatusUnauthorized)
				start.want(http.StatusForbidden)
			}
		}
	}
}

func TestABadPracticeFormIsExplained(t *testing.T) {
	visitor := newSite(t, PracticeLocal).visitor()
	for form, want := range map[string]string{
		"scenario=nope": "There is no scenario",
		"seed=many":     "The seed must be a whole number",
		"trainee=%ff":   "UTF-8",
		"trainee=%zz":   "could not be read",
	} {
		visitor.practice(form).want(http.StatusBadRequest, want)
	}
	visitor.get("/").without("/shifts/")
}

func TestWhatUsersTypeStaysText(t *testing.T) {
	const markup = `<b onclick="x">Zoë</b>`
	visitor := newSite(t, PracticeLocal).visitor()
	desk := visitor.practice("trainee=" + url.QueryEscape(markup))
	for _, page := range []answer{
		desk.want(http.StatusOK),
		visitor.get("/").want(http.StatusOK, "Zoë"),
		visitor.practice("scenario="+url.QueryEscape(markup)).want(http.StatusBadRequest, "Zoë"),
		visitor.get(desk.path+"/graph?w="+url.QueryEscape(markup)).want(http.StatusBadRequest, "Zoë"),
	} {
		page.without("<b onclick")
	}
}
