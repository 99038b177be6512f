package home

import (
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// homeShifts is how many of the newest shifts the home page lists.
const homeShifts = 100

// Page sends the home page.
func (h *Handlers) Page(w http.ResponseWriter, r *http.Request) error {
	return h.drawHome(w, r, http.StatusOK, pages.HomeData{})
}

// drawHome sends the home page. Data holds only what a refused form has to say.
func (h *Handlers) drawHome(w http.ResponseWriter, r *http.Request, status int, data pages.HomeData) (err error) {
	data.CanPractice, data.Instructor = h.gate.MayPractice(r), access.HoldsKey(r)
	data.HasSeats = access.BrowserSecret(r) != ""
	if data.Scenarios, err = h.library.Scenarios(r.Context(), access.HoldsKey(r)); err != nil {
		return err
	}
	held, err := h.gate.HeldSeats(r)
	if err != nil {
		return err
	}
	for _, seat := range held {
		data.Seats = append(data.Seats, pages.HeldSeat{ShiftRow: shiftRow(seat.Latest), Seat: seat.Role})
	}
	if data.Instructor {
		data.Lessons = h.builtin.Lessons
		if data.Classes, err = h.store.Classes(r.Context()); err != nil {
			return err
		}
	}
	if data.CanPractice {
		shifts, _, err := h.store.Search(r.Context(), store.Search{Scope: h.gate.OpenShifts(r), Limit: homeShifts})
		if err != nil {
			return err
		}
		for _, shift := range shifts {
			data.Shifts = append(data.Shifts, shiftRow(shift))
		}
	}
	return reply.HTML(w, r, status, pages.Home(data))
}

func shiftRow(shift store.Summary) pages.ShiftRow {
	row := pages.ShiftRow{
		ID: shift.ID, Title: shift.Title, Trainee: shift.Trainee, Clock: shift.Clock(shift.Saved), Created: shift.Created,
		Ended: shift.Ended, Practice: shift.Practice, Href: pages.DeskPath(shift.ID),
	}
	if shift.Parent != "" {
		row.BranchedAt = shift.Clock(shift.BranchedAt)
	}
	return row
}
