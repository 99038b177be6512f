package web_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestBrowserGoesFromASpreadsheetToARunningShift(t *testing.T) {
	sheet := filepath.Join(t.TempDir(), "stations.csv")
	if err := os.WriteFile(sheet, []byte("Place;Name;Milepost;Siding feet\nLee;Aspen;0;0\nPike;Cañon;7,5;6000\nClay;Cedar;16;0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	tab, o := openBrowser(t)
	tab.do(chromedp.Navigate(o.url + "/join/" + officeKey))
	tab.click("#own-railroad")
	tab.upload("#upload-territory [type=file]", sheet)
	tab.click("#upload-territory button")
	await[bool](tab, `document.activeElement.name === "column.station"`)
	tab.press("N")
	tab.click("#sheet-choices button")
	tab.read("#readings", `"Place", is not used`)
	tab.see(`#drawing [data-station="Cañon"]`)

	// An error is marked at its line, and the drawing stays.
	tab.click("#source textarea")
	tab.press("oops: 1")
	tab.see(`#source .numbers > :last-child[data-remark="error"]`)
	tab.see(`#drawing[data-stale] [data-station="Cañon"]`)
	tab.click("#save")
	tab.read("header .refusal", "was not saved")
	tab.click("#remarks button")
	await[bool](tab, `document.activeElement.matches("textarea")`)
	tab.press("#")
	tab.read("#verdict", "Ready to run")

	tab.click("#practice-it button")
	tab.see(`body.desk[data-live] .machine [data-station="Cañon"]`)
	shift := await[string](tab, "document.body.dataset.shift")
	for _, line := range []string{"skip 20m", "resume"} {
		o.instruct(o.running.Load(), "/api/shifts/"+shift+"/commands", `{"command": "`+line+`"}`)
	}
	tab.read("#clock", "08:20")
	tab.see(".machine .tag[data-train]")
}

func TestBrowserCarriesANewNameThroughAndShowsAMissedCue(t *testing.T) {
	tab, o := openBrowser(t)
	save := func(path, text string) {
		body, _ := json.Marshal(map[string]string{"text": text})
		o.instruct(o.running.Load(), path, string(body))
	}
	save("/api/territories", "format: 1\nid: hill\nname: Hill\nrailroad: santa-fe\nlimits: {passenger: 60, freight: 45}\nstations:\n"+
		"  - {name: Aspen, milepost: 0}\n  - {name: Bluff, milepost: 8, sidings: {feet: 6,000}}\n  - {name: Cedar, milepost: 16}\n")
	save("/api/scenarios", "format: 1\nid: exam\nname: “Exam”\nterritory: hill\ntrains:\n"+
		"  - {id: 23, from: Aspen, to: Cedar, ready: '09:00', tons: 2,000}\n  - {id: 2, from: Cedar, to: Aspen}\n"+
		"script:\n  - at 08:05 fail engine 23\n  - when 2 passes Bluff fail hot-box 2\n")

	tab.do(chromedp.Navigate(o.url+"/join/"+officeKey), chromedp.Navigate(o.url+"/railroad/territories/hill"))
	tab.read("#verdict", "Ready to run")
	await[bool](tab, `((area) => (area.value = area.value.replace("Bluff", "Butte"), area.dispatchEvent(new Event("input"))))(document.querySelector("textarea"))`)
	tab.click("#save")
	tab.read("#notice", "have taken the new names: Exam")

	// On its way from 23 to 24, the number is for a moment the other train's.
	tab.do(chromedp.Navigate(o.url + "/railroad/scenarios/exam"))
	tab.read("#script", "No. 23 is not ready until 09:00")
	tab.click("#trains [name=id]")
	tab.press(kb.End + kb.Backspace + "4")
	tab.read("#script", "No. 24 is not ready until 09:00")
	tab.click("#save")
	tab.read("#standing", "Saved")
	const script = "  - at 08:05 fail engine 24\n  - when 2 passes Butte fail hot-box 2\n"
	if text := await[string](tab, `document.querySelector("textarea").value`); !strings.HasSuffix(text, script) {
		t.Errorf("the scenario is\n%s", text)
	}

	var shift struct{ ID string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "exam"}`), &shift); err != nil {
		t.Fatal(err)
	}
	tab.do(chromedp.Navigate(o.url + "/shifts/" + shift.ID + "/console"))
	tab.see("body[data-live]")
	tab.click("#command")
	tab.press("skip 6m" + kb.Enter)
	tab.read("#missed-cues", "Not given, at 08:05: No. 24 is not ready until 09:00")
	tab.click("#missed-cues button")
	tab.seeDrawn(".missed-cues", false)
}
