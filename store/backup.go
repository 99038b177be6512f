package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Backup copies the database at path, as it stands at one moment, to a new file. A server may be using it meanwhile,
// and it may be from an older release. The copy gets its name only once it is whole, checked and on disk, and never
// takes the place of a file that is there.
func Backup(ctx context.Context, path, to string) error {
	info, err := os.Stat(path)
	if err != nil {
		return fileError(path, err)
	}
	if info.Size() == 0 {
		return notADatabase(path)
	}
	// SQLite would apply a log that was left under the new name to the copy, and so damage it.
	for _, name := range []string{to, to + "-wal", to + "-journal"} {
		if _, err := os.Lstat(name); err == nil {
			return alreadyThere(name)
		}
	}
	from, err := findSource(path)
	if err != nil {
		return err
	}
	defer from.close()
	if _, err := inspectWhole(ctx, from.path); err != nil {
		return from.blame(err)
	}

	switch err := writeCopy(ctx, from, to); {
	case errors.Is(err, fs.ErrExist):
		return alreadyThere(to)
	case err != nil:
		return fmt.Errorf("cannot write the backup %s: %w", to, withoutPath(err))
	}
	return nil
}

func alreadyThere(name string) error {
	return fmt.Errorf("%s already exists, and a backup replaces nothing; name a different file", name)
}

func writeCopy(ctx context.Context, from *source, to string) error {
	// SQLite could take a relative name for a URI.
	folder, err := filepath.Abs(filepath.Dir(to))
	if err != nil {
		return err
	}
	draft, err := os.CreateTemp(folder, "highball-*.partial")
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	defer os.Remove(draft.Name() + "-journal")

	if err := errors.Join(from.copyTo(ctx, draft.Name()), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if _, err := inspectWhole(ctx, draft.Name()); err != nil {
		return err
	}
	if err := os.Link(draft.Name(), to); err != nil {
		if err := renameToNew(draft.Name(), to); err != nil {
			return err
		}
	}
	// This puts the new name on disk too. Windows cannot sync a folder.
	if opened, err := os.Open(folder); err == nil {
		_ = errors.Join(opened.Sync(), opened.Close())
	}
	return nil
}

// renameToNew is for a file system with no hard links, as on a memory stick. It claims the name first, since renaming
// would replace a file that had it.
func renameToNew(from, to string) error {
	claim, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	if err = claim.Close(); err == nil {
		err = os.Rename(from, to)
	}
	if err != nil {
		_ = os.Remove(to)
	}
	return err
}
