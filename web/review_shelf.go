package web

import (
	"context"
	"math"
	"slices"
	"sync"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/training/review/replay"
)

const (
	// shelfRoom is how many records are kept ready. A day's takes about 7 MB.
	shelfRoom = 32
	// wholeRecord is later than any moment.
	wholeRecord unit.Seconds = math.MaxInt32
)

// shelf keeps the records that are being reviewed, so that each seek or zoom does not read one again.
type shelf struct {
	mu sync.Mutex
	// records has the one most lately wanted last.
	records []*shelved
}

type shelved struct {
	*store.Record

	graph    func() *graph.Graph
	timeline func() *replay.Timeline
}

// shelvedRecord returns a shift's record, whole at least as far as a moment.
func (s *Server) shelvedRecord(ctx context.Context, id string, reach unit.Seconds) (*shelved, error) {
	if kept := s.shelf.find(id); kept != nil {
		if reach < kept.Saved {
			return kept, nil
		}
		if extent, err := s.store.Extent(ctx, id); err != nil || extent == kept.Extent() {
			return kept, err
		}
	}
	r, err := s.store.Record(ctx, id)
	if err != nil {
		return nil, err
	}
	fresh := &shelved{
		Record:   r,
		graph:    sync.OnceValue(func() *graph.Graph { return graph.New(r.Setup, r.Records, r.Saved) }),
		timeline: sync.OnceValue(func() *replay.Timeline { return replay.New(r.Setup, r.Records, r.Saved) }),
	}
	s.shelf.put(fresh)
	return fresh, nil
}

func (s *shelf) find(id string) *shelved {
	s.mu.Lock()
	defer s.mu.Unlock()
	i := slices.IndexFunc(s.records, func(r *shelved) bool { return r.ID == id })
	if i < 0 {
		return nil
	}
	found := s.records[i]
	s.records = append(slices.Delete(s.records, i, i+1), found)
	return found
}

func (s *shelf) put(fresh *shelved) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.records = append(slices.DeleteFunc(s.records, func(r *shelved) bool { return r.ID == fresh.ID }), fresh)
	s.records = slices.Delete(s.records, 0, max(len(s.records)-shelfRoom, 0))
}
