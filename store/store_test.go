package store

import (
	"bytes"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.uber.org/goleak"

	"github.com/highball/highball/training"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func open(t *testing.T, path string) *Store {
	t.Helper()
	s, err := Open(t.Context(), path)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func newPath(t *testing.T) string {
	t.Helper()
	return filepath.Join(t.TempDir(), "highball.db")
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// alter runs SQL on a file behind the store's back.
func alter(t *testing.T, path, statements string) {
	t.Helper()
	db, err := connect(path, "mode=rwc")
	must(t, err)
	_, err = db.ExecContext(t.Context(), statements)
	must(t, errors.Join(err, db.Close()))
}

func scalar[T any](t *testing.T, db *sql.DB, query string, args ...any) T {
	t.Helper()
	var value T
	must(t, db.QueryRowContext(t.Context(), query, args...).Scan(&value))
	return value
}

func TestOpenCreatesADurableDatabase(t *testing.T) {
	path := filepath.Join(t.TempDir(), "class #2 at 100%.db")
	s := open(t, path)

	const full = 2
	if got := scalar[string](t, s.writer.db, `PRAGMA journal_mode`); got != "wal" {
		t.Errorf("journal_mode is %s, want wal", got)
	}
	if got := scalar[int](t, s.writer.db, `PRAGMA synchronous`); got != full {
		t.Errorf("synchronous is %d, want %d", got, full)
	}
	if got := scalar[int](t, s.writer.db, `PRAGMA fullfsync`) + scalar[int](t, s.writer.db, `PRAGMA checkpoint_fullfsync`); got != 2 {
		t.Error("on macOS a commit would not reach the platter")
	}
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		t.Errorf("the database is not at the path given: %v", err)
	}
}

func TestAFileCutShortOpensOnlyIfItsLogHasThePage(t *testing.T) {
	for rewritten, want := range map[bool]bool{true: true, false: false} {
		path := newPath(t)
		s := open(t, path)
		create(t, s, "first-meet")
		statements := `PRAGMA wal_checkpoint(TRUNCATE); UPDATE shifts SET trainee = 'Ada';`
		if rewritten {
			statements += `VACUUM`
		}
		_, err := s.writer.db.ExecContext(t.Context(), statements)
		must(t, err)
		crashed, whole := newPath(t), contentOf(t, path)
		must(t, os.WriteFile(crashed, whole[:len(whole)-1], 0o600))
		must(t, os.WriteFile(crashed+"-wal", contentOf(t, path+"-wal"), 0o600))
		if err := Backup(t.Context(), crashed, crashed+".copy"); (err == nil) != want {
			t.Errorf("with the page in the log %v, the backup gave %v", rewritten, err)
		}
	}
}

func TestUnusableFilesAreRefusedAndLeftAlone(t *testing.T) {
	text := func(content string) func(*testing.T, string) {
		return func(t *testing.T, path string) {
			t.Helper()
			must(t, os.WriteFile(path, []byte(content), 0o600))
		}
	}
	cases := []struct {
		name string
		make func(t *testing.T, path string)
		want string
	}{
		{"a letter", text(strings.Repeat("Dear sir,\n", 200)), "is not a database"},
		{"one byte", text("x"), "is not a database"},
		{"another program's", func(t *testing.T, path string) {
			t.Helper()
			alter(t, path, `CREATE TABLE recipes (name TEXT)`)
		}, "another program's database"},
		{"a newer release's", func(t *testing.T, path string) {
			t.Helper()
			must(t, open(t, path).Close())
			alter(t, path, `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`)
		}, "newer release"},
		{"cut short", func(t *testing.T, path string) {
			t.Helper()
			must(t, open(t, path).Close())
			must(t, os.Truncate(path, 5000))
		}, "is damaged"},
		{"a few bytes short", func(t *testing.T, path string) {
			t.Helper()
			must(t, open(t, path).Close())
			info, err := os.Stat(path)
			must(t, err)
			must(t, os.Truncate(path, info.Size()-1))
		}, "is damaged"},
		{"a page overwritten", overwriteEvents, "is damaged"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			path := newPath(t)
			c.make(t, path)
			before, err := os.ReadFile(path)
			must(t, err)

			_, writeErr := Open(t.Context(), path)
			_, serveErr := OpenToServe(t.Context(), path)
			refusals := []error{writeErr, serveErr, Backup(t.Context(), path, path+".copy")}
			// What is left of a file that is damaged only within a page may still be read.
			if c.name != "a page overwritten" && c.name != "a few bytes short" {
				_, readErr := OpenReadOnly(t.Context(), path)
				refusals = append(refusals, readErr)
			}
			for _, err := range refusals {
				if err == nil || !strings.Contains(err.Error(), c.want) || !strings.Contains(err.Error(), path) {
					t.Errorf("got %v, want the path and %q", err, c.want)
				}
			}

			after, err := os.ReadFile(path)
			must(t, err)
			beside, err := os.ReadDir(filepath.Dir(path))
			must(t, err)
			if !bytes.Equal(before, after) || len(beside) != 1 {
				t.Errorf("the file was changed, or others were left beside it: %v", beside)
			}
		})
	}
}

// overwriteEvents makes a database whose header and schema are sound, and one of whose pages of events is not.
func overwriteEvents(t *testing.T, path string) {
	t.Helper()
	s := open(t, path)
	create(t, s, "first-meet")
	size := scalar[int64](t, s.reader, `PRAGMA page_size`)
	page := scalar[int64](t, s.reader, `SELECT rootpage FROM sqlite_schema WHERE name = 'events'`)
	must(t, s.Close())
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	must(t, err)
	_, err = file.WriteAt(bytes.Repeat([]byte("x"), int(size)), (page-1)*size)
	must(t, errors.Join(err, file.Close()))
}

func TestARefusalLeavesACrashedServersLogAlone(t *testing.T) {
	source, path := newPath(t), newPath(t)
	_, err := open(t, source).writer.db.ExecContext(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, 1)`)
	must(t, err)
	before := map[string][]byte{}
	for _, suffix := range []string{"", "-wal"} {
		before[suffix] = contentOf(t, source+suffix)
		must(t, os.WriteFile(path+suffix, before[suffix], 0o600))
	}

	if _, err := OpenToServe(t.Context(), path); err == nil || !strings.Contains(err.Error(), "newer release") {
		t.Errorf("got %v", err)
	}
	for suffix, content := range before {
		if !bytes.Equal(content, contentOf(t, path+suffix)) {
			t.Errorf("%s was changed", path+suffix)
		}
	}
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return content
}

func TestOpenReadOnly(t *testing.T) {
	path := newPath(t)
	if _, err := OpenReadOnly(t.Context(), path); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("opening a missing file gave %v", err)
	}
	if _, err := os.Stat(path); err == nil {
		t.Fatal("a database was created")
	}

	id, _ := create(t, open(t, path), "first-meet")
	s, err := OpenReadOnly(t.Context(), path)
	must(t, err)
	defer s.Close()
	if _, err := s.Shift(t.Context(), id); err != nil {
		t.Errorf("a shift that a running server has stored is not seen: %v", err)
	}
	if _, err := s.AddSeats(t.Context(), id, training.Observer); !errors.Is(err, errReadOnly) {
		t.Errorf("a write gave %v", err)
	}
}

func TestTokensOpenOnlyTheirSeatAndAreNotStored(t *testing.T) {
	path := newPath(t)
	s := open(t, path)
	id, _ := create(t, s, "first-meet")
	other, _ := create(t, s, "first-meet")
	tokens, err := s.AddSeats(t.Context(), id, training.Dispatcher, training.Observer)
	must(t, err)

	for role, token := range tokens {
		if seat, err := s.Seat(t.Context(), token); err != nil || seat != (Seat{id, role}) {
			t.Errorf("the %s's token gave %v, %v", role, seat, err)
		}
	}
	token := tokens[training.Dispatcher]
	secret := strings.TrimPrefix(token, id)
	for _, wrong := range []string{"", id, id + tokenSeparator, token[:len(token)-1], token + "a", other + secret} {
		if _, err := s.Seat(t.Context(), wrong); !errors.Is(err, ErrNotFound) {
			t.Errorf("the token %q gave %v", wrong, err)
		}
	}

	must(t, s.Close())
	file, err := os.ReadFile(path)
	must(t, err)
	if bytes.Contains(file, []byte(secret)) {
		t.Error("the file holds a token")
	}
}
