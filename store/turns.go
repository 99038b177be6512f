package store

import (
	"context"
	"sync"
)

// turns lets one caller at a time work on each shift. The zero turns is ready.
type turns struct {
	// taken has a channel for each id whose turn is taken, which is closed when it is over.
	taken sync.Map
}

// take waits for a turn, and returns the function that ends it.
func (t *turns) take(ctx context.Context, id string) (done func(), err error) {
	mine := make(chan struct{})
	for {
		other, busy := t.taken.LoadOrStore(id, mine)
		if !busy {
			return func() {
				t.taken.Delete(id)
				close(mine)
			}, nil
		}
		select {
		case <-other.(chan struct{}): //nolint:errcheck // The map holds nothing else.
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}
