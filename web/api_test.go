package web

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/training"
)

type shiftStatus struct {
	ID, Seat, Time, Ended string
	Seconds, Speed        int
	Paused                bool
}

func (c caller) status(id string) (status shiftStatus) {
	c.site.t.Helper()
	c.get("/api/shifts/" + id).want(http.StatusOK).decode(&status)
	return status
}

func TestAShiftIsWorkedThroughTheAPI(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift := s.create(emptyRailroadOrder)
	instructor, dispatcher := s.script(shift.Seats[training.Instructor]), s.script(shift.Seats[training.Dispatcher])
	path := "/api/shifts/" + shift.ID

	before := dispatcher.status(shift.ID)
	if before.ID != shift.ID || !before.Paused || before.Seconds != 0 || before.Seat != "dispatcher" {
		t.Errorf("a new shift is %+v", before)
	}
	for _, list := range []string{"/os", "/commands"} {
		instructor.get(path+list).want(http.StatusOK, "[]")
	}

	lines := throughGoodwin("T1")
	instructor.commands(shift.ID, lines...)
	dispatcher.command(shift.ID, "switch Nowhere.W R").want(http.StatusBadRequest, "Nowhere")
	dispatcher.command(shift.ID, "switch Gage.W R").want(http.StatusOK, `{"seq":7`)

	after := dispatcher.status(shift.ID)
	start, err := time.Parse("2006-01-02T15:04:05", before.Time)
	s.must(err)
	if want := start.Add(20 * time.Minute).Format("2006-01-02T15:04:05"); after.Time != want || !after.Paused {
		t.Errorf("after a skip the shift is %+v, want it at %s", after, want)
	}

	var commands []commandJSON
	instructor.get(path + "/commands").want(http.StatusOK).decode(&commands)
	if len(commands) != 7 || commands[0] != (commandJSON{Seq: 1, Time: before.Time, Seat: training.Instructor, Command: lines[0]}) ||
		commands[6] != (commandJSON{Seq: 7, Time: after.Time, Seat: training.Dispatcher, Command: "switch Gage.W R"}) {
		t.Errorf("the commands are %+v", commands)
	}

	var records []osJSON
	dispatcher.get(path + "/os").want(http.StatusOK).decode(&records)
	if len(records) != 2 {
		t.Fatalf("the OS records are %+v", records)
	}
	for i, end := range []string{"Goodwin.W", "Goodwin.E"} {
		r := records[i]
		if r.Train != "T1" || r.ControlPoint != end || r.Direction != "east" || r.Track != "main" ||
			r.Entered <= before.Time || r.Left == nil || *r.Left <= r.Entered {
			t.Errorf("the record at %s is %+v", end, r)
		}
	}

	dispatcher.get(path+"/complete?line=code+Goodw").want(http.StatusOK, `"code Goodwin.W"`)
	dispatcher.get(path+"/complete?line=zzz").want(http.StatusOK, "[]")
}

func TestTheClockIsTheDispatchersOnlyInPractice(t *testing.T) {
	s := newSite(t, PracticeLocal)
	for order, want := range map[string]int{
		`{"scenario": "first-meet"}`: http.StatusForbidden,
		`{"scenario": "First-Meet", "practice": true, "lamps": "conventional", "seed": 9, "trainee": "Ann"}`: http.StatusOK,
	} {
		shift := s.create(order)
		for _, line := range []string{"skip 1m", "why Goodwin.W"} {
			s.script(shift.Seats[training.Dispatcher]).command(shift.ID, line).want(want)
			s.script(shift.Seats[training.Observer]).command(shift.ID, line).want(http.StatusForbidden)
		}
	}
}

func TestBadRequestsAreExplainedAndChangeNothing(t *testing.T) {
	s := newSite(t, PracticeLocal)
	instructor := s.script(siteKey)
	for body, want := range map[string]string{
		``:                                 "one whole JSON object",
		`[]`:                               "one whole JSON object",
		`{"scenario": first}`:              "not JSON at byte",
		`{"scenario": "first-meet"} {}`:    "goes on after",
		`{"senario": "first-meet"}`:        `unknown field, "senario"`,
		`{}`:                               `either "scenario"`,
		`{"scenario":"a","territory":"b"}`: `either "scenario"`,
		`{"scenario": "second-meet"}`:      "first-meet, ",
		`{"territory": "../go.mod"}`:       "vaughn-belen, waynoka-canadian",
		`{"scenario": "first-meet", "seed": 1.5}`:                                   `"seed" must be a whole number`,
		`{"scenario": "first-meet", "lamps": "bright"}`:                             "dark or conventional",
		`{"scenario": "first-meet", "trainee": "\u001b[2J"}`:                        "control characters",
		`{"scenario": "first-meet", "trainee": "` + strings.Repeat("é", 101) + `"}`: "longer than 100",
	} {
		var got struct{ Error string }
		instructor.post("/api/shifts", body).want(http.StatusBadRequest).decode(&got)
		if !strings.Contains(got.Error, want) {
			t.Errorf("%s gave %q, want %q", body, got.Error, want)
		}
	}
	instructor.get("/").want(http.StatusOK).without("/shifts/")

	id := s.create(emptyRailroadOrder).ID
	path := "/api/shifts/" + id
	for status, answers := range map[int][]answer{
		http.StatusBadRequest:            {instructor.post(path+"/commands", `{}`), instructor.get(path + "/ws")},
		http.StatusRequestEntityTooLarge: {instructor.command(id, strings.Repeat("x", maxMessageBytes))},
		http.StatusMethodNotAllowed:      {instructor.request(http.MethodDelete, path, ""), instructor.get("/api/shifts")},
		http.StatusNotFound: {
			instructor.get("/api/nothing"), instructor.get("/api/shifts/nope"), instructor.get("/api/shifts/nope/commands"),
			instructor.get("/api/shifts/nope/os"), instructor.command("nope", "pause"),
		},
	} {
		for _, a := range answers {
			a.want(status, `{"error":"`).decode(&struct{ Error string }{})
		}
	}
	instructor.get(path+"/commands").want(http.StatusOK, "[]")
}

func TestAShiftResumesPausedAfterARestart(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift := s.create(emptyRailroadOrder)
	instructor := s.script(shift.Seats[training.Instructor])
	instructor.commands(shift.ID, throughGoodwin("T1")...)
	instructor.commands(shift.ID, "speed 2", "resume")
	records := instructor.get("/api/shifts/" + shift.ID + "/os").body
	before := instructor.status(shift.ID)

	s.stop()
	s.start()

	if after := instructor.status(shift.ID); !after.Paused || after.Seconds < before.Seconds || after.Speed != 2 {
		t.Errorf("the shift was %+v, and is now %+v", before, after)
	}
	instructor.get("/api/shifts/"+shift.ID+"/os").want(http.StatusOK, records)
	instructor.command(shift.ID, "code Goodwin.W").want(http.StatusOK, `{"seq":9`)
}
