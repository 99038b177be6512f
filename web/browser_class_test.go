package web_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// anotherComputer returns a way to open tabs that share no cookies with this one.
func (b *browserTab) anotherComputer() (open func(url string) *browserTab) {
	b.t.Helper()
	ctx, leave := chromedp.NewContext(b.ctx, chromedp.WithNewBrowserContext())
	b.t.Cleanup(leave)
	if err := chromedp.Do(ctx); err != nil {
		b.t.Fatal(err)
	}
	return func(url string) *browserTab { return newBrowserTab(ctx, b.t, url) }
}

func (b *browserTab) fill(selector, text string) {
	b.t.Helper()
	b.click(selector)
	b.press(text)
}

// choose picks from a menu, whose list the browser draws outside the page.
func (b *browserTab) choose(selector, value string) {
	b.t.Helper()
	b.spot(selector)
	await[bool](b, fmt.Sprintf(`((menu) => {
		menu.value = %[1]q;
		return menu.value === %[1]q && menu.dispatchEvent(new Event("change", {bubbles: true}));
	})(%[2]s)`, value, query(selector)))
}

// answer presses a button of a call, which may have to be scrolled to if others are waiting.
func (b *browserTab) answer(card, words string) {
	b.t.Helper()
	button := card + ` button[value$=" ` + words + `"]`
	await[bool](b, query(button)+`.scrollIntoView({block: "nearest"}), true`)
	b.click(button)
}

func TestBrowserClassGetsPastAFailedSwitch(t *testing.T) {
	wall, o := openBrowser(t)
	wall.click("#instructors")
	wall.fill(`#sign-in [name="key"]`, officeKey+kb.Enter)
	wall.click("#start-class:enabled")
	wall.see("body[data-live]")
	code := await[string](wall, query("#code")+".textContent")

	join := func(tab *browserTab, name string) *browserTab {
		tab.fill(`#join [name="code"]`, code)
		tab.fill(`#join [name="name"]`, name+kb.Enter)
		tab.see("body[data-live]")
		wall.see(`tr[data-trainee="` + name + `"][data-attended]`)
		return tab
	}
	const firstRow, secondRow = `tr[data-trainee="First"] `, `tr[data-trainee="Second"] `
	secondComputer := wall.anotherComputer()
	first, second := join(wall.anotherComputer()(o.url), "First"), join(secondComputer(o.url), "Second")

	failSwitch := func(button, verb string) {
		wall.click(button)
		wall.choose(`#failure [name="kind"]`, "switch-motor")
		wall.choose(`#failure [name="target"]`, "Goodwin.W")
		wall.click(`#failure [value="` + verb + `"]`)
		wall.see("#failure:not([open])")
	}
	failSwitch("#fail-all", "fail")
	wall.read(firstRow+".faults", "1")
	wall.read(secondRow+".faults", "1")

	// Both line the freight into the siding. The switch does not go over, so the signal stays at Stop, and the crew rings.
	for _, trainee := range []*browserTab{first, second} {
		trainee.click(notchOf(51, "R"))
		trainee.click(notchOf(52, "R"))
		trainee.click(columnPart(52, ".code"))
		trainee.read("#log", "code 52")
	}
	wall.choose("#speed-all", "60")
	wall.read("#outcome", "speed 60")
	wall.click("#start-all")
	const card = `#calls [data-party="5035E"]`
	second.see(card)
	wall.click(secondRow + `[data-command="pause"]`)
	wall.read(secondRow+".time", "Paused")
	wall.see(secondRow + ".calls .waiting")
	first.see(card)
	first.see(`#calls [data-party="23"]`)
	first.seePart("Goodwin.W/transit", "lit")

	// The first takes the signal away, blocks, has the switch thrown by hand, and talks the train past.
	first.click(notchOf(52, "N"))
	first.click(columnPart(52, ".code"))
	first.click(columnPart(52, ".block"))
	first.click(columnPart(56, ".block"))
	first.seePart("Goodwin.E/block", "on")
	for _, authority := range []string{"throw 51 R", "pass 52R"} {
		first.answer(card, authority)
		first.answer(card, "correct")
	}
	first.see(tagOn("5035E", "Goodwin.siding"))
	first.click("#open-ring")
	first.choose("#ring-send select", "Goodwin.W")
	first.click("#ring-send button")
	first.see("#ring-dialog:not([open])")

	// The maintainer needs over an hour to come and mend it, which the instructor skips from the console.
	console := newBrowserTab(wall.ctx, t, await[string](wall, query(firstRow+"a")+".href"))
	console.see("body[data-live]")
	console.fill("#command", "skip 80m"+kb.Enter)
	console.read("#log", "skip 80m")
	wall.read(firstRow+".faults", "none")
	wall.read(firstRow+".breaches", "none")

	// The second's railroad is still broken. They leave and come back, and the instructor mends it.
	wall.read(secondRow+".faults", "1")
	desk := await[string](second, "location.pathname")
	second.do(chromedp.Navigate("about:blank"))
	wall.read(secondRow+".presence", "Away")
	second = secondComputer(o.url)
	second.click(`.held[href="` + desk + `"]`)
	second.see(card)
	failSwitch(secondRow+"[data-fail]", "repair")
	wall.click(secondRow + `[data-command="resume"]`)
	second.click(columnPart(52, ".code"))
	second.see(tagOn("5035E", "Goodwin.siding"))
}

// startClassOf signs in, starts a class, and seats one trainee in it on another computer.
func startClassOf(t *testing.T, scenario string) (wall, trainee *browserTab, o *office) {
	t.Helper()
	wall, o = openBrowser(t)
	wall.click("#instructors")
	wall.fill(`#sign-in [name="key"]`, officeKey+kb.Enter)
	wall.see("#start-class:enabled")
	wall.choose(`#assignment [name="scenario"]`, scenario)
	wall.seeDrawn("#lesson-note", strings.HasPrefix(scenario, "lesson-"))
	wall.click("#start-class")
	wall.see("body[data-live]")
	trainee = wall.anotherComputer()(o.url)
	trainee.fill(`#join [name="code"]`, await[string](wall, query("#code")+".textContent"))
	trainee.fill(`#join [name="name"]`, "First"+kb.Enter)
	trainee.see("body[data-live]")
	return wall, trainee, o
}

func TestBrowserClassIsGivenALesson(t *testing.T) {
	wall, trainee, _ := startClassOf(t, "lesson-time-locking")

	// The instructor starts no clock. The second step waits for a signal, and the coach runs the clock for it.
	wall.see("body:has(#coached):not(:has(#start-all))")
	trainee.click("#coach-next")
	trainee.see(`#coach[data-step="3"]`)
	trainee.seeDrawn(".why", true)
	trainee.fill("#command", "ask 5035E"+kb.Enter)
	trainee.see(`#coach[data-step="4"]`)
	trainee.click(notchOf(52, "N"))
	trainee.click(columnPart(52, ".code"))
	trainee.see(`#coach[data-step="5"]`)
	trainee.seePart("Goodwin.W/time", "lit")
	wall.read("#rows .step", "Step 5 of 9")

	// Left too long, the lesson is lost. The trainee needs nobody's help to try it again.
	trainee.click("#coach-next")
	trainee.see(`#coach[data-step="6"]`)
	trainee.fill("#command", "skip 2h"+kb.Enter)
	wall.read("#rows .step", "Lost at step 6 of 9")
	trainee.click("#coach-again")
	trainee.see(`body[data-live] #coach[data-step="1"][data-stage="reading"]`)
	wall.read("#rows [data-attended]:not([data-earlier]) .step", "Step 1 of 9")
}

func TestBrowserDeskLeadsToTheShiftThatTriesAgain(t *testing.T) {
	_, trainee, o := startClassOf(t, "first-meet")
	api := "/api" + await[string](trainee, "location.pathname")
	tryAgain := func(seconds int) string {
		var branch struct{ ID string }
		if err := json.Unmarshal(o.instruct(o.running.Load(), api+"/branches", fmt.Sprintf(`{"seconds": %d}`, seconds)), &branch); err != nil {
			t.Fatal(err)
		}
		return branch.ID
	}
	o.instruct(o.running.Load(), api+"/commands", `{"command": "skip 5m"}`)
	trainee.read("#clock", "09:15")
	trainee.seeDrawn("#branched", false)

	tryAgain(240)
	trainee.read("#branched:not([hidden])", "from 09:14")
	trainee.click("#branched button")
	trainee.seeDrawn("#branched", false)

	o.instruct(o.running.Load(), api+"/commands", `{"command": "end"}`)
	trainee.seeDrawn("#ended", true)
	second := tryAgain(60)
	trainee.read("#branched:not([hidden])", "from 09:11")
	trainee.seeDrawn("#ended", false)
	trainee.click("#branched a")
	trainee.see(`body[data-live][data-shift="` + second + `"]`)
	trainee.read("#clock", "09:11")
	trainee.seeDrawn("#branched", false)
}
