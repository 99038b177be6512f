package yamledit_test

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/internal/yamledit"
)

// TestMain seeds the property test. Pass -rapid.seed to try others.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1947"); err != nil {
		panic(err)
	}
	m.Run()
}

const file = `# At the head.
name: Morning # by the name
about: >
  Folded
  text.

# Over the trains.
trains:
  # Over the first.
  - {id: 010, from: A, odd: [1, 2]} # by the first
  - id: 23
    cars: 9 # by the cars
    on-line: {before: 52R}

# Over the script.
script: fail any
# At the foot.
`

func TestAnEditChangesNothingElse(t *testing.T) {
	for _, c := range []struct {
		path     string
		edit     yamledit.Edit
		was, now string
	}{
		{"name", yamledit.Edit{Text: "a: b # c"}, "Morning", "'a: b # c'"},
		{"trains 0 from", yamledit.Edit{Text: "B, C"}, "from: A", "from: 'B, C'"},
		{"trains 0 from", yamledit.Edit{}, "from: A, ", ""},
		{"trains 0 ready", yamledit.Edit{Text: "09:30"}, "2]}", `2], ready: "09:30"}`},
		{"trains 1 id", yamledit.Edit{Text: "007"}, "23", `"007"`},
		{"trains 1 cars", yamledit.Edit{}, "cars: 9", "cars:"},
		{"trains 1 cars", yamledit.Edit{Items: []string{"3", "5"}}, "cars: 9", "cars: [3, 5]"},
		{"trains 2", yamledit.Edit{Pairs: [][2]string{{"id", "4"}}}, "52R}\n", "52R}\n  - {id: 4}\n"},
		{"script 1", yamledit.Edit{Text: "say hello"}, " fail any", "\n  - fail any\n  - say hello"},
		{"pass minutes", yamledit.Edit{Text: "90"}, "foot.\n", "foot.\npass: {minutes: 90}\n"},
	} {
		c.edit.Path = strings.Fields(c.path)
		got, err := yamledit.Apply(file, c.edit)
		if want := strings.Replace(file, c.was, c.now, 1); err != nil || got != want {
			t.Errorf("%+v gave %v and\n%s\nwant\n%s", c.edit, err, got, want)
		}
	}
}

func TestAnEditWithNoPlaceIsRefused(t *testing.T) {
	for _, path := range []string{"", "trains 3", "trains -1", "name first", "a b c d e"} {
		if _, err := yamledit.Apply(file, yamledit.Edit{Path: strings.Fields(path), Text: "x"}); err == nil {
			t.Errorf("%q was taken", path)
		}
	}
}

func TestNoRunOfEditsLosesAComment(t *testing.T) {
	paths := []string{"name", "trains 0", "trains 0 id", "trains 1 cars", "script 0", "pass minutes"}
	rapid.Check(t, func(t *rapid.T) {
		text := file
		for range 5 {
			edit := yamledit.Edit{
				Path: strings.Fields(rapid.SampledFrom(paths).Draw(t, "path")),
				Text: rapid.StringMatching(`[a0 :#'"{\],&*ñ-]{0,5}`).Draw(t, "text"),
			}
			edit.Remove = len(edit.Path) == 2 && edit.Path[1] == "0" && rapid.Bool().Draw(t, "remove")
			if edited, err := yamledit.Apply(text, edit); err == nil {
				text = edited
			} else if edit.Path[0] == "name" {
				t.Fatal(err)
			}
			if outline, err := yamledit.Read(text); err != nil || edit.Path[0] == "name" && outline.Keys["name"].Text != edit.Text {
				t.Fatalf("%+v gave %v and\n%s", edit, err, text)
			}
		}
		for line := range strings.Lines(file) {
			if _, comment, found := strings.Cut(strings.TrimSpace(line), "# "); found && strings.Count(text, comment) != 1 {
				t.Fatalf("%q is not just once in\n%s", comment, text)
			}
		}
	})
}

func TestAnyTextReadsBackAsItWasGiven(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(strings.Split(`a|0|1.5|null|true|~| |:|#|'|"|{|]|,|&|*|!|-|?|>|%|@|\|ñ|<<|...|`+"\n|\t", "|")), 1, 4).Draw(t, "text"), "")
		for _, path := range []string{"name", "trains 0 from", "trains 1 cars"} {
			steps := strings.Fields(path)
			edited, err := yamledit.Apply(file, yamledit.Edit{Path: steps, Text: text})
			outline, _ := yamledit.Read(edited)
			got := outline.Keys[steps[0]]
			if len(steps) > 1 && err == nil {
				got = got.Items[steps[1][0]-'0'].Keys[steps[2]]
			}
			if err != nil || got.Text != text {
				t.Fatalf("%q at %s gave %v and\n%s", text, path, err, edited)
			}
		}
	})
}

// Writing a key again must mean the same and keep every comment, whatever style a file is in.
func TestEveryKeyOfEveryBuiltInFileCanBeWrittenAgain(t *testing.T) {
	territories, _ := filepath.Glob("../../field/territory/builtin/*/*.yaml")
	scenarios, _ := filepath.Glob("../../training/*/*.yaml")
	lessons, _ := filepath.Glob("../../training/course/lessons/*.yaml")
	if len(territories) == 0 || len(scenarios) == 0 || len(lessons) == 0 {
		t.Fatal("the built-in files have moved")
	}
	for _, path := range slices.Concat(territories, scenarios, lessons) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		edited, err := yamledit.Reword(string(text), func(keys []string, value string) string {
			if len(keys) > 1 && strings.Contains(value, "e") {
				return value + " again"
			}
			return value
		})
		if err != nil || strings.Count(edited, "# ") != strings.Count(string(text), "# ") {
			t.Errorf("%s gave %v, with %d comments for %d", path, err, strings.Count(edited, "# "), strings.Count(string(text), "# "))
		}
	}
}
