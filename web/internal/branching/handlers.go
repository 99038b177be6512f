package branching

import (
	"context"
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
)

// Store is what this package needs of store.Store.
type Store interface {
	Branch(ctx context.Context, id string, moment store.Moment) (string, error)
	Family(ctx context.Context, id string) ([]store.Summary, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error)
	Flush(ctx context.Context, id string) error
	Peek(ctx context.Context, id string, look func(shift *training.Shift, connected []training.Seat)) error
	Read(ctx context.Context, id string, read func(*training.Shift)) error
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	OwnSeat(ctx context.Context, id string, role training.Seat) (string, error)
	WidestFamily(r *http.Request, id string) ([]store.Summary, error)
}

// Maker is what this package needs of newshift.Maker.
type Maker interface {
	Count(r *http.Request) error
}

// Sockets is what this package needs of socket.Roll.
type Sockets interface {
	AnnounceBranch(shifts []store.Summary)
}

// Handlers makes branches, and looks after the tries that they leave behind.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	shifts  Maker
	sockets Sockets
	builtin *catalog.Builtin
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, shifts Maker, sockets Sockets, builtin *catalog.Builtin) *Handlers {
	return &Handlers{store: db, hub: hub, gate: gate, shifts: shifts, sockets: sockets, builtin: builtin}
}
