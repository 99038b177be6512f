package review

import (
	"context"
	"math"
	"sync"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/training/review/replay"
)

const (
	// recordsCached is how many records are kept ready. A day's takes about 7 MB.
	recordsCached = 32
	// wholeRecord is later than any moment.
	wholeRecord unit.Seconds = math.MaxInt32
)

// cachedRecord is a record that is being reviewed, kept so that each seek or zoom does not read it again.
type cachedRecord struct {
	*store.Record

	graph    func() *graph.Graph
	timeline func() *replay.Timeline
}

// recordUpTo returns a shift's record, whole at least as far as a moment.
func (h *Handlers) recordUpTo(ctx context.Context, id string, reach unit.Seconds) (*cachedRecord, error) {
	if kept, found := h.records.Get(id); found {
		if reach < kept.Saved {
			return kept, nil
		}
		if extent, err := h.store.Extent(ctx, id); err != nil || extent == kept.Extent() {
			return kept, err
		}
	}
	r, err := h.store.Record(ctx, id)
	if err != nil {
		return nil, err
	}
	fresh := &cachedRecord{
		Record:   r,
		graph:    sync.OnceValue(func() *graph.Graph { return graph.New(r.Setup, r.Records, r.Saved) }),
		timeline: sync.OnceValue(func() *replay.Timeline { return replay.New(r.Setup, r.Records, r.Saved) }),
	}
	h.records.Add(fresh.ID, fresh)
	return fresh, nil
}
