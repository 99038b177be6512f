package web_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserGoesFromASpreadsheetToARunningShift(t *testing.T) {
	sheet := filepath.Join(t.TempDir(), "stations.csv")
	if err := os.WriteFile(sheet, []byte("Station;Milepost;Siding feet\nAspen;0;0\nCañon;7,5;6000\nCedar;16;0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	tab, o := openBrowser(t)
	tab.do(chromedp.Navigate(o.url + "/join/" + officeKey))
	tab.click("#own-railroad")
	tab.upload("#upload-territory [type=file]", sheet)
	tab.click("#upload-territory button")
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
