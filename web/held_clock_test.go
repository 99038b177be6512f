package web

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/highball/highball/training"
)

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
