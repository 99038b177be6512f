package web

import (
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/pages"
)

// homeShifts is how many of the newest shifts the home page lists.
const homeShifts = 100

func (s *Server) homePage(w http.ResponseWriter, r *http.Request) error {
	return s.drawHome(w, r, http.StatusOK, pages.HomeData{})
}

// drawHome sends the home page. Data holds only what a refused form has to say.
func (s *Server) drawHome(w http.ResponseWriter, r *http.Request, status int, data pages.HomeData) (err error) {
	data.CanPractice, data.Instructor = s.mayPractice(r), s.holdsKey(r)
	data.HasSeats = browserSecret(r) != ""
	if data.Scenarios, err = s.scenariosFor(r); err != nil {
		return err
	}
	held, err := s.heldSeats(r)
	if err != nil {
		return err
	}
	for _, seat := range held {
		data.Seats = append(data.Seats, pages.HeldSeat{ShiftRow: shiftRow(seat.latest), Seat: seat.role})
	}
	if data.Instructor {
		data.Lessons = s.catalog.lessons
		if data.Classes, err = s.store.Classes(r.Context()); err != nil {
			return err
		}
	}
	if data.CanPractice {
		shifts, _, err := s.store.Search(r.Context(), store.Search{Scope: s.openShifts(r), Limit: homeShifts})
		if err != nil {
			return err
		}
		for _, shift := range shifts {
			data.Shifts = append(data.Shifts, shiftRow(shift))
		}
	}
	return writeHTML(w, r, status, pages.Home(data))
}

func shiftRow(shift store.Summary) pages.ShiftRow {
	row := pages.ShiftRow{
		ID: shift.ID, Title: shift.Title, Trainee: shift.Trainee, Clock: shift.Clock(shift.Saved), Created: shift.Created,
		Ended: shift.Ended, Practice: shift.Practice, Href: deskPath(shift.ID),
	}
	if shift.Parent != "" {
		row.BranchedAt = shift.Clock(shift.BranchedAt)
	}
	return row
}
