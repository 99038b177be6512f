package web_test

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/highball/highball/training"
)

// busyMeet gives the dialogs of the first meet something of each kind to act on.
var busyMeet = []string{"skip 15m", "foreman Gang-4 Gage.main for 45m", "fail switch-motor 51", "mark here"}

// commandReader returns a check of a command's form and names that does not depend on how the railroad stands: a shift
// that is over reads a command before it refuses it.
func commandReader(t *testing.T) func(command string) error {
	t.Helper()
	scenario, err := training.BuiltinScenario("first-meet")
	if err != nil {
		t.Fatal(err)
	}
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	for _, command := range append(slices.Clone(busyMeet), "end") {
		if _, err := shift.Do(training.Instructor, command); err != nil {
			t.Fatal(err)
		}
	}
	read := func(command string) error {
		if _, err := shift.Do(training.Instructor, command); err != nil && err.Error() != "the shift is over" {
			return err
		}
		return nil
	}
	for _, malformed := range []string{"untag 23", "tag 23", "slow Nowhere.main 15", "fail switch-motor 51 for ever"} {
		if read(malformed) == nil {
			t.Fatalf("%q was taken for a command", malformed)
		}
	}
	return read
}

func TestBrowserPressesEveryButtonOfEveryDialog(t *testing.T) {
	script, err := os.ReadFile("testdata/press_every_button.js")
	if err != nil {
		t.Fatal(err)
	}
	tab, o := openBrowser(t)
	id, _ := o.create("/api/shifts", `{"scenario": "first-meet", "seed": 1}`)
	shift := "/shifts/" + id
	o.give(shift, busyMeet...)
	class, code := o.create("/api/classes", `{"scenario": "first-meet"}`)
	o.create("/api/join", fmt.Sprintf(`{"code": %q, "name": "First"}`, code))
	tab.do(chromedp.Navigate(o.url + "/join/" + officeKey))

	read := commandReader(t)
	for _, page := range []struct{ path, sample string }{
		{shift, "tag 23 off"},
		{shift + "/console", "mark x7"},
		{"/classes/" + class, "repair fog"},
	} {
		tab.do(chromedp.Navigate(o.url + page.path))
		tab.see("body[data-live]")
		await[bool](tab, fmt.Sprintf(`(%s)().then((found) => window.found = found, (error) => window.found = {faults: [error.stack]}) !== null`, script))
		// Patience is for a few presses at a time, and not for them all.
		for presses := 0; presses >= 0; {
			presses = await[int](tab, fmt.Sprintf("window.found ? -1 : window.presses >= %d + 20 && window.presses", presses))
		}
		found := await[struct{ Commands, Faults []string }](tab, "window.found")
		for _, fault := range found.Faults {
			t.Errorf("%s: %s", page.path, fault)
		}
		if !slices.Contains(found.Commands, page.sample) {
			t.Errorf("%s: no button gave %q, only %q", page.path, page.sample, found.Commands)
		}
		t.Logf("%s: %d commands", page.path, len(found.Commands))
		for _, command := range found.Commands {
			if err := read(command); err != nil {
				t.Errorf("%s: a button gave %q: %v", page.path, command, err)
			}
		}
	}
}
