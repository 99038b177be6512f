package review

import (
	"context"
	"net/http"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/highball/highball/internal/export"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/catalog"
)

// Store is what this package needs of store.Store.
type Store interface {
	export.Store

	Extent(ctx context.Context, id string) (store.Extent, error)
	Shift(ctx context.Context, id string) (store.Summary, error)
}

// Hub is what this package needs of live.Hub.
type Hub interface {
	Flush(ctx context.Context, id string) error
}

// Gate is what this package needs of access.Gate.
type Gate interface {
	MayPractice(r *http.Request) bool
}

// Handlers answers for those who review a shift.
type Handlers struct {
	store   Store
	hub     Hub
	gate    Gate
	builtin *catalog.Builtin
	// records holds those most lately reviewed, by shift.
	records *lru.Cache[string, *cachedRecord]
}

// New returns the handlers for one server.
func New(db Store, hub Hub, gate Gate, builtin *catalog.Builtin) *Handlers {
	records, _ := lru.New[string, *cachedRecord](recordsCached) // It fails only for a size of 0 or less.
	return &Handlers{store: db, hub: hub, gate: gate, builtin: builtin, records: records}
}
