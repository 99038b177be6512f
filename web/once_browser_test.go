package web_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func (b *browserTab) clickTwice(selector string) {
	b.t.Helper()
	await[bool](b, query(selector)+`.scrollIntoView({block: "nearest"}), true`)
	x, y := b.spot(selector)
	b.do(chromedp.MouseClickXY(x, y), chromedp.MouseClickXY(x, y, chromedp.ClickCount(2)))
}

func (b *browserTab) goBack() {
	b.t.Helper()
	await[bool](b, `document.readyState === "complete" && (setTimeout(() => history.back()), true)`)
}

func TestBrowserSendsEachPressOnceAndComesBack(t *testing.T) {
	tab, o := openBrowser(t)
	var mu sync.Mutex
	posts := map[string]int{}
	counter := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPost {
			mu.Lock()
			posts[filepath.Base(r.URL.Path)]++
			mu.Unlock()
		}
		o.running.Load().ServeHTTP(w, r)
	}))
	t.Cleanup(counter.Close)
	open := func(path string) { tab.do(chromedp.Navigate(counter.URL + path)) }
	var shift struct{ ID string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "first-meet"}`), &shift); err != nil {
		t.Fatal(err)
	}

	// Back, to a form that was refused.
	open("/")
	tab.click("#instructors")
	tab.fill(`#sign-in [name="key"]`, "wrong"+kb.Enter)
	await[bool](tab, query("#sign-in .refusal")+` && location.pathname === "/"`)
	tab.fill(`#sign-in [name="key"]`, officeKey+kb.Enter)
	tab.see("#assignment")
	tab.goBack()
	await[bool](tab, `performance.getEntriesByType("navigation")[0].type === "back_forward" && `+query("#assignment")+" !== null")

	tab.clickTwice("#start-class:enabled")
	tab.see("body[data-live]")
	code := await[string](tab, query("#code")+".textContent")
	tab.clickTwice("#new-code")
	await[bool](tab, fmt.Sprintf("%s.textContent !== %q", query("#code"), code))

	open("/shifts/" + shift.ID + "/console")
	tab.see("body[data-live]")
	tab.click(`[data-opens="seats"]`)
	tab.seeDrawn("#seat-form .caution", false)
	tab.click("#seat-form button")
	tab.seeDrawn("#seat-form .caution", true)
	// However soon the answer came, this is the rest of that click.
	x, y := tab.spot("#seat-form button")
	tab.do(chromedp.MouseClickXY(x, y, chromedp.ClickCount(2)))
	tab.choose("#revoke-form select", "dispatcher-3")
	tab.click("#revoke-form button")
	tab.read("#revoke-form [role=status]", "Nobody has a link to dispatcher-3.")

	open("/shifts/" + shift.ID + "/debrief")
	// Two presses that are no double click, before the first is answered.
	await[bool](tab, `((form) => {
		form.elements.text.value = "Well met";
		form.requestSubmit();
		form.addEventListener("submit", () => sessionStorage.setItem("sent again", "yes"));
		form.querySelector("button").click();
		return true;
	})(`+query(".note-form")+")")
	tab.read("main", "Well met")
	await[bool](tab, `sessionStorage.getItem("sent again") === null`)

	// Back, through an upload that was taken and one that was refused.
	open("/railroad")
	for _, text := range []string{"Nothing\nof use\n", "Station,Milepost,Siding feet\nAspen,0,0\nBirch,7,6000\nCedar,16,0\n"} {
		sheet := filepath.Join(t.TempDir(), "stations.csv")
		if err := os.WriteFile(sheet, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		await[bool](tab, "window.before = true")
		tab.upload("#upload-territory [type=file]", sheet)
		tab.clickTwice("#upload-territory button")
		await[bool](tab, `!window.before && document.readyState === "complete"`)
	}
	tab.read("#verdict", "Ready to run")
	tab.clickTwice("#practice-it button")
	tab.see("body.desk[data-live]")
	tab.goBack()
	tab.read("#verdict", "Ready to run")
	tab.goBack()
	tab.see("#upload-territory")

	open("/")
	await[bool](tab, `localStorage.setItem("highball.bell", "off"), true`)
	tab.clickTwice("#sign-out")
	await[bool](tab, query("#instructors")+" && localStorage.length + sessionStorage.length === 0")

	mu.Lock()
	defer mu.Unlock()
	for path, want := range map[string]int{"classes": 1, "code": 1, "seats": 1, "comments": 1, "new-territory": 2, "practice": 1, "sign-out": 1} {
		if posts[path] != want {
			t.Errorf("%s was posted %d times, want %d", path, posts[path], want)
		}
	}
}
