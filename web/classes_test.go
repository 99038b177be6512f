package web

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

const firstMeetOrder = `{"scenario": "first-meet"}`

func (s *site) startClass(order string) (class classJSON) {
	s.t.Helper()
	s.script(siteKey).post("/api/classes", order).want(http.StatusCreated).decode(&class)
	return class
}

func (c caller) submit(path string, form url.Values) answer {
	c.site.t.Helper()
	return c.with("Content-Type", "application/x-www-form-urlencoded").post(path, form.Encode())
}

func (c caller) join(code, name string) answer {
	c.site.t.Helper()
	return c.submit("/join", url.Values{"code": {code}, "name": {name}})
}

func (s *site) wall(class classJSON) []wallRowJSON {
	s.t.Helper()
	var wall struct {
		classJSON
		Shifts []wallRowJSON
	}
	s.script(siteKey).get("/api" + class.Link).want(http.StatusOK).decode(&wall)
	return wall.Shifts
}

func (s *site) tellClass(class classJSON, body string) (outcomes []outcomeJSON) {
	s.t.Helper()
	s.script(siteKey).post("/api"+class.Link+"/commands", body).want(http.StatusOK).decode(&outcomes)
	return outcomes
}

func TestEachTraineeGetsAShiftOnTheSameSeed(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "waynoka-canadian", "seed": 42, "lamps": "conventional", "allow": {"clock": true}}`)
	first, second := s.visitor(), s.visitor()
	one := first.join(class.Code, "One").shiftID()
	two := second.join(" "+strings.ToLower(class.Code[:3]+" – "+class.Code[3:]), "Two").shiftID()

	lineUp := func(c caller, id string) string { return c.get("/shifts/" + id + "/lineup").want(http.StatusOK).body }
	key := s.script(siteKey)
	if one == two || lineUp(first, one) != lineUp(second, two) ||
		lineUp(first, one) != lineUp(key, s.create(`{"scenario": "waynoka-canadian", "seed": 42}`).ID) ||
		lineUp(first, one) == lineUp(key, s.create(`{"scenario": "waynoka-canadian", "seed": 43}`).ID) {
		t.Error("the two should have shifts of their own, with the trains of seed 42")
	}
	if first.connect(one).Face["Goodwin.W/normal"] != "lit" {
		t.Error("the lamps are not conventional")
	}
	first.command(one, "skip 1m").want(http.StatusOK)
	first.command(one, "why 52").want(http.StatusForbidden)
	first.get("/shifts/" + two).want(http.StatusUnauthorized)
	first.get(class.Link).want(http.StatusUnauthorized)
}

func TestATraineeGetsBackToTheirOwnSeatOnly(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(firstMeetOrder)
	trainee, namesake := s.visitor(), s.visitor()
	id := trainee.join(class.Code, "Peña").shiftID()
	namesake.join(class.Code, " PEÑA ").want(http.StatusConflict, "in this class already", `value=" PEÑA "`).without(id)
	namesake.get("/shifts/" + id).want(http.StatusUnauthorized)

	s.stop()
	s.start()
	trainee.get("/").want(http.StatusOK, "Back to your seat", `href="/shifts/`+id+`"`)
	if next := trainee.join(class.Code, "The next at this computer").shiftID(); next == id || trainee.join(class.Code, "peña").shiftID() != id {
		t.Error("a name should lead back to its own seat, and another name should not")
	}

	trainee.post("/sign-out", "").want(http.StatusOK).without(id)
	trainee.get("/shifts/" + id).want(http.StatusUnauthorized)
	trainee.get("/api/shifts/" + id).want(http.StatusUnauthorized)
	var fresh struct{ Token, Link string }
	s.script(siteKey).post("/api/shifts/"+id+"/seats", `{"seat": "dispatcher"}`).want(http.StatusCreated).decode(&fresh)
	if trainee.get(fresh.Link).shiftID() != id || s.script(fresh.Token).status(id).Seat != "dispatcher" {
		t.Error("a fresh link does not lead to the seat")
	}
}

func TestACodeExpiresAndCanBeReplaced(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "first-meet", "minutes": 0}`)
	s.visitor().join(class.Code, "Late").want(http.StatusForbidden, "has expired")
	s.script(siteKey).get(class.Link).want(http.StatusOK, "closed to newcomers").without(class.Code[:3] + " " + class.Code[3:])

	var renewed classJSON
	s.script(siteKey).post("/api"+class.Link+"/code", `{}`).want(http.StatusOK).decode(&renewed)
	s.visitor().join(class.Code, "Late").want(http.StatusNotFound, "No class has that code")
	var seat struct{ ID, Token, Link string }
	s.script("").post("/api/join", fmt.Sprintf(`{"code": %q, "name": "Late"}`, renewed.Code)).want(http.StatusCreated).decode(&seat)
	s.script(seat.Token).commands(seat.ID, "code 52")
}

func TestGuessingIsSlowedButLocksNoClassOut(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(firstMeetOrder)
	const room, outside = "192.0.2.1", "192.0.2.2"
	from := func(address string) caller { return s.visitor().with("X-Forwarded-For", address) }
	s.script(siteKey).with("X-Forwarded-For", room).get(class.Link).want(http.StatusOK)

	for _, address := range []string{room, outside} {
		guess := func() answer { return from(address).post("/api/join", `{"code": "AAAAAA", "name": "Guess"}`) }
		answered := 0
		for answered < 2*guessBurst && guess().status == http.StatusNotFound {
			answered++
		}
		if answered < guessBurst || answered == 2*guessBurst {
			t.Fatalf("%d wrong guesses were answered", answered)
		}
	}
	from(room).join(class.Code, "In the room").shiftID()
}

func TestBadOrdersForAClassAreExplained(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, shift := s.startClass(firstMeetOrder), "/api/shifts/"+s.create(firstMeetOrder).ID
	for _, c := range []struct{ path, body, want string }{
		{"/api/classes", `{}`, "give either"},
		{"/api/classes", `{"scenario": "none"}`, "first-meet, "},
		{"/api/classes", `{"scenario": "first-meet", "minutes": -1}`, "0 to 10080 minutes"},
		{"/api/classes", `{"scenario": "first-meet", "allow": true}`, "must be an object"},
		{"/api/classes", `{"scenario": "first-meet", "name": "a\nb"}`, "one line"},
		{"/api" + class.Link + "/commands", `{"command": "pause", "shifts": ["none"]}`, "no shift"},
		{"/api/join", `{"code": "` + class.Code + `", "name": " "}`, "give your name"},
		{shift + "/seats", `{"seat": "dispatcher-10"}`, "dispatcher-2 to dispatcher-9"},
		{shift + "/branches", `{}`, "seconds"},
		{shift + "/branches", `{"seconds": 1.5}`, "whole number"},
		{shift + "/branches", `{"seconds": 1}`, "from 0 to 0"},
		{shift + "/scenarios", `{"id": "exam"}`, "name"},
		{shift + "/scenarios", `{"id": "../exam", "name": "Exam"}`, "letters, digits and hyphens"},
	} {
		s.script(siteKey).post(c.path, c.body).want(http.StatusBadRequest, c.want)
	}
	s.script(siteKey).get("/classes/none").want(http.StatusNotFound, "no such class")
	s.script(siteKey).post("/api/shifts/none/seats", `{"seat": "observer"}`).want(http.StatusNotFound)
}

func TestTheWallShowsAndCommandsEveryShift(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(firstMeetOrder)
	ten, two := s.visitor(), s.visitor()
	tenID, twoID := ten.join(class.Code, "Desk 10").shiftID(), two.join(class.Code, "<b>Desk 2").shiftID()
	ten.connect(tenID)

	s.tellClass(class, `{"command": "speed 5"}`)
	s.tellClass(class, `{"command": "fail hot-box 23", "shifts": ["`+tenID+`"]}`)
	s.tellClass(class, `{"command": "skip 15m"}`)
	s.tellClass(class, `{"command": "remove 23", "shifts": ["`+twoID+`"]}`)
	if got := s.tellClass(class, `{"command": "hold 23"}`); len(got) != 2 || got[0].Error == "" || got[1].Error != "" {
		t.Errorf("holding a train that only one shift has gave %+v", got)
	}
	two.commands(twoID, "tell 5035E pass 52R", "tell 5035E correct")

	live := s.wall(class)
	if w := live[1]; w.ID != tenID || w.Seconds != 900 || w.Speed != 5 || !w.Paused || w.Delay == 0 || w.Calls == 0 || w.LongestWait == 0 ||
		w.Faults != 1 || w.Breaches != 0 || !slices.Equal(w.Connected, []training.Seat{training.Dispatcher}) {
		t.Errorf("the shift with the hot box is %+v", w)
	}
	if w := live[0]; w.Faults != 0 || w.Breaches == 0 || w.LastBreach == "" || len(w.Connected) != 0 {
		t.Errorf("the shift that passed a signal with nothing blocked is %+v", w)
	}
	for _, path := range []string{class.Link, class.Link + "/wall"} {
		s.script(siteKey).get(path).want(http.StatusOK, "&lt;b&gt;Desk 2", "09:25:00", "/shifts/"+tenID+"/console").without("<b>Desk")
	}

	s.stop()
	s.start()
	live[1].Connected = nil
	if stored := s.wall(class); fmt.Sprint(stored) != fmt.Sprint(live) {
		t.Errorf("with no shift loaded the wall is\n%+v\nwant\n%+v", stored, live)
	}
}

func TestTheInstructorSignsInByAForm(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "first-meet", "name": "Second trick"}`)
	instructor := s.visitor()
	instructor.submit("/sign-in", url.Values{"key": {"a wrong guess"}}).want(http.StatusUnauthorized, "That is not this server").without("a wrong guess")
	instructor.get("/").want(http.StatusOK).without("Second trick")
	instructor.submit("/sign-in", url.Values{"key": {siteKey + " "}}).want(http.StatusOK, "Start a class", "Second trick", class.Link)
	instructor.post("/sign-out", "").want(http.StatusOK).without("Second trick")
	instructor.get(class.Link).want(http.StatusUnauthorized)
}

func TestAnInstructorWhoTriedATraineesLinkStillHasTheConsole(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, instructor := s.create(firstMeetOrder), s.visitor()
	instructor.submit("/sign-in", url.Values{"key": {siteKey}})
	instructor.get("/join/" + shift.Seats[training.Dispatcher])
	instructor.get("/api/shifts/" + shift.ID + "/truth").want(http.StatusForbidden)
	instructor.get("/shifts/" + shift.ID + "/console").want(http.StatusOK)
	instructor.get("/api/shifts/" + shift.ID + "/truth").want(http.StatusOK)
}
