package web

import (
	"net/http"
	"strconv"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/pages"
)

func (s *Server) sheetPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	record, err := s.store.Record(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	shift := record.Review()
	remarks, err := s.store.Notes(r.Context(), shift, store.Remark)
	if err != nil {
		return err
	}
	sheet := review.NewSheet(shift, remarks)
	day, err := dayAsked(r, sheet, 1)
	if err != nil {
		return err
	}
	return writeHTML(w, r, http.StatusOK, pages.Sheet(record.Summary, seat.Role, sheet, day))
}

// deskSheet is the desk's tab, and officeSheetPage the same on a page of its own, with every day and the remarks' form.
func (s *Server) deskSheet(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	sheet, err := s.officeSheet(r, seat.Shift)
	if err != nil {
		return err
	}
	return writeHTML(w, r, http.StatusOK, pages.DeskSheet(sheet))
}

func (s *Server) officeSheetPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if err := s.hub.Flush(r.Context(), seat.Shift); err != nil {
		return err
	}
	sheet, err := s.officeSheet(r, seat.Shift)
	if err != nil {
		return err
	}
	day, err := dayAsked(r, sheet, sheet.Days())
	if err != nil {
		return err
	}
	return writeHTML(w, r, http.StatusOK, pages.OfficeSheet(seat.Role, sheet, day))
}

// officeSheet takes the OS records from the panel, which also has those of trains that are still going through.
func (s *Server) officeSheet(r *http.Request, id string) (*review.Sheet, error) {
	ctx := r.Context()
	summary, err := s.store.Shift(ctx, id)
	if err != nil {
		return nil, err
	}
	shift := &review.Shift{ID: id, Trainee: summary.Trainee}
	err = s.hub.Read(ctx, id, func(live *training.Shift) { shift.Setup, shift.OS, shift.Until = live.Setup(), live.OS(), live.Now() })
	if err != nil {
		return nil, err
	}
	if shift.Events, err = s.store.EventsOf(ctx, id, review.OfficeKinds()); err != nil {
		return nil, err
	}
	remarks, err := s.store.Notes(ctx, shift, store.Remark)
	if err != nil {
		return nil, err
	}
	return review.OfficeSheet(shift, remarks), nil
}

// dayAsked counts from 1.
func dayAsked(r *http.Request, sheet *review.Sheet, fallback int) (int, error) {
	asked := r.URL.Query().Get("day")
	if asked == "" {
		return fallback, nil
	}
	day, err := strconv.Atoi(asked)
	if err != nil || day < 1 || day > sheet.Days() {
		return 0, refuse(http.StatusBadRequest, "the sheet has no day %q; use 1 to %d", asked, sheet.Days())
	}
	return day, nil
}
