package web

import (
	"encoding/csv"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

func TestTheSheetAndTheDebriefKeepWhatWasTypedAsText(t *testing.T) {
	const typed = "=Zoë <i>"
	s := newSite(t, PracticeClosed)
	shift := s.create(`{"territory": "waynoka-canadian", "trainee": "` + typed + `"}`)
	at := "/shifts/" + shift.ID
	instructor, trainee := s.script(siteKey), s.script(shift.Seats[training.Dispatcher])
	instructor.commands(shift.ID, append(throughGoodwin("A"), "fail switch-motor Belva.W")...)

	note := url.Values{"text": {typed}, "time": {"08:05"}}
	trainee.submit(at+"/remarks", note).want(http.StatusSeeOther)
	s.script(shift.Seats[training.Observer]).submit(at+"/remarks", note).want(http.StatusForbidden)
	trainee.submit(at+"/remarks", url.Values{"text": {"x"}, "time": {"09:00"}}).want(http.StatusBadRequest, "not in the shift")
	trainee.submit(at+"/remarks", url.Values{"text": {" "}}).want(http.StatusBadRequest, "empty")
	trainee.get(at+"/office-sheet").want(http.StatusOK, "=Zoë &lt;i&gt;", "08:05").without("switch motor")
	trainee.get(at+"/desk-sheet").want(http.StatusOK, ">A</th>").without("switch motor")
	for _, page := range []string{"/sheet", "/debrief", "/export/sheet.json"} {
		trainee.get(at + page).want(http.StatusForbidden)
	}
	instructor.get(at+"/debrief").want(http.StatusOK, "Incomplete")

	instructor.commands(shift.ID, "skip 1m", "end")
	trainee.submit(at+"/comments", note).want(http.StatusForbidden)
	instructor.submit(at+"/comments", note).want(http.StatusSeeOther)
	for _, page := range []string{"/sheet", "/debrief"} {
		trainee.get(at+page).want(http.StatusOK, "=Zoë &lt;i&gt;", "switch motor", "/replay?at=300").without(typed)
	}
	trainee.get(at+"/sheet?day=2").want(http.StatusBadRequest, "no day")
	trainee.get(at+"/export/debrief.json").want(http.StatusOK, `"text": "`+typed+`"`)
	trainee.get(at+"/export/os.pdf").want(http.StatusBadRequest, "csv or json")
	file := trainee.get(at+"/export/sheet.csv").want(http.StatusOK, "\ufeffrecord,", ",'"+typed)
	rows, err := csv.NewReader(strings.NewReader(file.body)).ReadAll()
	s.must(err)
	if last := rows[len(rows)-1]; last[0] != "remark" || last[len(last)-1] != "'"+typed {
		t.Errorf("the last row is %q", last)
	}

	progress := "/progress?trainee=" + url.QueryEscape(strings.ToUpper(typed))
	for range 2 { // The second time, the grade is the stored one.
		instructor.get(progress).want(http.StatusOK, at+"/debrief", "1 incomplete")
	}
	trainee.get(progress).want(http.StatusForbidden)
}

func TestAClassIsShownSideBySide(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class := s.startClass(`{"scenario": "first-meet", "allow": {"clock": true}}`)
	const (
		bothIn  = "switch 51 R;signal 52 R;code 52;signal 56 L;code 56;skip 8m;"
		bothOut = "switch 51 N;signal 52 L;code 52;switch 55 R;signal 56 R;code 56;skip 4m;"
	)
	worked := func(name, lines string) string {
		trainee := s.visitor()
		id := trainee.join(class.Code, name).shiftID()
		trainee.commands(id, strings.Split(strings.TrimSuffix(lines, ";"), ";")...)
		s.script(siteKey).commands(id, "end")
		return id
	}
	early := worked("Early", bothIn+"skip 2m")
	worked("First", bothIn+bothOut)
	s.script(siteKey).commands(s.visitor().join(class.Code, "Idle").shiftID(), "hand back", "skip 20m", "end")
	s.script(siteKey).commands(s.visitor().join(class.Code, "Second").shiftID(), "skip 20m", "end")
	s.script(siteKey).get(class.Link+"/progress").want(http.StatusOK, "First", "Second", "1 passed, 1 failed, 2 incomplete")
	s.script(siteKey).get("/shifts/"+early+"/debrief").want(http.StatusOK, "no score", "work undone")
	s.script(siteKey).get("/shifts/"+early+"/export/debrief.json").want(http.StatusOK, `"unscored": true`)
	s.script(siteKey).get("/progress?trainee=Early").want(http.StatusOK, "1 incomplete").without("score-bar")
}
