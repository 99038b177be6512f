package web

import (
	"fmt"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/export"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/pages"
)

func (s *Server) debriefPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	record, err := s.store.Record(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	shift := record.Review()
	debrief, par, err := s.store.Debrief(r.Context(), shift)
	if err != nil {
		return err
	}
	drawing := graph.New(shift.Setup, shift.Records, shift.Until).Draw(graph.Options{
		Width: 1040, Height: export.GraphHeight(shift), Worked: true, Par: graph.New(shift.Setup, par.Records, par.Until),
	})
	return writeHTML(w, r, http.StatusOK, pages.Debrief(pages.DebriefData{
		Shift: record.Summary, Seat: seat.Role, HoldsKey: s.holdsKey(r), Debrief: debrief,
		InCourse: record.Practice && shift.Setup.Scenario.Lesson != nil && s.mayPractice(r),
		Graph:    drawing.SVG(func(at unit.Seconds) string { return pages.MomentPath(seat.Shift, at) }),
	}))
}

// download answers for a file such as sheet.csv.
func (s *Server) download(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	request := export.Request{Paper: r.URL.Query().Get("paper")}
	request.What, request.Format, _ = strings.Cut(chi.URLParam(r, "file"), ".")
	if err := request.Check(); err != nil {
		return refuse(http.StatusBadRequest, "%v", err)
	}
	file, err := export.File(r.Context(), s.store, seat.Shift, request)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", request.ContentType())
	w.Header().Set("Content-Disposition", fmt.Sprintf(`attachment; filename="highball-%s-%s.%s"`, seat.Shift, request.What, request.Format))
	_, _ = w.Write(file) // A failure here means that the caller has gone.
	return nil
}
