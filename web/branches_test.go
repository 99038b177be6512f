package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

type createdBranch struct {
	ID, Link string
	Seconds  int
}

func (c caller) branch(id, moment string) (branch createdBranch) {
	c.site.t.Helper()
	c.post("/api/shifts/"+id+"/branches", moment).want(http.StatusCreated).decode(&branch)
	return branch
}

func TestATraineeIsLedToTheBranch(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, key := s.startClass(`{"scenario": "first-meet", "allow": {"why": true}}`), s.script(siteKey)
	trainee, classmate := s.visitor(), s.visitor()
	first := trainee.join(class.Code, "One").shiftID()
	classmate.join(class.Code, "Two").shiftID()
	key.commands(first, "resume", "skip 10m", "end")

	branch := key.branch(first, `{"seconds": 240}`)
	trainee.get("/").want(http.StatusOK, "Try again from 09:14", `href="/shifts/`+branch.ID+`"`)
	if got := trainee.status(branch.ID); got.Seat != "dispatcher" || got.Seconds != 240 || !got.Paused || got.Ended != "" {
		t.Errorf("to the trainee the branch is %+v", got)
	}
	if trainee.join(class.Code, "One").shiftID() != branch.ID || trainee.status(first).Ended == "" {
		t.Error("joining again should lead to the branch, and the first shift should still be there, ended")
	}
	classmate.get("/shifts/" + branch.ID).want(http.StatusUnauthorized)
	trainee.post("/api/shifts/"+branch.ID+"/branches", `{"seconds": 0}`).want(http.StatusForbidden)

	if w := s.wall(class); len(w) != 3 || w[0].ID != branch.ID || !w[0].Latest || w[0].Parent != first || w[0].Trainee != "One" || w[1].Latest {
		t.Errorf("the wall is %+v", w)
	}
	if got := s.tellClass(class, `{"command": "pause"}`); len(got) != 2 || got[0].ID != branch.ID {
		t.Errorf("a command to all went to %+v", got)
	}

	// No moment comes before what the class allows.
	twig := key.branch(branch.ID, `{"seconds": 0, "seq": 0}`)
	trainee.command(twig.ID, "why 52").want(http.StatusOK)
	s.script(strings.TrimPrefix(twig.Link, "/join/")).get("/api/shifts/" + branch.ID).want(http.StatusForbidden)
}

func TestASocketIsToldOfItsOwnShiftsBranch(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, key := s.startClass(firstMeetOrder), s.script(siteKey)
	trainee, classmate := s.visitor(), s.visitor()
	first, other := trainee.join(class.Code, "One").shiftID(), classmate.join(class.Code, "Two").shiftID()
	key.commands(first, "skip 10m")
	told := func(socket *socketClient, id, from string) {
		t.Helper()
		m := socket.next()
		for m.Type == "diff" && m.N < 10 {
			m = socket.next()
		}
		if m.Type != "branched" || m.Shift != id || m.From != "1947-03-11T"+from {
			t.Errorf("the socket heard %+v, want shift %s from %s", m, id, from)
		}
	}

	open, untold := trainee.connect(first), []*socketClient{classmate.connect(other)}
	branch := key.branch(first, `{"seconds": 240}`)
	told(open, branch.ID, "09:14:00")
	told(trainee.connect(first), branch.ID, "09:14:00")

	// A second try from the first shift reaches a trainee who has gone on to the first try.
	atBranch := trainee.connect(branch.ID)
	sibling := key.branch(first, `{"seconds": 60}`)
	told(atBranch, sibling.ID, "09:11:00")

	// This token opens the branch and not its sibling.
	narrow := s.script(s.seat(branch.ID, training.Dispatcher)).connect(branch.ID)
	for _, socket := range append(untold, classmate.connect(other), trainee.connect(sibling.ID), narrow) {
		for range 10 {
			socket.send("code 52")
		}
		if strings.Contains(socket.heard.String(), "branched") {
			t.Errorf("a socket was told of a branch that is not its own: %s", socket.heard.String())
		}
	}
}

func TestAnInstructorsSeatOpensTheBranchesConsole(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, instructor := s.create(firstMeetOrder), s.visitor()
	instructor.get("/join/" + shift.Seats[training.Instructor])
	instructor.get("/shifts/" + instructor.branch(shift.ID, `{"seconds": 0}`).ID + "/console").want(http.StatusOK)
}

func TestInPracticeTheDispatcherMayBranch(t *testing.T) {
	s := newSite(t, PracticeLocal)
	visitor := s.visitor()
	first := visitor.practice("").shiftID()
	visitor.commands(first, "skip 5m")
	branch := visitor.branch(first, `{"seconds": 60}`)
	if visitor.get(branch.Link).shiftID() != branch.ID || visitor.status(branch.ID).Seat != "dispatcher" {
		t.Error("the link should seat a dispatcher in the branch, and no more than that")
	}
	visitor.commands(branch.ID, "skip 1m")

	watched := s.create(`{"scenario": "first-meet", "practice": true}`)
	s.script(watched.Seats[training.Observer]).post("/api/shifts/"+watched.ID+"/branches", `{"seconds": 0}`).want(http.StatusForbidden)
}

func TestASavedScenarioIsTheInstructorsToGiveAgain(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift, instructor, key := s.create(firstMeetOrder), s.visitor(), s.script(siteKey)
	instructor.get("/join/" + shift.Seats[training.Instructor])
	instructor.commands(shift.ID, "skip 2m", "fail switch-motor 51")
	save := "/api/shifts/" + shift.ID + "/scenarios"
	instructor.post(save, `{"id": "Exam", "name": "Peña: \"the\" #1 exam"}`).want(http.StatusCreated, `"/api/scenarios/exam"`)
	instructor.post(save, `{"id": "exam", "name": "Another"}`).want(http.StatusConflict)
	instructor.post(save, `{"id": "first-meet", "name": "Another"}`).want(http.StatusConflict)
	instructor.get("/api/scenarios/exam").want(http.StatusOK, "fail switch-motor")

	s.stop()
	s.start()
	key.get("/").want(http.StatusOK, `<option value="exam">Peña: &#34;the&#34; #1 exam`, `href="/api/scenarios/exam"`)
	key.get("/api/scenarios").want(http.StatusOK, `"id":"first-meet"`, `"id":"exam"`)
	key.get("/api/scenarios/first-meet").want(http.StatusOK, "id: first-meet")
	key.get("/api/scenarios/none").want(http.StatusNotFound)
	s.create(`{"scenario": "exam"}`)
	class, trainee := s.startClass(`{"scenario": "exam"}`), s.visitor()
	trainee.join(class.Code, "One").shiftID()
	for _, want := range []int{0, 1} {
		s.tellClass(class, `{"command": "skip 70s"}`)
		if w := s.wall(class)[0]; w.Faults != want {
			t.Errorf("at %d s there are %d failures, want %d", w.Seconds, w.Faults, want)
		}
	}

	s.visitor().get("/").want(http.StatusOK).without("exam")
	trainee.practice("scenario=exam").want(http.StatusBadRequest, "There is no scenario")
	trainee.get("/api/scenarios/exam").want(http.StatusUnauthorized)
	s.script(shift.Seats[training.Dispatcher]).get("/api/scenarios/exam").want(http.StatusForbidden)
	s.script(s.create(firstMeetOrder).Seats[training.Instructor]).get("/api/scenarios/exam").want(http.StatusForbidden)
}
