package review

import (
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/export"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// DebriefPage sends a shift's debrief.
func (h *Handlers) DebriefPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	record, err := h.store.Record(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	shift := record.Review()
	whose, err := whoseDebrief(r, seat)
	if err != nil {
		return err
	}
	d, err := export.ReadDebriefing(r.Context(), h.store, *shift, whose)
	if err != nil {
		return refuseDesk(err)
	}
	drawing := d.Graph.Draw(graph.Options{
		Window: d.Window, Width: 1040, Height: export.GraphHeight(d.Until.At - d.From.At), Worked: true, Par: d.ParGraph,
	})
	return reply.HTML(w, r, http.StatusOK, pages.Debrief(pages.DebriefData{
		Shift: record.Summary, Seat: seat.Role, HoldsKey: access.HoldsKey(r), Debrief: d.Debrief,
		InCourse: record.Practice && shift.Setup.Scenario.Lesson != nil && h.gate.MayPractice(r),
		Graph:    drawing.SVG(func(at unit.Seconds) string { return pages.MomentPath(seat.Shift, at) }),
	}))
}

// whoseDebrief gives a dispatcher their own desk's debrief, and the instructor whichever is asked for.
func whoseDebrief(r *http.Request, seat store.Seat) (export.Whose, error) {
	whose := export.Whose{Desk: training.Seat(r.URL.Query().Get("desk")), Reader: seat.Role}
	if whose.Desk != "" && whose.Desk != seat.Role && seat.Role != training.Instructor {
		return whose, refusal.New(refusal.Forbidden, "only the instructor may choose another desk's debrief")
	}
	return whose, nil
}

func refuseDesk(err error) error {
	if _, noDesk := errors.AsType[export.NoDeskError](err); noDesk {
		return refusal.New(refusal.NotFound, "%v", err)
	}
	return err
}

// Download answers for a file such as sheet.csv.
func (h *Handlers) Download(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	whose, err := whoseDebrief(r, seat)
	if err != nil {
		return err
	}
	request := export.Request{Paper: r.URL.Query().Get("paper"), Whose: whose}
	request.What, request.Format, _ = strings.Cut(chi.URLParam(r, "file"), ".")
	if err := request.Check(); err != nil {
		return refusal.New(refusal.Invalid, "%v", err)
	}
	file, err := export.File(r.Context(), h.store, seat.Shift, request)
	if err != nil {
		return refuseDesk(err)
	}
	name := request.What
	if whose.Desk != "" && name == "debrief" {
		name += "-" + string(whose.Desk)
	}
	w.Header().Set("Content-Type", request.ContentType())
	w.Header().Set("Content-Disposition", fmt.Sprintf(`attachment; filename="highball-%s-%s.%s"`, seat.Shift, name, request.Format))
	_, _ = w.Write(file) // A failure here means that the caller has gone.
	return nil
}
