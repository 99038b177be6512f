package review

import (
	"context"
	"strconv"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
)

// growingRecords gives every shift a record that reaches as far as saved, and counts the readings.
type growingRecords struct {
	Store
	saved    unit.Seconds
	readings int
}

func (s *growingRecords) Record(_ context.Context, id string) (*store.Record, error) {
	s.readings++
	return &store.Record{Summary: store.Summary{ID: id, Saved: s.saved}}, nil
}

func (s *growingRecords) Extent(context.Context, string) (store.Extent, error) {
	return store.Extent{Saved: s.saved}, nil
}

func TestARecordIsReadAgainOnlyIfItHasGrownOrBeenDropped(t *testing.T) {
	db := &growingRecords{saved: 100}
	h := New(db, nil, nil, nil)
	look := func(id string, reach unit.Seconds, wantReadings int) {
		t.Helper()
		db.readings = 0
		if _, err := h.recordUpTo(t.Context(), id, reach); err != nil || db.readings != wantReadings {
			t.Errorf("%s up to %d took %d readings, want %d: %v", id, reach, db.readings, wantReadings, err)
		}
	}
	look("watched", wholeRecord, 1)
	look("watched", wholeRecord, 0)
	db.saved = 200
	look("watched", 99, 0)
	look("watched", 100, 1)

	for n := range recordsCached {
		look(strconv.Itoa(n), 0, 1)
		look("watched", 0, 0)
	}
	look("1", 0, 0)
	look("0", 0, 1)
}
