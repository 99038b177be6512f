package sheet

import (
	"net/http"
	"strconv"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// ReviewPage sends a day of the train sheet as the review has it, with what happened in the field.
func (h *Handlers) ReviewPage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	record, err := h.store.Record(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	shift := record.Review()
	remarks, err := h.store.Notes(r.Context(), shift, store.Remark)
	if err != nil {
		return err
	}
	sheet := review.NewSheet(shift, remarks)
	day, err := dayAsked(r, sheet, 1)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.Sheet(record.Summary, seat.Role, sheet, day))
}

// DeskTab sends the sheet as the office knows it, for the desk's tab.
func (h *Handlers) DeskTab(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	sheet, err := h.officeSheet(r, seat.Shift)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.DeskSheet(sheet))
}

// OfficePage sends the same on a page of its own, with every day and the form for remarks.
func (h *Handlers) OfficePage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if err := h.hub.Flush(r.Context(), seat.Shift); err != nil {
		return err
	}
	sheet, err := h.officeSheet(r, seat.Shift)
	if err != nil {
		return err
	}
	day, err := dayAsked(r, sheet, sheet.Days())
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.OfficeSheet(seat.Role, sheet, day))
}

// officeSheet takes the OS records from the panel, which also has those of trains that are still going through.
func (h *Handlers) officeSheet(r *http.Request, id string) (*review.Sheet, error) {
	ctx := r.Context()
	summary, err := h.store.Shift(ctx, id)
	if err != nil {
		return nil, err
	}
	shift := &review.Shift{ID: id, Trainee: summary.Trainee}
	err = h.hub.Read(ctx, id, func(live *training.Shift) { shift.Setup, shift.OS, shift.Until = live.Setup(), live.OS(), live.Now() })
	if err != nil {
		return nil, err
	}
	if shift.Events, err = h.store.EventsOf(ctx, id, review.OfficeKinds()); err != nil {
		return nil, err
	}
	remarks, err := h.store.Notes(ctx, shift, store.Remark)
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
		return 0, refusal.New(refusal.Invalid, "the sheet has no day %q; use 1 to %d", asked, sheet.Days())
	}
	return day, nil
}
