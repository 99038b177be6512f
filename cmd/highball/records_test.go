//go:build unix

package main

import (
	"bytes"
	"database/sql"
	"encoding/json"
	"maps"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

const recordsKey = "a-key-for-the-tests-of-the-records"

// ledger is a client of one shift. It remembers every command that was acknowledged, by its number.
type ledger struct {
	path string
	// round is the commands that it gives, over and over.
	round []string
	acked map[int64]string
}

func (p *process) newLedger(order string, round ...string) *ledger {
	p.t.Helper()
	var shift struct{ ID string }
	must(p.t, json.Unmarshal([]byte(p.call(recordsKey, "/api/shifts", order)), &shift))
	return &ledger{"/api/shifts/" + shift.ID, round, map[int64]string{}}
}

// newClassroom starts four shifts with traffic. The automatic dispatcher works one of them.
func (p *process) newClassroom() []*ledger {
	p.t.Helper()
	ledgers := []*ledger{p.newLedger(`{"scenario": "waynoka-canadian", "automatic": true}`, "resume", "speed 60", "skip 20s")}
	for range 3 {
		ledgers = append(ledgers, p.newLedger(`{"scenario": "waynoka-canadian"}`, "resume", "speed 60",
			"switch Goodwin.W R", "signal Goodwin.W east", "code Goodwin.W", "skip 1m",
			"signal Goodwin.W stop", "switch Goodwin.W N", "code Goodwin.W"))
	}
	return ledgers
}

// give sends a command, and notes it if it is acknowledged. The status is 0 if no whole answer came.
func (l *ledger) give(p *process, line string) (status int, answer string) {
	status, answer, err := p.request(recordsKey, l.path+"/commands", `{"command": "`+line+`"}`)
	if err != nil {
		return 0, err.Error()
	}
	if status == http.StatusOK {
		var ack struct{ Seq int64 }
		if err := json.Unmarshal([]byte(answer), &ack); err != nil || ack.Seq == 0 || l.acked[ack.Seq] != "" {
			p.t.Errorf("%s was answered %s, which is no new number", line, answer)
		}
		l.acked[ack.Seq] = line
	}
	return status, answer
}

// audit requires that the server has the shift paused, with every command that was acknowledged.
func (l *ledger) audit(p *process) {
	p.t.Helper()
	var clock struct{ Paused bool }
	if must(p.t, json.Unmarshal([]byte(p.call(recordsKey, l.path, "")), &clock)); !clock.Paused {
		p.t.Fatalf("%s is not paused", l.path)
	}
	var stored []struct {
		Seq     int64
		Command string
	}
	must(p.t, json.Unmarshal([]byte(p.call(recordsKey, l.path+"/commands", "")), &stored))
	for seq, line := range l.acked {
		if seq > int64(len(stored)) || stored[seq-1].Seq != seq || stored[seq-1].Command != line {
			p.t.Fatalf("%s lost command %d, %q; it has %d", l.path, seq, line, len(stored))
		}
	}
}

// load has each ledger give commands as fast as they are answered, until the server goes. It returns when each has had
// that many acknowledged, with a function that waits for them all to stop.
func (p *process) load(ledgers []*ledger, each int) (wait func()) {
	const most = 5000
	var begun, working sync.WaitGroup
	for _, l := range ledgers {
		begun.Add(1)
		working.Go(func() {
			given := 0
			for tries, gone := 0, false; tries < most && !gone; tries++ {
				switch status, answer := l.give(p, l.round[given%len(l.round)]); status {
				case http.StatusOK:
					if given++; given == each {
						begun.Done()
					}
				case http.StatusTooManyRequests:
					time.Sleep(10 * time.Millisecond)
				case 0, http.StatusServiceUnavailable:
					gone = true
				default:
					p.t.Errorf("%s gave %d: %s", l.path, status, answer)
					gone = true
				}
			}
			if given < each {
				p.t.Errorf("%s took only %d commands", l.path, given)
				begun.Done()
			}
		})
	}
	begun.Wait()
	return working.Wait
}

// requireIntegrity only reads, so that recovering from a crash is left to the next server.
func requireIntegrity(t *testing.T, path string) {
	t.Helper()
	db, err := sql.Open("sqlite", "file:"+path+"?mode=ro")
	must(t, err)
	defer db.Close()
	var verdict string
	var orphans int
	must(t, db.QueryRowContext(t.Context(), `SELECT (SELECT group_concat(integrity_check) FROM pragma_integrity_check),
		(SELECT count(*) FROM pragma_foreign_key_check)`).Scan(&verdict, &orphans))
	if verdict != "ok" || orphans != 0 {
		t.Fatalf("the integrity check says %q, and %d rows have lost their parents", verdict, orphans)
	}
}

func requireFiles(t *testing.T, folder string, want int) {
	t.Helper()
	if files, err := os.ReadDir(folder); err != nil || len(files) != want {
		t.Errorf("want %d files; got %v, %v", want, files, err)
	}
}

func TestFiftyKillsUnderLoadLoseNothing(t *testing.T) {
	db := filepath.Join(t.TempDir(), "highball.db")
	p := serve(t, db, recordsKey)
	ledgers := p.newClassroom()
	chance := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // It only varies the moment.
	for kill := range 50 {
		wait := p.load(ledgers, 1+chance.IntN(12))
		time.Sleep(time.Duration(chance.IntN(5000)) * time.Microsecond)
		code, rest := p.stop(syscall.SIGKILL)
		wait()
		if code != -1 || rest != "" || t.Failed() {
			t.Fatalf("at kill %d the server exited with %d and %q", kill+1, code, rest)
		}
		requireIntegrity(t, db)
		p = serve(t, db, recordsKey)
		for _, l := range ledgers {
			l.audit(p)
		}
	}
	acked := 0
	for _, l := range ledgers {
		p.call(recordsKey, l.path+"/commands", `{"command": "skip 1m"}`)
		acked += len(l.acked)
	}
	t.Logf("%d commands were acknowledged", acked)
}

func TestSIGTERMUnderLoadStopsCleanly(t *testing.T) {
	db := filepath.Join(t.TempDir(), "highball.db")
	p := serve(t, db, recordsKey)
	ledgers := p.newClassroom()
	wait := p.load(ledgers, 10)
	code, rest := p.stop(syscall.SIGTERM)
	wait()
	if code != exitOK || rest != "" {
		t.Errorf("the server exited with %d and %q", code, rest)
	}
	requireFiles(t, filepath.Dir(db), 1)
	requireIntegrity(t, db)
	p = serve(t, db, recordsKey)
	for _, l := range ledgers {
		l.audit(p)
	}
}

func TestASecondServerIsRefusedAndChangesNothing(t *testing.T) {
	db := filepath.Join(t.TempDir(), "highball.db")
	p := serve(t, db, recordsKey)
	l := p.newLedger(`{"scenario": "first-meet"}`)
	content := func() (all []byte) {
		for _, name := range []string{db, db + "-wal"} {
			part, err := os.ReadFile(name)
			must(t, err)
			all = append(all, part...)
		}
		return all
	}
	before := content()
	// The second refusal shows that the first left the lock as it was.
	for range 2 {
		code, out, messages := highball(t, "serve", "--addr", "127.0.0.1:0", "--db", db)
		if code != exitFailed || out != "" || !strings.Contains(messages, db+" is in use by another Highball server") {
			t.Errorf("got %d, %q and %q", code, out, messages)
		}
	}
	if !bytes.Equal(before, content()) {
		t.Error("the database was changed")
	}
	p.call(recordsKey, l.path+"/commands", `{"command": "skip 1m"}`)
}

func TestABackupTakenUnderLoadCanBeServed(t *testing.T) {
	db, backup := filepath.Join(t.TempDir(), "highball.db"), filepath.Join(t.TempDir(), "copy.db")
	p := serve(t, db, recordsKey)
	quiet := p.newLedger(`{"scenario": "first-meet"}`)
	if status, answer := quiet.give(p, "skip 5m"); status != http.StatusOK {
		t.Fatal(answer)
	}
	busy := p.newClassroom()
	wait := p.load(busy, 5)
	code, out, messages := highball(t, "backup", backup, "--db", db)
	p.stop(syscall.SIGTERM)
	wait()
	if code != exitOK || !strings.Contains(out, backup) {
		t.Fatalf("got %d, %q and %q", code, out, messages)
	}
	requireFiles(t, filepath.Dir(backup), 1)
	requireIntegrity(t, backup)

	p = serve(t, backup, recordsKey)
	quiet.audit(p)
	for _, l := range busy {
		// Only the first five are known to have come before the backup.
		early := slices.Sorted(maps.Keys(l.acked))[4]
		maps.DeleteFunc(l.acked, func(seq int64, _ string) bool { return seq > early })
		l.audit(p)
	}
}
