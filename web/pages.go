package web

import (
	"fmt"
	"net/http"

	"github.com/a-h/templ"

	"github.com/highball/highball/panel/view"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

func (s *Server) deskPage(w http.ResponseWriter, r *http.Request) error {
	seat, err := s.deskSeat(w, r)
	if err != nil {
		return err
	}
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	return s.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return pages.Desk(pages.DeskData{
			ShiftID: seat.Shift, Setup: shift.Setup(), Seat: seat.Role, Trainee: summary.Trainee, Allowed: shift.Allowed(),
			Coach: s.coachFor(shift), Glossary: s.catalog.glossary, Note: noteToShow(summary),
		})
	})
}

func (s *Server) trainGraph(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	width, height, err := drawingSize(r)
	if err != nil {
		return err
	}
	return s.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return view.TrainGraph(shift.Setup().Scenario.Territory, shift.Clock(0), shift.Graph(), width, height)
	})
}

// officeGraphFile is the desk's graph, to keep. Unlike the review's, it shows nothing that the office does not know.
func (s *Server) officeGraphFile(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	var drawing templ.Component
	err = s.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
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

func (s *Server) penRecord(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	width, height, err := drawingSize(r)
	if err != nil {
		return err
	}
	return s.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return view.PenRecord(shift.Setup().Scenario.Territory, shift.Clock(0), shift.Now(), shift.Pens(), width, height)
	})
}

func (s *Server) lineUp(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	return s.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return pages.LineUp(shift.Clock(0), shift.Now(), shift.LineUp())
	})
}

// draw gathers a component's data on the shift's goroutine, and renders it on the request's.
func (s *Server) draw(w http.ResponseWriter, r *http.Request, seat store.Seat, gather func(*training.Shift) templ.Component) error {
	var component templ.Component
	if err := s.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) { component = gather(shift) }); err != nil {
		return err
	}
	return writeHTML(w, r, http.StatusOK, component)
}
