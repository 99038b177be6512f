package web

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"reflect"
	"testing"

	"github.com/highball/highball/training"
)

func TestTheReplayOpensToItsDispatcherWhenTheShiftIsOver(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift, other := s.create(emptyRailroadOrder), s.create(emptyRailroadOrder)
	try := func(credential string, status int) {
		t.Helper()
		for _, page := range []string{"replay", "review-graph", "review-pens"} {
			s.script(credential).get("/shifts/" + shift.ID + "/" + page).want(status)
			s.script(credential).get("/api/shifts/" + shift.ID + "/" + page).want(status)
		}
	}
	try(siteKey, http.StatusOK)
	try(shift.Seats[training.Dispatcher], http.StatusForbidden)
	s.script(siteKey).commands(shift.ID, "end")
	try(shift.Seats[training.Dispatcher], http.StatusOK)
	try(shift.Seats[training.Observer], http.StatusForbidden)
	try(other.Seats[training.Dispatcher], http.StatusForbidden)
	try("", http.StatusUnauthorized)

	s.visitor().get("/shifts").want(http.StatusOK).without(shift.ID)
	trainee := s.visitor()
	trainee.get("/join/" + shift.Seats[training.Dispatcher])
	trainee.get("/shifts").want(http.StatusOK, shift.ID+"/replay").without(other.ID)
	for _, query := range []string{"replay?at=soon", "review-graph?left=NaN", "review-pens?to=99999999999"} {
		trainee.get("/api/shifts/"+shift.ID+"/"+query).want(http.StatusBadRequest, "must be")
	}
	trainee.get("/shifts?from=yesterday").want(http.StatusBadRequest, "must be a date")
}

func TestTheChartsShowWhatHappened(t *testing.T) {
	s := newSite(t, PracticeLocal)
	id, instructor := s.create(`{"scenario": "first-meet"}`).ID, s.script(siteKey)
	api := "/api/shifts/" + id
	// What was read before the rest happened must not be shown after.
	instructor.get(api + "/review-graph").want(http.StatusOK).without(" met ")
	instructor.commands(id, "hand back", "fail power Belva.W for 5m", "foreman F1 Heman.E.block for 10m", "skip 1h")

	for chart, phrases := range map[string][]string{
		"review-graph": {"5035E met ", "Failure: The a.c. power is off (the west end of Belva), 09:10 to 09:15 (5 min)", "Foreman F1 had track and time on", "/replay?at=0"},
		"review-pens":  {"Pen 52, the west end of Goodwin", "5035E by the west end of Goodwin"},
	} {
		s.must(xml.Unmarshal([]byte(instructor.get(api+"/"+chart).want(http.StatusOK, phrases...).body), new(struct{})))
	}
	instructor.get(api + "/review-graph?from=3000&to=3600").want(http.StatusOK).without("Failure:")
}

func TestTryingAgainBeginsWithTheMomentThatWasShown(t *testing.T) {
	s := newSite(t, PracticeLocal)
	id, instructor := s.create(`{"scenario": "first-meet"}`).ID, s.script(siteKey)
	instructor.commands(id, "hand back", "skip 30m")
	var shown, begun momentJSON
	instructor.get("/api/shifts/" + id + "/replay?at=400").decode(&shown)
	var branch createdBranch
	instructor.post("/api/shifts/"+id+"/branches", fmt.Sprintf(`{"seconds": 400, "seq": %d}`, shown.Seq)).want(http.StatusCreated).decode(&branch)
	instructor.get("/api/shifts/" + branch.ID + "/replay?at=9999").decode(&begun)
	if len(shown.Face) == 0 || begun.At != shown.At || begun.Seq != shown.Seq || !reflect.DeepEqual(begun.Face, shown.Face) {
		t.Errorf("the branch is at %d after %d commands with %v, want %d, %d and %v", begun.At, begun.Seq, begun.Face, shown.At, shown.Seq, shown.Face)
	}
}

func TestOnlyTheInstructorDeletesAndMustConfirm(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift, instructor := s.create(emptyRailroadOrder), s.script(siteKey)
	api, confirmed := "/api/shifts/"+shift.ID, fmt.Sprintf(`{"confirm": %q}`, shift.ID)
	instructor.commands(shift.ID, "resume")
	s.script(shift.Seats[training.Dispatcher]).post(api+"/delete", confirmed).want(http.StatusForbidden)
	instructor.post(api+"/delete", `{}`).want(http.StatusBadRequest, "cannot be undone")
	instructor.get(api + "/replay").want(http.StatusOK)

	instructor.post(api+"/delete", confirmed).want(http.StatusOK)
	instructor.get(api + "/replay").want(http.StatusNotFound)
	instructor.get(api).want(http.StatusNotFound)
	instructor.get("/shifts").want(http.StatusOK).without(shift.ID)
}
