package territory_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/kept"
)

const frozenFolder = "testdata/frozen"

var freeze = flag.String("freeze", "", "add this territory `file`, and what it compiles to, to "+frozenFolder)

func TestKeptNames(t *testing.T) {
	for _, id := range territory.IDs() {
		kept.CheckRemovable(t, id, scriptNames(t, must(territory.Builtin(id))))
	}
	kept.Check(t, "territories", territory.IDs())
}

// frozen is a territory file and its practice as a release read them, and what that release made of them.
type frozen struct {
	Source   territory.Source
	Compiled []string
}

func TestFrozenFilesCompileAsTheyDid(t *testing.T) {
	if *freeze != "" {
		addFrozen(t, *freeze)
	}
	paths := must(filepath.Glob(frozenFolder + "/*.json.gz"))
	if len(paths) < 9 {
		t.Errorf("the first release froze 9 files, and there are %d", len(paths))
	}
	for _, path := range paths {
		var file frozen
		if err := gzipped.Decode(must(os.ReadFile(path)), &file); err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		// A user's file names a built-in railroad, and so gets today's practice.
		for practice, source := range map[string]territory.Source{"its own": file.Source, "today's": {Territory: file.Source.Territory}} {
			t.Run(filepath.Base(path)+" with "+practice+" practice", func(t *testing.T) {
				compiled, err := territory.Compile(source)
				if err != nil {
					t.Fatal(err)
				}
				file.compare(t, namesAndPlaces(t, compiled))
			})
		}
	}
}

// compare allows one difference: a track may be cut into more circuits.
func (f frozen) compare(t *testing.T, today []string) {
	t.Helper()
	for _, entry := range f.Compiled {
		if _, found := slices.BinarySearch(today, entry); !found {
			t.Errorf("lost: %s", entry)
		}
	}
	for _, entry := range today {
		if _, found := slices.BinarySearch(f.Compiled, entry); !found && !strings.HasPrefix(entry, "circuit ") {
			t.Errorf("gained: %s", entry)
		}
	}
}

func addFrozen(t *testing.T, path string) {
	t.Helper()
	compiled := must(territory.Parse(path, must(os.ReadFile(path))))
	packed := gzipped.Pack(must(json.Marshal(frozen{compiled.Source, namesAndPlaces(t, compiled)})))
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) + ".json.gz"
	file, err := os.OpenFile(filepath.Join(frozenFolder, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		t.Fatalf("a frozen file is never rewritten: %v", err)
	}
	must(file.Write(packed))
	if err := file.Close(); err != nil {
		t.Fatal(err)
	}
}

// namesAndPlaces adds to the names where each thing stands, which only a change to the file may move. It is sorted.
func namesAndPlaces(t *testing.T, line *territory.Territory) []string {
	t.Helper()
	entries := scriptNames(t, line)
	for _, cp := range line.ControlPoints {
		entries = append(entries, fmt.Sprintf("control point %s is at %d, with toggles %q", cp.Name, cp.At, cp.Toggles))
	}
	for _, s := range line.Signals {
		entries = append(entries, fmt.Sprintf("signal %s is at %d, in %s", s.Name, s.At, line.Stretches[s.Stretch].Name))
	}
	for _, s := range line.Sections {
		entries = append(entries, fmt.Sprintf("track %s runs over %d", s.Name, s.Ends))
	}
	slices.Sort(entries)
	return slices.Compact(entries)
}

// scriptNames lists each name that a command can use, with what it means. Each is looked up as a command's would be.
func scriptNames(t *testing.T, line *territory.Territory) []string {
	t.Helper()
	var entries []string
	add := func(format string, args ...any) { entries = append(entries, fmt.Sprintf(format, args...)) }
	found := func(_ any, err error) {
		if err != nil {
			t.Errorf("%s: %v", line.ID, err)
		}
	}
	for _, s := range line.Stations {
		found(line.FindStation(s.Name))
		add("station %s", territory.Hyphenated(s.Name))
	}
	for _, cp := range line.ControlPoints {
		found(line.FindControlPoint(cp.Name))
		add("control point %s", cp.Name)
		for kind, number := range map[string]string{"switch": cp.SwitchNumber(), "signal": cp.SignalNumber()} {
			if id, err := line.FindControlPoint(number); err == nil {
				add("lever %s = %s of %s", number, kind, line.ControlPoints[id].Name)
			}
		}
		for _, place := range []string{".enter", ".leave", ".leave-siding", ".distant"} {
			if id, err := line.FindSignal(cp.Name + place); err == nil {
				add("signal %s = %s", cp.Name+place, line.Signals[id].Name)
			}
		}
	}
	for _, s := range line.Switches {
		add("switch of %s = %s", line.ControlPoints[s.ControlPoint].Name, s.Name)
	}
	for _, s := range line.Signals {
		found(line.FindSignal(s.Name))
		if s.Controlled() {
			add("signal %s = %s at %s", s.Name, s.Direction, line.ControlPoints[s.ControlPoint].Name)
		} else {
			add("signal %s = %s", s.Name, s.Direction)
		}
	}
	for _, s := range line.Spurs {
		found(line.FindSpur(s.Name))
		add("spur %s", s.Name)
	}
	for _, w := range line.Works {
		found(line.FindWorks(w.Name))
		add("works %s = %s", w.Name, w.Kind)
	}
	for _, s := range line.CodeSections {
		add("code section %s", s.Name)
	}
	return append(entries, trackNames(line)...)
}

// trackNames has "circuit Goodwin.main:2" for a track's second circuit. The name must stay, but the joints may move.
func trackNames(line *territory.Territory) []string {
	var names, entries []string
	for _, cp := range line.ControlPoints {
		names = append(names, cp.Name+".os", cp.Name+".block")
	}
	for _, s := range line.Stretches {
		names = append(names, s.Name, strings.TrimSuffix(strings.TrimRight(s.Name, "0123456789"), "."))
	}
	for _, s := range line.Sections {
		names = append(names, s.Name)
	}
	for _, name := range names {
		if _, err := line.FindTrack(name); err == nil {
			entries = append(entries, "track "+name)
		}
	}
	for id := range line.Circuits {
		name := line.CircuitName(territory.CircuitID(id))
		if _, err := line.FindTrack(name); err == nil && strings.Contains(name, ":") {
			entries = append(entries, "circuit "+name)
		}
	}
	return entries
}
