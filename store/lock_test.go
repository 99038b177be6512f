package store

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

func TestOneServerHasAFileByAnyOfItsNames(t *testing.T) {
	path := newPath(t)
	first, err := OpenToServe(t.Context(), path)
	must(t, err)
	defer first.Close()
	names := []string{path}
	// Windows lets only some users make a link.
	if link := filepath.Join(t.TempDir(), "link.db"); os.Symlink(path, link) == nil {
		names = append(names, link)
	}
	for _, name := range names {
		if _, err := OpenToServe(t.Context(), name); err == nil || !strings.Contains(err.Error(), name+" is in use") {
			t.Errorf("a second server got %v", err)
		}
	}
	guest := open(t, path)
	create(t, guest, "first-meet")
	must(t, guest.Close())
	must(t, first.Close())

	second, err := OpenToServe(t.Context(), path)
	must(t, err)
	defer second.Close()
	must(t, first.Close())
	if _, err := OpenToServe(t.Context(), path); err == nil {
		t.Error("closing the first store again freed the second one's file")
	}
}

func TestTheSchemaIsNotChangedUnderAServer(t *testing.T) {
	path := newPath(t)
	held, err := takeLock(path)
	must(t, err)
	if _, err := Open(t.Context(), path); err == nil || len(contentOf(t, path)) != 0 {
		t.Errorf("the file was set up while a server had it: %v", err)
	}
	must(t, held.release())
}

func TestServersThatStartAsOthersStopNeverShareTheLock(t *testing.T) {
	path := newPath(t)
	var holders, turns atomic.Int32
	var servers sync.WaitGroup
	for range 4 {
		servers.Go(func() {
			for range 300 {
				held, err := takeLock(path)
				if err != nil {
					continue
				}
				turns.Add(1)
				holders.Add(1)
				if _, err := os.Stat(path + "-lock"); err != nil || holders.Load() != 1 {
					t.Errorf("the lock has %d holders, and its file gives %v", holders.Load(), err)
				}
				holders.Add(-1)
				if err := held.release(); err != nil {
					t.Error(err)
				}
			}
		})
	}
	servers.Wait()
	if turns.Load() == 0 {
		t.Error("nobody got the lock")
	}
}
