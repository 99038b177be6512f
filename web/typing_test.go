package web

import (
	"fmt"
	"net/http"
	"net/url"
	"testing"
)

func TestANotesTimeIsReadAsItsPagePrintsIt(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift := s.create(`{"territory": "Waynoka – Canadian"}`)
	at, instructor := "/shifts/"+shift.ID, s.script(siteKey)
	instructor.commands(shift.ID, "skip 17 hours", "end")

	// The shift runs from 08:00 to 01:00.
	for i, c := range []struct{ day, time, want string }{
		{"1", "6:10 pm", "18:10:00"}, {"1", "23:52:10", "23:52:10"}, {"1", "12:05 AM", "00:05:00+1"}, {"1", "00:06:30+1", "00:06:30+1"},
		{"1", "24:07", "00:07:00+1"}, {"2", "23:50-1", "23:50:00"}, {"2", "23:51", "23:51:00"}, {"2", "00:10", "00:10:00+1"},
	} {
		instructor.submit(at+"/comments", url.Values{"text": {fmt.Sprint("note ", i)}, "day": {c.day}, "time": {c.time}}).want(http.StatusSeeOther)
		instructor.get(at+"/debrief").want(http.StatusOK, ">"+c.want+"</a>")
	}
	for clock, why := range map[string]string{"23:50+1": "not in the shift", "03:00": "not in the shift", "6": "not a time of day"} {
		instructor.submit(at+"/remarks", url.Values{"text": {"x"}, "day": {"1"}, "time": {clock}}).want(http.StatusBadRequest, why)
	}
}

func TestAShiftIsOrderedAndFoundAsPeopleType(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift := s.create(`{"scenario": "An ordinary day", "start": "6:10 AM", "trainee": "Pat O'Brien-Peña"}`)
	instructor := s.script(siteKey)
	for _, path := range []string{"/shifts?q=", "/shifts?trainee=", "/progress?trainee="} {
		instructor.get(path+url.QueryEscape("pat O’Brien–Peña")).want(http.StatusOK, shift.ID)
		instructor.get(path + url.QueryEscape("Pat O'Brien-Pena")).want(http.StatusOK).without(shift.ID)
	}
}
