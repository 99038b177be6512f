package web

import (
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

// ownRailroad is the instructor's saved files as one request found them, beside the built-in ones.
type ownRailroad struct {
	builtin  *catalog
	files    []ownFile
	compiled map[string]*territory.Territory
}

type ownFile struct {
	kind     pages.FileKind
	id, text string
}

// key reads a top-level value, even of a file that no longer runs.
func (f ownFile) key(name string) string {
	root, err := yamlfile.Read("", []byte(f.text))
	if err != nil {
		return ""
	}
	return root.Get(name).Text("")
}

func (s *Server) ownRailroad(ctx context.Context) (*ownRailroad, error) {
	territories, err := s.store.Territories(ctx)
	if err != nil {
		return nil, err
	}
	scenarios, err := s.store.Scenarios(ctx)
	if err != nil {
		return nil, err
	}
	own := &ownRailroad{builtin: s.catalog, compiled: map[string]*territory.Territory{}}
	for _, t := range territories {
		own.files = append(own.files, ownFile{pages.TerritoryFile, t.ID, t.Text})
	}
	for _, scenario := range scenarios {
		own.files = append(own.files, ownFile{pages.ScenarioFile, scenario.ID, scenario.Text})
	}
	return own, nil
}

func (o *ownRailroad) file(kind pages.FileKind, id string) (ownFile, bool) {
	i := slices.IndexFunc(o.files, func(f ownFile) bool { return f.kind == kind && strings.EqualFold(f.id, id) })
	if i < 0 {
		return ownFile{}, false
	}
	return o.files[i], true
}

// territoryID returns the id of the territory that a scenario or an order names, or what it says if there is none.
// Only a built-in one goes by its name too, since a saved one's can change under the scenarios that are on it.
func (o *ownRailroad) territoryID(ref string) string {
	var ids, names []string
	for _, t := range o.builtin.territories {
		ids, names = append(ids, t.ID), append(names, t.Name)
	}
	for _, f := range o.files {
		if f.kind == pages.TerritoryFile {
			ids = append(ids, f.id)
		}
	}
	if i := byIDOrName(ref, ids, names); i >= 0 {
		return ids[i]
	}
	return ref
}

// territory finds a saved or a built-in territory.
func (o *ownRailroad) territory(ref string) (*territory.Territory, error) {
	id := o.territoryID(ref)
	f, saved := o.file(pages.TerritoryFile, id)
	if !saved {
		if t, err := o.builtin.territory(id); err == nil {
			return t, nil
		}
		var ids []string
		for _, t := range o.territories() {
			ids = append(ids, t.ID)
		}
		return nil, refuse(http.StatusBadRequest, "there is no territory %q; choose from %s", id, strings.Join(ids, ", "))
	}
	if o.compiled[f.id] == nil {
		t, err := territory.Parse(f.id+".yaml", []byte(f.text))
		if err != nil {
			return nil, refuse(http.StatusBadRequest, "the territory %q no longer runs; open it in the editor to see why", f.id)
		}
		o.compiled[f.id] = t
	}
	return o.compiled[f.id], nil
}

// savedTerritories lists those of the instructor's that run.
func (o *ownRailroad) savedTerritories() []*territory.Territory {
	var all []*territory.Territory
	for _, f := range o.files {
		if f.kind != pages.TerritoryFile {
			continue
		}
		if t, err := o.territory(f.id); err == nil {
			all = append(all, t)
		}
	}
	return all
}

func (o *ownRailroad) territories() []*territory.Territory {
	return slices.Concat(o.builtin.territories, o.savedTerritories())
}

func (o *ownRailroad) scenario(f ownFile) (*training.Scenario, error) {
	return training.ParseScenario(f.id+".yaml", []byte(f.text), o.territory)
}

// scenariosOn lists the saved scenarios that need a territory.
func (o *ownRailroad) scenariosOn(id string) []ownFile {
	return slices.DeleteFunc(slices.Clone(o.files), func(f ownFile) bool {
		return f.kind != pages.ScenarioFile || !strings.EqualFold(o.territoryID(f.key("territory")), id)
	})
}

// source returns the text of a saved or a built-in file, or "".
func (o *ownRailroad) source(kind pages.FileKind, id string) string {
	if f, saved := o.file(kind, id); saved {
		return f.text
	}
	if builtin := o.builtin.scenario(id); builtin != nil && kind == pages.ScenarioFile {
		return builtin.Source
	}
	t, err := o.territory(id)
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

// taken reports whether an id is in use. Territories and scenarios share their ids, since a territory's is also that of
// its ordinary day.
func (o *ownRailroad) taken(id string) bool {
	_, err := o.builtin.territory(id)
	return err == nil || o.builtin.scenario(id) != nil ||
		slices.ContainsFunc(o.files, func(f ownFile) bool { return strings.EqualFold(f.id, id) })
}

// freeID returns an id like the one wanted that is not in use.
func (o *ownRailroad) freeID(wanted string) string {
	const longestStem = 54
	id := wanted
	for n := 2; o.taken(id); n++ {
		id = fmt.Sprintf("%s-%d", wanted[:min(len(wanted), longestStem)], n)
	}
	return id
}

// ordinaryDay gives a saved territory some traffic: more where there are more sidings, in the longest freights that draw
// no warning. It is nil if no train can be started there.
func ordinaryDay(t *territory.Territory) (day *training.Scenario) {
	const form = `format: 1
id: %[1]q
name: An ordinary day
territory: %[1]q
about: Freights each way, made up to suit the line's sidings and grades.

traffic:
  - {from: %[2]q, to: %[3]q, per-day: %[4]d, cars: %[5]d, tons: %[6]d, engines: [101, 149]}
  - {from: %[3]q, to: %[2]q, per-day: %[4]d, cars: %[5]d, tons: %[6]d, engines: [151, 199]}
`
	const fewestTrains, mostTrains, tonsPerCar = 4, 10, 45
	perDay := fewestTrains
	for _, station := range t.Stations {
		if station.SidingFeet > 0 {
			perDay = min(perDay+1, mostTrains)
		}
	}
	for _, cars := range []int{60, 40, 25, 15, 8} {
		text := fmt.Sprintf(form, t.ID, t.Stations[0].Name, t.Stations[len(t.Stations)-1].Name, perDay, cars, cars*tonsPerCar)
		var remarks []survey.Remark
		day, remarks = survey.Scenario(t.ID+".yaml", []byte(text), func(string) (*territory.Territory, error) { return t, nil })
		if len(remarks) == 0 {
			break
		}
	}
	if day != nil {
		day.Name = "A day on " + t.Name
	}
	return day
}
