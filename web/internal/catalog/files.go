package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

// Files is the instructor's saved files as one request found them, beside the built-in ones.
type Files struct {
	builtin  *Builtin
	Saved    []File
	compiled map[string]*territory.Territory
}

// File is the text of a territory or a scenario.
type File struct {
	Kind     pages.FileKind
	ID, Text string
}

// Key reads a top-level value, even of a file that no longer runs.
func (f File) Key(name string) string {
	root, err := yamlfile.Read("", []byte(f.Text))
	if err != nil {
		return ""
	}
	return root.Get(name).Text("")
}

// File finds a saved file.
func (o *Files) File(kind pages.FileKind, id string) (File, bool) {
	i := slices.IndexFunc(o.Saved, func(f File) bool { return f.Kind == kind && strings.EqualFold(f.ID, id) })
	if i < 0 {
		return File{}, false
	}
	return o.Saved[i], true
}

// territoryID returns the id of the territory that a scenario or an order names, or what it says if there is none.
// Only a built-in one goes by its name too, since a saved one's can change under the scenarios that are on it.
func (o *Files) territoryID(ref string) string {
	var ids, names []string
	for _, t := range o.builtin.Territories {
		ids, names = append(ids, t.ID), append(names, t.Name)
	}
	for _, f := range o.Saved {
		if f.Kind == pages.TerritoryFile {
			ids = append(ids, f.ID)
		}
	}
	if i := byIDOrName(ref, ids, names); i >= 0 {
		return ids[i]
	}
	return ref
}

// Territory finds a saved or a built-in territory.
func (o *Files) Territory(ref string) (*territory.Territory, error) {
	id := o.territoryID(ref)
	f, saved := o.File(pages.TerritoryFile, id)
	if !saved {
		if t, err := o.builtin.territory(id); err == nil {
			return t, nil
		}
		var ids []string
		for _, t := range o.Territories() {
			ids = append(ids, t.ID)
		}
		return nil, refusal.New(refusal.Invalid, "there is no territory %q; choose from %s", id, strings.Join(ids, ", "))
	}
	if o.compiled[f.ID] == nil {
		t, err := territory.Parse(f.ID+".yaml", []byte(f.Text))
		if err != nil {
			return nil, refusal.New(refusal.Invalid, "the territory %q no longer runs; open it in the editor to see why", f.ID)
		}
		o.compiled[f.ID] = t
	}
	return o.compiled[f.ID], nil
}

// savedTerritories lists those of the instructor's that run.
func (o *Files) savedTerritories() []*territory.Territory {
	var all []*territory.Territory
	for _, f := range o.Saved {
		if f.Kind != pages.TerritoryFile {
			continue
		}
		if t, err := o.Territory(f.ID); err == nil {
			all = append(all, t)
		}
	}
	return all
}

// Territories lists every territory that runs, with the built-in ones first.
func (o *Files) Territories() []*territory.Territory {
	return slices.Concat(o.builtin.Territories, o.savedTerritories())
}

// Scenario compiles a scenario's file, on a saved or a built-in territory.
func (o *Files) Scenario(f File) (*training.Scenario, error) {
	return training.ParseScenario(f.ID+".yaml", []byte(f.Text), o.Territory)
}

// ScenariosOn lists the saved scenarios that need a territory.
func (o *Files) ScenariosOn(id string) []File {
	return slices.DeleteFunc(slices.Clone(o.Saved), func(f File) bool {
		return f.Kind != pages.ScenarioFile || !strings.EqualFold(o.territoryID(f.Key("territory")), id)
	})
}

// Source returns the text of a saved or a built-in file, or "".
func (o *Files) Source(kind pages.FileKind, id string) string {
	if f, saved := o.File(kind, id); saved {
		return f.Text
	}
	if builtin := o.builtin.Scenario(id); builtin != nil && kind == pages.ScenarioFile {
		return builtin.Source
	}
	t, err := o.Territory(id)
	if err != nil {
		return ""
	}
	if kind == pages.TerritoryFile {
		return t.Source.Territory
	}
	if day := ordinaryDay(t); day != nil {
		return day.Source
	}
	return ""
}

// Taken reports whether an id is in use. Territories and scenarios share their ids, since a territory's is also that of
// its ordinary day.
func (o *Files) Taken(id string) bool {
	_, err := o.builtin.territory(id)
	return err == nil || o.builtin.Scenario(id) != nil ||
		slices.ContainsFunc(o.Saved, func(f File) bool { return strings.EqualFold(f.ID, id) })
}

// FreeID returns an id like the one wanted that is not in use.
func (o *Files) FreeID(wanted string) string {
	const longestStem = 54
	id := wanted
	for n := 2; o.Taken(id); n++ {
		id = fmt.Sprintf("%s-%d", wanted[:min(len(wanted), longestStem)], n)
	}
	return id
}

// SavedFirst lists every territory that runs, with the instructor's ahead of the built-in ones.
func (o *Files) SavedFirst() []*territory.Territory {
	return slices.Concat(o.savedTerritories(), o.builtin.Territories)
}
