// Package store keeps shifts, classes and saved scenarios in one SQLite file.
//
// A shift is stored as its inputs, which never change, and as records that only grow: commands, events and OS times.
// Snapshots stand among the records, so that resuming a shift is restoring the last one and giving the few
// commands since again. What they then record is checked against the record.
//
// A method that writes returns only when the write is on disk. All writes go through one goroutine, which commits
// together whatever has queued up while the last commit was being synced, so many shifts share each sync. Reads use
// connections of their own and never wait for the writer.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"

	"github.com/pressly/goose/v3"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/migrations"
	"github.com/highball/highball/training"
)

var (
	// ErrNotFound is returned for anything that the database does not hold.
	ErrNotFound error = refusal.New(refusal.NotFound, "not found")
	// ErrTaken is returned for a trainee's name or a scenario's id that is in use.
	ErrTaken error = refusal.New(refusal.Conflict, "already taken")
)

const maxReaders = 4

// Store is an open database. It is safe for concurrent use.
type Store struct {
	reader *sql.DB
	// writer is nil if the store was opened only to be read.
	writer *writer
	// lock is nil unless the store was opened for a server.
	lock     *lock
	compiler training.Compiler
	// scratch is the folder of the copy that is being read, if the file itself could not be.
	scratch string

	judging   turns
	debriefer *debriefer
}

// Open opens the database at path, creating it or bringing its schema up to date as needed.
// A file that is damaged, or not Highball's, or that a newer release wrote, is refused and left as it is.
//
// A server may be using the file meanwhile, so the caller should write only to shifts of its own making.
func Open(ctx context.Context, path string) (*Store, error) {
	if err := touch(path); err != nil {
		return nil, err
	}
	current, err := inspectWhole(ctx, path)
	if err != nil {
		return nil, err
	}
	if current {
		return openWriter(ctx, path)
	}
	// The schema must not change under an older release's server.
	held, err := takeLock(path)
	if err != nil {
		return nil, err
	}
	defer held.release() //nolint:errcheck // It goes with the process in any case.
	return openWriter(ctx, path)
}

// OpenToServe is [Open] for a server, which may resume any shift and so must be the only one. Until the store is
// closed, another server is refused.
func OpenToServe(ctx context.Context, path string) (*Store, error) {
	if err := touch(path); err != nil {
		return nil, err
	}
	held, err := takeLock(path)
	if err != nil {
		return nil, err
	}
	if _, err := inspectWhole(ctx, path); err != nil {
		return nil, errors.Join(err, held.release())
	}
	s, err := openWriter(ctx, path)
	if err != nil {
		return nil, errors.Join(err, held.release())
	}
	s.lock = held
	if err := s.takeOverCutOff(ctx); err != nil {
		return nil, errors.Join(fileError(path, err), s.Close())
	}
	return s, nil
}

// touch makes sure that there is a file which may be written.
func touch(path string) error {
	// SQLite would create the file readable by all, and would not say why it could not.
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return fileError(path, err)
	}
	if err := file.Close(); err != nil {
		return fileError(path, err)
	}
	return nil
}

func openWriter(ctx context.Context, path string) (*Store, error) {
	db, err := connect(path, "_txlock=immediate&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)&_pragma=foreign_keys(1)"+
		// On macOS a plain sync leaves the commit in the drive's own cache.
		"&_pragma=fullfsync(1)&_pragma=checkpoint_fullfsync(1)")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	if err := migrate(ctx, db); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: setting up the database: %w", path, err), db.Close())
	}
	s, err := openReader(path)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	if s.writer, err = startWriter(context.WithoutCancel(ctx), db); err != nil {
		return nil, errors.Join(fileError(path, err), s.Close(), db.Close())
	}
	return s, nil
}

func openReader(path string) (*Store, error) {
	// With mode=ro, SQLite could not tidy away its -wal and -shm files on closing.
	db, err := connect(path, "mode=rw&_pragma=query_only(1)")
	if err != nil {
		return nil, err
	}
	return readerOf(db), nil
}

func readerOf(db *sql.DB) *Store {
	db.SetMaxOpenConns(maxReaders)
	db.SetMaxIdleConns(maxReaders)
	return &Store{reader: db, compiler: sharingCompiler(), debriefer: newDebriefer()}
}

// Close finishes the writes in hand and closes the file.
func (s *Store) Close() error {
	s.debriefer.stop()
	err := s.reader.Close()
	if s.writer != nil {
		err = errors.Join(err, s.writer.close())
	}
	return errors.Join(err, s.lock.release(), os.RemoveAll(s.scratch))
}

func migrator(db *sql.DB) (*goose.Provider, error) {
	return goose.NewProvider(goose.DialectSQLite3, db, migrations.Files(), goose.WithDisableGlobalRegistry(true))
}

func migrate(ctx context.Context, db *sql.DB) error {
	provider, err := migrator(db)
	if err != nil {
		return err
	}
	_, err = provider.Up(ctx)
	return err
}

// querier is a database, or a transaction in one.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// queryAll runs a query and scans every row of it.
func queryAll[T any](ctx context.Context, db querier, scan func(*sql.Rows) (T, error), query string, args ...any) ([]T, error) {
	rows, err := db.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var all []T
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		all = append(all, item)
	}
	return all, rows.Err()
}

// queryOne is queryAll for a query that finds one row, or else [ErrNotFound].
func queryOne[T any](ctx context.Context, db querier, scan func(*sql.Rows) (T, error), query string, args ...any) (item T, err error) {
	found, err := queryAll(ctx, db, scan, query, args...)
	if err != nil {
		return item, err
	}
	if len(found) == 0 {
		return item, ErrNotFound
	}
	return found[0], nil
}
