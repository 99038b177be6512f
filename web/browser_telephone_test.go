package web_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestBrowserAnswersACallByItsButtons(t *testing.T) {
	tab, o := openBrowser(t)
	shift := tab.practice()
	for _, command := range []string{"hold 23", "fail track-occupied Goodwin.main", "skip 12m"} {
		o.instruct(o.running.Load(), "/api"+shift+"/commands", fmt.Sprintf(`{"command": %q}`, command))
	}
	const card = `#calls [data-party="5035E"]`
	tab.read(card, "waiting")
	tab.see(`#messages .lamp[data-state="flashing"]`)
	tab.read("#log .talk b", "Conductor")

	// The whole card shows at 1280x720, with the briefing open beside it.
	tab.seeDrawn("#briefing ol", true)
	await[bool](tab, query(card)+".offsetHeight <= "+query("#calls")+".clientHeight")

	tab.click(columnPart(52, ".block"))
	tab.seeDrawn(columnPart(52, ".collar"), true)
	tab.click(notchOf(51, "R"))
	tab.read("#log .error", "block")
	tab.seePart("Goodwin.W/switch", "")
	tab.press("]b")
	tab.seePart("Goodwin.E/block", "on")

	tab.click(card + ` button[value$="pass 52R"]`)
	tab.read(card+" p", "52R")
	tab.click(card + ` button[value$=" correct"]`)
	tab.see("#calls:not(:has([data-party='5035E']))")
	tab.click("#tab-orders")
	tab.read("#orders li", "52R")

	tab.click(`[data-speed="60"]`)
	tab.click("#run")
	tab.see(tagOn("5035E", "Goodwin.main"))
}

func TestBrowserRingsOutAndWorksTheOfficePanel(t *testing.T) {
	tab, _ := openBrowser(t)
	tab.practice()

	tab.click("#open-ring")
	tab.click("#ring-slow button")
	tab.see("#ring-dialog:not([open])")
	tab.read("#orders li", "Goodwin")

	// What is said comes back as text, never as markup.
	tab.press("d" + kb.ArrowDown)
	tab.see("#ring-answers button")
	tab.click("#ring-say input")
	tab.press("<i>{party}</i>" + kb.Enter)
	tab.read("#log .talk", "<i>{party}</i>")

	tab.click(`#office [data-toggle="test"]`)
	tab.seePart("Gage.main/track", "lit")
	tab.see(`#office [data-key="office/power"][data-state="lit"]`)
	tab.press(" ")
	tab.seePart("Gage.main/track", "")
	tab.click(`#office [data-toggle="standby"]`)
	tab.see(`#office [data-toggle="standby"][aria-checked="true"]`)
}

func TestBrowserGivesTrackAndTimeFromItsForm(t *testing.T) {
	tab, o := openBrowser(t)
	shift := tab.practice()
	for _, command := range []string{"speak 23 We have a question", "foreman Gang-4 Gage.main for 45m"} {
		o.instruct(o.running.Load(), "/api"+shift+"/commands", fmt.Sprintf(`{"command": %q}`, command))
	}
	tab.read("#waiting", "2 waiting")

	tab.press("d" + kb.End)
	tab.seeDrawn("#ring-pass, #ring-throw", false)
	tab.click("#ring-work button")
	tab.read("#log", "tell Gang-4 work Gage.main for 30m")

	// His read-back is second in line, and must come into view by itself.
	tab.click(`#calls button[value="tell Gang-4 correct"]`)
	tab.read("#orders li", "Gang-4")
}
