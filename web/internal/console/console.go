package console

import (
	"net/http"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// errNotForTrainees keeps from a dispatcher what no dispatcher could see.
var errNotForTrainees = refusal.New(refusal.Forbidden, "only the instructor may see the railroad as it truly is")

// Page sends the instructor's console.
func (h *Handlers) Page(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return errNotForTrainees
	}
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	data := pages.ConsoleData{ShiftID: seat.Shift, Trainee: summary.Trainee, HoldsKey: access.HoldsKey(r), Note: pages.NoteToShow(summary)}
	if err := h.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) { data.Setup = shift.Setup() }); err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.Console(data))
}

// TruthJSON is all that the console shows beside the panel. Its moments are seconds from the start of the shift.
type TruthJSON struct {
	live.Clock
	Railroad  RailroadJSON       `json:"railroad"`
	Cues      []cueJSON          `json:"cues"`
	Missed    []missedCueJSON    `json:"missed_cues"`
	Calls     []training.Call    `json:"calls"`
	Parties   []training.Party   `json:"parties"`
	Orders    []string           `json:"orders"`
	Breaches  []breachJSON       `json:"breaches"`
	Bookmarks []BookmarkJSON     `json:"bookmarks"`
	Desks     []training.Desk    `json:"desks"`
	Allowed   training.Allowance `json:"allowed"`
	Delay     unit.Seconds       `json:"delay"`
}

type cueJSON struct {
	Number  int    `json:"number"`
	When    string `json:"when"`
	Command string `json:"command"`
}

type missedCueJSON struct {
	Number  int          `json:"number"`
	At      unit.Seconds `json:"at"`
	Command string       `json:"command"`
	Reason  string       `json:"reason"`
}

type breachJSON struct {
	At    unit.Seconds  `json:"at"`
	Rule  string        `json:"rule"`
	What  string        `json:"what"`
	Right string        `json:"right"`
	Fatal bool          `json:"fatal"`
	Seat  training.Seat `json:"seat"`
}

// BookmarkJSON is a moment that the instructor marked.
type BookmarkJSON struct {
	At   unit.Seconds `json:"at"`
	Text string       `json:"text"`
}

// GetTruth sends the railroad as it truly is.
func (h *Handlers) GetTruth(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return errNotForTrainees
	}
	var truth TruthJSON
	if err := h.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) { truth = truthOf(shift) }); err != nil {
		return err
	}
	reply.JSON(w, http.StatusOK, truth)
	return nil
}

func truthOf(shift *training.Shift) TruthJSON {
	return TruthJSON{
		Clock:    live.ClockOf(shift),
		Railroad: RailroadOf(shift.Setup().Scenario.Territory, shift.Truth()),
		Cues:     reply.List(shift.Cues(), func(c training.Cue) cueJSON { return cueJSON{c.Number, c.When, c.Command} }),
		Missed:   reply.List(shift.MissedCues(), func(m training.MissedCue) missedCueJSON { return missedCueJSON(m) }),
		Calls:    append([]training.Call{}, shift.Calls()...),
		Parties:  append([]training.Party{}, shift.Parties()...),
		Orders:   append([]string{}, shift.Orders()...),
		Breaches: reply.List(shift.Breaches(), func(b training.Breach) breachJSON {
			return breachJSON{b.At, b.Rule, b.What, b.Right, b.Fatal, b.Seat}
		}),
		Bookmarks: reply.List(shift.Bookmarks(), func(n training.Notice) BookmarkJSON { return BookmarkJSON{n.At, n.Text} }),
		Desks:     shift.Desks(),
		Allowed:   shift.Allowed(),
		Delay:     shift.Delay(),
	}
}
