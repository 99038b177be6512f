package compiler

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/highball/highball/internal/gzipped"
)

type source struct{ Territory, Practice string }

func sources(t *testing.T) (all map[string]source) {
	t.Helper()
	packed, err := os.ReadFile("testdata/sources.json.gz")
	if err == nil {
		err = gzipped.Decode(packed, &all)
	}
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func digest(t *testing.T, s source) string {
	t.Helper()
	plan, err := Plan(s.Territory, s.Practice)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("%x", sha256.Sum256(plan))
}

// The digests are of the plans that the first release made. They are never written again.
func TestThePlansAreTheFirstReleases(t *testing.T) {
	pinned, err := os.ReadFile("testdata/digests.txt")
	if err != nil {
		t.Fatal(err)
	}
	all, lines := sources(t), strings.Split(strings.TrimSpace(string(pinned)), "\n")
	if len(all) != len(lines) {
		t.Fatalf("%d sources have %d digests", len(all), len(lines))
	}
	for i, name := range slices.Sorted(maps.Keys(all)) {
		if got := digest(t, all[name]) + " " + name; got != lines[i] {
			t.Errorf("got %s, want %s; undo the change to this package or to a library that it reads YAML with", got, lines[i])
		}
	}
}

func TestTheWayThatAFileWasSavedDoesNotChangeItsPlan(t *testing.T) {
	plain := sources(t)["two-spurs"]
	plain.Territory += "\nreconstructed: Cañon’s grade\n"
	want := digest(t, plain)
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8 with a mark":     unicode.UTF8BOM,
		"UTF-16":                unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 without a mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-32":                utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":          charmap.Windows1252,
	} {
		text, err := saved.NewEncoder().String(strings.NewReplacer("\n", "\r\n", "  ", "\t").Replace(plain.Territory))
		if err != nil || digest(t, source{text, plain.Practice}) != want {
			t.Errorf("%s gives another plan: %v", name, err)
		}
	}
}

func TestDamagedSourceIsAnError(t *testing.T) {
	whole := sources(t)["waynoka-canadian"]
	without := func(text string) source {
		return source{strings.Replace(whole.Territory, text, "lost:", 1), whole.Practice}
	}
	for want, s := range map[string]source{
		"the stored practice is damaged: it is empty": {whole.Territory, ""},
		"the stored territory is damaged":             {"stations: [", whole.Practice},
		"limits is missing":                           without("limits:"),
		"milepost is missing":                         without("milepost:"),
	} {
		if _, err := Plan(s.Territory, s.Practice); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
