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
	visitor.get("/course").want(http.StatusOK, "1 of 12 done", "Failed, with")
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
