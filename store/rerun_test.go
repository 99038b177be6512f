package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/version"
)

// Ways in which another engine's record can differ from what this one makes of the same commands.
var otherEngines = map[string]string{
	"a command does something else":     `UPDATE commands SET command = 'switch 55 N' WHERE command = 'switch 55 R'`,
	"a command is refused":              `UPDATE commands SET command = 'switch 999 R' WHERE command = 'switch 55 R'`,
	"a skip runs longer":                `UPDATE commands SET command = 'skip 5m' WHERE command = 'skip 4m'`,
	"a train cleared an OS later":       `UPDATE os_records SET cleared = cleared + 1 WHERE cleared > 60`,
	"an OS record more":                 `INSERT INTO os_records SELECT * FROM os_records WHERE cleared > 60`,
	"the automatic dispatcher did more": `UPDATE commands SET seat = 'automatic' WHERE command = 'switch 55 R'`,
}

// cutOffShift stores a first meet with its last snapshot at one minute and its record at 15, as the first release's.
func cutOffShift(t *testing.T, path, alteration string) string {
	t.Helper()
	s, err := Open(t.Context(), path)
	must(t, err)
	id, shift := create(t, s, "first-meet")
	give(t, shift, "switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 1m")
	must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
	give(t, shift, "skip 4m", "switch 55 R", "skip 10m")
	must(t, s.Save(t.Context(), id, shift, shift.Drain()))
	must(t, s.Close())
	alter(t, path, `DROP TRIGGER commands_are_facts; DROP TRIGGER os_records_are_facts;
		UPDATE shifts SET engine = 1; UPDATE snapshots SET engine = 1; `+alteration)
	return id
}

func TestAShiftThatRunsDifferentlyGoesOnFromItsSnapshotAndSaysSo(t *testing.T) {
	for name, alteration := range otherEngines {
		t.Run(name, func(t *testing.T) {
			path := newPath(t)
			id := cutOffShift(t, path, alteration)
			s := open(t, path)
			untouched := recordOf(t, s, id)

			branch, err := s.Branch(t.Context(), id, Moment{At: 14 * unit.Minute})
			must(t, err)
			requireBegins(t, s, branch, "This try begins at 09:11:00, not at 09:24:00.")

			errs := make([]error, 3)
			var resuming sync.WaitGroup
			for i := range errs {
				resuming.Go(func() { _, errs[i] = s.Resume(t.Context(), id) })
			}
			resuming.Wait()
			summary, err := s.Shift(t.Context(), id)
			must(t, err)
			for _, err := range errs {
				if continued, ok := errors.AsType[*ContinuedError](err); !ok || continued.In != summary.ContinuedIn {
					t.Fatalf("resuming gave %v, and the shift is continued in %q", err, summary.ContinuedIn)
				}
			}
			requireBegins(t, s, summary.ContinuedIn, "The server stopped without warning at 09:25:00, and the shift goes on here from 09:11:00.")
			if family, err := s.Family(t.Context(), id); err != nil || len(family) != 3 {
				t.Errorf("the family has %d shifts, want the first, a branch and one continuation: %v", len(family), err)
			}
			if !reflect.DeepEqual(recordOf(t, s, id), untouched) {
				t.Error("the first shift's record has changed")
			}
		})
	}
}

func requireBegins(t *testing.T, s *Store, id, note string) {
	t.Helper()
	summary, err := s.Shift(t.Context(), id)
	must(t, err)
	if summary.BranchedAt != unit.Minute || summary.Saved != unit.Minute || !strings.HasPrefix(summary.Note, note) {
		t.Fatalf("it begins at %d with the note %q, want %q", summary.BranchedAt, summary.Note, note)
	}
	shift, err := s.Resume(t.Context(), id)
	must(t, err)
	give(t, shift, "skip 10m")
	must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
}

func TestAServerTakesOverWhatAnotherEngineLeftCutOff(t *testing.T) {
	for alteration, continued := range map[string]bool{"": false, otherEngines["a skip runs longer"]: true} {
		path := newPath(t)
		id := cutOffShift(t, path, alteration)
		s, err := OpenToServe(t.Context(), path)
		must(t, err)
		summary, err := s.Shift(t.Context(), id)
		must(t, err)
		last := scalar[unit.Seconds](t, s.reader, `SELECT max(at) FROM snapshots`)
		if (summary.ContinuedIn != "") != continued || (last == summary.Saved) == continued {
			t.Errorf("after %q it is continued in %q, with its last snapshot at %d", alteration, summary.ContinuedIn, last)
		}
		must(t, s.Close())
	}
}

func TestWhatFollowsAnUpgradeIsBranchedExactly(t *testing.T) {
	path := newPath(t)
	id := cutOffShift(t, path, "")
	s := open(t, path)
	shift, err := s.Resume(t.Context(), id)
	must(t, err)
	must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
	// Up to here it is another engine's, which stopped cleanly.
	alter(t, path, `UPDATE snapshots SET engine = 1; `+otherEngines["a command does something else"])
	for range 3 {
		give(t, shift, "skip 5m")
		must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
	}
	branch, err := s.Branch(t.Context(), id, Moment{At: 17 * unit.Minute})
	must(t, err)
	summary, err := s.Shift(t.Context(), branch)
	must(t, err)
	if summary.BranchedAt != 17*unit.Minute || summary.Note != "" || summary.Engine != version.Engine || summary.Compiler != version.Compiler {
		t.Errorf("the branch is %+v", summary)
	}
}

func TestAnOlderDatabaseIsReadWithoutBeingChanged(t *testing.T) {
	scratch := t.TempDir()
	path, content := newPath(t), contentOf(t, filepath.Join(releases, "v0.1.0", "highball.db"))
	t.Setenv("TMPDIR", scratch)
	must(t, os.WriteFile(path, content, 0o600))
	s, err := OpenReadOnly(t.Context(), path)
	must(t, err)
	shifts, err := s.Shifts(t.Context(), Filter{})
	must(t, err)
	if len(shifts) == 0 || shifts[0].Engine != version.First || shifts[0].Compiler != version.First {
		t.Fatalf("the shifts are %+v", shifts)
	}
	_, err = s.Record(t.Context(), shifts[0].ID)
	must(t, errors.Join(err, s.Close()))
	left, err := os.ReadDir(scratch)
	must(t, err)
	if !bytes.Equal(contentOf(t, path), content) || len(left) > 0 {
		t.Errorf("the file has changed, or %v was left behind", left)
	}
}
