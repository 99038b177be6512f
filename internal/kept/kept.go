// Package kept lets a test hold what programs rely on against a list that only grows.
//
// A list has one entry to a line. An entry may give a name a value, as in "serve --db default = highball.db".
package kept

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var add = flag.Bool("add", false, "add what is new to the kept lists")

// Check fails a test unless today's entries are those in testdata/kept/NAME.txt. With -add, new ones are added.
func Check(t *testing.T, name string, today []string) {
	t.Helper()
	if err := (list{path: pathOf(name)}).check(today, *add); err != nil {
		t.Error(err)
	}
}

// CheckRemovable is like [Check], for a list in which an entry may be withdrawn by writing "removed: ENTRY # why".
// Its name can never come back with another value.
func CheckRemovable(t *testing.T, name string, today []string) {
	t.Helper()
	if err := (list{path: pathOf(name), removable: true}).check(today, *add); err != nil {
		t.Error(err)
	}
}

func pathOf(name string) string { return filepath.Join("testdata", "kept", name+".txt") }

type list struct {
	path      string
	removable bool
}

func (l list) check(today []string, add bool) error {
	text, err := os.ReadFile(l.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	lines := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	byName := map[string]string{}
	for _, entry := range today {
		byName[nameOf(entry)] = entry
	}

	var errs []error
	listed := map[string]bool{}
	for _, line := range lines {
		entry, err := l.judge(line, byName)
		listed[nameOf(entry)] = true
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", l.path, err))
		}
	}
	fresh := slices.DeleteFunc(slices.Clone(today), func(entry string) bool { return listed[nameOf(entry)] })
	slices.Sort(fresh)
	switch fresh = slices.Compact(fresh); {
	case len(fresh) == 0:
	case add:
		errs = append(errs, l.write(append(lines, fresh...)))
	default:
		errs = append(errs, fmt.Errorf("%s lacks these; to promise them for good, run this test with -add:\n\t%s",
			l.path, strings.Join(fresh, "\n\t")))
	}
	return errors.Join(errs...)
}

// judge returns the entry on a line, and what is wrong with it today.
func (l list) judge(line string, byName map[string]string) (string, error) {
	entry, removed := strings.CutPrefix(line, "removed: ")
	entry, why, _ := strings.Cut(entry, " # ")
	switch today, present := byName[nameOf(entry)]; {
	case removed && !l.removable:
		return entry, fmt.Errorf("%q cannot be removed from this list", entry)
	case removed && strings.TrimSpace(why) == "":
		return entry, fmt.Errorf(`%q is removed with no reason; end its line with " # " and why`, entry)
	case removed && present:
		return entry, fmt.Errorf("%q is marked as removed, but there is still %q", entry, today)
	case !removed && !present:
		return entry, fmt.Errorf("%q is gone, and programs rely on it; see docs/compatibility.md", entry)
	case !removed && today != entry:
		return entry, fmt.Errorf("%q has become %q, and programs rely on it; see docs/compatibility.md", entry, today)
	}
	return entry, nil
}

func nameOf(entry string) string {
	name, _, _ := strings.Cut(entry, " = ")
	return name
}

func (l list) write(lines []string) error {
	slices.Sort(lines)
	if err := os.MkdirAll(filepath.Dir(l.path), 0o750); err != nil {
		return err
	}
	return os.WriteFile(l.path, []byte(strings.Join(lines, "\n")+"\n"), 0o600) //nolint:gosec // The path is a test's own list.
}
