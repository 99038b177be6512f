package web_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// screen is a window that the desk must suit.
type screen struct {
	width, height int64
	touch         bool
}

var screens = []screen{{1280, 720, false}, {1440, 900, false}, {1024, 768, true}, {768, 1024, true}}

func (b *browserTab) use(s screen) {
	b.t.Helper()
	if s.touch {
		b.do(chromedp.EmulateViewport(s.width, s.height, chromedp.EmulateTouch))
	} else {
		b.do(chromedp.EmulateViewport(s.width, s.height))
	}
	await[bool](b, fmt.Sprintf("innerWidth === %d", s.width))
}

// seeWhole waits until all of an element's height is in the window, with nothing over it.
func (b *browserTab) seeWhole(selector string) {
	b.t.Helper()
	await[bool](b, `((element) => {
		const box = element.getBoundingClientRect();
		return [box.top + 3, box.bottom - 3].every((y) => element.contains(document.elementFromPoint(box.x + box.width / 2, y)));
	})(`+query(selector)+`)`)
}

// swipe draws a finger from one point to another.
func (b *browserTab) swipe(x, y, toX, toY float64) {
	b.t.Helper()
	const steps = 5
	events := []input.DispatchTouchEventParams{{Type: "touchStart", TouchPoints: []*input.TouchPoint{{X: x, Y: y}}}}
	for i := 1.0; i <= steps; i++ {
		at := &input.TouchPoint{X: x + (toX-x)*i/steps, Y: y + (toY-y)*i/steps}
		events = append(events, input.DispatchTouchEventParams{Type: "touchMove", TouchPoints: []*input.TouchPoint{at}})
	}
	events = append(events, input.DispatchTouchEventParams{Type: "touchEnd", TouchPoints: []*input.TouchPoint{}})
	b.do(chromedp.Func(func(ctx context.Context, target *chromedp.Target) error {
		for _, event := range events {
			if _, err := cdp.Call(ctx, target, input.DispatchTouchEvent, event); err != nil {
				return err
			}
		}
		return nil
	}))
}

func TestBrowserDeskHidesNothing(t *testing.T) {
	first, o := openBrowser(t)
	for _, c := range []struct {
		name, scenario string
		check          func(t *testing.T, tab *browserTab, o *office, shift string)
	}{
		{"log", "first-meet", checkLog},
		{"line-up", "waynoka-canadian", checkLineUp},
		{"sheet", "first-meet", checkSheetOpensOnItsTimes},
		{"tag dialog", "first-meet", checkTagComesOffAndGoesBack},
		{"touch", "first-meet", checkTouch},
	} {
		t.Run(c.name, func(t *testing.T) {
			id, _ := o.create("/api/shifts", fmt.Sprintf(`{"scenario": %q, "seed": 1, "practice": true}`, c.scenario))
			tab := &browserTab{t, first.ctx}
			tab.use(screens[0])
			tab.do(chromedp.Navigate(o.url + "/shifts/" + id))
			tab.see("body[data-live]")
			c.check(t, tab, o, "/shifts/"+id)
		})
	}
}

func checkLog(_ *testing.T, tab *browserTab, o *office, shift string) {
	o.give(shift, "skip 15m", "foreman Gang-4 Gage.main for 45m", "hand Curtis Waynoka to automatic", "ask 23")
	tab.read("#waiting", "3 waiting")
	tab.read("#log p:last-child", "We are standing")
	for _, s := range screens {
		tab.use(s)
		tab.seeWhole("#log p:last-child")
		tab.seeWhole("#command")
		await[bool](tab, query("#calls li")+".offsetHeight <= "+query("#calls")+".clientHeight")
		await[bool](tab, "document.documentElement.scrollHeight <= innerHeight")
	}

	// An answer longer than the log is not taken for the dispatcher reading back.
	tab.press("/flog" + kb.Enter)
	tab.see("#log .error")
	await[bool](tab, query("#log .error span")+`.append(" more".repeat(200)), true`)
	o.give(shift, "ask 5035E")
	tab.read("#log p:last-child", "Conductor, 5035E")
	tab.seeWhole("#log p:last-child")
}

func checkLineUp(t *testing.T, tab *browserTab, o *office, shift string) {
	t.Helper()
	o.give(shift, "hand Canadian Waynoka to automatic", "skip 3h")
	tab.click("#tab-lineup")
	tab.read("#lineup", "Fargo Stock Pens")
	for _, s := range screens {
		tab.use(s)
		// A local that is waiting, and has many stops, may need a third line of the narrowest paper.
		long := await[[]string](tab, `[...document.querySelectorAll(".line-up tr")].filter((row) => {
				const lines = Math.floor(row.offsetHeight / parseFloat(getComputedStyle(row).lineHeight));
				return lines > (row.offsetWidth < 700 && row.textContent.includes("local") ? 3 : 2) || row.scrollWidth > row.clientWidth;
			})
			.map((row) => row.innerText)`)
		if len(long) > 0 {
			t.Errorf("at %v these take too many lines: %q", s, long)
		}
	}
}

func checkSheetOpensOnItsTimes(_ *testing.T, tab *browserTab, o *office, shift string) {
	o.give(shift, "switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 20m")
	tab.click("#tab-train-sheet")
	tab.seeWhole(".passing.met")
	for _, page := range []string{"/sheet", "/office-sheet"} {
		tab.do(chromedp.Navigate(o.url + shift + page))
		tab.seeWhole(".passing.met")
	}
}

func checkTagComesOffAndGoesBack(t *testing.T, tab *browserTab, _ *office, _ string) {
	t.Helper()
	const tag = `.machine .tag[data-train="23"]`
	track := await[string](tab, query(tag)+".dataset.track")
	tab.click(tag)
	tab.click("#tag-remove")
	tab.see(`.machine:not(:has(.tag[data-train="23"]))`)

	tab.click("#open-tags")
	await[bool](tab, query("#tag-train")+`.value === "23"`)
	if direction := await[string](tab, query("#tag-direction option:checked")+".text"); direction != "West" {
		t.Errorf("No. 23 is offered as heading %s", direction)
	}
	tab.click("#tag-form .primary")
	tab.read(tagOn("23", track), "westward")
}

// tooSmall lists the controls in view that do not answer over a square of 30 px, by trying points around each.
const tooSmall = `(() => {
	const frame = document.querySelector("#machine").getBoundingClientRect();
	const controls = document.querySelectorAll(".notch, .control:not(.lever), .machine .tag, button, a, input");
	return [...controls].filter((control) => {
		const box = control.getBoundingClientRect();
		if (!control.checkVisibility() || control.closest(".machine") && (box.left < frame.left || box.right > frame.right)) return false;
		const hit = (x, y) => control.contains(document.elementFromPoint(x, y));
		const x = box.x + box.width / 2;
		for (let y = box.top + 15; y <= box.bottom - 15; y += 2) {
			if ([-14.5, 14.5].every((dx) => hit(x + dx, y - 14.5) && hit(x + dx, y + 14.5))) return false;
		}
		return true;
	}).map((control) => control.ariaLabel ?? control.textContent);
})()`

func checkTouch(t *testing.T, tab *browserTab, _ *office, _ string) {
	t.Helper()
	for _, s := range screens {
		if !s.touch {
			continue
		}
		tab.use(s)
		tab.spot(notchOf(52, "N"))
		if small := await[[]string](tab, tooSmall); len(small) > 0 {
			t.Errorf("at %v these are too small for a finger: %q", s, small)
		}
	}
	place := query("#machine") + ".scrollLeft"
	before := await[float64](tab, place)

	x, y := tab.spot(notchOf(52, "N"))
	tab.swipe(x, y, x+120, y)
	tab.seePart("Goodwin.W/signal", "R")
	x, y = tab.spot(`.machine .tag[data-train="5035E"]`)
	toX, toY := tab.spot(`.machine [data-key="Goodwin.main/track"]`)
	tab.swipe(x, y, toX, toY)
	tab.see(tagOn("5035E", "Goodwin.main"))
	if after := await[float64](tab, place); after != before {
		t.Errorf("dragging a lever and a tag moved the machine from %v to %v", before, after)
	}

	tab.do(chromedp.TapXY(tab.spot(tagOn("5035E", "Goodwin.main"))))
	tab.do(chromedp.TapXY(tab.spot("#tag-cancel")))
	tab.see("#tag-dialog:not([open])")

	// From the bare enamel between two columns, across a lever.
	x, y = tab.spot(notchOf(56, "L"))
	tab.swipe(x-60, y, x+120, y)
	await[bool](tab, fmt.Sprintf("%s < %v", place, before-50))
	tab.seePart("Goodwin.E/signal", "")
}
