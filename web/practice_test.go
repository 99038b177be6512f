package web

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/highball/highball/training"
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

func TestAPracticeIsAsPrivateAsItsScenario(t *testing.T) {
	s := newSite(t, PracticeOpen)
	instructor, stranger := s.instructor(), s.visitor()
	const exam = `format: 1\nid: exam\nname: The hard one\nterritory: waynoka-canadian\nstart: \"08:00\"\nscript: [at 08:01 fail fog]`
	instructor.post("/api/scenarios", `{"text": "`+exam+`"}`).want(http.StatusCreated)
	instructor.post("/api/territories", fmt.Sprintf(`{"text": %q}`, fmt.Sprintf(blankTerritory, "my-line"))).want(http.StatusCreated)
	id := instructor.practice("scenario=exam").shiftID()
	var branch createdBranch
	instructor.post("/api/shifts/"+id+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&branch)
	given := s.create(`{"scenario": "exam", "practice": true}`)
	public := []string{
		instructor.practice("scenario=my-line").shiftID(), instructor.practice("").shiftID(),
		s.create(`{"territory": "waynoka-canadian", "practice": true}`).ID,
	}

	check := func() {
		t.Helper()
		for _, list := range []string{"/", "/shifts"} {
			instructor.get(list).want(http.StatusOK, id, branch.ID, given.ID)
			stranger.get(list).want(http.StatusOK, public...).without("The hard one")
		}
		for _, private := range []string{id, branch.ID, given.ID} {
			for route, sent := range stranger.everyGET(classJSON{ID: "none"}, private, "none") {
				if strings.Contains(route, "{id}") && !strings.HasPrefix(sent, "401") || strings.Contains(sent, "The hard one") {
					t.Errorf("%s gave a stranger %.80s", route, sent)
				}
			}
		}
		for _, open := range public {
			stranger.get(deskPath(open)).want(http.StatusOK)
		}
		s.script(given.Seats[training.Dispatcher]).get(deskPath(given.ID) + "/debrief").want(http.StatusOK)
	}
	check()
	instructor.post("/api/scenarios/exam/delete", "").want(http.StatusOK)
	check()
	instructor.post("/sign-out", "")
	instructor.get(deskPath(id) + "/debrief").want(http.StatusUnauthorized)
}

func TestTheAssessedLessonIsNotGivenAway(t *testing.T) {
	s := newSite(t, PracticeLocal)
	trainee := s.visitor()
	for _, form := range []string{"watch=1", "watch=", "start=15:00", "seed=1"} {
		trainee.practice("scenario=Lesson-Trick&"+form).want(http.StatusForbidden, "is assessed")
	}
	var id string
	seeds := map[int64]bool{}
	for range 3 {
		id = trainee.post("/course/lesson-trick", "").shiftID()
		summary, err := s.app.store.Shift(t.Context(), id)
		s.must(err)
		seeds[summary.Seed] = true
	}
	if len(seeds) == 1 {
		t.Errorf("every try has the same seed: %v", seeds)
	}

	trainee.commands(id, "coach next", "coach next", "coach next", "skip 1m")
	for _, line := range []string{"hand Waynoka Canadian to automatic", "hint", "why 52", "allow why on"} {
		trainee.command(id, line).want(http.StatusForbidden)
	}
	for _, page := range []string{"debrief", "sheet", "replay", "review-graph", "export/sheet.csv"} {
		trainee.get(deskPath(id)+"/"+page).want(http.StatusForbidden, "when the shift is over")
	}
	trainee.commands(id, "end")
	trainee.get(deskPath(id)+"/replay").want(http.StatusOK, "Your instructor can do this")
	trainee.post("/api/shifts/"+id+"/branches", `{"seconds": 0}`).want(http.StatusForbidden)
}
