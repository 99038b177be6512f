package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// lock keeps a second server off a database. The system lets go of it when its process ends, however that comes about.
//
// It is held on a file beside the database, because on macOS and Windows a lock on the database itself would stand in
// the way of SQLite's own.
type lock struct{ held *flock.Flock }

func takeLock(path string) (*lock, error) {
	for {
		held := flock.New(beside(path, "-lock"), flock.SetFlag(os.O_CREATE|os.O_RDWR))
		free, err := held.TryLock()
		if err != nil {
			return nil, fmt.Errorf("cannot lock the database %s: %w", path, err)
		}
		if !free {
			return nil, fmt.Errorf("%s is in use by another Highball server; stop that one, or name a different file", path)
		}

		// A server that was stopping may have removed the file between its being opened and its being locked.
		locked, lockedErr := held.Stat()
		named, namedErr := os.Stat(held.Path())
		if lockedErr == nil && namedErr == nil && os.SameFile(locked, named) {
			return &lock{held}, nil
		}
		if errors.Is(namedErr, fs.ErrNotExist) {
			namedErr = nil
		}
		if err := errors.Join(lockedErr, namedErr, held.Unlock()); err != nil {
			return nil, fileError(path, err)
		}
	}
}

// release lets go of the lock, if it is held, and removes its file. One that is left behind does no harm.
func (l *lock) release() error {
	if l == nil || !l.held.Locked() {
		return nil
	}
	// On Unix the file must go while it is still locked. Windows removes it only when nobody has it open.
	removed := os.Remove(l.held.Path()) == nil
	err := l.held.Unlock()
	if !removed {
		_ = os.Remove(l.held.Path())
	}
	return err
}

// beside names a file that goes with a database. Like SQLite, it follows a symbolic link first.
func beside(path, suffix string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	return path + suffix
}
