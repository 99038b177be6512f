package store

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
)

// readOlder opens a database of an older release to be read, by way of a temporary copy that is brought up to date.
// The file itself must not change, since that release's server may still be using it.
func readOlder(ctx context.Context, path string) (s *Store, err error) {
	folder, err := os.MkdirTemp("", "highball-")
	if err != nil {
		return nil, fmt.Errorf("%s is from an older release, and there is no room for a copy to read it by: %w", path, err)
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, os.RemoveAll(folder))
		}
	}()
	copied := filepath.Join(folder, "highball.db")
	if err := vacuumInto(ctx, path, copied); err != nil {
		return nil, fileError(path, err)
	}
	db, err := connect(copied, "_pragma=synchronous(OFF)")
	if err != nil {
		return nil, err
	}
	if err := errors.Join(migrate(ctx, db), db.Close()); err != nil {
		return nil, fmt.Errorf("%s: bringing a copy up to date: %w", path, err)
	}
	if s, err = openReader(copied); err == nil {
		s.scratch = folder
	}
	return s, err
}
