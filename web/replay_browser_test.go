package web_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserGoesFromTheListThroughTheReplayToTryAgain(t *testing.T) {
	tab, o := openBrowser(t)
	var shift struct{ ID string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "first-meet"}`), &shift); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{
		"skip 1m", "fail switch-motor Goodwin.W", "fail power Belva.W", "skip 1m", "switch 51 R", "code 52", "skip 10m",
		"tell 5035E pass 52R", "tell 5035E correct", "skip 10s",
	} {
		o.instruct(o.running.Load(), "/api/shifts/"+shift.ID+"/commands", fmt.Sprintf(`{"command": %q}`, line))
	}
	tab.do(chromedp.Navigate(o.url+"/join/"+officeKey), chromedp.Navigate(o.url+"/shifts"))

	// The train was talked past its signal with nothing blocked. That finding leads to its moment.
	tab.click(`.rows a[href$="/debrief"]`)
	tab.click(`#rules .findings a`)
	tab.see(`#replay[data-shown="720"]`)

	tab.do(chromedp.Navigate(o.url + "/shifts"))
	tab.click(`.rows a[href$="/replay"]`)
	tab.see(`#replay[data-shown="0"]`)

	// A click on the graph's failure leads to the moment that it began.
	tab.click(`.review-tabs a[href$="/review-graph"]`)
	tab.click(`#chart polygon[aria-label^="Failure: The a.c. power is off"]`)
	tab.see(`#replay[data-shown="60"]`)
	points := onRailroad("switch", "Goodwin.W")
	tab.see(points + "[data-failed]")
	tab.read("#standing", "(switch 51, at the west end of Goodwin)")
	tab.press(",")
	tab.see(points + ":not([data-failed])")

	// The lever is over and the points are not, at an address of its own.
	tab.press("]")
	tab.see(`#replay[data-shown="60"]`)
	tab.click(`#commands a[data-at="120"]`)
	tab.seePart("Goodwin.W/switch", "R")
	await[bool](tab, `location.search === "?at=120&near=Goodwin"`)
	tab.press("p")
	tab.seePart("Goodwin.W/transit", "lit")
	tab.see(points + `[data-lies="normal"]`)

	tab.do(chromedp.Navigate(o.url + "/shifts/" + shift.ID + "/replay?at=90"))
	tab.see(`#replay[data-shown="90"]`)
	tab.click("#again")
	tab.see(fmt.Sprintf(`body.desk[data-live]:not([data-shift=%q])`, shift.ID))
	tab.read("#clock", "09:11:30")
}
