package web

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/training"
)

func TestEveryRouteAgainstEverySeat(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, other := s.create(emptyRailroadOrder), s.create(emptyRailroadOrder)
	credentials := []struct{ name, value string }{
		{"nobody", ""},
		{"a false token", shift.ID + "-aaaaaaaaaaaaaaaaaaaaaaaaaa"},
		{"another shift's instructor", other.Seats[training.Instructor]},
		{"the observer", shift.Seats[training.Observer]},
		{"the dispatcher", shift.Seats[training.Dispatcher]},
		{"the instructor", shift.Seats[training.Instructor]},
		{"the key", siteKey},
	}
	anyone := [7]int{200, 200, 200, 200, 200, 200, 200}
	anySeat := [7]int{401, 401, 403, 200, 200, 200, 200}
	instructors := [7]int{401, 401, 403, 403, 403, 200, 200}
	keyOnly := func(status int) [7]int { return [7]int{401, 401, 403, 403, 403, 403, status} }
	all := func(status int) [7]int { return [7]int{status, status, status, status, status, status, status} }
	routes := []struct {
		route, body string
		want        [7]int
	}{
		{"GET /healthz", "", anyone},
		{"GET /metrics", "", keyOnly(200)},
		{"GET /api/openapi.yaml", "", anyone},
		{"GET /", "", anyone},
		{"GET /static/*", "", anyone},
		{"GET /join/{token}", "", [7]int{303, 303, 303, 303, 303, 303, 303}},
		{"POST /practice", "", [7]int{403, 403, 403, 403, 403, 403, 303}},
		{"GET /shifts/{id}", "", anySeat},
		{"GET /shifts/{id}/graph", "", anySeat},
		{"GET /shifts/{id}/pens", "", anySeat},
		{"GET /shifts/{id}/office-graph.svg", "", anySeat},
		{"GET /shifts/{id}/lineup", "", anySeat},
		{"POST /api/shifts", emptyRailroadOrder, [7]int{401, 401, 403, 403, 403, 403, 201}},
		{"GET /api/shifts/{id}", "", anySeat},
		{"GET /api/shifts/{id}/os", "", anySeat},
		{"GET /api/shifts/{id}/complete", "", anySeat},
		{"GET /api/shifts/{id}/commands", "", instructors},
		{"POST /api/shifts/{id}/commands", `{"command": "code 52"}`, [7]int{401, 401, 403, 403, 200, 200, 200}},
		{"POST /api/shifts/{id}/commands", `{"command": "skip 1s"}`, instructors},
		{"GET /shifts/{id}/console", "", instructors},
		{"GET /api/shifts/{id}/truth", "", instructors},
		{"POST /api/shifts/{id}/seats", `{"seat": "dispatcher-2"}`, [7]int{401, 401, 403, 403, 403, 201, 201}},
		{"POST /api/shifts/{id}/branches", `{"seconds": 0}`, [7]int{401, 401, 403, 403, 403, 201, 201}},
		{"POST /api/shifts/{id}/scenarios", `{"id": "exam", "name": "Exam"}`, [7]int{401, 401, 403, 403, 403, 201, 409}},
		{"GET /api/scenarios/{scenario}", "", instructors},
		{"GET /api/scenarios", "", keyOnly(200)},
		{"GET /railroad", "", keyOnly(200)},
		{"GET /api/territories", "", keyOnly(200)},
		{"GET /api/territories/{territory}", "", keyOnly(200)},
		{"POST /api/drafts/territory", "{}", keyOnly(200)},
		{"POST /api/drafts/scenario", "{}", keyOnly(200)},
		{"GET /railroad/new-territory", "", keyOnly(200)},
		{"POST /railroad/new-territory", "", keyOnly(400)},
		{"GET /railroad/territories/{territory}", "", keyOnly(403)},
		{"POST /api/territories", "{}", keyOnly(400)},
		{"POST /api/territories/{territory}", "{}", keyOnly(403)},
		{"POST /api/territories/{territory}/delete", "", keyOnly(403)},
		{"GET /railroad/new-scenario", "", keyOnly(200)},
		{"POST /railroad/new-scenario", "", keyOnly(400)},
		{"GET /railroad/scenarios/{scenario}", "", keyOnly(200)},
		{"POST /api/scenarios", "{}", keyOnly(400)},
		{"POST /api/scenarios/{scenario}", "{}", keyOnly(400)},
		{"POST /api/scenarios/{scenario}/delete", "", keyOnly(200)},
		{"POST /sign-in", "", all(401)},
		{"POST /sign-out", "", all(303)},
		{"POST /join", "", all(404)},
		{"POST /api/join", `{"code": "AAAAAA", "name": "Guess"}`, all(404)},
		{"GET /classes/{class}", "", keyOnly(200)},
		{"GET /classes/{class}/wall", "", keyOnly(200)},
		{"POST /api/classes", emptyRailroadOrder, keyOnly(201)},
		{"GET /api/classes", "", keyOnly(200)},
		{"GET /api/classes/{class}", "", keyOnly(200)},
		{"POST /api/classes/{class}/code", "{}", keyOnly(200)},
		{"POST /api/classes/{class}/commands", `{"command": "pause"}`, keyOnly(200)},
		{"POST /api/shifts/{id}/seats/revoke", `{"seat": "dispatcher-2"}`, keyOnly(200)},
		{"GET /course", "", [7]int{403, 403, 403, 403, 403, 403, 200}},
		{"POST /course", "", all(303)},
		{"POST /course/{lesson}", "", [7]int{403, 403, 403, 403, 403, 403, 404}},
		{"POST /shifts/{id}/again", "", [7]int{401, 401, 403, 403, 409, 409, 409}},
		{"GET /glossary", "", anyone},
		{"GET /shifts", "", anyone},
		{"GET /shifts/{id}/desk-sheet", "", anySeat},
		{"GET /shifts/{id}/office-sheet", "", anySeat},
		{"POST /shifts/{id}/remarks", "", [7]int{401, 401, 403, 403, 400, 400, 400}},
		{"POST /shifts/{id}/comments", "", [7]int{401, 401, 403, 403, 403, 400, 400}},
		{"GET /shifts/{id}/sheet", "", instructors},
		{"GET /shifts/{id}/debrief", "", instructors},
		{"GET /shifts/{id}/export/{file}", "", instructors},
		{"GET /shifts/{id}/review-graph", "", instructors},
		{"GET /shifts/{id}/review-pens", "", instructors},
		{"GET /shifts/{id}/replay", "", instructors},
		{"GET /api/shifts/{id}/review-graph", "", instructors},
		{"GET /api/shifts/{id}/review-pens", "", instructors},
		{"GET /api/shifts/{id}/replay", "", instructors},
		{"GET /progress", "", keyOnly(200)},
		{"GET /classes/{class}/progress", "", keyOnly(200)},
		{"POST /api/shifts/{id}/delete", "{}", keyOnly(400)},
		// A seat gets as far as being told that this is a websocket.
		{"GET /api/shifts/{id}/ws", "", [7]int{401, 401, 403, 400, 400, 400, 400}},
	}

	fill := strings.NewReplacer("{id}", shift.ID, "{token}", shift.Seats[training.Observer], "*", "icon.svg",
		"{class}", s.startClass(emptyRailroadOrder).ID, "{scenario}", "exam", "{territory}", "vaughn-belen", "{file}", "sheet.csv")
	tested := map[string]bool{}
	for _, r := range routes {
		tested[r.route] = true
		method, path, _ := strings.Cut(fill.Replace(r.route), " ")
		for i, credential := range credentials {
			if got := s.script(credential.value).request(method, path, r.body); got.status != r.want[i] {
				t.Errorf("%s %s gave %s %d, want %d", r.route, r.body, credential.name, got.status, r.want[i])
			}
		}
	}
	s.must(chi.Walk(s.app.router, func(method, route string, _ http.Handler, _ ...func(http.Handler) http.Handler) error {
		if !tested[method+" "+route] {
			t.Errorf("%s %s is missing from this test", method, route)
		}
		return nil
	}))
}

func TestOneBrowserHoldsSeatsInSeveralShifts(t *testing.T) {
	s := newSite(t, PracticeLocal)
	first, second, third := s.create(emptyRailroadOrder), s.create(emptyRailroadOrder), s.create(emptyRailroadOrder)
	visitor := s.visitor()
	if id := visitor.get("/join/" + first.Seats[training.Dispatcher]).shiftID(); id != first.ID {
		t.Errorf("the link led to shift %s", id)
	}
	visitor.get("/join/" + second.Seats[training.Observer]).shiftID()
	visitor.get("/join/"+third.ID+"-wrong").want(http.StatusUnauthorized, "This link is not known here")
	visitor.get("/shifts/" + third.ID).want(http.StatusUnauthorized)

	visitor.get("/join/"+url.PathEscape(siteKey)).want(http.StatusOK, first.ID, second.ID, third.ID)
	for id, want := range map[string]string{first.ID: "dispatcher", second.ID: "observer", third.ID: "instructor"} {
		if got := visitor.status(id).Seat; got != want {
			t.Errorf("the browser is the %s, want the %s", got, want)
		}
	}
}

func TestWithNoKeyNobodyIsTheInstructor(t *testing.T) {
	s := newSite(t, PracticeLocal)
	s.stop()
	s.config.Key = ""
	s.start()
	s.script("").post("/api/shifts", emptyRailroadOrder).want(http.StatusUnauthorized)
	s.script("").with("Authorization", "Bearer ").post("/api/shifts", emptyRailroadOrder).want(http.StatusUnauthorized)
}

func TestCookiesAreGuarded(t *testing.T) {
	s := newSite(t, PracticeLocal)
	links := []string{"/join/" + s.create(emptyRailroadOrder).Seats[training.Dispatcher], "/join/" + url.PathEscape(siteKey)}
	check := func(c caller, secure bool) {
		t.Helper()
		for _, link := range links {
			cookies := c.get(link).want(http.StatusSeeOther).cookies
			if len(cookies) == 0 {
				t.Error("a link set no cookie")
			}
			for _, cookie := range cookies {
				if !cookie.HttpOnly || cookie.SameSite != http.SameSiteLaxMode || cookie.Secure != secure {
					t.Errorf("with secure %v, the cookie is %v", secure, cookie)
				}
			}
		}
	}
	check(s.script(""), false)
	check(s.script("").with("X-Forwarded-Proto", "https"), true)
	check(s.script("").with("X-Forwarded-Proto", "HTTPS, http"), true)
	check(s.script("").with("Forwarded", `for=192.0.2.1;proto="https"`), true)
	check(s.script("").with("Forwarded", "for=192.0.2.1;proto=http"), false)
	s.http.Close()
	s.http = httptest.NewTLSServer(s.app)
	check(s.script(""), true)
}

func TestRequestsFromOtherSitesAreRefused(t *testing.T) {
	s := newSite(t, PracticeLocal)
	visitor := s.visitor()
	id := visitor.practice("").shiftID()
	for _, foreign := range []caller{visitor.with("Sec-Fetch-Site", "cross-site"), visitor.with("Origin", "http://other.example")} {
		foreign.command(id, "code 52").want(http.StatusForbidden, `{"error":"requests from other sites`)
		foreign.practice("").want(http.StatusForbidden)
	}
	visitor.with("Origin", s.http.URL).command(id, "code 52").want(http.StatusOK, `{"seq":1`)
}
