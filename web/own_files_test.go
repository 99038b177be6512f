package web

import (
	"encoding/json"
	"html"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"
	"testing"
)

const (
	hillLine = `format: 1
id: hill
name: <i>Hill</i> line
railroad: santa-fe
limits: {passenger: 60, freight: 45}
stations:
  - {name: Aspen, milepost: 0}
  - {name: Bluff, milepost: 8, sidings: {feet: 6000}}
  - {name: Cedar, milepost: 16}
`
	hillExam = `format: 1
id: exam
name: <i>Exam</i>
territory: hill # ours
trains: {id: 7, from: Aspen, to: Cedar, daily: true}
script: at 09:00 fail power Bluff.W
`
	hillStations = "station,milepost,siding_feet\nAspen,0,0\nBluff,8,6000\nCedar,16,0\n"
	hillTrains   = "train,from,to,ready\n010,Aspen,Cedar,8:10\n"
)

func (c caller) sendText(path, text string, more ...string) answer {
	c.site.t.Helper()
	fields := map[string]any{"text": text}
	for pair := range slices.Chunk(more, 2) {
		fields[pair[0]] = json.RawMessage(pair[1])
	}
	body, err := json.Marshal(fields)
	c.site.must(err)
	return c.post(path, string(body))
}

func (c caller) upload(kind, filename, content string, fields ...string) answer {
	c.site.t.Helper()
	var body strings.Builder
	form := multipart.NewWriter(&body)
	for pair := range slices.Chunk(fields, 2) {
		c.site.must(form.WriteField(pair[0], pair[1]))
	}
	file, err := form.CreateFormFile("file", filename)
	c.site.must(err)
	_, err = file.Write([]byte(content))
	c.site.must(err)
	c.site.must(form.Close())
	return c.with("Content-Type", form.FormDataContentType()).post("/railroad/new-"+kind, body.String())
}

func siteWithHillLine(t *testing.T) (*site, caller) {
	t.Helper()
	s := newSite(t, PracticeLocal)
	key := s.script(siteKey)
	key.sendText("/api/territories", hillLine).want(http.StatusCreated, `"id":"hill"`)
	key.sendText("/api/scenarios", hillExam).want(http.StatusCreated, `"id":"exam"`)
	return s, key
}

func TestOwnFilesStandBesideTheBuiltInOnes(t *testing.T) {
	s, key := siteWithHillLine(t)
	for _, path := range []string{"/", "/railroad", "/railroad/territories/hill", "/railroad/scenarios/exam", "/railroad/new-territory?copy=hill"} {
		key.get(path).want(http.StatusOK, "&lt;i&gt;Hill").without("<i>")
	}
	key.get("/api/territories").want(http.StatusOK, `"id":"vaughn-belen"`, `"railroad":"santa-fe","saved":true`)
	key.get("/api/scenarios").want(http.StatusOK, `"id":"hill"`, `"id":"exam"`)
	key.get("/api/scenarios/exam").want(http.StatusOK, hillExam)
	key.get("/api/scenarios/hill").want(http.StatusOK, "traffic:")
	key.get("/api/territories/vaughn-belen").want(http.StatusOK, "Mountainair")
	key.get("/api/territories/a%22%0D%0Ab").want(http.StatusNotFound)
	if got := key.get("/api/territories/HILL").want(http.StatusOK, hillLine).header.Get("Content-Disposition"); got != "attachment; filename=hill.yaml" {
		t.Errorf("the download is named by %q", got)
	}
	s.create(`{"territory": "hill"}`)
	s.startClass(`{"scenario": "exam"}`)

	trainee := s.visitor()
	trainee.get("/").want(http.StatusOK, "&lt;i&gt;Hill").without("Exam")
	trainee.practice("scenario=exam").want(http.StatusBadRequest)
	trainee.get("/shifts/"+trainee.practice("scenario=hill").shiftID()+"/lineup").want(http.StatusOK, "Aspen")
}

func TestARenamedStationIsCarriedIntoItsScenarios(t *testing.T) {
	_, key := siteWithHillLine(t)
	const hill = "/api/territories/hill"
	renamed := strings.NewReplacer("Aspen", "Ash Fork", "Bluff, milepost: 8", "Big Butte, milepost: 9").Replace(hillLine)
	key.sendText(hill, strings.Replace(renamed, ", sidings: {feet: 6000}", "", 1)).want(http.StatusConflict)
	key.get("/api/scenarios/exam").want(http.StatusOK, hillExam)

	key.sendText(hill, renamed).want(http.StatusOK, `"followed"`, "Exam")
	key.get("/api/scenarios/exam").want(http.StatusOK, strings.NewReplacer("Aspen", "Ash Fork", "Bluff", "Big-Butte").Replace(hillExam))

	// A station is added beside the one that is renamed.
	key.sendText(hill, strings.Replace(renamed, "{name: Big Butte", "{name: Dell, milepost: 4}\n  - {name: Crag", 1)).want(http.StatusOK)
	key.get("/api/scenarios/exam").want(http.StatusOK, "power Crag.W")
	key.sendText(hill, strings.Replace(renamed, "Big Butte", "Crag", 1)).want(http.StatusOK).without("followed")
}

func TestSavingAndDeletingRefuseClearly(t *testing.T) {
	_, key := siteWithHillLine(t)
	with := func(was, now string) string { return strings.Replace(hillLine, was, now, 1) }
	const hill = "/api/territories/hill"
	key.sendText("/api/territories", hillLine).want(http.StatusConflict, "hill-2")
	key.sendText("/api/territories", with("hill", "first-meet")).want(http.StatusConflict, "taken")
	key.sendText("/api/scenarios", strings.Replace(hillExam, "exam", "hill", 1)).want(http.StatusConflict, "taken")
	key.sendText("/api/territories", strings.Repeat("#", maxFileBytes)).want(http.StatusRequestEntityTooLarge)
	key.sendText("/api/territories/vaughn-belen", hillLine).want(http.StatusForbidden, "built in")
	key.sendText("/api/territories/dale", hillLine).want(http.StatusNotFound)
	key.sendText(hill, with("6000", "long")).want(http.StatusBadRequest, "line 8")
	key.sendText(hill, with("<i>Hill</i> line", `"a\eb"`)).want(http.StatusBadRequest)
	key.sendText(hill, with("hill", "dale")).want(http.StatusBadRequest, "save it as a new territory")
	key.sendText(hill, with(", sidings: {feet: 6000}", "")).want(http.StatusConflict, "Exam", "its line 6")
	key.sendText(hill, with("6000", "7000"), "revision", `"stale"`).want(http.StatusConflict, "another window")
	key.sendText("/api/scenarios/exam", strings.Replace(hillExam, "Cedar", "Elm", 1)).want(http.StatusBadRequest, "line 5")
	key.post(hill+"/delete", "").want(http.StatusConflict, "Exam")
	key.post("/api/scenarios/first-meet/delete", "").want(http.StatusForbidden)
	key.get(hill).want(http.StatusOK, hillLine)

	key.post("/api/scenarios/exam/delete", "").want(http.StatusOK)
	key.post(hill+"/delete", "").want(http.StatusOK)
	for _, path := range []string{hill, "/api/scenarios/exam", "/railroad/territories/hill", "/railroad/new-scenario?copy=exam"} {
		key.get(path).want(http.StatusNotFound)
	}
}

func TestAnEditNeverChangesAShiftOrAClass(t *testing.T) {
	s, key := siteWithHillLine(t)
	running, recorded := s.create(`{"scenario": "exam", "automatic": true}`).ID, s.create(`{"scenario": "exam", "automatic": true}`).ID
	class := s.startClass(`{"scenario": "exam"}`)
	key.commands(running, "skip 5m")
	key.commands(recorded, "skip 50m", "end")
	record := func(id string) string {
		return key.get("/api/shifts/"+id+"/os").want(http.StatusOK, "Bluff.E").body
	}
	replay := func() string { return key.get("/api/shifts/" + recorded + "/replay?at=900").want(http.StatusOK).body }
	before, moment := record(recorded), replay()

	key.sendText("/api/scenarios/exam", "format: 1\nid: exam\nname: Other\nterritory: vaughn-belen\n").want(http.StatusOK)
	key.sendText("/api/territories/hill", strings.Replace(hillLine, "Bluff, milepost: 8", "Butte, milepost: 5", 1)).want(http.StatusOK)
	key.get("/shifts/"+s.create(`{"territory": "hill"}`).ID).want(http.StatusOK, "Butte")
	key.commands(running, "skip 5m")
	key.post("/api/territories/hill/delete", "").want(http.StatusOK)
	s.stop()
	s.start()

	key = s.script(siteKey)
	key.commands(running, "skip 40m")
	if record(recorded) != before || replay() != moment || record(running) != before {
		t.Errorf("the record was %s, and now is %s and %s", before, record(recorded), record(running))
	}
	var seat struct{ ID, Token, Link string }
	key.post("/api/join", `{"code": "`+class.Code+`", "name": "Late"}`).want(http.StatusCreated).decode(&seat)
	key.get("/shifts/"+seat.ID).want(http.StatusOK, "Bluff").without("Butte")
}

func TestDraftsAreCheckedAndDrawn(t *testing.T) {
	_, key := siteWithHillLine(t)
	key.sendText("/api/drafts/territory", hillLine).want(http.StatusOK, `"remarks":[]`, "CTC machine")
	key.sendText("/api/drafts/territory", strings.Replace(hillLine, "6000", "long", 1)).want(http.StatusOK, `{"line":8,"warning":false`).without("CTC machine")
	key.sendText("/api/drafts/scenario", hillExam, "edits", `[{"path": ["trains", "0", "cars"], "text": "150"}]`).
		want(http.StatusOK, "# ours", "daily: true, cars: 150}", `"warning":true`, `"Bluff.W"`)
	key.sendText("/api/drafts/scenario", "a: [").want(http.StatusOK, `"warning":false`).without("outline")
	key.sendText("/api/drafts/scenario", hillExam, "edits", `[{"path": ["trains", "5"]}]`).want(http.StatusBadRequest, "no item 6")
}

func TestUploadsOpenInTheEditor(t *testing.T) {
	_, key := siteWithHillLine(t)
	key.upload("territory", "line.csv", hillStations, "railroad", "frisco").want(http.StatusOK, "railroad: frisco", "id: aspen-cedar")
	key.upload("scenario", "trains.csv", hillTrains).want(http.StatusOK, "territory: hill", html.EscapeString(`id: "010"`))
	key.upload("scenario", "LINE.YML", hillLine).want(http.StatusOK, `data-kind="territory"`, "Saving replaces it")
	key.upload("territory", "wrong.yaml", "stations: [").want(http.StatusOK, "stations: [")
	key.get("/railroad/new-scenario?copy=first-meet").want(http.StatusOK, "id: first-meet-2", "Your first meet (copy)")

	key.upload("territory", "<i>.csv", strings.Replace(hillStations, "8", "far", 1)).want(http.StatusBadRequest, "&lt;i&gt;.csv", "row 3").without("<i>")
	key.upload("territory", "line.csv", hillStations, "railroad", "erie").want(http.StatusBadRequest, "no railroad")
	key.upload("scenario", "trains.csv", hillTrains, "territory", "vaughn-belen").want(http.StatusBadRequest, "Aspen")
	key.post("/railroad/new-territory", "").want(http.StatusBadRequest, "no file came")
	key.upload("territory", "big.csv", strings.Repeat("a", maxFileBytes)).want(http.StatusRequestEntityTooLarge, "4 MiB")
	key.sendText("/api/territories", strings.Replace(hillLine, "hill", "dale", 1)).want(http.StatusCreated)
	key.upload("scenario", "trains.csv", hillTrains).want(http.StatusBadRequest, "choose the territory")
}
