package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	sqlite3 "modernc.org/sqlite/lib"
)

// applicationID is the mark that the first migration puts in the file's header.
const applicationID = 0x4842414C

// connect returns a pool for the file at path. No character of the path can be taken for an option.
func connect(path, options string) (*sql.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	uri := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"),
		RawQuery: "_pragma=busy_timeout(5000)&" + options,
	}
	return sql.Open("sqlite", uri.String())
}

// connectToLook returns a pool that changes nothing in the file or its log.
func connectToLook(path string) (*sql.DB, error) {
	// Even a read-only connection makes -wal and -shm files. Only an immutable one makes none, but that one would
	// overlook a log that is already there.
	options := "mode=ro"
	if _, err := os.Stat(beside(path, "-wal")); errors.Is(err, fs.ErrNotExist) {
		options += "&immutable=1"
	}
	return connect(path, options)
}

// inspectWhole is [inspect], and reads every page besides. Writing to a damaged file would spread the damage.
func inspectWhole(ctx context.Context, path string) (current bool, err error) {
	if current, err = inspect(ctx, path); err != nil {
		return false, err
	}
	db, err := connectToLook(path)
	if err != nil {
		return false, err
	}
	defer db.Close()
	var verdict string
	if err := db.QueryRowContext(ctx, `PRAGMA quick_check(1)`).Scan(&verdict); err != nil {
		return false, fileError(path, err)
	}
	short, err := cutShort(ctx, db, path)
	if err != nil {
		return false, fileError(path, err)
	}
	if verdict != "ok" || short {
		return false, damaged(path)
	}
	return current, nil
}

// inspect decides, without writing a byte, whether this release may use the file, and reports whether its schema is
// up to date.
func inspect(ctx context.Context, path string) (current bool, err error) {
	db, err := connectToLook(path)
	if err != nil {
		return false, err
	}
	defer db.Close()

	var mark, tables int
	err = db.QueryRowContext(ctx, `
		SELECT (SELECT application_id FROM pragma_application_id), count(*)
		FROM sqlite_schema WHERE tbl_name NOT IN ('goose_db_version', 'sqlite_sequence')`).Scan(&mark, &tables)
	switch {
	case err != nil:
		return false, fileError(path, err)
	case mark == 0 && tables == 0:
		return false, requireEmptyOrSQLite(path)
	case mark != applicationID:
		return false, fmt.Errorf("%s is another program's database; name a different file", path)
	}

	var has int64
	if err := db.QueryRowContext(ctx, `SELECT max(version_id) FROM goose_db_version`).Scan(&has); err != nil {
		return false, fileError(path, err)
	}
	provider, err := migrator(db)
	if err != nil {
		return false, err
	}
	sources := provider.ListSources()
	knows := sources[len(sources)-1].Version
	if has > knows {
		return false, fmt.Errorf("%s was written by a newer release of Highball (schema %d, and this release knows %d); "+
			"upgrade, or name a different file", path, has, knows)
	}
	return has == knows, nil
}

// requireEmptyOrSQLite refuses a file too short to be a database, which SQLite may take for an empty one and overwrite.
func requireEmptyOrSQLite(path string) error {
	const smallestPage = 512
	info, err := os.Stat(path)
	if err != nil {
		return fileError(path, err)
	}
	if info.Size() > 0 && info.Size() < smallestPage {
		return notADatabase(path)
	}
	return nil
}

func notADatabase(path string) error {
	return fmt.Errorf("%s is not a database; name a different file", path)
}

func damaged(path string) error {
	return fmt.Errorf("%s is damaged; restore it from a backup, or name a different file", path)
}

// fileError puts a failure to open the file into words that say what to do.
func fileError(path string, err error) error {
	switch primaryCode(err) {
	case sqlite3.SQLITE_NOTADB:
		return notADatabase(path)
	case sqlite3.SQLITE_CORRUPT:
		return damaged(path)
	}
	return fmt.Errorf("cannot open the database %s: %w", path, withoutPath(err))
}

// withoutPath gives the system's reason alone, for a message that names the file already.
func withoutPath(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}
