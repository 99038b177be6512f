package web_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// toTheMaintainer follows the lesson of the failed track circuit to the step that sends him, and opens the dialog.
func toTheMaintainer(tab *browserTab) {
	tab.t.Helper()
	await[bool](tab, `(document.body.append(Object.assign(document.createElement("form"), {id: "go", method: "post", action: "/course/lesson-track-circuit"})), go.submit(), true)`)
	tab.see(`body[data-live] #coach[data-step="1"]`)
	tab.click("#coach-next")
	tab.see(`#coach[data-step="3"]`)
	tab.click(notchOf(46, "R"))
	tab.click(columnPart(46, ".code"))
	tab.see(`#coach[data-step="4"]`)
	tab.press("/coach skip" + kb.Enter)
	tab.see(`#coach[data-step="5"]`)
	tab.click("#open-ring")
}

func TestBrowserRingDialogOpensWhereTheCoachSays(t *testing.T) {
	tab, _ := openBrowser(t)
	toTheMaintainer(tab)
	await[bool](tab, fmt.Sprintf(`%s.value === "Higgins.E"`, query(`#ring-dialog form:has([value^="send maintainer"]) select`)))
}
