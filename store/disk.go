package store

import (
	"errors"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/highball/highball/internal/refusal"
)

// DiskError is the failure of a write that was sound in itself. Nothing of it was stored, and it may be tried again.
type DiskError struct {
	// Cause may be shown to anyone: "the server's disk is full".
	Cause string
	err   error
}

func (e *DiskError) Error() string { return e.Cause + ": " + e.err.Error() }

func (e *DiskError) Unwrap() error { return e.err }

// As lets [errors.As] find a [*training.Error] in it, whose sentence may be shown to anyone.
func (e *DiskError) As(target any) bool {
	return refusal.As(target, refusal.DiskFailed,
		"that could not be saved: "+e.Cause+". What is stored can still be read; try again once the disk has been seen to")
}

// primaryCode returns the kind of one of SQLite's errors, or 0 for any other.
func primaryCode(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code() & 0xff
	}
	return 0
}

// blameDisk makes a [DiskError] of a write's failure, if it is one.
func blameDisk(err error) error {
	switch primaryCode(err) {
	case sqlite3.SQLITE_FULL:
		return &DiskError{"the server's disk is full", err}
	case sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN:
		return &DiskError{"the server's disk is full or failing", err}
	case sqlite3.SQLITE_READONLY, sqlite3.SQLITE_PERM:
		return &DiskError{"the server's disk can no longer be written to", err}
	case sqlite3.SQLITE_BUSY:
		return &DiskError{"another program has the server's database locked", err}
	}
	return err
}
