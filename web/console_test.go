package web

import (
	"net/http"
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

func TestOnlyTheInstructorSeesTheTrueRailroad(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift, other := s.create(emptyRailroadOrder), s.create(emptyRailroadOrder)
	s.script(siteKey).commands(shift.ID, "fail broken-rail Goodwin.main")
	for _, path := range []string{"/shifts/" + shift.ID + "/console", "/api/shifts/" + shift.ID + "/truth"} {
		for _, credential := range []string{siteKey, shift.Seats[training.Instructor]} {
			s.script(credential).get(path).want(http.StatusOK, "broken-rail")
		}
		for _, credential := range []string{shift.Seats[training.Dispatcher], shift.Seats[training.Observer], other.Seats[training.Instructor]} {
			s.script(credential).get(path).want(http.StatusForbidden).without("broken-rail")
		}
		s.script("").get(path).want(http.StatusUnauthorized)
	}
	s.script(siteKey).get("/shifts/none/console").want(http.StatusNotFound)
	s.script(siteKey).get("/api/shifts/none/truth").want(http.StatusNotFound)

	practicing := s.visitor()
	id := practicing.practice("").shiftID()
	practicing.get("/shifts/" + id + "/console").want(http.StatusForbidden)
	practicing.get("/api/shifts/" + id + "/truth").want(http.StatusForbidden)
}

func TestTheTruthIsTheFieldAndNotThePanel(t *testing.T) {
	s := newSite(t, PracticeLocal)
	id, instructor := s.create(emptyRailroadOrder).ID, s.script(siteKey)
	line, err := territory.Builtin("waynoka-canadian")
	s.must(err)
	signal, err := line.FindSignal("52R")
	s.must(err)
	broken, err := line.FindTrack("Gage.main:2")
	s.must(err)

	instructor.commands(id, "train 23 passenger east before 52R", "hold 23", "switch 51 R", "signal 52 R", "code 52", "skip 1m",
		"fail broken-rail Gage.main:2 for 10m", "after 1h fail power Gage.W", "mark held him")
	var truth truthJSON
	instructor.get("/api/shifts/" + id + "/truth").want(http.StatusOK).decode(&truth)
	r := truth.Railroad

	if len(r.Trains) != 1 || r.Trains[0].Label != "No. 23" || !r.Trains[0].Held || r.Trains[0].Head != line.Signals[signal].At-field.StandingRoom {
		t.Errorf("the trains are %+v", r.Trains)
	}
	if got := r.Signals[signal]; !got.Lit || !slices.Equal(got.Lights, []string{"red", "green"}) {
		t.Errorf("52R is %+v, want it lit for the siding", got)
	}
	if got := r.Switches[line.ControlPoints[line.Signals[signal].ControlPoint].Switch]; got.Lies != "reverse" || got.Lock == "" {
		t.Errorf("switch 51 is %+v, want it locked reverse", got)
	}
	if !slices.Contains(r.Down, broken.Circuits[0]) || slices.Contains(r.Occupied, broken.Circuits[0]) {
		t.Errorf("circuit %d should be down with no train; down %v, occupied %v", broken.Circuits[0], r.Down, r.Occupied)
	}
	if len(r.Faults) != 1 || r.Faults[0].On != "circuit" || r.Faults[0].Target != "Gage.main:2" || r.Faults[0].Until != 660 {
		t.Errorf("the faults are %+v", r.Faults)
	}
	if len(truth.Cues) != 1 || !slices.Equal(truth.Bookmarks, []bookmarkJSON{{At: 60, Text: "held him"}}) {
		t.Errorf("the cues are %+v, and the bookmarks %+v", truth.Cues, truth.Bookmarks)
	}

	instructor.commands(id, "signal 52 N", "code 52", "skip 30s")
	instructor.get("/api/shifts/" + id + "/truth").want(http.StatusOK).decode(&truth)
	if locks := truth.Railroad.Locks; len(locks) != 1 || locks[0].Signal != signal || locks[0].Left <= 0 {
		t.Errorf("time should be running on 52R; the locks are %+v", locks)
	}
}

func TestAnEmptyRailroadHasEmptyListsAndNoNulls(t *testing.T) {
	s := newSite(t, PracticeLocal)
	s.script(siteKey).get("/api/shifts/"+s.create(emptyRailroadOrder).ID+"/truth").want(http.StatusOK, `"trains":[]`).without("null")
}
