package web

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"nhooyr.io/websocket"

	"github.com/highball/highball/training"
)

func (s *site) instructor() caller {
	s.t.Helper()
	browser := s.visitor()
	browser.submit("/sign-in", url.Values{"key": {siteKey}}).want(http.StatusOK, "Signed in as the instructor")
	return browser
}

// copied returns a script with the cookies that a browser would now send to a path, which it keeps whatever it is told.
func (c caller) copied(path string) caller {
	c.site.t.Helper()
	address, err := url.Parse(c.site.http.URL + path)
	c.site.must(err)
	var pairs []string
	for _, cookie := range c.client.Jar.Cookies(address) {
		pairs = append(pairs, cookie.String())
	}
	return c.site.script("").with("Cookie", strings.Join(pairs, "; "))
}

func (c *socketClient) wantTurnedOut() {
	c.site.t.Helper()
	for {
		if _, err := c.read(); err != nil {
			if websocket.CloseStatus(err) != websocket.StatusPolicyViolation {
				c.site.t.Errorf("the socket ended with %v", err)
			}
			return
		}
	}
}

func TestSigningOutEndsTheSeatsThatTheSignInGave(t *testing.T) {
	s := newSite(t, PracticeClosed)
	browser, elsewhere := s.instructor(), s.instructor()
	var shift createdShift
	browser.post("/api/shifts", firstMeetOrder).want(http.StatusCreated).decode(&shift)
	var branch, othersBranch createdBranch
	browser.post("/api/shifts/"+shift.ID+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&branch)
	elsewhere.post("/api/shifts/"+shift.ID+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&othersBranch)
	var given struct{ Token, Link string }
	browser.post("/api/shifts/"+branch.ID+"/seats", `{"seat": "dispatcher"}`).want(http.StatusCreated).decode(&given)
	lesson := browser.post("/course/lesson-first-meet", "").shiftID()
	held := []string{
		browser.get(branch.Link).shiftID(), browser.get(joinPath(shift.Seats[training.Instructor])).shiftID(),
		browser.practice("").shiftID(), lesson, browser.submit(deskPath(lesson)+"/again", nil).shiftID(),
	}
	browser.post("/api/shifts/"+shift.ID+"/scenarios", `{"id": "exam", "name": "Exam"}`).want(http.StatusCreated)
	paths := []string{scenarioPath("exam")}
	lost := []*socketClient{s.script(strings.TrimPrefix(branch.Link, "/join/")).connect(branch.ID), browser.connect(othersBranch.ID)}
	for _, id := range held {
		paths, lost = append(paths, deskPath(id), "/api"+deskPath(id)), append(lost, browser.connect(id))
	}
	copies := map[string]caller{}
	for _, path := range paths {
		copies[path] = browser.copied(path)
		copies[path].get(path).want(http.StatusOK)
	}
	kept := []*socketClient{s.script(given.Token).connect(branch.ID), elsewhere.connect(shift.ID)}

	browser.post("/sign-out", "").want(http.StatusOK).without("Forget my seats")

	for path, copied := range copies {
		browser.get(path).want(http.StatusUnauthorized)
		copied.get(path).want(http.StatusUnauthorized)
	}
	s.visitor().get(branch.Link).want(http.StatusUnauthorized)
	for _, socket := range lost {
		socket.wantTurnedOut()
	}
	for _, socket := range kept {
		if got := socket.send("code 52")[0]; got.Type != "ack" {
			t.Errorf("someone else's socket was answered %+v", got)
		}
	}
	s.visitor().get(othersBranch.Link).shiftID()
	s.visitor().get(joinPath(shift.Seats[training.Instructor])).shiftID()
	// The next trainee at this computer.
	if seat := browser.status(browser.get(given.Link).shiftID()).Seat; seat != "dispatcher" {
		t.Errorf("the trainee is seated as %s", seat)
	}
}

func TestForgettingSeatsLeavesNothing(t *testing.T) {
	s := newSite(t, PracticeLocal)
	browser := s.visitor()
	browser.get("/").without("Forget my seats")
	first := s.create(emptyRailroadOrder)
	// This cookie is as the first release left it.
	bare := s.create(emptyRailroadOrder)
	address, err := url.Parse(s.http.URL)
	s.must(err)
	browser.client.Jar.SetCookies(address, []*http.Cookie{{Name: seatCookie, Value: bare.Seats[training.Instructor], Path: deskPath(bare.ID)}})
	browser.get(deskPath(bare.ID)).want(http.StatusOK)

	ids := []string{bare.ID, browser.get(joinPath(first.Seats[training.Instructor])).shiftID()}
	browser.get("/").want(http.StatusOK, "Forget my seats")
	class := s.startClass(emptyRailroadOrder)
	for n := range seatsRemembered + 1 {
		ids = append(ids, browser.join(class.Code, fmt.Sprint("Trainee ", n)).shiftID())
	}
	browser.submit("/course", url.Values{"trainee": {"Trainee 0"}}).want(http.StatusOK, "Trainee 0")
	socket := browser.connect(ids[2])

	browser.post("/sign-out", "").want(http.StatusOK).without("Forget my seats")
	socket.wantTurnedOut()
	browser.get("/course").without("Trainee 0")
	browser.get("/shifts").without("Trainee 0")
	for range 2 { // The second time, the next trainee has sat down.
		for _, id := range ids {
			browser.get(deskPath(id)).want(http.StatusUnauthorized)
			browser.get("/api" + deskPath(id)).want(http.StatusUnauthorized)
		}
		browser.join(class.Code, "Next").shiftID()
	}
	browser.get(joinPath(first.Seats[training.Instructor])).shiftID()
}

// direct hands requests straight to a handler. No network is in the way, so a test can hold the clock.
type direct struct{ http.Handler }

func (d direct) RoundTrip(r *http.Request) (*http.Response, error) {
	recorder := httptest.NewRecorder()
	served := httptest.NewRequestWithContext(r.Context(), r.Method, r.URL.String(), r.Body)
	served.Header = r.Header
	d.ServeHTTP(recorder, served)
	response := recorder.Result()
	response.Request = r
	return response, nil
}

// onHeldClock runs a test on a site for which time passes only by [time.Sleep], and then at once.
func onHeldClock(t *testing.T, test func(*site)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		s := newSite(t, PracticeClosed)
		s.http.Close()
		s.http.Client().Transport = direct{s.app}
		test(s)
	})
}

func TestASignInEndsWhenIdleOrAWeekOld(t *testing.T) {
	onHeldClock(t, func(s *site) {
		shift, idle, busy := s.create(firstMeetOrder), s.instructor(), s.instructor()
		var branch createdBranch
		idle.post("/api/shifts/"+shift.ID+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&branch)
		idle.get(joinPath(shift.Seats[training.Instructor])).shiftID()
		began := time.Now()

		time.Sleep(4*time.Hour - time.Second)
		busy.get("/api/classes").want(http.StatusOK)
		s.script("").get(branch.Link).want(http.StatusSeeOther)
		time.Sleep(time.Second)
		for _, path := range []string{"/api/classes", "/api/classes", deskPath(shift.ID), branch.Link} {
			idle.get(path).want(http.StatusUnauthorized)
		}

		for time.Since(began) < 7*24*time.Hour {
			busy.get("/api/classes").want(http.StatusOK)
			time.Sleep(2 * time.Hour)
		}
		busy.get("/api/classes").want(http.StatusUnauthorized)
		s.script(shift.Seats[training.Instructor]).get("/api" + deskPath(shift.ID)).want(http.StatusOK)
	})
}

func TestACodeWorksForItsMinutesAndNoLonger(t *testing.T) {
	onHeldClock(t, func(s *site) {
		class, early := s.startClass(emptyRailroadOrder), s.visitor()
		time.Sleep(2*time.Hour - time.Second)
		id := early.join(class.Code, "Early").shiftID()
		time.Sleep(time.Second)
		s.visitor().join(class.Code, "Late").want(http.StatusForbidden, "has expired")

		s.script(siteKey).post("/api"+class.Link+"/code", `{"minutes": 5}`).want(http.StatusOK).decode(&class)
		time.Sleep(5*time.Minute - time.Second)
		s.visitor().join(class.Code, "Late").shiftID()
		time.Sleep(time.Second)
		s.visitor().join(class.Code, "Later").want(http.StatusForbidden, "has expired")
		early.get(deskPath(id)).want(http.StatusOK)
	})
}

func TestAClosedClassSaysThatItIsClosed(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, trainee := s.startClass(emptyRailroadOrder), s.visitor()
	id := trainee.join(class.Code, "Early").shiftID()
	s.script(siteKey).post("/api"+class.Link+"/code", `{"minutes": 0}`).want(http.StatusOK, `"open":false`)
	s.visitor().join(class.Code, "Late").want(http.StatusForbidden, "closed to newcomers")
	if back := trainee.join(class.Code, "Early").shiftID(); back != id {
		t.Errorf("a trainee who had joined came back to %s", back)
	}
}

func TestRevokingSaysHowManyTokensItEnded(t *testing.T) {
	s := newSite(t, PracticeClosed)
	id := s.create(emptyRailroadOrder).ID
	s.seat(id, training.Observer)
	for _, c := range [][2]string{{"dispatcher-3", "0"}, {"observer", "2"}, {"observer", "0"}} {
		s.script(siteKey).post("/api/shifts/"+id+"/seats/revoke", `{"seat": "`+c[0]+`"}`).want(http.StatusOK, `"tokens":`+c[1])
	}
}

func TestANoteSentTwiceIsStoredOnce(t *testing.T) {
	onHeldClock(t, func(s *site) {
		id, key := s.create(firstMeetOrder).ID, s.script(siteKey)
		key.commands(id, "skip 2m")
		var clocks []string
		for _, at := range []time.Duration{0, time.Minute} {
			summary, err := s.app.store.Shift(s.t.Context(), id)
			s.must(err)
			clocks = append(clocks, summary.Start.Add(at).Format("15:04"))
		}
		for route, page := range map[string]string{"/comments": "/debrief", "/remarks": "/sheet"} {
			add := func(text, clock string, want int) {
				s.t.Helper()
				key.submit(deskPath(id)+route, url.Values{"text": {text}, "time": {clock}}).want(http.StatusSeeOther)
				if got := strings.Count(key.get(deskPath(id)+page).body, text); got != want {
					s.t.Errorf("%s has %q %d times, want %d", page, text, got, want)
				}
			}
			add("Well met"+route, "", 1)
			key.commands(id, "skip 1s")
			add("Well met"+route, "", 1)
			add("Held"+route, clocks[0], 1)
			add("Held"+route, clocks[0], 1)
			add("Held"+route, clocks[1], 2)
			time.Sleep(30 * time.Second)
			add("Well met"+route, "", 2)
		}
	})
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
