package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// OpenReadOnly opens a database that exists, and changes nothing in it. A server may be using it meanwhile, it may be
// from an older release, and its folder need not be writable.
func OpenReadOnly(ctx context.Context, path string) (s *Store, err error) {
	from, err := findSource(path)
	if err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			err = errors.Join(from.blame(err), from.close())
		}
	}()
	current, err := inspect(ctx, from.path)
	if err != nil {
		return nil, err
	}
	if !current {
		if err := from.upgrade(ctx); err != nil {
			return nil, err
		}
	}
	db, err := from.connect("&_pragma=query_only(1)")
	if err != nil {
		return nil, err
	}
	s = readerOf(db)
	s.scratch = from.scratch
	return s, nil
}

// source is a database that is to be read and left as it is.
type source struct {
	// named is the file that was asked for. Path is that one, or a copy in the temporary folder scratch.
	named, path, scratch string
}

func findSource(path string) (*source, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, fileError(path, err)
	}
	from := &source{named: path, path: path}
	if !exists(beside(path, "-wal")) || exists(beside(path, "-shm")) || mayWriteBeside(path) {
		return from, nil
	}
	// SQLite reads a log only through an index beside it, which cannot be made here.
	copied, err := from.inScratch("found.db")
	if err == nil {
		err = errors.Join(copyFile(path, copied), copyFile(beside(path, "-wal"), copied+"-wal"))
	}
	if err != nil {
		return nil, errors.Join(fileError(path, err), from.close())
	}
	from.path = copied
	return from, nil
}

func (from *source) inScratch(name string) (path string, err error) {
	if from.scratch == "" {
		if from.scratch, err = os.MkdirTemp("", "highball-"); err != nil {
			return "", fmt.Errorf("it must be read through a copy, and no temporary folder can be made: %s", withoutPath(err).Error())
		}
	}
	return filepath.Join(from.scratch, name), nil
}

func (from *source) connect(options string) (*sql.DB, error) {
	if !mayWriteBeside(from.path) {
		return connectToLook(from.path)
	}
	// With mode=ro, SQLite could not tidy away its -wal and -shm files on closing.
	return connect(from.path, "mode=rw"+options)
}

// copyTo writes all that the database holds to an empty file.
func (from *source) copyTo(ctx context.Context, to string) error {
	db, err := from.connect("")
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, `VACUUM INTO ?`, to)
	return errors.Join(err, db.Close())
}

// upgrade goes over to a copy with today's schema. The older release's server may still be using the file itself.
func (from *source) upgrade(ctx context.Context) error {
	copied, err := from.inScratch("upgraded.db")
	if err == nil {
		err = from.copyTo(ctx, copied)
	}
	if err != nil {
		return fileError(from.named, err)
	}
	db, err := connect(copied, "_pragma=synchronous(OFF)")
	if err != nil {
		return err
	}
	if err := errors.Join(migrate(ctx, db), db.Close()); err != nil {
		return fmt.Errorf("%s: bringing a copy up to date: %w", from.named, err)
	}
	from.path = copied
	return nil
}

// blame names the file that was asked for, in an error about its copy.
func (from *source) blame(err error) error {
	if err == nil || from.path == from.named {
		return err
	}
	return fmt.Errorf("reading %s through a copy: %w", from.named, err)
}

func (from *source) close() error { return os.RemoveAll(from.scratch) }

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// mayWriteBeside reports whether SQLite could keep its files beside a database, and take them away again. The database
// itself is not opened to find out, since closing it would drop any lock that this process has on it.
func mayWriteBeside(path string) bool {
	if info, err := os.Stat(path); err != nil || info.Mode().Perm()&0o200 == 0 {
		return false
	}
	trial, err := os.CreateTemp(filepath.Dir(beside(path, "")), ".highball-*")
	return err == nil && errors.Join(trial.Close(), os.Remove(trial.Name())) == nil
}

func copyFile(from, to string) error {
	in, err := os.Open(from)
	if err != nil {
		return err
	}
	defer in.Close()
	out, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, in)
	return errors.Join(err, out.Close())
}
