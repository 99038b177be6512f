package web_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/highball/highball/web/internal/pages"
)

func TestBrowserFormsTakeWhatPeopleType(t *testing.T) {
	tab, o, id := openConsole(t)
	push := func(selector string) {
		t.Helper()
		await[bool](tab, "("+query(selector)+`.scrollIntoView({block: "center"}), true)`)
		tab.click(selector)
	}
	fill := func(selector, text string) {
		t.Helper()
		push(selector)
		await[bool](tab, query(selector)+".select() === undefined")
		tab.press(text)
	}
	choose := func(selector, value string) {
		t.Helper()
		await[bool](tab, fmt.Sprintf(`((menu) => (menu.value = %q, ["input", "change"].every((kind) => menu.dispatchEvent(new Event(kind, {bubbles: true})))))(%s)`,
			value, query(selector)))
	}

	tab.click(onRailroad("switch", "Goodwin.W") + " .number")
	tab.click(`#failure [value="switch-motor"]`)
	choose("#failure-when", "at")
	fill(`#failure [name="at"]`, "12:05 AM")
	fill("#failure-lasts", "half an hour")
	tab.click("#failure .primary")
	tab.read("body", "fail switch-motor Goodwin.W for 30m")
	tab.read("body", "00:05:00")

	tab.click(`[data-opens="add-train"]`)
	fill(`#add-train [name="train"]`, "No. 77")
	tab.click("#add-train .primary")
	tab.see(onRailroad("train", "77"))

	o.instruct(o.running.Load(), "/api/shifts/"+id+"/commands", `{"command": "skip 5 min"}`)
	tab.do(chromedp.Navigate(o.url + "/shifts/" + id + "/debrief"))
	fill(".note-form textarea", "Look here")
	fill(`.note-form [name="time"]`, "6:10 pm")
	tab.press(kb.Enter)
	tab.read(".problem", "6:10 pm is not in the shift")
	tab.click("#go-back")
	await[bool](tab, `document.querySelector(".note-form textarea")?.value === "Look here"`)
	fill(`.note-form [name="time"]`, "9:12:10 am")
	tab.press(kb.Enter)
	tab.read("main", "09:12:10")

	// The editor's form still holds a failure after its line has been drawn again.
	tab.do(chromedp.Navigate(o.url + pages.ScenarioFile.NewPath()))
	tab.read("#verdict", "Ready to run")
	push("#add-failure")
	const entry = "#script > .entry:last-child "
	choose(entry+`[name="when"]`, "at")
	fill(entry+`[name="time"]`, "12:05 a.m.")
	fill(entry+`[name="lasts"]`, "1 h 30 min")
	await[bool](tab, `document.querySelector("textarea").value.includes("at 12:05 a.m. fail track-occupied any for 1 h 30 min")`)
	await[string](tab, query(entry)+".dataset.drawn = 'once'")
	push("#add-train")
	await[bool](tab, query(entry)+".dataset.drawn === undefined && "+query(entry+`[name="lasts"]`)+`.value === "1 h 30 min"`)
	tab.read("#verdict", "Ready to run")
}
