package web

import (
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/export"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/pages"
)

func (s *Server) debriefPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	record, err := s.store.Record(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	shift := record.Review()
	whose, err := whoseDebrief(r, seat)
	if err != nil {
		return err
	}
	d, err := export.ReadDebriefing(r.Context(), s.store, *shift, whose)
	if err != nil {
		return refuseDesk(err)
	}
	drawing := d.Graph.Draw(graph.Options{
		Window: d.Window, Width: 1040, Height: export.GraphHeight(d.Until.At - d.From.At), Worked: true, Par: d.ParGraph,
	})
	return writeHTML(w, r, http.StatusOK, pages.Debrief(pages.DebriefData{
		Shift: record.Summary, Seat: seat.Role, HoldsKey: s.holdsKey(r), Debrief: d.Debrief,
		InCourse: record.Practice && shift.Setup.Scenario.Lesson != nil && s.mayPractice(r),
		Graph:    drawing.SVG(func(at unit.Seconds) string { return pages.MomentPath(seat.Shift, at) }),
	}))
}

// whoseDebrief gives a dispatcher his own desk's, and the instructor whichever he asks for.
func whoseDebrief(r *http.Request, seat store.Seat) (export.Whose, error) {
	whose := export.Whose{Desk: training.Seat(r.URL.Query().Get("desk")), Reader: seat.Role}
	if whose.Desk != "" && whose.Desk != seat.Role && seat.Role != training.Instructor {
		return whose, refuse(http.StatusForbidden, "only the instructor may choose another desk's debrief")
	}
	return whose, nil
}

func refuseDesk(err error) error {
	if _, noDesk := errors.AsType[export.NoDeskError](err); noDesk {
		return refuse(http.StatusNotFound, "%v", err)
	}
	return err
}

// download answers for a file such as sheet.csv.
func (s *Server) download(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	whose, err := whoseDebrief(r, seat)
	if err != nil {
		return err
	}
	request := export.Request{Paper: r.URL.Query().Get("paper"), Whose: whose}
	request.What, request.Format, _ = strings.Cut(chi.URLParam(r, "file"), ".")
	if err := request.Check(); err != nil {
		return refuse(http.StatusBadRequest, "%v", err)
	}
	file, err := export.File(r.Context(), s.store, seat.Shift, request)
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
