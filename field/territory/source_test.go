package territory

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/version"
)

func builtinLine(t *testing.T, id string) *Territory {
	t.Helper()
	line, err := Builtin(id)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func compiled(t *testing.T, source Source) *Territory {
	t.Helper()
	line, err := Compile(source)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func TestAPlanLoadsAsTheTerritoryThatWasCompiled(t *testing.T) {
	for _, id := range IDs() {
		line := builtinLine(t, id)
		kept := line.Kept()
		if kept.Compiler != version.Compiler || kept.Territory != line.Source.Territory || kept.Practice != line.Source.Practice {
			t.Errorf("%s is kept without its text, or under compiler %d", id, kept.Compiler)
		}
		loaded := compiled(t, kept)
		if loaded.Kept() != kept {
			t.Errorf("%s is kept differently the second time", id)
		}
		if loaded.kept = nil; !reflect.DeepEqual(loaded, line) {
			t.Errorf("%s is not the same when loaded from its plan", id)
		}
	}
}

func TestAPlanIsLoadedWithoutItsTextAndKeepsItsCompiler(t *testing.T) {
	source := builtinLine(t, "waynoka-canadian").Kept()
	source.Territory, source.Practice, source.Compiler = "[", "[", version.Compiler+1
	if loaded := compiled(t, source); loaded.ID != "waynoka-canadian" || loaded.Kept() != source {
		t.Errorf("loaded %q, from compiler %d", loaded.ID, loaded.Kept().Compiler)
	}
}

func TestALoadedTerritorysSourceIsOnlyText(t *testing.T) {
	source := compiled(t, builtinLine(t, "waynoka-canadian").Kept()).Source
	source.Territory = strings.Replace(source.Territory, "id: waynoka-canadian", "id: edited", 1)
	if id := compiled(t, source).ID; id != "edited" {
		t.Errorf("the edited source compiled to %q", id)
	}
	if text, _ := json.Marshal(Source{Territory: "a", Practice: "b"}); string(text) != `{"territory":"a","practice":"b"}` {
		t.Errorf("text alone is written as %s", text)
	}
}

func TestADamagedPlanIsRefused(t *testing.T) {
	plan := builtinLine(t, "vaughn-belen").Kept().Plan
	// with sets a field of the first object that the rest of the path leads to.
	with := func(path string, value any) Source {
		var document stored.Object
		if err := json.Unmarshal([]byte(plan), &document); err != nil {
			t.Fatal(err)
		}
		names := strings.Split(path, ".")
		stored.Objects(document, names[:len(names)-1]...)[0][names[len(names)-1]] = value
		text, _ := json.Marshal(document)
		return Source{Plan: string(text)}
	}
	for want, source := range map[string]Source{
		"unexpected end of JSON":              {Plan: plan[:len(plan)/2]},
		"it has no practice":                  {Plan: "null"},
		"which compiler 2 made, is missing":   {Compiler: 2},
		"the stored practice is damaged":      {Compiler: version.First},
		"format 999 is from a newer release":  with("Format", 999),
		`unknown field "Canals"`:              with("Canals", 1),
		"damaged: Practice.Engines is empty":  with("Practice.Engines", nil),
		"Length cannot be -5":                 with("Length", -5),
		"beyond any line's":                   with("Length", 2_000_000_000),
		"Routes[0].To cannot be -1":           with("Routes.To", None),
		"Routes[0].Conflicts[1] cannot be -1": with("Routes.Conflicts", []int{0, None}),
		"Segments[0].Next[0].To[1] cannot be": with("Segments.Next.To", []int{0, 99999}),
		"Signals[0].Head cannot be -1":        with("Signals.Head", -1),
		"Practice.CarLength cannot be 0":      with("Practice.CarLength", 0),
		"conditions[0] cannot be 99":          with("Practice.Aspects.Conditions", []int{99}),
		"the practice shows an aspect":        with("Practice.Shows", []int{99}),
		"the practice does not have":          with("Signals.Shows", []int{99}),
		"are assigned an engine":              with("Assigned.freight", 99),
		"no section of the code line":         with("ControlPoints.CodeSection", 99),
		"reports something that is not there": with("FieldStations.Reports.Of", 99999),
		"do not fit together":                 with("Curves", []any{stored.Object{"Ends": []int{0, 2_000_000_000}}}),
	} {
		if _, err := Compile(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEveryNeededFieldExists(t *testing.T) {
	for part, names := range needed {
		for _, name := range names {
			if _, found := part.FieldByName(name); !found {
				t.Errorf("%s has no %s", part, name)
			}
		}
	}
}
