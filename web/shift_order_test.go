package web

import (
	"net/http"
	"testing"
)

func TestAShiftCanStartAtAnyHour(t *testing.T) {
	s := newSite(t, PracticeClosed)
	key := s.script(siteKey)
	const order = `{"scenario": "waynoka-canadian", "start": "9:30 AM"}`
	alone, inClass := s.create(order).ID, s.visitor().join(s.startClass(order).Code, "One").shiftID()
	for _, id := range []string{alone, inClass} {
		key.get("/api/shifts/"+id).want(http.StatusOK, "T09:30:00", `"paused":true`)
		key.get("/shifts/"+id+"/lineup").want(http.StatusOK, "on the line")
	}

	key.post("/api/shifts", `{"scenario": "first-meet", "start": "23:60"}`).want(http.StatusBadRequest, "not a time of day")
	key.post("/api/classes", `{"scenario": "first-meet", "start": "09:00"}`).want(http.StatusBadRequest, "is over by 09:00")
}

func TestTheAutomaticDispatcherGoesOnTheSameAfterARestart(t *testing.T) {
	s := newSite(t, PracticeClosed)
	const order = `{"scenario": "march-11", "start": "08:00", "automatic": true}`
	resumed := s.create(order).ID
	s.script(siteKey).commands(resumed, "skip 7m")
	s.stop()
	s.start()
	key, unbroken := s.script(siteKey), s.create(order).ID
	key.commands(unbroken, "skip 7m", "skip 1h")
	key.commands(resumed, "skip 1h")
	for _, record := range []string{"/commands", "/os"} {
		if key.get("/api/shifts/"+resumed+record).want(http.StatusOK, "T09:0").body != key.get("/api/shifts/"+unbroken+record).body {
			t.Errorf("%s differs", record)
		}
	}
}
