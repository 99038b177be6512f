package web_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestTheFirstLessonByClicks(t *testing.T) {
	tab, _ := openBrowser(t)
	at := func(step int) { tab.see(fmt.Sprintf(`#coach[data-step="%d"]`, step)) }
	press := func(step int, selector string) {
		at(step)
		tab.click(selector)
	}
	const next, skip, ringed = "#coach-next", "#coach-skip", `[data-pointed="touch"]`

	tab.click("#course")
	tab.click("[data-next] .primary")
	press(1, "#coach li:not([hidden]) .term")
	tab.read("#term-note:not([hidden])", "decides which train goes where")
	press(1, next)
	press(2, next)
	press(3, ringed)
	at(4)
	tab.do(chromedp.Reload())
	press(4, ringed)
	press(5, skip)
	press(6, next)
	press(7, skip)
	tab.see(`[data-key="46RA/clear"][data-state="lit"][data-pointed]`)
	press(8, next)
	press(10, next) // The train starts with no more said.
	press(11, skip)
	press(12, ringed)
	tab.read("#ring-coach", "Where are you?")
	await[bool](tab, `document.querySelector("#ring-party").value === "5035E"`) // The coach has chosen whom to ring.
	tab.click(`#ring-answers [value="ask 5035E"]`)
	press(13, next)
	press(14, skip)
	tab.read(`#coach[data-stage="finished"] #coach-onward`, "A switch and a signal")
	tab.click("#coach header a")
	tab.read("#standing", "1 of 12 done")
	tab.see("#lesson-switch-and-signal[data-next]")
}

func TestBrowserARefusalGivesTheClockBack(t *testing.T) {
	_, trainee, o := startClassOf(t, "lesson-switch-failure")
	api := "/api" + await[string](trainee, "location.pathname") + "/commands"
	for _, command := range []string{
		"switch 51 R", "signal 52 R", "code 52", "coach skip", "coach skip", "send maintainer Goodwin.W",
		"signal 52 N", "code 52", "coach skip", "tell 5035E restore 51", "block 52", "block 56",
	} {
		o.instruct(o.running.Load(), api, fmt.Sprintf(`{"command": %q}`, command))
	}
	trainee.read(`[data-clock-held] #coach[data-step="7"] [aria-current]`, "Throw 51 reverse")
	trainee.fill("#command", "tell 5035E throw 51 R"+kb.Enter)
	trainee.read("#log", "on the ground")
	trainee.see("body:not([data-clock-held])")
}
