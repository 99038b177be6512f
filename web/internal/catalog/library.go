package catalog

import (
	"context"
	"log/slog"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

// Store is what this package needs of store.Store.
type Store interface {
	Scenarios(ctx context.Context) ([]store.Scenario, error)
	Territories(ctx context.Context) ([]store.Territory, error)
}

// Library reads the saved files, and sets them beside the built-in ones.
type Library struct {
	store   Store
	builtin *Builtin
	log     *slog.Logger
}

// NewLibrary returns the library for one server.
func NewLibrary(db Store, builtin *Builtin, log *slog.Logger) *Library {
	return &Library{store: db, builtin: builtin, log: log}
}

// Files reads the saved files as they now stand.
func (l *Library) Files(ctx context.Context) (*Files, error) {
	territories, err := l.store.Territories(ctx)
	if err != nil {
		return nil, err
	}
	scenarios, err := l.store.Scenarios(ctx)
	if err != nil {
		return nil, err
	}
	own := &Files{builtin: l.builtin, compiled: map[string]*territory.Territory{}}
	for _, t := range territories {
		own.Saved = append(own.Saved, File{pages.TerritoryFile, t.ID, t.Text})
	}
	for _, scenario := range scenarios {
		own.Saved = append(own.Saved, File{pages.ScenarioFile, scenario.ID, scenario.Text})
	}
	return own, nil
}

// Scenarios lists what a caller may start. Saved scenarios are for the instructor only, because to practice one
// is to learn what will fail in it. A saved territory's ordinary day has no secrets.
func (l *Library) Scenarios(ctx context.Context, instructor bool) ([]*training.Scenario, error) {
	scenarios := slices.Clone(l.builtin.Scenarios)
	own, err := l.Files(ctx)
	if err != nil {
		return nil, err
	}
	for _, t := range own.savedTerritories() {
		if day := ordinaryDay(t); day != nil {
			scenarios = append(scenarios, day)
		}
	}
	for _, each := range own.Saved {
		if each.Kind != pages.ScenarioFile || !instructor {
			continue
		}
		scenario, err := own.Scenario(each)
		if err != nil {
			l.log.Error("saved scenario left out", "scenario", each.ID, "error", err)
			continue
		}
		scenarios = append(scenarios, scenario)
	}
	return scenarios, nil
}

// FindScenario finds one that a caller may start, by its id or else its name.
func (l *Library) FindScenario(ctx context.Context, id string, instructor bool) (*training.Scenario, error) {
	if builtin := l.builtin.Scenario(id); builtin != nil {
		return builtin, nil
	}
	scenarios, err := l.Scenarios(ctx, instructor)
	if err != nil {
		return nil, err
	}
	var ids, names []string
	for _, scenario := range scenarios {
		ids, names = append(ids, scenario.ID), append(names, scenario.Name)
	}
	if i := byIDOrName(id, ids, names); i >= 0 {
		return scenarios[i], nil
	}
	return nil, refusal.New(refusal.Invalid, "there is no scenario %q; choose from %s", id, strings.Join(ids, ", "))
}
