package version_test

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write the digests of new cases, and all of them once a version is raised")

const rerun = "run: go test ./internal/version -update"

// digests are how each case came out under one version of a part.
type digests struct {
	part    string
	version int
	cases   map[string]string
}

func (d digests) String() string {
	lines := []string{fmt.Sprintf("%s %d", d.part, d.version)}
	for _, name := range slices.Sorted(maps.Keys(d.cases)) {
		lines = append(lines, d.cases[name]+" "+name)
	}
	return strings.Join(lines, "\n") + "\n"
}

func readDigests(path string) (digests, error) {
	d := digests{cases: map[string]string{}}
	text, err := os.ReadFile(path)
	if err != nil {
		return d, err
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	if _, err := fmt.Sscanf(lines[0], "%s %d", &d.part, &d.version); err != nil {
		return d, fmt.Errorf("%s should begin with a part and its version: %w", path, err)
	}
	for _, line := range lines[1:] {
		digest, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		d.cases[name] = digest
	}
	return d, nil
}

// compare holds today's digests to those in a file. With write, it brings the file up to date if it may.
func (d digests) compare(path string, write bool) error {
	kept, err := readDigests(path)
	if err != nil {
		return err
	}
	var changed []string
	for _, name := range slices.Sorted(maps.Keys(kept.cases)) {
		if d.cases[name] != kept.cases[name] {
			changed = append(changed, name)
		}
	}
	switch {
	case d.version < kept.version:
		return fmt.Errorf("version.%s is %d, and has been %d; a version never goes down", d.part, d.version, kept.version)
	case d.version == kept.version && len(changed) > 0:
		return fmt.Errorf("%d of %d cases are gone or come out differently, such as %s.\nIf that is meant, raise %s to %d in internal/version/version.go, and %s",
			len(changed), len(kept.cases), strings.Join(changed[:min(5, len(changed))], ", "), d.part, d.version+1, rerun)
	case write:
		return os.WriteFile(path, []byte(d.String()), 0o600)
	case d.String() != kept.String():
		return fmt.Errorf("%s lacks a new case or a new version; %s", path, rerun)
	}
	return nil
}

func (d digests) check(t *testing.T) {
	t.Helper()
	if !t.Failed() {
		must(t, d.compare(filepath.Join("testdata", strings.ToLower(d.part)+".txt"), *update))
	}
}

func TestDigestsAreRewrittenOnlyUnderAHigherVersion(t *testing.T) {
	kept := digests{"Engine", 2, map[string]string{"a": "1"}}
	for name, c := range map[string]struct {
		version int
		cases   map[string]string
		// fails is what a plain run says, and refused is true if an update says the same.
		fails   string
		refused bool
	}{
		"the same":           {2, kept.cases, "", false},
		"changed":            {2, map[string]string{"a": "2"}, "raise Engine to 3", true},
		"renamed":            {2, map[string]string{"b": "2"}, "raise Engine to 3", true},
		"lowered":            {1, kept.cases, "never goes down", true},
		"added":              {2, map[string]string{"a": "1", "b": "2"}, "-update", false},
		"changed and raised": {3, map[string]string{"a": "2"}, "-update", false},
	} {
		path, today := filepath.Join(t.TempDir(), "engine.txt"), digests{"Engine", c.version, c.cases}
		if err := today.compare(path, true); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%s: updating a file that is gone gave %v", name, err)
		}
		must(t, os.WriteFile(path, []byte(kept.String()), 0o600))
		if err := today.compare(path, false); (err == nil) != (c.fails == "") || err != nil && !strings.Contains(err.Error(), c.fails) {
			t.Errorf("%s: got %v, want %q", name, err, c.fails)
		}
		err, want := today.compare(path, true), today
		if c.refused {
			want = kept
		}
		if after, _ := readDigests(path); (err != nil) != c.refused || after.String() != want.String() {
			t.Errorf("%s: an update gave %v, and left %s", name, err, after)
		}
	}
}
