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
	// Both trains are lined in good time, but then a switch is thrown by hand with nothing blocked.
	const worked = "switch 51 R;signal 52 R;code 52;signal 56 L;code 56;skip 8m;switch 51 N;signal 52 L;code 52;" +
		"skip 7m;tell 5035E throw 55 R;tell 5035E correct;skip 1m;end"
	for command := range strings.SplitSeq(worked, ";") {
		o.instruct(o.running.Load(), api, fmt.Sprintf(`{"command": %q}`, command))
	}
	wall.do(chromedp.Navigate(await[string](wall, "location.href") + "/progress"))
	const mark = `tr[data-verdict="failed"] .mark`
	await[bool](wall, fmt.Sprintf(`((mark, bar) => bar.getBBox().width === Number(mark.textContent) &&
		getComputedStyle(bar).fill === getComputedStyle(mark).color)(%s, %s)`, query(mark), query(mark+" .score-bar rect")))
}
