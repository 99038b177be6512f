package store

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

var keep = flag.String("keep", "", "write this release's files to the `folder` of that name in "+releases)

const releases = "testdata/releases"

// kept is what a release knew of the database that it wrote. Its field names are a stored format.
type kept struct {
	Class, Finished, Running string
	// Token is for the dispatcher's seat in the finished shift.
	Token string
	Score int
	// Records has a digest of each shift's record, and Railroad describes the running one as it was left.
	Records  map[string]string
	Railroad []string
}

func TestWhatEveryReleaseWroteStillOpens(t *testing.T) {
	if *keep != "" {
		writeRelease(t, filepath.Join(releases, *keep))
	}
	folders, err := filepath.Glob(filepath.Join(releases, "*"))
	if err != nil || len(folders) == 0 {
		t.Fatalf("%s has no releases: %v", releases, err)
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			var want kept
			must(t, json.Unmarshal(contentOf(t, filepath.Join(folder, "kept.json")), &want))
			path := newPath(t)
			must(t, os.WriteFile(path, contentOf(t, filepath.Join(folder, "highball.db")), 0o600))
			must(t, Backup(t.Context(), path, path+".copy"))
			s := open(t, path)

			if got := digests(t, s); !reflect.DeepEqual(got, want.Records) {
				t.Errorf("the records are %v, want %v", got, want.Records)
			}
			checkClass(t, s, &want)
			checkFinished(t, s, &want)
			checkRunning(t, s, &want)

			saved, err := s.Scenario(t.Context(), "kept")
			must(t, err)
			play(t, []byte(saved.Text), territory.Builtin)
			text := contentOf(t, filepath.Join(folder, "territory.yaml"))
			for _, practice := range [][]byte{nil, contentOf(t, filepath.Join(folder, "practice.yaml"))} {
				play(t, contentOf(t, filepath.Join(folder, "scenario.yaml")), func(string) (*territory.Territory, error) {
					return territory.Compile(territory.Source{Territory: string(text), Practice: string(practice)})
				})
			}
		})
	}
}

func checkClass(t *testing.T, s *Store, want *kept) {
	t.Helper()
	shifts, err := s.Shifts(t.Context(), Filter{Class: want.Class})
	must(t, err)
	seat, err := s.Seat(t.Context(), want.Token)
	must(t, err)
	if len(shifts) != 1 || shifts[0].Trainee != "Zoë" || seat != (Seat{want.Finished, training.Dispatcher}) {
		t.Errorf("the class has %+v, and the token opens %+v", shifts, seat)
	}
	setup, err := s.ClassSetup(t.Context(), want.Class)
	must(t, err)
	late, err := training.New(setup)
	must(t, err)
	_, _, err = s.Enroll(t.Context(), want.Class, late, "Latecomer")
	must(t, err)
}

func checkFinished(t *testing.T, s *Store, want *kept) {
	t.Helper()
	record, err := s.Record(t.Context(), want.Finished)
	must(t, err)
	debrief, par, err := s.Debrief(t.Context(), record.Review())
	must(t, err)
	grade, err := s.Grade(t.Context(), want.Finished)
	must(t, err)
	if !record.Ended || grade.Score != want.Score || len(par.OS) == 0 || len(debrief.Comments) != 1 {
		t.Errorf("the grade is %+v, with %d OS records in par and the comments %v", grade, len(par.OS), debrief.Comments)
	}
	sheet, err := json.Marshal(review.NewSheet(record.Review(), nil))
	if must(t, err); !bytes.Contains(sheet, []byte("5035E")) {
		t.Errorf("the sheet is %s", sheet)
	}
}

func checkRunning(t *testing.T, s *Store, want *kept) {
	t.Helper()
	shift, err := s.Resume(t.Context(), want.Running)
	must(t, err)
	if got := describe(shift); !slices.Equal(got, want.Railroad) {
		t.Errorf("the railroad is\n%q\nwant\n%q", got, want.Railroad)
	}
	// JSON drops in silence what has been renamed, so all that was stored must come out again.
	stored := scalar[[]byte](t, s.reader, `SELECT body FROM snapshots
		WHERE shift = (SELECT number FROM shifts WHERE id = ?) ORDER BY at DESC, last_seq DESC`, want.Running)
	again, err := shift.Snapshot()
	must(t, err)
	was := unpacked(t, stored)
	delete(was, "Format")
	requireKept(t, "snapshot", was, unpacked(t, again))

	give(t, shift, "skip 1h")
	records := shift.Drain()
	if len(records.OS) == 0 || !slices.ContainsFunc(records.Commands, func(c training.Command) bool { return c.Seat == training.Automatic }) {
		t.Errorf("another hour brought %d OS records, and the commands %v", len(records.OS), records.Commands)
	}
	must(t, s.Checkpoint(t.Context(), want.Running, shift, records))
}

func unpacked(t *testing.T, snapshot []byte) (tree map[string]any) {
	t.Helper()
	text, err := gzip.NewReader(bytes.NewReader(snapshot))
	must(t, err)
	decoder := json.NewDecoder(text)
	decoder.UseNumber()
	must(t, decoder.Decode(&tree))
	return tree
}

// requireKept reports each value of was that is not in now. One that is zero may be left out.
func requireKept(t *testing.T, place string, was, now any) {
	t.Helper()
	switch was := was.(type) {
	case map[string]any:
		fields, _ := now.(map[string]any)
		for name, value := range was {
			requireKept(t, place+"."+name, value, fields[name])
		}
	case []any:
		items, _ := now.([]any)
		items = append(items, make([]any, len(was))...)
		for i, value := range was {
			requireKept(t, fmt.Sprintf("%s[%d]", place, i), value, items[i])
		}
	default:
		if zero := slices.Contains([]any{nil, false, "", json.Number("0")}, was); was != now && (!zero || now != nil) {
			t.Errorf("%s was %v, and is now %v", place, was, now)
		}
	}
}

// play requires that a scenario file can be read, and that trains run in it.
func play(t *testing.T, text []byte, find training.TerritoryFinder) {
	t.Helper()
	scenario, err := training.ParseScenario("scenario.yaml", text, find)
	must(t, err)
	shift, err := training.New(training.Setup{Scenario: scenario, Automatic: true})
	must(t, err)
	if give(t, shift, "skip 30m"); len(shift.OS()) == 0 {
		t.Errorf("no train passed a station in %s", scenario.ID)
	}
}

// digests reads every shift's whole record. It names each field, so that adding one changes no digest.
func digests(t *testing.T, s *Store) map[string]string {
	t.Helper()
	shifts, err := s.Shifts(t.Context(), Filter{})
	must(t, err)
	all := map[string]string{}
	for _, shift := range shifts {
		record, err := s.Record(t.Context(), shift.ID)
		must(t, err)
		hash := sha256.New()
		for _, c := range record.Commands {
			fmt.Fprintln(hash, c.Seq, int(c.At), c.Seat, c.Text)
		}
		for _, e := range record.Events {
			fmt.Fprintln(hash, e.Seq, int(e.At), e.Kind, e.Subject, e.Value, int(e.Place), int(e.Speed))
		}
		for _, o := range record.OS {
			fmt.Fprintln(hash, o.Train, o.Class, int(o.ControlPoint), o.Direction, o.Track, int(o.Entered), int(o.Left))
		}
		all[shift.ID] = fmt.Sprintf("%x", hash.Sum(nil))
	}
	return all
}

func describe(shift *training.Shift) []string {
	lines := []string{fmt.Sprintf("second %d, command %d, %d failures", int(shift.Now()), shift.LastSeq(), len(shift.Truth().Faults()))}
	for _, train := range shift.Truth().Trains() {
		lines = append(lines, fmt.Sprintf("%s at %d ft and %d mph", train.ID, int(train.Head), int(train.Speed)))
	}
	return lines
}

func writeRelease(t *testing.T, folder string) {
	t.Helper()
	path, ctx := newPath(t), t.Context()
	s := open(t, path)

	finished := newShift(t, "first-meet", false)
	class, err := s.CreateClass(ctx, "Monday's class", finished, time.Now())
	must(t, err)
	k := kept{Class: class.ID}
	k.Finished, k.Token, err = s.Enroll(ctx, class.ID, finished, "Zoë")
	must(t, err)
	give(t, finished, "switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 15m", "end")
	must(t, s.Checkpoint(ctx, k.Finished, finished, finished.Drain()))
	must(t, s.AddNote(ctx, k.Finished, Comment, training.Instructor, 600, "Both trains could have left sooner."))
	grade, err := s.Grade(ctx, k.Finished)
	must(t, err)

	scenario, err := training.BuiltinScenario("dead-code-line")
	must(t, err)
	running, err := training.New(training.Setup{Scenario: scenario, Seed: 7, Automatic: true})
	must(t, err)
	k.Running, err = s.Create(ctx, running, "")
	must(t, err)
	give(t, running, "skip 25m", "fail track-occupied Dixon.siding for 20m", "skip 1m")
	if len(running.Truth().Trains()) < 2 || len(running.Truth().Faults()) < 2 {
		t.Fatalf("the running shift has too little in it: %q", describe(running))
	}
	must(t, s.Checkpoint(ctx, k.Running, running, running.Drain()))
	commands, err := s.Commands(ctx, k.Running, 0)
	must(t, err)
	saved, err := running.AsScenario("kept", "A kept scenario", commands)
	must(t, err)
	must(t, s.AddScenario(ctx, Scenario{ID: "kept", Shift: k.Running, Text: string(saved)}))

	k.Score, k.Records, k.Railroad = grade.Score, digests(t, s), describe(running)
	facts, err := json.MarshalIndent(k, "", "  ")
	must(t, err)
	must(t, s.Close())
	must(t, os.MkdirAll(folder, 0o750))
	for name, content := range map[string]string{
		"highball.db":    string(contentOf(t, path)),
		"kept.json":      string(facts) + "\n",
		"territory.yaml": scenario.Territory.Source.Territory,
		"practice.yaml":  scenario.Territory.Source.Practice,
		"scenario.yaml":  scenario.Source,
	} {
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
	}
}
