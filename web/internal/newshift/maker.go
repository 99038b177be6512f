package newshift

import (
	"context"
	"net/netip"

	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/limit"
)

// Store is what this package needs of store.Store.
type Store interface {
	AddSeats(ctx context.Context, id string, roles ...training.Seat) (map[training.Seat]string, error)
	Create(ctx context.Context, shift *training.Shift, trainee string) (string, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error)
}

// Library is what this package needs of catalog.Library.
type Library interface {
	Files(ctx context.Context) (*catalog.Files, error)
	FindScenario(ctx context.Context, id string, instructor bool) (*training.Scenario, error)
}

// Maker checks orders and makes shifts.
type Maker struct {
	store     Store
	hub       Hub
	library   Library
	byAddress *limit.Limiter[netip.Prefix]
}

// New returns the maker for one server.
func New(db Store, hub Hub, library Library, rate limit.Rate) *Maker {
	return &Maker{store: db, hub: hub, library: library, byAddress: limit.New[netip.Prefix](rate)}
}
