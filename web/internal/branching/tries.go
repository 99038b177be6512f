package branching

import (
	"context"
	"slices"

	"github.com/highball/highball/training"
)

// PauseLeftTries stops the clock of each try at a shift that its trainee has left, which an open console would
// otherwise keep running. A try is left when no dispatcher is at it and there is another to go to, or when one has
// just sat down at a later try, which seated names.
func (h *Handlers) PauseLeftTries(ctx context.Context, id, seated string) {
	shift, err := h.store.Shift(ctx, id)
	if err != nil {
		return
	}
	family, err := h.store.Family(ctx, h.firstTry(ctx, shift).ID)
	if err != nil || len(family) < 2 {
		return
	}
	running, attended := make([]bool, len(family)), make([]bool, len(family))
	for i, try := range family {
		// A shift that cannot be looked at has stopped.
		_ = h.hub.Peek(ctx, try.ID, func(shift *training.Shift, connected []training.Seat) {
			running[i], attended[i] = !shift.Paused(), slices.ContainsFunc(connected, training.Seat.Dispatches)
		})
	}
	movedOn := false
	for i, try := range family {
		if running[i] && (movedOn || !attended[i] && (i > 0 || slices.Contains(attended, true))) {
			// If this fails, the shift has ended or could not be saved, and stands still in any case.
			_, _ = h.hub.Do(ctx, try.ID, training.Instructor, "pause")
		}
		movedOn = movedOn || try.ID == seated
	}
}
