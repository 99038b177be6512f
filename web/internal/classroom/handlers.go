package classroom

import (
	"context"
	"log/slog"
	"net/http"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/newshift"
)

// Store is what this package needs of store.Store.
type Store interface {
	Class(ctx context.Context, id string) (store.Class, error)
	ClassSetup(ctx context.Context, id string) (training.Setup, error)
	ClassWithCode(ctx context.Context, typed string) (store.Class, error)
	Classes(ctx context.Context) ([]store.Class, error)
	CreateClass(ctx context.Context, name string, model *training.Shift, expires time.Time) (store.Class, error)
	Enroll(ctx context.Context, class string, shift *training.Shift, trainee string) (id, token string, err error)
	Grade(ctx context.Context, id string) (review.Grade, error)
	ReplaceCode(ctx context.Context, id string, expires time.Time) (store.Class, error)
	Shifts(ctx context.Context, filter store.Filter) ([]store.Summary, error)
	ShiftsOf(ctx context.Context, trainee string, limit int) ([]store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Do(ctx context.Context, id string, seat training.Seat, line string) (training.Command, error)
	Peek(ctx context.Context, id string, look func(shift *training.Shift, connected []training.Seat)) error
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	HeldSeats(r *http.Request) ([]access.HeldSeat, error)
}

// Maker is what this package needs of newshift.Maker.
type Maker interface {
	BringOnDuty(r *http.Request, id string, setup training.Setup) error
	Fill(r *http.Request, order newshift.Order) (*training.Shift, error)
}

// Handlers answers for classes.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	shifts  Maker
	log     *slog.Logger
	guesses *guessLimit
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, shifts Maker, log *slog.Logger) *Handlers {
	return &Handlers{store: db, hub: hub, gate: gate, shifts: shifts, log: log, guesses: newGuessLimit()}
}
