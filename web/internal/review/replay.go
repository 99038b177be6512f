package review

import (
	"net/http"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review/replay"
	"github.com/highball/highball/web/internal/console"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// How much of each log a moment comes with.
const linesBefore, linesAfter = 40, 3

// MomentJSON is all that the replay shows of one second. Its times are seconds from the start of the shift.
type MomentJSON struct {
	At    unit.Seconds `json:"at"`
	Until unit.Seconds `json:"until"`
	// Previous and Next are where a step leads, and Seq is what to branch from.
	Previous unit.Seconds `json:"previous"`
	Next     unit.Seconds `json:"next"`
	Seq      int64        `json:"seq"`
	// Place is where on the line something happened in this second, if anything did.
	Place *unit.Feet `json:"place,omitempty"`

	Face        panel.Face           `json:"face"`
	Tags        []panel.Tag          `json:"tags"`
	Railroad    console.RailroadJSON `json:"railroad"`
	Commands    []replay.Entry       `json:"commands"`
	Talk        []replay.Entry       `json:"talk"`
	Calls       []replay.Entry       `json:"calls"`
	Failures    []replay.Entry       `json:"failures"`
	Authorities []replay.Entry       `json:"authorities"`
}

// ReplayPage sends the replay, opened at a moment.
func (h *Handlers) ReplayPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	at, err := reply.WholeNumber(r.URL.Query(), "at", 0)
	if err != nil {
		return err
	}
	record, err := h.recordUpTo(r.Context(), seat.Shift, wholeRecord)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.Replay(pages.ReplayData{
		Record: record.Record, Seat: seat.Role, At: min(max(unit.Seconds(at), 0), record.Saved), Marks: record.timeline().Marks(),
		MayBranch: seat.Role == training.Instructor || h.builtin.IsFreePractice(record.Summary),
	}))
}

// GetMoment gives the nearer end of the shift for a moment outside it.
func (h *Handlers) GetMoment(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	wanted, err := reply.WholeNumber(r.URL.Query(), "at", 0)
	if err != nil {
		return err
	}
	at := max(unit.Seconds(wanted), 0)
	record, err := h.recordUpTo(r.Context(), seat.Shift, at)
	if err != nil {
		return err
	}
	at = min(at, record.Saved)
	l := record.timeline()
	moment := MomentJSON{
		At: at, Until: record.Saved, Seq: l.BeforeDispatcher(at),
		Face: l.Face(at), Tags: append([]panel.Tag{}, l.Tags(at)...), Railroad: console.RailroadOf(record.Setup.Scenario.Territory, l.Railroad(at)),
		Commands: l.Commands(at, linesBefore, linesAfter), Talk: l.Talk(at, linesBefore, linesAfter),
		Calls: l.Calls(at), Failures: l.Failures(at), Authorities: l.Authorities(at),
	}
	moment.Previous, moment.Next = l.Steps(at)
	if place, found := l.Scene(at); found {
		moment.Place = &place
	}
	reply.JSON(w, http.StatusOK, moment)
	return nil
}
