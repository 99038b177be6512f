package main

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

// limitFiles has the kernel fail the server's writes beyond a size, as a full disk would, until mend is called.
func (p *process) limitFiles(size uint64) (mend func()) {
	p.t.Helper()
	var was unix.Rlimit
	must(p.t, unix.Prlimit(p.cmd.Process.Pid, unix.RLIMIT_FSIZE, nil, &was))
	must(p.t, unix.Prlimit(p.cmd.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: size, Max: was.Max}, nil))
	return func() { must(p.t, unix.Prlimit(p.cmd.Process.Pid, unix.RLIMIT_FSIZE, &was, nil)) }
}

func TestAServerThatCannotWritePausesAndLaterGoesOn(t *testing.T) {
	db := filepath.Join(t.TempDir(), "highball.db")
	p := serve(t, db, recordsKey)
	l := p.newLedger(`{"scenario": "first-meet"}`)
	give := func(line string, want int, words string) {
		t.Helper()
		if status, answer := l.give(p, line); status != want || !strings.Contains(answer, words) {
			t.Fatalf("%s gave %d: %s", line, status, answer)
		}
	}
	give("resume", http.StatusOK, "")

	// There is room for part of a page, so the write is torn.
	log, err := os.Stat(db + "-wal")
	must(t, err)
	mend := p.limitFiles(uint64(log.Size()) + 1000)
	give("switch Gage.W R", http.StatusServiceUnavailable, "could not be saved")
	give("resume", http.StatusServiceUnavailable, "could not be saved")
	l.audit(p)

	mend()
	give("resume", http.StatusOK, `"seq":2`)
	give("skip 5m", http.StatusOK, "")
	if _, rest := p.stop(syscall.SIGKILL); !strings.Contains(rest, "shift not saved") {
		t.Errorf("the log says %q", rest)
	}
	requireIntegrity(t, db)
	l.audit(serve(t, db, recordsKey))
}

func TestWithAFullDiskEveryWriteSaysSoAndReadingWorks(t *testing.T) {
	p := serve(t, filepath.Join(t.TempDir(), "highball.db"), oldShiftsKey)
	s := servedShift{p, ask[struct{ ID string }](p, "/api/shifts", `{"scenario": "first-meet"}`).ID}
	s.give("skip 5m")
	class := ask[struct{ ID, Code string }](p, "/api/classes", `{"scenario": "first-meet"}`)
	p.limitFiles(1)

	page := "/shifts/" + s.id
	for path, body := range map[string]string{
		"/api/shifts": `{"scenario": "first-meet"}`, "/api/classes": `{"scenario": "first-meet"}`, "/api/classes/" + class.ID + "/code": `{}`,
		"/api/join":            `{"code": "` + class.Code + `", "name": "Ada"}`,
		s.path() + "/commands": `{"command": "code 52"}`, s.path() + "/seats": `{"seat": "observer"}`, s.path() + "/branches": `{"seconds": 60}`,
		s.path() + "/scenarios": `{"id": "mine", "name": "Mine"}`, s.path() + "/delete": `{"confirm": "` + s.id + `"}`,
	} {
		if status, answer, err := p.request(oldShiftsKey, path, body); status != http.StatusServiceUnavailable || !strings.Contains(answer, "disk is full") {
			t.Errorf("%s gave %d, %s and %v", path, status, answer, err)
		}
	}
	for _, path := range []string{
		"/", "/shifts", "/progress?trainee=Ada", "/classes/" + class.ID, "/classes/" + class.ID + "/progress",
		page, page + "/console", page + "/sheet", page + "/debrief", page + "/replay", page + "/export/debrief.pdf",
	} {
		p.call(oldShiftsKey, path, "")
	}
}

func TestABackupThatRunsOutOfRoomLeavesNoFile(t *testing.T) {
	db, folder := filepath.Join(t.TempDir(), "highball.db"), t.TempDir()
	serve(t, db, recordsKey).newClassroom()
	self, err := os.Executable()
	must(t, err)
	//nolint:gosec // The program is this test itself.
	cmd := exec.CommandContext(t.Context(), "sh", "-c", `ulimit -f 40 && exec "$@"`, "sh", self, "backup", filepath.Join(folder, "copy.db"), "--db", db)
	cmd.Env = append(os.Environ(), asProgram+"=1")
	if out, err := cmd.CombinedOutput(); err == nil || !strings.Contains(string(out), "cannot write the backup") {
		t.Errorf("got %v and %q", err, out)
	}
	requireFiles(t, folder, 0)
}
