package web_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestBrowserMakesTheFirstMeet(t *testing.T) {
	tab, _ := openBrowser(t)
	tab.practice()
	tab.see("#paused:not([hidden])")

	tab.click(notchOf(51, "R"))
	tab.seePart("Goodwin.W/switch", "R")
	tab.seePart("Goodwin.W/transit", "lit")
	tab.click(notchOf(52, "R"))
	tab.seePart("Goodwin.W/signal", "R")
	tab.read("#briefing-place", "1 of 6")
	tab.click(columnPart(52, ".code"))
	tab.read("#briefing-place", "2 of 6")
	tab.click(notchOf(56, "L"))
	tab.click(columnPart(56, ".code"))
	tab.read("#log", "code 56")
	tab.seePart("52R/clear", "")
	tab.read("#briefing-place", "3 of 6")

	tab.click("#start")
	tab.click(`[data-speed="15"]`)
	tab.seePart("52R/clear", "flashing")
	tab.seePart("Goodwin.W/reverse", "lit")
	tab.seePart("Goodwin.W/transit", "")
	tab.seePart("56L/clear", "lit")
	tab.see(`.overview .lined[data-when^="52R/clear"][data-state]`)

	// Neither train can leave Goodwin until it is given a signal, so the clock can run as fast as it will.
	tab.click(`[data-speed="60"]`)
	tab.see(tagOn("5035E", "Goodwin.siding"))
	tab.see(tagOn("23", "Goodwin.main"))
	for _, behind := range []string{"Higgins.E.block", "Goodwin.W.os", "Goodwin.E.block", "Goodwin.E.os"} {
		tab.seePart(behind+"/track", "")
	}
	tab.seePart("Goodwin.main/track", "lit")
	tab.read("#briefing-place", "4 of 6")

	// A slip gets its way out, and a browser that remembers nothing opens at the same place.
	tab.click(notchOf(52, "N"))
	tab.click(columnPart(52, ".code"))
	tab.read("#briefing-remark", "Move switch lever 51 to N and signal lever 52 to L, and press CODE 52")
	await[bool](tab, "(localStorage.clear(), sessionStorage.clear(), true)")
	tab.do(chromedp.Reload())
	tab.read("#briefing-place", "4 of 6")

	tab.click(notchOf(51, "N"))
	tab.click(notchOf(52, "L"))
	tab.click(columnPart(52, ".code"))
	tab.click(notchOf(55, "R"))
	tab.click(notchOf(56, "R"))
	tab.click(columnPart(56, ".code"))
	tab.see(tagOn("23", "Higgins.E.block"))
	tab.see(tagOn("5035E", "Goodwin.E.block"))
	tab.read("#briefing-place", "6 of 6")

	tab.read("#graph .meet.made", "5035E met No. 23 at Goodwin")
	tab.click("#tab-pens")
	tab.see(`#pens [data-pen="Goodwin.W"] .ink[d*="H"]`)
	tab.click("#tab-lineup")
	tab.read("#lineup", "No. 23")
}

func TestBrowserWorksFromTheKeyboard(t *testing.T) {
	tab, _ := openBrowser(t)
	tab.practice()

	tab.press("/swi")
	tab.read("#completions", "switch")
	tab.press(kb.Tab + "51 R" + kb.Enter)
	tab.see(`.lever[data-number="51"][aria-valuenow="1"]`)

	// What is typed comes back as text, never as markup.
	tab.press("<b>flog</b>" + kb.Enter)
	tab.see("#log .error")
	tab.read("#log", "<b>flog</b>")

	tab.press(kb.Escape + "]")
	tab.see(`.lever[data-number="51"]:focus`)
	tab.press(kb.ArrowDown + kb.ArrowRight + "c")
	tab.seePart("Goodwin.W/signal", "R")
	tab.press("]l" + kb.Enter)
	tab.seePart("Goodwin.E/signal", "L")
	tab.press("p")
	tab.seePart("52R/clear", "flashing")
	tab.seePart("56L/clear", "lit")
	tab.press("pw")
	tab.read("#log", "why 56")
	tab.see("#log .reply:last-child")

	tab.press("t23" + kb.Tab + "main track at Gage" + kb.Tab + "w" + kb.Tab + kb.Enter)
	tab.see(tagOn("23", "Gage.main"))
	tab.see("#tag-dialog:not([open])")

	tab.press("?")
	tab.read("#help[open]", "code")
}

func TestBrowserWorksByTouchAndDrag(t *testing.T) {
	tab, _ := openBrowser(t)
	tab.practice()

	x, y := tab.spot(`.machine .tag[data-train="5035E"]`)
	toX, toY := tab.spot(`.machine [data-key="Goodwin.main/track"]`)
	tab.do(chromedp.DragAndDropXY(x, y, toX, toY))
	tab.see(tagOn("5035E", "Goodwin.main"))

	tab.do(chromedp.EmulateViewport(1024, 768, chromedp.EmulateTouch))
	tab.do(chromedp.TapXY(tab.spot(notchOf(51, "R"))))
	tab.seePart("Goodwin.W/switch", "R")
	tab.do(chromedp.TapXY(tab.spot(columnPart(52, ".toggle"))))
	tab.see(columnPart(52, `.toggle[aria-checked="true"]`))

	_, y = tab.spot("#overview")
	tab.do(chromedp.TapXY(1000, y))
	tab.see(`#overview[aria-valuetext$="Waynoka"]`)
}

func TestBrowserTabsAgreeAndReconnect(t *testing.T) {
	first, o := openBrowser(t)
	shift := first.practice()
	first.click(notchOf(51, "R"))
	first.seePart("Goodwin.W/switch", "R")

	second := newBrowserTab(first.ctx, t, o.url+shift)
	second.seePart("Goodwin.W/switch", "R")
	second.click(notchOf(56, "L"))
	first.seePart("Goodwin.E/signal", "L")

	o.stop()
	first.read("#lost:not([hidden])", "Connection lost")
	second.read("#lost:not([hidden])", "Connection lost")

	// A lever moves while neither page can hear of it.
	server := o.newServer()
	o.instruct(server, "/api"+shift+"/commands", `{"command": "switch 51 N"}`)
	o.running.Store(server)
	for _, tab := range []*browserTab{first, second} {
		tab.see("#lost[hidden]")
		tab.seePart("Goodwin.W/switch", "")
		tab.seePart("Goodwin.E/signal", "L")
	}
	first.click(notchOf(55, "R"))
	second.seePart("Goodwin.E/switch", "R")
}

func TestBrowserGivesEachSeatOnlyItsOwnControls(t *testing.T) {
	tab, o := openBrowser(t)
	var shift struct {
		ID    string
		Seats map[string]string
	}
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "first-meet"}`), &shift); err != nil {
		t.Fatal(err)
	}

	tab.do(chromedp.Navigate(o.url + "/join/" + shift.Seats["observer"]))
	tab.see("body[data-live]:not(:has(#run, #end, #command, #open-ring, .why, .control[aria-disabled=false]))")
	tab.click(notchOf(51, "R"))

	tab.do(chromedp.Navigate(o.url + "/join/" + shift.Seats["dispatcher"]))
	tab.see("body[data-live]:has(#command):not(:has(#end, #open-console))")
	tab.seeDrawn("#run, #start, #next, .why", false)
	tab.click(notchOf(55, "R"))
	tab.seePart("Goodwin.E/switch", "R")
	tab.seePart("Goodwin.W/switch", "")

	instruct := func(command string) {
		o.instruct(o.running.Load(), "/api/shifts/"+shift.ID+"/commands", fmt.Sprintf(`{"command": %q}`, command))
	}
	for allowance, controls := range map[string]string{"why": ".why", "clock": "#run, #next"} {
		instruct("allow " + allowance + " on")
		tab.seeDrawn(controls, true)
		instruct("allow " + allowance + " off")
		tab.seeDrawn(controls, false)
	}

	instruct("hand Canadian Higgins to dispatcher-2")
	tab.read(columnPart(46, ".desk-plate"), "DESK 2")
	tab.click(notchOf(45, "R"))
	tab.click(notchOf(55, "N"))
	tab.seePart("Goodwin.E/switch", "")
	tab.seePart("Higgins.E/switch", "")
	tab.see("#log:not(:has(.error))")
	instruct("hand Goodwin Goodwin to dispatcher-2")
	instruct("speak 5035E Is anybody there")
	tab.read("#calls [data-anothers]:not(:has(button))", "for Desk 2")

	tab.do(chromedp.Navigate(o.url + "/join/" + shift.Seats["instructor"]))
	tab.do(chromedp.Navigate(o.url + "/shifts/" + shift.ID))
	tab.see(`body[data-live]:has(#open-console[href$="/console"]):not(:has([data-anothers]))`)
}

// overlaps lists the lettering that the browser has drawn over other lettering, and whatever spills out of the window.
const overlaps = `(() => {
	const found = [];
	for (const drawing of document.querySelectorAll(".machine, .office, .overview, .masthead, [role=tabpanel]:not([hidden]) .chart")) {
		const labels = [...drawing.querySelectorAll("text, button, h1, time")].map((e) => [e.textContent, e.getBoundingClientRect()]);
		labels.forEach(([name, a], i) => {
			for (const [other, b] of labels.slice(0, i)) {
				const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
				const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
				if (across > 0.5 && down > 0.5) found.push(name + " overlaps " + other);
			}
		});
	}
	const page = document.documentElement;
	if (page.scrollWidth > innerWidth || page.scrollHeight > innerHeight) found.push("the desk is larger than the window");
	return found;
})()`

func TestBrowserDrawsNoLabelOverAnother(t *testing.T) {
	tab, _ := openBrowser(t)
	tab.practice()
	for _, size := range [][2]int64{{1280, 720}, {1920, 1080}, {1024, 768}, {820, 1180}} {
		tab.do(chromedp.EmulateViewport(size[0], size[1]))
		for _, paper := range []string{"graph", "pens"} {
			tab.click("#tab-" + paper)
			await[bool](tab, fmt.Sprintf("%s?.clientWidth === %s.offsetWidth", query("#"+paper+" .chart"), query("#"+paper)))
			for _, fault := range await[[]string](tab, overlaps) {
				t.Errorf("at %dx%d with the %s showing, %s", size[0], size[1], paper, fault)
			}
		}
	}
}
