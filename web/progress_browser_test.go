package web_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserScoreBarHasTheColorOfTheVerdict(t *testing.T) {
	wall, trainee, o := startClassOf(t, "first-meet")
	api := "/api" + await[string](trainee, "location.pathname") + "/commands"
	o.instruct(o.running.Load(), api, `{"command": "allow clock on"}`)
	// Both trains are lined in good time, but then a switch is thrown by hand with nothing blocked.
	const worked = "switch 51 R;signal 52 R;code 52;signal 56 L;code 56;skip 8m;switch 51 N;signal 52 L;code 52;" +
		"skip 7m;tell 5035E throw 55 R;tell 5035E correct;skip 1m"
	for command := range strings.SplitSeq(worked, ";") {
		trainee.do(chromedp.Evaluate[chromedp.Void](fmt.Sprintf(`window.done = false; fetch(%q, {method: "POST", headers: {"Content-Type": "application/json"},
			body: JSON.stringify({command: %q})}).then((answer) => { window.done = answer.ok; }); 0`, api, command)))
		await[bool](trainee, "window.done")
	}
	o.instruct(o.running.Load(), api, `{"command": "end"}`)
	wall.do(chromedp.Navigate(await[string](wall, "location.href") + "/progress"))
	const mark = `tr[data-verdict="failed"] .mark`
	await[bool](wall, fmt.Sprintf(`((mark, bar) => bar.getBBox().width === Number(mark.textContent) &&
		getComputedStyle(bar).fill === getComputedStyle(mark).color)(%s, %s)`, query(mark), query(mark+" .score-bar rect")))
}
