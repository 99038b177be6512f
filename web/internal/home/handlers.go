package home

import (
	"context"
	"log/slog"
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/catalog"
)

// Store is what this package needs of store.Store.
type Store interface {
	Choices(ctx context.Context, scope store.Scope) (classes, territories, scenarios []store.Choice, err error)
	Classes(ctx context.Context) ([]store.Class, error)
	Delete(ctx context.Context, id string) error
	Search(ctx context.Context, q store.Search) (page []store.Summary, total int, err error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Remove(ctx context.Context, id string, remove func(ctx context.Context, id string) error) error
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	HeldSeats(r *http.Request) ([]access.HeldSeat, error)
	MayPractice(r *http.Request) bool
	OpenShifts(r *http.Request) store.Scope
	RememberedRoles(r *http.Request) (map[string]training.Seat, error)
	SignIn(w http.ResponseWriter, r *http.Request, key string) error
}

// Classes is what this package needs of classroom.Handlers.
type Classes interface {
	SeatTrainee(w http.ResponseWriter, r *http.Request, code, name string) (string, error)
}

// Library is what this package needs of catalog.Library.
type Library interface {
	Scenarios(ctx context.Context, instructor bool) ([]*training.Scenario, error)
}

// Handlers answers for the home page and the list of shifts.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	classes Classes
	library Library
	builtin *catalog.Builtin
	log     *slog.Logger
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, classes Classes, library Library, builtin *catalog.Builtin, log *slog.Logger) *Handlers {
	return &Handlers{store: db, hub: hub, gate: gate, classes: classes, library: library, builtin: builtin, log: log}
}
