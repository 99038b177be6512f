package access

import (
	"context"
	"log/slog"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// SignIns keeps the instructor's sign-ins. [store.Store] describes the methods.
type SignIns interface {
	SignIn(ctx context.Context, key string, expires time.Time) (string, error)
	SignOut(ctx context.Context, key, token string) error
	SignedIn(ctx context.Context, key, token string) (found bool, err error)
	UseSignIn(ctx context.Context, key, token string) error
}

// Store is what this package needs of store.Store.
type Store interface {
	SignIns

	AddSeats(ctx context.Context, id string, roles ...training.Seat) (map[training.Seat]string, error)
	CountTokens(ctx context.Context, id string, role training.Seat) (n int, err error)
	Family(ctx context.Context, id string) ([]store.Summary, error)
	LendSeat(ctx context.Context, id string, role training.Seat, key, signIn string) (string, error)
	RevokeSeat(ctx context.Context, id string, role training.Seat) (shifts []string, err error)
	Seat(ctx context.Context, token string) (store.Seat, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Sockets is what this package needs of socket.Roll.
type Sockets interface {
	Dismiss(browser string)
	RecheckSeats()
	Revoke(shifts []string, role training.Seat)
}

// Gate checks keys and seats, and gives them out.
type Gate struct {
	store    Store
	sockets  Sockets
	log      *slog.Logger
	key      *keyGuard
	practice Practice
}

// New returns the gate for one server.
func New(db Store, sockets Sockets, log *slog.Logger, key string, practice Practice) *Gate {
	return &Gate{store: db, sockets: sockets, log: log, key: newKeyGuard(key), practice: practice}
}
