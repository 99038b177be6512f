package sheet

import (
	"context"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// Store is what this package needs of store.Store.
type Store interface {
	AddNoteOnce(ctx context.Context, id string, kind store.NoteKind, seat training.Seat, at unit.Seconds, latest bool, text string) error
	EventsOf(ctx context.Context, id string, kinds []training.EventKind) ([]training.Event, error)
	Notes(ctx context.Context, shift *review.Shift, kind store.NoteKind) ([]review.Note, error)
	Record(ctx context.Context, id string) (*store.Record, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Flush(ctx context.Context, id string) error
	Read(ctx context.Context, id string, read func(*training.Shift)) error
}

// Handlers answers for a shift's sheet and notes.
type Handlers struct {
	store Store
	hub   Hub
}

// New returns the handlers for one server.
func New(db Store, hub Hub) *Handlers {
	return &Handlers{store: db, hub: hub}
}
