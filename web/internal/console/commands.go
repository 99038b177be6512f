package console

import (
	"net/http"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/reply"
)

// CommandJSON is a line of the log of commands.
type CommandJSON struct {
	Seq     int64         `json:"seq"`
	Time    string        `json:"time"`
	Seat    training.Seat `json:"seat"`
	Command string        `json:"command"`
}

// GetCommands lists every command that the shift has been given.
func (h *Handlers) GetCommands(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	// The log would show a trainee what the instructor has done to the railroad.
	if seat.Role != training.Instructor {
		return refusal.New(refusal.Forbidden, "only the instructor may read the commands")
	}
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	commands, err := h.store.Commands(r.Context(), seat.Shift, 0)
	if err != nil {
		return err
	}
	list := make([]CommandJSON, len(commands))
	for i, c := range commands {
		list[i] = CommandJSON{c.Seq, live.FormatTime(summary.Clock(c.At)), c.Seat, c.Text}
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}
