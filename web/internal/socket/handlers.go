package socket

import (
	"context"
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/live"
)

// Hub is what this package needs of live.Hub.
type Hub interface {
	Watch(ctx context.Context, id string, seat training.Seat) (*live.Watcher, error)
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	SeatOf(r *http.Request) (store.Seat, error)
}

// Tries is what this package needs of branching.Handlers.
type Tries interface {
	BranchMessage(r *http.Request, id string) []byte
	PauseLeftTries(ctx context.Context, id, seated string)
}

// Handlers serves sockets.
type Handlers struct {
	hub      Hub
	gate     Gate
	tries    Tries
	roll     *Roll
	commands *limit.Limiter[store.Seat]
}

// New returns the handlers for one server.
func New(hub Hub, gate Gate, tries Tries, roll *Roll, commands *limit.Limiter[store.Seat]) *Handlers {
	return &Handlers{hub: hub, gate: gate, tries: tries, roll: roll, commands: commands}
}
