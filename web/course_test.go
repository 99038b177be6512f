package web

import (
	"net/http"
	"testing"
)

func TestProgressIsKeptForEachTraineeAcrossARestart(t *testing.T) {
	site := newSite(t, PracticeLocal)
	visitor := site.visitor().with("Content-Type", "application/x-www-form-urlencoded")
	visitor.post("/course", "trainee=%3Cb%3ETrainee+1").want(http.StatusOK, "0 of 12 done", "&lt;b&gt;Trainee 1")
	id := visitor.post("/course/lesson-first-meet", "").shiftID()
	desk := visitor.with("Content-Type", "application/json")
	desk.commands(id, "coach next", "switch 51 R", "signal 52 R", "code 52", "coach skip", "signal 56 L", "code 56")

	site.stop()
	site.start()
	visitor.get("/course").want(http.StatusOK, "0 of 12 done", `href="/shifts/`+id+`"`)
	desk.commands(id, "coach skip", "coach skip", "switch 51 N", "signal 52 L", "code 52", "coach skip", "coach skip",
		"switch 55 R", "signal 56 R", "code 56", "coach skip", "coach skip")
	visitor.get("/course").want(http.StatusOK, "1 of 12 done").without(id)
	site.visitor().get("/course").want(http.StatusOK, "0 of 12 done")

	// A trick that is sat through, and not worked, does not count.
	trick := visitor.post("/course/lesson-trick", "").shiftID()
	desk.commands(trick, "coach next", "coach next", "coach next", "skip 8h")
	visitor.get("/course").want(http.StatusOK, "1 of 12 done", "Failed.").without("Failed, with")
	visitor.get("/shifts/"+trick+"/debrief").want(http.StatusOK, `href="/course"`)
	site.script(siteKey).get("/").want(http.StatusOK, "Signed in as the instructor", `href="/course"`)

	visitor.post("/course/first-meet", "").want(http.StatusNotFound)
	visitor.post("/course", "trainee=%07").want(http.StatusBadRequest, "control characters")
}

func TestTheCourseIsClosedWithPractice(t *testing.T) {
	visitor := newSite(t, PracticeClosed).visitor()
	visitor.get("/").want(http.StatusOK).without(`href="/course"`)
	visitor.get("/course").want(http.StatusForbidden)
	visitor.post("/course/lesson-dark-panel", "").want(http.StatusForbidden)
	visitor.get("/glossary").want(http.StatusOK, "Time locking")
}

func TestATraineeInAClassBeginsALessonAgain(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "lesson-first-meet", "allow": {"clock": true}}`)
	trainee := s.visitor()
	first := trainee.join(class.Code, "Trainee 1").shiftID()
	trainee.commands(first, "coach next", "signal 52 R", "code 52", "skip 15m")
	trainee.command(first, "coach skip").want(http.StatusBadRequest, "no lesson is going on")
	trainee.get(deskPath(first)).want(http.StatusOK, "Begin again", deskPath(first)+"/again")

	second := trainee.submit(deskPath(first)+"/again", nil).shiftID()
	s.script(siteKey).get(class.Link+"/wall").want(http.StatusOK, "Step 1 of", "Begun again", "Lost at step 2 of")
	trainee.commands(second, "coach next", "switch 51 R", "signal 52 R", "code 52", "coach skip")
	if rows := s.wall(class); len(rows) != 2 || rows[0].ID != second || rows[0].Trainee != "Trainee 1" || !rows[0].Latest {
		t.Errorf("the wall has %+v", rows)
	}
	if back := trainee.join(class.Code, "Trainee 1").shiftID(); back != second {
		t.Errorf("joining again leads to %s, not to the new try", back)
	}

	for range mostTries - 2 {
		second = trainee.submit(deskPath(second)+"/again", nil).shiftID()
	}
	trainee.submit(deskPath(second)+"/again", nil).want(http.StatusConflict, "from the console")

	trick := trainee.join(s.startClass(`{"scenario": "lesson-trick"}`).Code, "Trainee 1").shiftID()
	trainee.get(deskPath(trick)).want(http.StatusOK).without("Begin again")
	trainee.submit(deskPath(trick)+"/again", nil).want(http.StatusConflict, "not assessed")
}

func TestTheWallShowsEachTraineesStep(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "lesson-overtaking", "allow": {"clock": true}}`)
	for name, lines := range map[string][]string{
		"Reading": nil,
		"Working": {"coach next", "switch 51 R", "signal 52 R", "code 52", "coach skip"},
		"Astray":  {"coach next", "signal 52 R", "code 52", "skip 15m"},
	} {
		trainee := s.visitor()
		trainee.commands(trainee.join(class.Code, name).shiftID(), lines...)
	}
	for range 2 { // After a restart no shift is loaded, and the steps are the stored ones.
		s.script(siteKey).get(class.Link+"/wall").want(http.StatusOK, "Step 1 of 8", "Step 3 of 8", "Lost at step 3 of 8", "took the main track")
		s.stop()
		s.start()
	}

	plain := s.startClass(firstMeetOrder)
	s.visitor().join(plain.Code, "Trainee 1")
	s.script(siteKey).get(plain.Link+"/wall").want(http.StatusOK, "Trainee 1").without("<progress")
}
