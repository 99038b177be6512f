package web_test

import (
	"encoding/json"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserShowsALongSkipAndStopsIt(t *testing.T) {
	b, o := openBrowser(t)
	var shift struct {
		ID    string
		Seats struct{ Instructor string }
	}
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "vaughn-belen", "automatic": true}`), &shift); err != nil {
		t.Fatal(err)
	}
	b.do(chromedp.Navigate(o.url + "/join/" + shift.Seats.Instructor))
	b.see("body[data-live]")
	// It is stopped from within the page, as soon as it shows, so that the skip cannot be over first.
	await[bool](b, `(() => {
		const banner = document.querySelector("#skipping");
		new MutationObserver(() => {
			if (banner.hidden || window.shown) return;
			window.shown = banner.textContent;
			banner.querySelector("button").click();
		}).observe(banner, { attributes: true });
		return true;
	})()`)
	// With a train held, the automatic dispatcher has work to do for the whole of the skip.
	for _, line := range []string{"train T1 freight east before Willard.W.enter", "hold T1"} {
		o.instruct(o.running.Load(), "/api/shifts/"+shift.ID+"/commands", `{"command": "`+line+`"}`)
	}
	b.click("#command")
	b.press("skip 48h\r")
	b.read("#log", "The skip was stopped at")
	await[bool](b, `window.shown.includes("Skipping to")`)
	b.seeDrawn("#skipping", false)
}
