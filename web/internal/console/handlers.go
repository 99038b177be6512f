package console

import (
	"context"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// Store is what this package needs of store.Store.
type Store interface {
	Commands(ctx context.Context, id string, after int64) ([]training.Command, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Poll(ctx context.Context, id string, read func(*training.Shift)) error
	Read(ctx context.Context, id string, read func(*training.Shift)) error
}

// Handlers answers for a shift's instructor.
type Handlers struct {
	store Store
	hub   Hub
}

// New returns the handlers for one server.
func New(db Store, hub Hub) *Handlers {
	return &Handlers{store: db, hub: hub}
}
