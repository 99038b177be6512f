package web

import (
	"net/http"
	"testing"

	"github.com/highball/highball/training"
)

func TestALessonFinishedInAClassCounts(t *testing.T) {
	s := newSite(t, PracticeLocal)
	class := s.startClass(`{"scenario": "lesson-first-meet", "allow": {"clock": true}}`)
	trainee, idle := s.visitor(), s.visitor()
	trainee.commands(trainee.join(class.Code, "Trainee 1").shiftID(),
		"coach next", "switch 51 R", "signal 52 R", "code 52", "coach skip", "signal 56 L", "code 56", "coach skip", "coach skip",
		"switch 51 N", "signal 52 L", "code 52", "coach skip", "coach skip", "switch 55 R", "signal 56 R", "code 56", "coach skip", "coach skip")
	never := idle.join(class.Code, "Trainee 2").shiftID()

	instructor := s.script(siteKey)
	instructor.get(class.Link+"/progress").want(http.StatusOK, "1 passed, 0 failed, 1 incomplete", "score-bar")
	instructor.get("/progress?trainee=Trainee+2").want(http.StatusOK, "—").without("score-bar")
	instructor.get(deskPath(never)+"/debrief").want(http.StatusOK, "no score").without("Full marks")
	trainee.get("/course").want(http.StatusOK, "1 of 12 done")
	idle.get("/course").want(http.StatusOK, "0 of 12 done")
}

func TestEachDeskHasItsOwnDebrief(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift := s.create(`{"scenario": "first-meet", "trainee": "Trainee 1"}`)
	at, instructor, first := deskPath(shift.ID), s.script(siteKey), s.script(shift.Seats[training.Dispatcher])
	var seat map[string]string
	instructor.post("/api"+at+"/seats", `{"seat": "dispatcher-2"}`).want(http.StatusCreated).decode(&seat)
	second := s.script(seat["token"])

	first.commands(shift.ID, "switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56")
	instructor.commands(shift.ID, "skip 10m", "hand Canadian Waynoka to dispatcher-2", "skip 5m")
	second.commands(shift.ID, "tell 23 pass 52LA", "tell 23 correct")
	instructor.commands(shift.ID, "skip 65m")
	instructor.get(at+"/debrief?desk=dispatcher-2").want(http.StatusOK, "fails the shift")
	instructor.commands(shift.ID, "end")

	for range 2 { // After a restart they are the stored ones.
		first.get(at+"/debrief").want(http.StatusOK, "Desk 1 is judged on Canadian to Waynoka, from 09:10 to 09:20 (10 min).", "No rule was broken").without("?desk=")
		second.get(at+"/debrief").want(http.StatusOK, "Desk 2 is judged", "09:20 to 10:30", "Failed", "fails the shift").without("Trainee 1")
		second.get(at+"/export/debrief.json").want(http.StatusOK, `"seat": "dispatcher-2"`, `"verdict": "failed"`)
		instructor.get(at+"/debrief").want(http.StatusOK, "Desk 1 is judged", "/debrief?desk=dispatcher-2")
		instructor.get(at+"/debrief?desk=dispatcher-2").want(http.StatusOK, "Desk 2 is judged", "debrief.json?desk=dispatcher-2")
		instructor.get(at+"/export/debrief.pdf?desk=dispatcher-2").want(http.StatusOK, "%PDF")
		instructor.get("/progress?trainee=Trainee+1").want(http.StatusOK, "0 failed", "10 min").without("1 h 20")
		s.stop()
		s.start()
	}
	first.get(at + "/debrief?desk=dispatcher-2").want(http.StatusForbidden)
	first.get(at + "/export/debrief.json?desk=dispatcher-2").want(http.StatusForbidden)
	instructor.get(at+"/debrief?desk=dispatcher-3").want(http.StatusNotFound, "use dispatcher or dispatcher-2")
	instructor.get("/shifts").want(http.StatusOK, "10 min").without("1 h 20")
}

func TestTheWallCountsOnlyTheTraineesBreaches(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, trainee := s.startClass(firstMeetOrder), s.visitor()
	id := trainee.join(class.Code, "Trainee 1").shiftID()
	s.script(siteKey).commands(id, "skip 10m", "tell 23 throw 55 R", "tell 23 correct")
	if row := s.wall(class)[0]; row.Breaches != 0 {
		t.Errorf("after the instructor's breach the wall has %+v", row)
	}
	trainee.commands(id, "tell 5035E throw 51 R", "tell 5035E correct")
	if row := s.wall(class)[0]; row.Breaches != 1 {
		t.Errorf("after his own the wall has %+v", row)
	}
	s.script(siteKey).get(deskPath(id)+"/export/debrief.json").want(http.StatusOK, `"rules_broken": 1`, `"seat": "instructor"`)
}

func TestALateStartShowsItsOwnHours(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, instructor := s.create(`{"scenario": "waynoka-canadian", "start": "22:30", "trainee": "Trainee 1"}`), s.script(siteKey)
	instructor.commands(shift.ID, "skip 100m", "end")
	for _, page := range []string{"/shifts", "/progress?trainee=Trainee+1", deskPath(shift.ID) + "/debrief"} {
		instructor.get(page).want(http.StatusOK, "1 h 40 min").without("18 h")
	}
	instructor.get(deskPath(shift.ID)+"/review-pens").want(http.StatusOK, ", 22:30 to ")
}
