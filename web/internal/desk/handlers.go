package desk

import (
	"context"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/limit"
)

// Store is what this package needs of store.Store.
type Store interface {
	Record(ctx context.Context, id string) (*store.Record, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error)
	Poll(ctx context.Context, id string, read func(*training.Shift)) error
	Read(ctx context.Context, id string, read func(*training.Shift)) error
}

// Handlers answers for anyone with a seat in a shift.
type Handlers struct {
	store    Store
	hub      Hub
	builtin  *catalog.Builtin
	commands *limit.Limiter[store.Seat]
}

// New returns the handlers for one server.
func New(db Store, hub Hub, builtin *catalog.Builtin, commands *limit.Limiter[store.Seat]) *Handlers {
	return &Handlers{store: db, hub: hub, builtin: builtin, commands: commands}
}
