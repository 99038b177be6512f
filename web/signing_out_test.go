package web

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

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
	old, err := http.ParseSetCookie(seatCookie + "=" + bare.Seats[training.Instructor] + "; Path=" + deskPath(bare.ID))
	s.must(err)
	browser.client.Jar.SetCookies(address, []*http.Cookie{old})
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
