package web

import (
	"crypto/sha256"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"nhooyr.io/websocket"

	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/limit"
)

func TestGuessesAtTheKeyAreSlowedButLockNoClassOut(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, class := s.create(emptyRailroadOrder), s.startClass(emptyRailroadOrder)
	ways := map[string]func(c caller, key string) answer{
		"bearer": func(c caller, key string) answer { return c.with("Authorization", "Bearer "+key).get("/api/classes") },
		"link":   func(c caller, key string) answer { return c.get("/join/" + url.PathEscape(key)) },
		"form": func(c caller, key string) answer {
			return c.with("Content-Type", "application/x-www-form-urlencoded").post("/sign-in", "key="+url.QueryEscape(key))
		},
	}
	instructor, rooms := s.visitor(), 0
	ways["link"](instructor, siteKey).want(http.StatusOK)
	for name, try := range ways {
		rooms++
		address := fmt.Sprint("192.0.2.", rooms)
		from := func(c caller) caller { return c.with("X-Forwarded-For", address) }
		prankster := from(s.script(""))
		for range guessBurst + 1 {
			try(prankster, "a stale key").want(http.StatusUnauthorized)
		}
		// On a slow machine a guess may come back at any moment, so the right key is not always refused at first.
		refused := false
		for n := 0; n < 2*guessBurst && !refused; n++ {
			try(prankster, fmt.Sprint(name, n))
			refused = try(prankster, siteKey).status >= http.StatusBadRequest
			if refused && n < guessBurst-2 {
				t.Errorf("the %s was refused after %d guesses", name, n)
			}
		}
		if !refused {
			t.Errorf("guesses by %s are not limited", name)
		}
		from(instructor).get("/api/classes").want(http.StatusOK)
		from(s.script(shift.Seats[training.Dispatcher])).commands(shift.ID, "code 52")
		from(s.visitor()).get("/join/" + shift.Seats[training.Observer]).shiftID()
		from(s.visitor()).join(class.Code, name).shiftID()
		try(s.script(""), "wrong").want(http.StatusUnauthorized)
	}
	// No cookie is a way to try a key.
	for _, name := range []string{seatCookie, rememberedCookie, signInCookie} {
		s.script("").with("Cookie", name+"="+url.QueryEscape(siteKey)).get("/api/shifts/" + shift.ID).want(http.StatusUnauthorized)
	}
}

func TestASignInStandsForTheKeyAndDoesNotHoldIt(t *testing.T) {
	s := newSite(t, PracticeClosed)
	signIn := func() caller {
		cookies := s.script("").get("/join/" + url.PathEscape(siteKey)).want(http.StatusSeeOther).cookies
		if len(cookies) != 1 || !signInToken.MatchString(cookies[0].Value) {
			t.Fatalf("the cookies are %v", cookies)
		}
		return s.script("").with("Cookie", signInCookie+"="+cookies[0].Value)
	}
	stays, leaves := signIn(), signIn()
	leaves.post("/sign-out", "").want(http.StatusSeeOther)
	// This caller has kept its copy of the cookie.
	leaves.get("/api/classes").want(http.StatusUnauthorized)
	keyDigest := sha256.Sum256([]byte(siteKey))
	stale, err := s.app.store.SignIn(t.Context(), string(keyDigest[:]), time.Now().Add(-time.Minute))
	s.must(err)
	fresh, err := s.app.store.SignIn(t.Context(), string(keyDigest[:]), time.Now().Add(time.Hour))
	s.must(err)
	s.script("").with("Cookie", signInCookie+"="+fresh).get("/api/classes").want(http.StatusOK)
	s.script("").with("Cookie", signInCookie+"="+stale).get("/api/classes").want(http.StatusUnauthorized)

	for key, want := range map[string]int{siteKey: http.StatusOK, "another key": http.StatusUnauthorized, "": http.StatusUnauthorized} {
		s.stop()
		s.config.Key = key
		s.start()
		stays.get("/api/classes").want(want)
	}
	s.stop()
	stored, err := os.ReadFile(s.config.Database)
	s.must(err)
	for _, secret := range []string{siteKey, stale, string(keyDigest[:])} {
		if strings.Contains(string(stored), secret) {
			t.Errorf("the database holds %q", secret)
		}
	}
}

func TestARevokedTraineeIsToldInPlainWords(t *testing.T) {
	s := newSite(t, PracticeClosed)
	trainee := s.visitor()
	id := trainee.join(s.startClass(firstMeetOrder).Code, "One").shiftID()
	s.script(siteKey).post("/api/shifts/"+id+"/seats/revoke", `{"seat": "dispatcher"}`).want(http.StatusOK)
	trainee.get("/shifts/"+id).want(http.StatusUnauthorized, "the instructor has taken it back", "ask for a new one").without("token")
	trainee.get("/api/shifts/"+id).want(http.StatusUnauthorized, "send its token")
}

func TestARevokedSeatLosesItsTokensAndSockets(t *testing.T) {
	s := newSite(t, PracticeClosed)
	key := s.script(siteKey)
	shift, other := s.create(`{"territory": "waynoka-canadian", "practice": true}`), s.create(emptyRailroadOrder)
	dispatcher := s.script(shift.Seats[training.Dispatcher])
	var branch, sibling createdBranch
	dispatcher.post("/api/shifts/"+shift.ID+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&branch)
	dispatcher.post("/api/shifts/"+shift.ID+"/branches", `{"seconds": 0}`).want(http.StatusCreated).decode(&sibling)
	lost := []*socketClient{dispatcher.connect(shift.ID), dispatcher.connect(branch.ID), s.script(shift.Seats[training.Instructor]).connect(shift.ID)}
	kept := []*socketClient{key.connect(shift.ID), s.script(other.Seats[training.Dispatcher]).connect(other.ID)}

	revoke := "/api/shifts/" + branch.ID + "/seats/revoke"
	key.post(revoke, `{"seat": "brakeman"}`).want(http.StatusBadRequest, "there is no seat")
	key.post("/api/shifts/nope/seats/revoke", `{"seat": "dispatcher"}`).want(http.StatusNotFound)
	key.post(revoke, `{"seat": "dispatcher"}`).want(http.StatusOK, shift.ID, branch.ID, sibling.ID).without(other.ID)
	key.post(revoke, `{"seat": "instructor"}`).want(http.StatusOK)

	for _, socket := range lost {
		for heard := ""; heard != "revoked"; {
			heard = socket.next().Type
		}
		if got := socket.closeStatus(); got != websocket.StatusPolicyViolation {
			t.Errorf("a revoked socket closed with %v", got)
		}
	}
	for _, socket := range kept {
		if got := socket.send("code 52")[0]; got.Type != "ack" {
			t.Errorf("a socket that was not revoked was answered %+v", got)
		}
	}
	dispatcher.get("/api/shifts/" + branch.ID).want(http.StatusUnauthorized)
	s.script("").get(sibling.Link).want(http.StatusUnauthorized)
	s.script(shift.Seats[training.Observer]).get("/api/shifts/" + shift.ID).want(http.StatusOK)
	var given struct{ Token, Link string }
	key.post("/api/shifts/"+shift.ID+"/seats", `{"seat": "dispatcher"}`).want(http.StatusCreated).decode(&given)
	s.script(given.Token).commands(shift.ID, "code 52")
}

func TestLimitsRefuseClearly(t *testing.T) {
	s := newSite(t, PracticeLocal)
	s.limits.commands, s.limits.newShifts = limit.Rate{Burst: 2}, limit.Rate{Burst: 1}
	s.limits.sockets.ToASeat, s.limits.sockets.InAll = 1, 2
	s.restart()
	key, visitor := s.script(siteKey), s.visitor()

	id := visitor.practice("").shiftID()
	visitor.practice("").want(http.StatusTooManyRequests, "new shifts")
	visitor.post("/api/shifts/"+id+"/branches", `{"seconds": 0}`).want(http.StatusTooManyRequests, "new shifts")
	other := s.create(emptyRailroadOrder).ID

	visitor.commands(id, "code 52")
	got := visitor.connect(id).send("code 52", "code 52")
	if got[0].Type != "ack" || got[1].ID != 2 || got[1].Error != limit.ErrTooManyCommands.Error() {
		t.Errorf("the socket answered %+v", got)
	}
	visitor.command(id, "code 52").want(http.StatusTooManyRequests, "commands a second")
	key.command(id, "skip 49h").want(http.StatusBadRequest, "one skip is at most")
	key.command(id, "code 52").want(http.StatusOK, `"seq":3`)

	if _, status := visitor.dial(id); status != http.StatusTooManyRequests {
		t.Errorf("a socket too many for the seat gave %d", status)
	}
	key.connect(id)
	if _, status := key.dial(other); status != http.StatusServiceUnavailable {
		t.Errorf("a socket too many for the server gave %d", status)
	}
}

func TestAFailedRequestLogsNoToken(t *testing.T) {
	s := newSite(t, PracticeLocal)
	token := s.create(emptyRailroadOrder).Seats[training.Dispatcher]
	var log strings.Builder
	s.config.Log = slog.New(slog.NewTextHandler(&log, nil))
	s.restart()
	s.stop()
	// With the database closed, each of these fails.
	for _, path := range []string{"/join/" + token, "/api/classes"} {
		r := httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil)
		if path == "/api/classes" {
			r.Header.Set("Authorization", "Bearer "+token)
		}
		s.app.ServeHTTP(httptest.NewRecorder(), r)
	}
	_, secret, _ := strings.Cut(token, "-")
	if got := log.String(); strings.Count(got, "request failed") != 2 || strings.Contains(got, secret) {
		t.Errorf("the log is %s", got)
	}
}

func TestAClosedClassSaysThatItIsClosed(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, trainee := s.startClass(emptyRailroadOrder), s.visitor()
	id := trainee.join(class.Code, "Early").shiftID()
	s.script(siteKey).post("/api"+class.Link+"/code", `{"minutes": 0}`).want(http.StatusOK, `"open":false`)
	s.visitor().join(class.Code, "Late").want(http.StatusForbidden, "closed to newcomers")
	if back := trainee.join(class.Code, "Early").shiftID(); back != id {
		t.Errorf("a trainee who had joined came back to %s", back)
	}
}

func TestRevokingSaysHowManyTokensItEnded(t *testing.T) {
	s := newSite(t, PracticeClosed)
	id := s.create(emptyRailroadOrder).ID
	s.seat(id, training.Observer)
	for _, c := range [][2]string{{"dispatcher-3", "0"}, {"observer", "2"}, {"observer", "0"}} {
		s.script(siteKey).post("/api/shifts/"+id+"/seats/revoke", `{"seat": "`+c[0]+`"}`).want(http.StatusOK, `"tokens":`+c[1])
	}
}
