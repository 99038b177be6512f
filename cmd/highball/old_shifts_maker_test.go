//go:build unix

package main

import (
	"database/sql"
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/highball/highball/internal/gzipped"
)

var (
	releasedProgram = flag.String("released", "", "have this released `program` work shifts, to be kept in "+oldShiftFolders)
	releaseName     = flag.String("release", "", "the `name` of the new folder for those shifts")
)

// TestKeepTheShiftsOfARelease knows the release only as a program, so that nothing of today's code gets into its folder.
func TestKeepTheShiftsOfARelease(t *testing.T) {
	if *releasedProgram == "" || *releaseName == "" {
		t.Skip("it needs -released and -release")
	}
	folder := filepath.Join(oldShiftFolders, *releaseName)
	if _, err := os.Stat(folder); err == nil {
		t.Fatalf("%s is there already, and a release's shifts are never rewritten", folder)
	}
	m := &shiftMaker{t: t, db: filepath.Join(t.TempDir(), "highball.db")}
	m.serve(m.db)
	m.workStoppedShifts()
	m.workFinishedShifts()
	class := m.openClass()
	m.server.stop(syscall.SIGTERM)

	var report struct{ Shift string }
	must(t, json.Unmarshal(m.run("run", "first-meet", "--json", "--db", m.db), &report))
	m.keep("run", report.Shift, nil)

	m.serve(m.db)
	m.workKilledShifts(class)
	m.server.stop(syscall.SIGKILL)

	// The backup takes in the log that the kill left. Asking may store a par, so the database is read before that.
	backup := filepath.Join(t.TempDir(), "backup.db")
	m.run("backup", backup, "--db", m.db)
	database, err := os.ReadFile(backup)
	must(t, err)
	m.noteWhatIsStored(backup)
	m.serve(backup)
	for _, old := range m.shifts {
		m.noteAnswers(old)
	}
	answers, err := json.Marshal(m.shifts)
	must(t, err)
	must(t, os.MkdirAll(folder, 0o750))
	must(t, os.WriteFile(filepath.Join(folder, oldDatabase), gzipped.Pack(database), 0o600)) //nolint:gosec // The user named the folder.
	must(t, os.WriteFile(filepath.Join(folder, oldAnswers), gzipped.Pack(answers), 0o600))
}

// shiftMaker has a released program work shifts into one database.
type shiftMaker struct {
	t      *testing.T
	db     string
	server *process
	shifts []*oldShift
}

func (m *shiftMaker) serve(db string) { m.server = serveWith(m.t, *releasedProgram, db, oldShiftsKey) }

func (m *shiftMaker) run(args ...string) []byte {
	out, err := exec.CommandContext(m.t.Context(), *releasedProgram, args...).Output() //nolint:gosec // The user named the program.
	if err != nil {
		m.t.Fatalf("%v: %v", args, err)
	}
	return out
}

func (m *shiftMaker) keep(name, id string, tokens map[string]string) servedShift {
	m.shifts = append(m.shifts, &oldShift{Name: name, ID: id, Tokens: tokens, Killed: strings.HasPrefix(name, "killed")})
	return servedShift{m.server, id}
}

// start begins a shift from the fields of an order. The shift's name is its trainee's too.
func (m *shiftMaker) start(name, fields string) servedShift {
	made := ask[struct {
		ID    string
		Seats map[string]string
	}](m.server, "/api/shifts", fmt.Sprintf(`{"trainee": %q, %s}`, name, fields))
	return m.keep(name, made.ID, made.Seats)
}

func (m *shiftMaker) automatic(name, scenario string) servedShift {
	return m.start(name, fmt.Sprintf(`"scenario": %q, "automatic": true`, scenario))
}

func (m *shiftMaker) branch(name string, parent servedShift, at int) servedShift {
	branch, _, _ := parent.branch(at)
	return m.keep(name, branch.id, m.tokens(parent))
}

func (m *shiftMaker) tokens(s servedShift) map[string]string {
	for _, old := range m.shifts {
		if old.ID == s.id {
			return old.Tokens
		}
	}
	return nil
}

// dispatch gives commands from the dispatcher's seat, but for those that only an instructor has.
func (m *shiftMaker) dispatch(s servedShift, lines ...string) {
	for _, line := range lines {
		credential := m.tokens(s)["dispatcher"]
		switch verb, _, _ := strings.Cut(line, " "); verb {
		case "skip", "train", "fail", "end":
			credential = oldShiftsKey
		}
		m.server.call(credential, s.path()+"/commands", fmt.Sprintf(`{"command": %q}`, line))
	}
}

// write adds a remark or a comment.
func (m *shiftMaker) write(s servedShift, kind, text string) {
	request, err := http.NewRequestWithContext(m.t.Context(), http.MethodPost, m.server.url+"/shifts/"+s.id+"/"+kind,
		strings.NewReader(url.Values{"text": {text}}.Encode()))
	must(m.t, err)
	request.Header.Set("Authorization", "Bearer "+oldShiftsKey)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := http.DefaultTransport.RoundTrip(request)
	must(m.t, err)
	defer response.Body.Close()
	if response.StatusCode >= http.StatusBadRequest {
		m.t.Fatalf("%s gave %s", kind, response.Status)
	}
}

// Ways to work the scenario first-meet. The first two together make the meet.
var (
	meetBegun = []string{"switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 8m"}
	meetEnded = []string{"switch 51 N", "signal 52 L", "code 52", "switch 55 R", "signal 56 R", "code 56", "skip 7m"}
	// meetBotched takes a signal away, and talks a train past another into a block that is not clear.
	meetBotched = []string{
		"switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 3m", "signal 52 N", "code 52",
		"fail switch-slow 55", "skip 8m", "tell 5035E pass 52R", "tell 5035E correct", "skip 4m",
	}
)

// throughSiding takes a new train east through a station's siding, in 7 minutes.
func throughSiding(train, station string) []string {
	west, east := station+".W", station+".E"
	return []string{
		"train " + train + " freight east before " + west + ".enter cars 20 tons 900",
		"switch " + west + " R", "signal " + west + " east", "code " + west, "skip 3m",
		"switch " + east + " R", "signal " + east + " east", "code " + east, "skip 4m",
	}
}

func (m *shiftMaker) workStoppedShifts() {
	long := m.automatic("stopped-long", "waynoka-canadian")
	long.give("skip 30m", "skip 30m", "fail switch-slow 55 for 20m", "skip 30m", "skip 25m", "skip 20m")
	m.automatic("stopped-automatic-stockton-oroville", "stockton-oroville").give("skip 20m", "skip 21m")
	m.automatic("stopped-automatic-portola-gerlach", "portola-gerlach").give("skip 20m", "skip 21m")

	hand := m.start("stopped-hand", `"scenario": "first-meet", "lamps": "conventional"`)
	m.dispatch(hand, meetBotched...)
	m.write(hand, "remarks", "Switch 55 is slow; told the maintainer & the <chief>.")
	branch := m.branch("stopped-branch", hand, 170)
	m.dispatch(branch, "skip 6m")
	m.dispatch(branch, meetEnded...)
	m.dispatch(m.branch("stopped-branch-of-branch", branch, 600), "signal 56 N", "code 56", "skip 4m")

	m.dispatch(m.start("stopped-lesson", `"scenario": "lesson-switch-and-signal", "practice": true`),
		"coach next", "switch 51 R", "code 51", "skip 30s", "coach next", "signal 52 R", "code 52", "skip 1m")

	territory, err := json.Marshal(map[string]string{"text": string(m.run("import", "stations", "testdata/stations.csv", "--id", "alder"))})
	must(m.t, err)
	m.server.call(oldShiftsKey, "/api/territories", string(territory))
	m.dispatch(m.start("stopped-hand-imported", `"territory": "alder"`), throughSiding("T1", "Cañon")...)
}

func (m *shiftMaker) workFinishedShifts() {
	grade := func(trainee string) { m.server.call(oldShiftsKey, "/progress?trainee="+trainee, "") }

	good := m.start("finished-hand-graded", `"scenario": "first-meet"`)
	m.dispatch(good, meetBegun...)
	m.dispatch(good, meetEnded...)
	good.give("end")
	grade("finished-hand-graded")

	withPar, without := m.start("finished-hand-par", `"scenario": "first-meet"`), m.start("finished-hand", `"scenario": "first-meet"`)
	for _, s := range []servedShift{withPar, without} {
		m.dispatch(s, meetBotched...)
		m.write(s, "remarks", "5035E talked past 52R.")
		s.give("end")
		m.write(s, "comments", "Ask the crew before you take a signal away.")
	}
	withPar.debrief()

	m.automatic("finished-automatic-graded", "dillon-swedeborg").give("skip 20m", "skip 25m", "end")
	grade("finished-automatic-graded")
	m.automatic("finished-automatic", "oakland-stockton").give("skip 20m", "skip 25m", "end")
}

// openClass returns the code of a class with one trainee in it.
func (m *shiftMaker) openClass() (code string) {
	code = ask[struct{ Code string }](m.server, "/api/classes", `{"scenario": "first-meet", "name": "Second trick"}`).Code
	m.dispatch(m.join("stopped-trainee", code), meetBegun...)
	return code
}

func (m *shiftMaker) join(name, code string) servedShift {
	made := ask[struct{ ID, Token string }](m.server, "/api/join", fmt.Sprintf(`{"code": %q, "name": %q}`, code, name))
	return m.keep(name, made.ID, map[string]string{"dispatcher": made.Token})
}

// workKilledShifts brings each shift to a multiple of 15 minutes, which has a snapshot. The next is more than 7 minutes off.
func (m *shiftMaker) workKilledShifts(class string) {
	for _, scenario := range []string{"vaughn-belen", "redding-black-butte", "oroville-portola", "alder"} {
		m.automatic("killed-automatic-"+scenario, scenario).give("skip 30m", "skip 30m", "skip 3m", "mark Halfway", "skip 4m")
	}
	both := m.automatic("killed-automatic-with-failure", "march-11")
	both.give("skip 30m", "skip 2m", "fail switch-slow 55", "skip 5m")
	m.branch("killed-branch", both, 1300).give("skip 7m")

	hand := m.start("killed-hand", `"territory": "waynoka-canadian"`)
	m.dispatch(hand, throughSiding("T1", "Goodwin")...)
	hand.give("skip 8m")
	m.dispatch(hand, throughSiding("T2", "Higgins")...)

	// This one has no snapshot but the one that it began with.
	m.dispatch(m.join("killed-trainee", class),
		"switch 51 R", "signal 52 R", "code 52", "skip 1m", "signal 56 L", "code 56", "skip 380s")
}

// noteWhatIsStored also makes sure that the killed shifts, and only they, have a record past their last snapshot.
func (m *shiftMaker) noteWhatIsStored(path string) {
	db, err := sql.Open("sqlite", "file:"+path+"?mode=ro")
	must(m.t, err)
	defer db.Close()
	for _, old := range m.shifts {
		var seconds int
		must(m.t, db.QueryRowContext(m.t.Context(), `SELECT seconds, (SELECT max(at) FROM snapshots WHERE shift = number),
			number IN (SELECT shift FROM pars), number IN (SELECT shift FROM grades) FROM shifts WHERE id = ?`, old.ID).
			Scan(&seconds, &old.LastSnapshot, &old.HasPar, &old.HasGrade))
		if old.Killed != (old.LastSnapshot < seconds) {
			m.t.Fatalf("%s runs to second %d, and its last snapshot is at %d", old.Name, seconds, old.LastSnapshot)
		}
	}
}

func (m *shiftMaker) noteAnswers(old *oldShift) {
	s := servedShift{m.server, old.ID}
	old.Clock, old.Commands, old.OS, old.Truth = s.clock(), s.commands(), s.os(), s.truth()
	old.Sheet, old.Graph, old.Replay = s.sheet(), s.graph(), map[int]replayMoment{}
	end := old.Clock.Seconds
	for _, at := range []int{end / 5, end / 2, max(end-100, 0), end} {
		old.Replay[at] = s.replay(at)
	}
	if old.Clock.Ended != "" {
		old.Debrief = s.debrief()
	}
}
