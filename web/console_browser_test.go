package web_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func onRailroad(kind, name string) string {
	return fmt.Sprintf(`.railroad [data-kind="%s"][data-name="%s"]`, kind, name)
}

// openConsole starts the first meet, paused, and returns its id with a tab on its console.
func openConsole(t *testing.T) (*browserTab, *office, string) {
	t.Helper()
	tab, o := openBrowser(t)
	var shift struct{ ID string }
	if err := json.Unmarshal(o.instruct(o.running.Load(), "/api/shifts", `{"scenario": "first-meet"}`), &shift); err != nil {
		t.Fatal(err)
	}
	tab.do(chromedp.Navigate(o.url+"/join/"+officeKey), chromedp.Navigate(o.url+"/shifts/"+shift.ID+"/console"))
	tab.see("body[data-live]")
	return tab, o, shift.ID
}

func TestBrowserConsoleShowsItsOwnCommandWithNoUpdate(t *testing.T) {
	tab, _, _ := openConsole(t)
	// From the first command on the page hears only answers, so that no heartbeat can bring the truth.
	await[bool](tab, `((send) => WebSocket.prototype.send = function (text) {
		const hear = this.onmessage;
		this.onmessage = (event) => hear("id" in JSON.parse(event.data) ? event : { data: "{}" });
		send.call(this, text);
	})(WebSocket.prototype.send) !== null`)
	tab.click("#command")
	tab.press("fail switch-motor 51" + kb.Enter + kb.Escape)
	tab.click(`#faults [aria-label^="Mend"]`)
	tab.see("#faults:empty")
}

func TestBrowserInstructorWorksTheConsole(t *testing.T) {
	tab, o, id := openConsole(t)
	give := func(command string) {
		t.Helper()
		tab.click("#command")
		tab.press(command + kb.Enter + kb.Escape)
	}

	// A bookmark's note stays text.
	tab.press("b<b>before</b> the trouble" + kb.Enter)
	tab.read("#bookmarks", "<b>before</b> the trouble")

	// The failed switch stays normal on the ground, whatever its lever says.
	points := onRailroad("switch", "Goodwin.W")
	tab.click(points + " .number")
	tab.click(`#failure [value="switch-motor"]`)
	tab.read("#failure-command", "fail switch-motor Goodwin.W")
	tab.read(`#failure [name="target"] option:checked`, "Switch 51, at the west end of Goodwin")
	tab.click("#failure .primary")
	tab.see(points + "[data-failed]")
	tab.read(".railroad .note.fault", "The switch motor has failed")
	for _, command := range []string{"switch 51 R", "signal 52 R", "code 52", "skip 1m"} {
		give(command)
	}
	tab.read("#clock", "09:11:00")
	tab.seePart("Goodwin.W/transit", "lit")
	tab.see(points + `[data-lies="normal"]`)

	tab.click(`#faults [aria-label^="Mend"]`)
	tab.see("#faults:empty")
	give("code 52")
	give("skip 2m30s")
	tab.see(points + `[data-lies="reverse"][data-locked]`)
	tab.see(onRailroad("signal", "52R") + `[data-lit] [data-light="red"] + [data-light]`)

	// The freight is drawn on the track that the field has it on, and short of its signal.
	freight := onRailroad("train", "5035E")
	await[bool](tab, fmt.Sprintf(`((body, signal) => [...document.querySelectorAll(".circuit[data-occupied]")].some((circuit) => {
		const track = circuit.getBBox();
		return track.x <= body.x + body.width && body.x + body.width <= track.x + track.width && track.y === body.y;
	}) && body.width > 0 && body.x + body.width < signal.x + signal.width)(%s.getBBox(), %s.getBBox())`,
		query(freight+" .body"), query(onRailroad("signal", "52R"))))
	tab.click(freight + " .name")
	tab.click(`#device-state [aria-label^="Hold"]`)
	tab.see(freight + "[data-stopped]")
	tab.press(kb.Escape)

	// From the keyboard: down to a lamp of the panel, and a refusal that loses nothing.
	tab.press(kb.ArrowDown)
	tab.read("#pointed", "Enter opens it")
	tab.press(kb.Enter)
	tab.see(`#failure[open] [data-on="lamp"] :checked`)
	tab.click("#failure-lasts")
	tab.press("5" + kb.Enter)
	tab.read("#failure .refusal", "is not a duration")
	tab.press("m" + kb.Enter)
	tab.see(".machine .lamp[data-failed]")

	give("at 11:00 fail power Gage.W")
	tab.read("#cues", "fail power Gage.W")
	tab.click(`#cues [aria-label^="Cancel"]`)
	tab.see("#cues:empty")
	tab.click(`[data-allow="why"][aria-checked="false"]`)
	tab.see(`[data-allow="why"][aria-checked="true"]`)

	// The branch begins at the bookmark, before any of that.
	tab.click(`#bookmarks [aria-label^="Try again"]`)
	tab.click("#branch .primary")
	trainee := await[string](tab, query("#branch .links input")+".value")
	tab.click("#branch .links a")
	await[bool](tab, fmt.Sprintf(`document.body.dataset.shift !== %q && document.body.hasAttribute("data-live")`, id))
	tab.read("#clock", "09:10:00")
	tab.see(points + `[data-lies="normal"]`)
	tab.see("#faults:empty")

	tab.do(chromedp.Navigate(trainee))
	tab.see(`body.desk[data-seat="dispatcher"][data-live]`)
	o.instruct(o.running.Load(), "/api/shifts/"+id+"/seats/revoke", `{"seat": "dispatcher"}`)
	tab.read("#lost", "The instructor has taken this seat back")
}

func TestBrowserConsoleNamesAFailureInFull(t *testing.T) {
	tab, o, id := openConsole(t)
	for _, failure := range []string{"switch-indication 51", "track-occupied Goodwin.main", "lost-shunt Goodwin.siding"} {
		o.instruct(o.running.Load(), "/api/shifts/"+id+"/commands", `{"command": "fail `+failure+`"}`)
	}
	await[bool](tab, `((notes) => notes.length === 3 && notes.every((note, i) => {
		const [frame, words] = ["rect", "text"].map((part) => note.querySelector(part).getBBox());
		const clear = notes.slice(0, i).map((other) => other.getBBox())
			.every((other) => other.x + other.width <= frame.x || frame.x + frame.width <= other.x);
		return clear && words.width <= frame.width && note.querySelector("title").textContent.startsWith(note.querySelector("text").textContent);
	}))([...document.querySelectorAll(".railroad .note.fault")])`)
	tab.read(".railroad .notes", "Rust or sand keeps wheels from shunting the track circuit")
}
