package web

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/field"
	"github.com/highball/highball/training"
)

// everyGET fetches each GET route of the router for a shift, and returns all that was sent, by route.
func (c caller) everyGET(class classJSON, id, token string) map[string]string {
	c.site.t.Helper()
	fill := strings.NewReplacer("{id}", id, "{class}", class.ID, "{scenario}", "exam", "{token}", token, "*", "icon.svg",
		"{territory}", "vaughn-belen", "{file}", "sheet.csv")
	sent := map[string]string{}
	c.site.must(chi.Walk(c.site.app.router, func(method, route string, _ http.Handler, _ ...func(http.Handler) http.Handler) error {
		if method != http.MethodGet {
			return nil
		}
		if strings.Contains(fill.Replace(route), "{") {
			return fmt.Errorf("this test cannot fill in %s", route)
		}
		got := c.get(fill.Replace(route))
		sent[route] = fmt.Sprint(got.status, got.body)
		return nil
	}))
	for _, line := range []string{"", "fail ", "repair ", "repair lamp-top ", "cancel ", "tell ", "ask ", "send maintainer ", "why "} {
		sent["completing "+line] = c.get("/api/shifts/" + id + "/complete?line=" + url.QueryEscape(line)).body
	}
	return sent
}

// onlooker is a browser in a seat that must be told no secret.
type onlooker struct {
	caller
	seat      training.Seat
	id, token string
	socket    *socketClient
}

func (s *site) onlookers(id string) (seated []onlooker) {
	s.t.Helper()
	for _, seat := range []training.Seat{training.Dispatcher, training.DispatcherSeat(2), training.Observer} {
		token, browser := s.seat(id, seat), s.visitor()
		browser.get(joinPath(token)).shiftID()
		seated = append(seated, onlooker{browser, seat, id, token, browser.connect(id)})
	}
	return seated
}

// socketsHeard is all that the seat's socket has told it, and what a new one does.
func (o onlooker) socketsHeard() map[string]string {
	o.site.t.Helper()
	// The answers come behind every difference so far.
	o.socket.send("why 52", "fail", "repair any any", "cancel 1", "no such command")
	return map[string]string{"the socket": o.socket.heard.String(), "a new socket": o.connect(o.id).heard.String()}
}

// everythingSent is all that the seat's pages and API tell it, with what its sockets did.
func (o onlooker) everythingSent(class classJSON, heard map[string]string) map[string]string {
	o.site.t.Helper()
	sent := o.everyGET(class, o.id, o.token)
	maps.Copy(sent, heard)
	return sent
}

// Two shifts differ only in what the office cannot know, so every byte sent to their trainees must be the same. That
// needs no list of secrets, and so holds for those that nobody thought of.
func TestNothingTellsATraineeWhatTheOfficeCannotKnow(t *testing.T) {
	s := newSite(t, PracticeOpen)
	key := s.script(siteKey)
	// Both get as many commands, since a command's seq counts the instructor's too.
	scripts := [2][]string{
		{"fail lamp-top 56RB", "fail switch-motor 55", "after 1h fail fog", "mark watch the siding", "hold 23", "skip 20s"},
		{"speed 1", "speed 1", "speed 1", "speed 1", "speed 1", "skip 20s"},
	}
	var classes [2]classJSON
	var seated [2][]onlooker
	var heard [2][]map[string]string
	for i, script := range scripts {
		classes[i] = s.startClass(firstMeetOrder)
		id := s.visitor().join(classes[i].Code, "Trainee").shiftID()
		key.commands(id, script[:len(script)-1]...)
		seated[i] = s.onlookers(id)
		key.commands(id, script[len(script)-1])
		// The sockets are heard out at once, before a heartbeat can fall due in one shift and not the other.
		for _, o := range seated[i] {
			heard[i] = append(heard[i], o.socketsHeard())
		}
	}
	// The list of shifts says when each was made, by the wall clock.
	made := regexp.MustCompile(`<td><time datetime="[^"]*Z">[^<]*</time></td>`)
	for n, troubled := range seated[0] {
		sound := seated[1][n]
		want := sound.everythingSent(classes[1], heard[1][n])
		want["/shifts"] = made.ReplaceAllString(want["/shifts"], "")
		sent := troubled.everythingSent(classes[0], heard[0][n])
		sent["/shifts"] = made.ReplaceAllString(sent["/shifts"], "")
		for what, got := range sent {
			if got = strings.NewReplacer(troubled.id, sound.id, classes[0].ID, classes[1].ID).Replace(got); got != want[what] {
				same := 0
				for same < min(len(got), len(want[what])) && got[same] == want[what][same] {
					same++
				}
				from := max(0, same-100)
				t.Errorf("%s tells the %s that something is wrong:\n%.600s\nwant\n%.600s", what, troubled.seat, got[from:], want[what][from:])
			}
		}
	}
}

func TestNoSecretReachesADispatcherOrAnObserver(t *testing.T) {
	s := newSite(t, PracticeOpen)
	key, class := s.script(siteKey), s.startClass(firstMeetOrder)
	id := s.visitor().join(class.Code, "Trainee").shiftID()
	seated := s.onlookers(id)
	key.commands(id, "fail switch-motor 51", "fail lamp-top 56RB", "after 9h say a cue to come", "after 5m fail stuck-red 56L",
		"mark a note for later", "switch 51 R", "signal 52 R", "code 52", "skip 15m")
	seated[0].commands(id, "tell 5035E pass 52R", "tell 5035E correct")
	key.commands(id, "skip 1s", "resume")
	key.post("/api/shifts/"+id+"/scenarios", `{"id": "exam", "name": "The hard one"}`).want(http.StatusCreated)

	secrets := []string{"switch-motor", "lamp-top", "stuck-red", "a cue to come", "a note for later", "The hard one", class.Code}
	motor, _ := field.FindFailure("switch-motor")
	secrets = append(secrets, motor.Cause, `"faults"`, `"breaches"`, `"delay"`)
	var breaches []training.Breach
	s.must(s.app.hub.Read(t.Context(), id, func(shift *training.Shift) { breaches = shift.Breaches() }))
	if len(breaches) == 0 {
		t.Fatal("no rule was broken")
	}
	secrets = append(secrets, breaches[len(breaches)-1].What)

	told := fmt.Sprint(key.everyGET(class, id, "none"))
	for _, secret := range secrets {
		if !strings.Contains(told, secret) {
			t.Errorf("even the instructor is not told %q, so looking for it proves nothing", secret)
		}
	}
	for _, o := range seated {
		for what, sent := range o.everythingSent(class, o.socketsHeard()) {
			for _, secret := range secrets {
				if strings.Contains(sent, secret) {
					t.Errorf("%s tells the %s %q", what, o.seat, secret)
				}
			}
		}
	}
}
