package practice

import (
	"context"
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/newshift"
)

// Store is what this package needs of store.Store.
type Store interface {
	Grade(ctx context.Context, id string) (review.Grade, error)
	ShiftsOf(ctx context.Context, trainee string, limit int) ([]store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error)
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	HeldSeats(r *http.Request) ([]access.HeldSeat, error)
	MayPractice(r *http.Request) bool
	SeatDispatcher(w http.ResponseWriter, r *http.Request, id string) (store.Seat, error)
}

// Maker is what this package needs of newshift.Maker.
type Maker interface {
	Open(r *http.Request, order newshift.Order) (string, error)
}

// Handlers answers for those who may practice.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	shifts  Maker
	builtin *catalog.Builtin
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, shifts Maker, builtin *catalog.Builtin) *Handlers {
	return &Handlers{store: db, hub: hub, gate: gate, shifts: shifts, builtin: builtin}
}
