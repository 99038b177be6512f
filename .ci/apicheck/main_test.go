package main

import (
	"maps"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

// module has the text of each package after its clause, by path.
type module map[string]string

func (m module) write(t *testing.T) string {
	t.Helper()
	files := fstest.MapFS{"go.mod": {Data: []byte("module m\ngo 1.26\n")}}
	for path, text := range m {
		if text != "" {
			files[path+"/a.go"] = &fstest.MapFile{Data: []byte("package " + path[strings.LastIndex(path, "/")+1:] + ";" + text)}
		}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, files); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestOnlyABreakIsReported(t *testing.T) {
	const (
		train = `type Train struct{ Cars int }; func (*Train) Stop() {}; type Class int; const Freight Class = 1;`
		alias = `import "m/internal/fleet"; type Train = fleet.Train; type Class = fleet.Class; const Freight = fleet.Freight`
	)
	release := module{
		"field":         train,
		"panel":         `import ("m/field"; "m/internal/lamp"); func Tag(*field.Train) (l lamp.Lamp) { return }`,
		"internal/lamp": `type Lamp struct{ Lit bool }; func Test() {}`,
	}
	moved := func(was, is string) module {
		return module{"field": alias, "internal/fleet": strings.Replace(train, was, is, 1)}
	}
	released := release.write(t)
	for name, c := range map[string]struct {
		changes module
		want    string
	}{
		"additions":               {module{"field": train + `func (Train) Go() {}; var Count int`, "more": `func New() {}`}, ""},
		"a move behind an alias":  {moved("", ""), ""},
		"an internal name gone":   {module{"internal/lamp": `type Lamp struct{ Lit bool }`}, ""},
		"a package gone":          {module{"panel": ""}, "panel.Tag: removed"},
		"a new parameter":         {module{"field": strings.Replace(train, "Stop()", "Stop(int)", 1)}, "Stop: changed"},
		"a moved field gone":      {moved("Cars int", ""), "field.Train.Cars: removed"},
		"a moved method gone":     {moved("Stop", "Halt"), "Stop: removed"},
		"a moved constant":        {moved("= 1", "= 2"), "field.Freight: value changed"},
		"an exposed field gone":   {module{"internal/lamp": `type Lamp struct{}`}, "Lamp.Lit: removed"},
		"code that cannot build":  {module{"field": "func"}, "no module that compiles"},
		"a copy and not an alias": {module{"panel": `import "m/internal/lamp"; type Train struct{ Cars int }; func Tag(*Train) (l lamp.Lamp) { return }`}, "panel.Tag: changed"},
	} {
		t.Run(name, func(t *testing.T) {
			today := maps.Clone(release)
			maps.Copy(today, c.changes)
			err := check([]string{today.write(t), released})
			if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
		})
	}
}
