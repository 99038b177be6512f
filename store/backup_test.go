package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

func TestABackupIsOneFileWithTheWholeRecord(t *testing.T) {
	path, to := newPath(t), filepath.Join(t.TempDir(), "Zoë's #1 at 100%.db")
	s := open(t, path)
	id, shift := create(t, s, "first-meet")
	work(t, shift, 1)
	must(t, s.Save(t.Context(), id, shift, shift.Drain()))
	must(t, Backup(t.Context(), path, to))
	if files, err := os.ReadDir(filepath.Dir(to)); err != nil || len(files) != 1 {
		t.Errorf("the backup's folder holds %v, %v", files, err)
	}

	want, err := s.Record(t.Context(), id)
	must(t, err)
	restored := open(t, to)
	got, err := restored.Record(t.Context(), id)
	must(t, err)
	if len(got.OS) == 0 || !reflect.DeepEqual(got.Records, want.Records) || got.Summary != want.Summary {
		t.Error("the copy's record is not the original's")
	}
	resumed, err := restored.Resume(t.Context(), id)
	must(t, err)
	requireState(t, resumed, stateOf(shift))
}

func TestABackupReplacesNothing(t *testing.T) {
	path := newPath(t)
	must(t, open(t, path).Close())
	for _, suffix := range []string{"", "-wal", "-journal"} {
		to := newPath(t)
		must(t, os.WriteFile(to+suffix, []byte("mine"), 0o600))
		if err := Backup(t.Context(), path, to); err == nil || !strings.Contains(err.Error(), to+suffix+" already exists") {
			t.Errorf("with %s there, got %v", to+suffix, err)
		}
		// A file may also appear while the copy is being made.
		if err := writeCopy(t.Context(), &source{named: path, path: path}, to+suffix); !errors.Is(err, fs.ErrExist) {
			t.Errorf("a file that came late gave %v", err)
		}
		if files, _ := os.ReadDir(filepath.Dir(to)); len(files) != 1 || string(contentOf(t, to+suffix)) != "mine" {
			t.Errorf("the file was changed, or others were left beside it: %v", files)
		}
	}
	if err := Backup(t.Context(), path, filepath.Join(path+".gone", "copy.db")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing folder gave %v", err)
	}
}

func TestABackupNeedsNoHardLinks(t *testing.T) {
	draft, to := newPath(t), newPath(t)
	must(t, os.WriteFile(draft, []byte("whole"), 0o600))
	must(t, renameToNew(draft, to))
	if got := string(contentOf(t, to)); got != "whole" {
		t.Errorf("the file holds %q", got)
	}
}
