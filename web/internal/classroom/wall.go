package classroom

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// wall returns how each shift of a class stands, by trainee and then newest first. It loads none of them.
func (h *Handlers) wall(ctx context.Context, class store.Class) ([]pages.WallRow, error) {
	shifts, err := h.store.Shifts(ctx, store.Filter{Class: class.ID})
	if err != nil {
		return nil, err
	}
	alphabet := collate.New(language.English, collate.Numeric)
	slices.SortStableFunc(shifts, func(a, b store.Summary) int {
		return cmp.Or(alphabet.CompareString(a.Trainee, b.Trainee), strings.Compare(a.Trainee, b.Trainee))
	})
	rows := make([]pages.WallRow, len(shifts))
	for i, summary := range shifts {
		row := pages.WallRow{Summary: summary, Now: summary.Saved, Paused: true, Latest: i == 0 || shifts[i-1].Trainee != summary.Trainee}
		// A shift that cannot be looked at has stopped, so its record is how it stands. Its runner has logged why.
		_ = h.hub.Peek(ctx, summary.ID, func(shift *training.Shift, connected []training.Seat) {
			row.Now, row.Paused, row.Connected = shift.Now(), live.ClockOf(shift).Paused, connected
			row.Standing = store.StandingOf(shift)
			_, row.Ended = shift.Ended()
		})
		row.Left = !row.Latest && (rows[i-1].Left || rows[i-1].Attended())
		rows[i] = row
	}
	return rows, ctx.Err()
}

func (h *Handlers) wallData(r *http.Request, class store.Class) (pages.WallData, error) {
	data := pages.WallData{Class: class, Address: "http://" + r.Host}
	if access.IsSecure(r) {
		data.Address = "https://" + r.Host
	}
	var err error
	data.Rows, err = h.wall(r.Context(), class)
	return data, err
}

// WallPage sends the instructor's view of a whole class.
func (h *Handlers) WallPage(w http.ResponseWriter, r *http.Request, class store.Class) error {
	data, err := h.wallData(r, class)
	if err != nil {
		return err
	}
	setup, err := h.store.ClassSetup(r.Context(), class.ID)
	if err != nil {
		return err
	}
	model, err := training.New(setup)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.Wall(data, model))
}

// WallFragment sends the part of the wall that changes.
func (h *Handlers) WallFragment(w http.ResponseWriter, r *http.Request, class store.Class) error {
	data, err := h.wallData(r, class)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.WallNow(data))
}

// WallRowJSON is how one shift of a class stands.
type WallRowJSON struct {
	ID      string `json:"id"`
	Trainee string `json:"trainee"`
	Parent  string `json:"parent"`
	Latest  bool   `json:"latest"`
	live.Clock
	Ended       string          `json:"ended"`
	Connected   []training.Seat `json:"connected"`
	Delay       unit.Seconds    `json:"delay"`
	Calls       int             `json:"calls"`
	LongestWait unit.Seconds    `json:"longest_wait"`
	Faults      int             `json:"faults"`
	Breaches    int             `json:"breaches"`
	LastBreach  string          `json:"last_breach"`
	HandedOver  []string        `json:"handed_over"`
}

// GetClass sends a class, and how each of its shifts stands.
func (h *Handlers) GetClass(w http.ResponseWriter, r *http.Request, class store.Class) error {
	rows, err := h.wall(r.Context(), class)
	if err != nil {
		return err
	}
	shifts := make([]WallRowJSON, len(rows))
	for i, row := range rows {
		standing := row.Standing
		shifts[i] = WallRowJSON{
			ID: row.ID, Trainee: row.Trainee, Parent: row.Parent, Latest: row.Latest,
			Clock: live.Clock{Time: live.FormatTime(row.Clock(row.Now)), Seconds: row.Now, Paused: row.Paused, Speed: standing.Speed},
			Ended: standing.Outcome, Connected: append([]training.Seat{}, row.Connected...),
			Delay: standing.Delay, Calls: standing.Calls, LongestWait: standing.LongestWait, Faults: standing.Faults,
			Breaches: standing.Breaches, LastBreach: standing.LastBreach, HandedOver: append([]string{}, row.HandedOver()...),
		}
	}
	reply.JSON(w, http.StatusOK, struct {
		ClassJSON
		Shifts []WallRowJSON `json:"shifts"`
	}{newClassJSON(class), shifts})
	return nil
}

// OutcomeJSON is what one shift made of a command to its class.
type OutcomeJSON struct {
	ID      string `json:"id"`
	Trainee string `json:"trainee"`
	Seq     int64  `json:"seq,omitempty"`
	Reply   string `json:"reply,omitempty"`
	Error   string `json:"error,omitempty"`
}

// PostClassCommand gives an instructor's command in some shifts of a class, or in all that are in use. The shifts
// have gone their own ways, so one may refuse what the others take.
func (h *Handlers) PostClassCommand(w http.ResponseWriter, r *http.Request, class store.Class) error {
	var body struct {
		Command string   `json:"command"`
		Shifts  []string `json:"shifts"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	rows, err := h.wall(r.Context(), class)
	if err != nil {
		return err
	}
	for _, id := range body.Shifts {
		if !slices.ContainsFunc(rows, func(row pages.WallRow) bool { return row.ID == id }) {
			return refusal.New(refusal.Invalid, "this class has no shift %q", id)
		}
	}
	outcomes := []OutcomeJSON{}
	for _, row := range rows {
		if body.Shifts == nil && row.InUse() || slices.Contains(body.Shifts, row.ID) {
			outcomes = append(outcomes, OutcomeJSON{ID: row.ID, Trainee: row.Trainee})
		}
	}
	// Given together, the commands share their trip to the disk, and the clocks start at one moment.
	var giving sync.WaitGroup
	ctx := r.Context()
	for i := range outcomes {
		giving.Go(func() { h.give(ctx, body.Command, &outcomes[i]) })
	}
	giving.Wait()
	reply.JSON(w, http.StatusOK, outcomes)
	return nil
}

func (h *Handlers) give(ctx context.Context, line string, outcome *OutcomeJSON) {
	command, err := h.hub.Do(ctx, outcome.ID, training.Instructor, line)
	outcome.Seq, outcome.Reply = command.Seq, command.Reply
	if err == nil {
		return
	}
	_, sentence, expected := reply.Explain(err)
	if !expected && ctx.Err() == nil {
		h.log.Error("command to a class failed", "shift", outcome.ID, "error", err)
	}
	outcome.Error = sentence
}
