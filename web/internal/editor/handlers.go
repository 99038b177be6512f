package editor

import (
	"context"
	"net/http"
	"sync"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
)

// Store is what this package needs of store.Store.
type Store interface {
	AddScenario(ctx context.Context, scenario store.Scenario) error
	Commands(ctx context.Context, id string, after int64) ([]training.Command, error)
	DeleteScenario(ctx context.Context, id string) error
	DeleteTerritory(ctx context.Context, id string) error
	PutScenario(ctx context.Context, id, text string) error
	PutTerritoryWith(ctx context.Context, id, text string, scenarios []store.Scenario) error
	Scenario(ctx context.Context, id string) (store.Scenario, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Read(ctx context.Context, id string, read func(*training.Shift)) error
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	RequireInstructorOf(r *http.Request, shift string) error
}

// Library is what this package needs of catalog.Library.
type Library interface {
	Files(ctx context.Context) (*catalog.Files, error)
	Scenarios(ctx context.Context, instructor bool) ([]*training.Scenario, error)
}

// Handlers answers for the saved files.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	library Library
	builtin *catalog.Builtin
	// editing is held while a saved territory or scenario is checked against the others and changed.
	editing sync.Mutex
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, library Library, builtin *catalog.Builtin) *Handlers {
	return &Handlers{store: db, hub: hub, gate: gate, library: library, builtin: builtin}
}
