package web_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// offered returns the choices that the open dialog has.
func (b *browserTab) offered() string {
	b.t.Helper()
	return await[string](b, `[...document.querySelectorAll("dialog[open] option:enabled")].map((o) => o.value).join(" ") + " "`)
}

func TestBrowserATraineeHandsOverAndTriesAgain(t *testing.T) {
	wall, o := openBrowser(t)
	wall.click("#instructors")
	wall.fill(`#sign-in [name="key"]`, officeKey+kb.Enter)
	wall.see("#start-class:enabled")
	wall.click("#start-class:enabled")
	wall.see("body[data-live]")
	desk := wall.anotherComputer()(o.url)
	desk.fill(`#join [name="code"]`, await[string](wall, query("#code")+".textContent"))
	desk.fill(`#join [name="name"]`, "First"+kb.Enter)
	desk.see("body[data-live]")
	id := await[string](desk, "document.body.dataset.shift")
	instruct := func(commands ...string) {
		for _, command := range commands {
			o.instruct(o.running.Load(), "/api/shifts/"+id+"/commands", fmt.Sprintf(`{"command": %q}`, command))
		}
	}

	desk.click("#open-ring")
	desk.seeDrawn("#ring-hand", false)
	instruct("allow hand on", "train T freight east before 46RA cars 20")
	desk.choose(`#ring-hand [name="first"]`, "Canadian")
	desk.choose(`#ring-hand [name="last"]`, "Higgins")
	desk.click("#ring-hand button")
	desk.see(`.machine .tag[data-train="T"][data-anothers]`)
	wall.read(".handed", "Desk 2 has 5 of the")
	desk.click("#open-ring")
	if got := " " + desk.offered(); !strings.Contains(got, " Gage.main ") || !strings.Contains(got, " Higgins.E.block ") ||
		strings.Contains(got, " Higgins.main ") || strings.Contains(got, " Higgins.W ") || strings.Contains(got, " 46RA ") || strings.Contains(got, " T ") {
		t.Errorf("the telephone offers %s", got)
	}
	desk.click("#ring-dialog .dialog-bar button")
	desk.click("#open-tags")
	desk.see(`#tag-trains [value="23"]`)
	if got := desk.offered(); !strings.Contains(got, "Gage.main ") || strings.Contains(got, "Higgins.main ") || strings.Contains(" "+got, " T ") {
		t.Errorf("the tag's dialog offers %s", got)
	}
	desk.click("#tag-cancel")
	desk.click("#take-back")
	desk.see(`.machine .tag[data-train="T"]:not([data-anothers])`)
	desk.seeDrawn("#take-back", false)

	wall.click("#start-all")
	wall.read("#rows .time", "Running")
	var branch struct{ ID string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts/"+id+"/branches", `{"seconds": 0}`), &branch); err != nil {
		t.Fatal(err)
	}
	wall.see("#shift-" + branch.ID)
	wall.click("#pause-all")
	wall.read("#outcome", "Gave “pause” for First.")
	wall.click("#start-all")
	wall.read("#shift-"+id+" .time", "Running")
	await[bool](wall, query("#outcome")+`.textContent.trim() === "Gave “resume” for First."`)
	desk.do(chromedp.Navigate(o.url))
	wall.read("#shift-"+id+" .time", "Paused")

	instruct("hand Canadian Canadian to dispatcher-2")
	wall.do(chromedp.Navigate(o.url + "/shifts/" + id + "/console"))
	wall.read("#desks", "The interlocking at Canadian")
	wall.see(`[data-allow="hand"][aria-checked="true"]`)
}
