//go:build unix

package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

const (
	// oldShiftFolders has a folder for each release, written by TestKeepTheShiftsOfARelease.
	oldShiftFolders         = "../../store/testdata/shifts"
	oldDatabase, oldAnswers = "highball.db.gz", "answers.json.gz"
	// trainsRecordedEvery is in seconds. Any nearer to the end of a record, the replay cannot yet place a moving train.
	trainsRecordedEvery = 30
)

// Nothing here depends on how today's engine runs a train, only on its leaving the past alone.
func TestOldShiftsReviewResumeAndBranch(t *testing.T) {
	folders, err := filepath.Glob(filepath.Join(oldShiftFolders, "*"))
	if err != nil || len(folders) == 0 {
		t.Fatalf("%s has no releases: %v", oldShiftFolders, err)
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			var shifts []*oldShift
			must(t, json.Unmarshal(unpack(t, filepath.Join(folder, oldAnswers)), &shifts))
			db := filepath.Join(t.TempDir(), "highball.db")
			must(t, os.WriteFile(db, unpack(t, filepath.Join(folder, oldDatabase)), 0o600))

			var trials []*trial
			p := serve(t, db, oldShiftsKey)
			for _, old := range shifts {
				t.Run(old.Name, func(t *testing.T) {
					tr := &trial{old: old, clocks: map[string]shiftClock{}}
					s := servedShift{&process{t: t, url: p.url}, old.ID}
					tr.review(t, s)
					tr.branch(t, s)
					tr.resume(t, s)
					trials = append(trials, tr)
				})
			}
			p.stop(syscall.SIGKILL)
			p = serve(t, db, oldShiftsKey)
			for _, tr := range trials {
				t.Run(tr.old.Name+"-after-a-restart", func(t *testing.T) {
					tr.lookAgain(t, servedShift{&process{t: t, url: p.url}, tr.old.ID})
				})
			}
		})
	}
}

func unpack(t *testing.T, path string) []byte {
	t.Helper()
	packed, err := os.ReadFile(path)
	must(t, err)
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	content, err := io.ReadAll(reader)
	must(t, err)
	return content
}

// trial puts one old shift through today's server, and remembers what must outlast a restart.
type trial struct {
	old *oldShift
	// grade is from the first debrief, and clocks has where the shift and any that continues it were left, by id.
	grade  any
	clocks map[string]shiftClock
}

func (tr *trial) review(t *testing.T, s servedShift) {
	t.Helper()
	old := tr.old
	tr.requireSameRecord(t, s)
	requireKept(t, "the sheet", s.sheet(), old.Sheet)

	lengths, points := s.graph().scaled()
	wantLengths, wantPoints := old.Graph.scaled()
	requireKept(t, "the graph's lines", lengths, wantLengths)
	// Points are drawn to a tenth of a pixel, so a drawing of another size rounds them differently.
	if !slices.EqualFunc(points, wantPoints, func(a, b float64) bool { return math.Abs(a-b) < 0.002 }) {
		t.Error("the graph's lines have moved")
	}

	if old.Debrief == nil {
		return
	}
	debrief := s.debrief()
	tr.grade = debrief["grade"]
	want := old.Debrief
	if !old.HasPar {
		work, _ := want["work"].(map[string]any)
		want = map[string]any{"rules": want["rules"], "comments": want["comments"], "work": map[string]any{"tally": work["tally"]}}
	}
	requireKept(t, "the debrief", debrief, want)
}

// requireSameRecord is for a shift that has not gone on.
func (tr *trial) requireSameRecord(t *testing.T, s servedShift) {
	t.Helper()
	requireKept(t, "commands", s.commands(), tr.old.Commands)
	requireKept(t, "OS records", s.os(), tr.old.OS)
	for at, want := range tr.old.Replay {
		requireSameMoment(t, s, at, want, true)
	}
}

func requireSameMoment(t *testing.T, s servedShift, at int, want replayMoment, withTrains bool) {
	t.Helper()
	got := s.replay(at)
	if !withTrains {
		// Occupied follows from where the trains are placed. Down, the track relays, is recorded.
		got.Railroad.Trains, got.Railroad.Occupied = want.Railroad.Trains, want.Railroad.Occupied
	}
	what := fmt.Sprintf("the replay of %s at %d: ", s.id, at)
	requireKept(t, what, got, want)
	if !maps.Equal(got.Face, want.Face) {
		t.Errorf("%sthe panel shows %v, want %v", what, got.Face, want.Face)
	}
}

// requireSamePast requires that s has the old shift's record up to a moment, whether or not it has gone on from there.
func (tr *trial) requireSamePast(t *testing.T, s servedShift, until shiftClock) {
	t.Helper()
	tr.requireSameOS(t, "the OS records of "+s.id, osUntil(s.os(), until.Time), until.Time)

	got, want := commandsBefore(s.commands(), until.Time), commandsBefore(tr.old.Commands, until.Time)
	// The last skip may have run past the moment, and is then recorded as a shorter one.
	for i := min(len(got), len(want)) - 1; i >= 0; i-- {
		if strings.HasPrefix(got[i].Command, "skip ") {
			if until.Seconds < tr.old.Clock.Seconds && strings.HasPrefix(want[i].Command, "skip ") {
				got[i].Command = want[i].Command
			}
			break
		}
	}
	requireKept(t, "the commands of "+s.id, got, want)

	for at, want := range tr.old.Replay {
		if at < until.Seconds {
			requireSameMoment(t, s, at, want, at < until.Seconds-trainsRecordedEvery)
		}
	}
}

// requireSameOS compares records with the old shift's as they stood at a time. The office begins a record only when the
// lamp beyond the OS lights, so a train that had just entered may have none yet.
func (tr *trial) requireSameOS(t *testing.T, what string, got []osRecord, time string) {
	t.Helper()
	requireKept(t, what, got, slices.DeleteFunc(osUntil(tr.old.OS, time), func(want osRecord) bool {
		return want.Left == "" && !slices.ContainsFunc(got, func(r osRecord) bool { return r.Train == want.Train && r.ControlPoint == want.ControlPoint })
	}))
}

// osUntil returns the records as they stood at a time.
func osUntil(records []osRecord, time string) []osRecord {
	then := []osRecord{}
	for _, record := range records {
		if record.Left > time {
			record.Left = ""
		}
		if record.Entered <= time {
			then = append(then, record)
		}
	}
	return then
}

func commandsBefore(commands []givenCommand, time string) []givenCommand {
	return slices.DeleteFunc(slices.Clone(commands), func(c givenCommand) bool { return c.Time >= time })
}

// requireFork requires that a new shift holds the old one's record up to where it stands, and nothing else.
func (tr *trial) requireFork(t *testing.T, parent, fork servedShift, seconds int) shiftClock {
	t.Helper()
	clock := fork.clock()
	if clock.Seconds != seconds || clock.Ended != "" || clock.ContinuedIn != "" {
		t.Fatalf("%s stands at %+v, want second %d", fork.id, clock, seconds)
	}
	tr.requireSamePast(t, fork, clock)
	// A snapshot may come before some of the commands of its second.
	commands := fork.commands()
	for _, c := range commands[len(commandsBefore(commands, clock.Time)):] {
		if c.Time != clock.Time || !slices.Contains(tr.old.Commands, c) {
			t.Errorf("%s has the command %+v, which is not from its past", fork.id, c)
		}
	}
	tr.requireSameOS(t, "all the OS records of "+fork.id, fork.os(), clock.Time)
	if seconds > 0 {
		requireSameMoment(t, fork, seconds-1, parent.replay(seconds-1), false)
	}
	return clock
}

func (tr *trial) branch(t *testing.T, s servedShift) {
	t.Helper()
	// The second of these is past the last snapshot of a killed shift.
	for _, at := range []int{tr.old.Clock.Seconds * 3 / 5, tr.old.Clock.Seconds - 20} {
		branch, seconds, note := s.branch(at)
		if seconds < 0 || seconds > at || (seconds != at) != (note != "") {
			t.Fatalf("a branch at second %d begins at %d, with the note %q", at, seconds, note)
		}
		skip(t, branch, tr.requireFork(t, s, branch, seconds), 5)
	}
	tr.requireSameRecord(t, s)
}

// skip lets minutes pass, and returns the clock. Only the shift's end may cut them short.
func skip(t *testing.T, s servedShift, from shiftClock, minutes int) shiftClock {
	t.Helper()
	s.give(fmt.Sprintf("skip %dm", minutes))
	clock := s.clock()
	if passed := clock.Seconds - from.Seconds; passed != minutes*60 && (clock.Ended == "" || passed <= 0) {
		t.Errorf("a skip of %d minutes took %s from %+v to %+v", minutes, s.id, from, clock)
	}
	return clock
}

func (tr *trial) resume(t *testing.T, s servedShift) {
	t.Helper()
	old, clock := tr.old, s.clock()
	tr.clocks[s.id] = clock
	going := s
	if clock.ContinuedIn == "" {
		requireKept(t, "the clock", clock, old.Clock)
		requireKept(t, "the truth", s.truth(), old.Truth)
	} else {
		if !old.Killed {
			t.Fatalf("it was not killed, and yet is continued in %s", clock.ContinuedIn)
		}
		going.id = clock.ContinuedIn
		clock = tr.requireFork(t, s, going, old.LastSnapshot)
		if status, answer, err := s.server.request(oldShiftsKey, s.path()+"/commands", `{"command": "skip 1m"}`); status != http.StatusConflict {
			t.Errorf("a command to the old shift gave %d, %s and %v", status, answer, err)
		}
	}
	for seat, token := range old.Tokens {
		var answer struct{ Seat string }
		if must(t, json.Unmarshal([]byte(s.server.call(token, going.path(), "")), &answer)); answer.Seat != seat {
			t.Errorf("the token of the %s gives the seat %q", seat, answer.Seat)
		}
	}
	if old.Clock.Ended == "" {
		tr.clocks[going.id] = skip(t, going, clock, 10)
		tr.requireSamePast(t, going, clock)
	}
}

// lookAgain requires that what the trial did was saved, and changed nothing of the past.
func (tr *trial) lookAgain(t *testing.T, s servedShift) {
	t.Helper()
	for id, want := range tr.clocks {
		if got := (servedShift{s.server, id}).clock(); got != want {
			t.Errorf("%s was left at %+v, and is at %+v", id, want, got)
		}
	}
	if tr.clocks[s.id].ContinuedIn != "" || tr.old.Clock.Ended != "" {
		tr.requireSameRecord(t, s)
	} else {
		tr.requireSamePast(t, s, tr.old.Clock)
		commands := s.commands()
		requireKept(t, "commands", commands[:min(len(commands), len(tr.old.Commands))], tr.old.Commands)
	}
	if tr.old.Debrief != nil {
		requireKept(t, "the grade", s.debrief()["grade"], tr.grade)
	}
}
