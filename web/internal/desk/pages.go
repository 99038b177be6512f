package desk

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/a-h/templ"

	"github.com/highball/highball/panel/view"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// Page sends the dispatcher's desk.
func (h *Handlers) Page(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	return h.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return pages.Desk(pages.DeskData{
			ShiftID: seat.Shift, Setup: shift.Setup(), Seat: seat.Role, Trainee: summary.Trainee, Allowed: shift.Allowed(),
			Coach: h.coachFor(shift), Glossary: h.builtin.Glossary, Note: pages.NoteToShow(summary),
		})
	})
}

// TrainGraph draws the office's graph, to fit the desk's tab.
func (h *Handlers) TrainGraph(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	width, height, err := reply.DrawingSize(r)
	if err != nil {
		return err
	}
	return h.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return view.TrainGraph(shift.Setup().Scenario.Territory, shift.Clock(0), shift.Graph(), width, height)
	})
}

// OfficeGraphFile is the desk's graph, to keep. Unlike the review's, it shows nothing that the office does not know.
func (h *Handlers) OfficeGraphFile(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	var drawing templ.Component
	err = h.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
		drawing = pages.OfficeGraph(shift.Setup().Scenario, summary.Trainee, shift.Graph())
	})
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "image/svg+xml")
	w.Header().Set("Content-Disposition", fmt.Sprintf(`attachment; filename="highball-%s-office-graph.svg"`, seat.Shift))
	_ = drawing.Render(r.Context(), w) // A failure here means that the caller has gone.
	return nil
}

// PenRecord draws the pen record, to fit the desk's tab.
func (h *Handlers) PenRecord(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	width, height, err := reply.DrawingSize(r)
	if err != nil {
		return err
	}
	return h.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return view.PenRecord(shift.Setup().Scenario.Territory, shift.Clock(0), shift.Now(), shift.Pens(), width, height)
	})
}

// LineUp sends the list of the trains that are to run.
func (h *Handlers) LineUp(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	return h.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return pages.LineUp(shift.Clock(0), shift.Now(), shift.LineUp())
	})
}

// draw gathers a component's data on the shift's goroutine, and renders it on the request's.
func (h *Handlers) draw(w http.ResponseWriter, r *http.Request, seat store.Seat, gather func(*training.Shift) templ.Component) error {
	var component templ.Component
	if err := h.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) { component = gather(shift) }); err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, component)
}

// coachFor returns nil unless the shift is a lesson.
func (h *Handlers) coachFor(shift *training.Shift) *pages.CoachData {
	if shift.Coaching() == nil {
		return nil
	}
	lessons, id := h.builtin.Lessons, shift.Setup().Scenario.ID
	data := &pages.CoachData{Number: 1 + slices.IndexFunc(lessons, func(l *training.Scenario) bool { return l.ID == id })}
	if data.Number > 0 && data.Number < len(lessons) {
		data.Next = lessons[data.Number]
	}
	return data
}
