package web

import (
	"net/http"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/pages"
)

// homeShifts is how many of the newest shifts the home page lists.
const homeShifts = 100

func (s *Server) homePage(w http.ResponseWriter, r *http.Request) error {
	data := pages.HomeData{Scenarios: s.catalog.scenarios, CanPractice: s.mayPractice(r), Instructor: s.holdsKey(r)}
	if data.CanPractice {
		shifts, err := s.store.Shifts(r.Context(), store.Filter{PracticeOnly: !data.Instructor, Limit: homeShifts})
		if err != nil {
			return err
		}
		for _, shift := range shifts {
			data.Shifts = append(data.Shifts, pages.ShiftRow{
				ID:      shift.ID,
				Title:   shift.Title,
				Trainee: shift.Trainee,
				Clock:   shift.Clock(shift.Saved),
				Created: shift.Created,
				Ended:   shift.Ended,
				Href:    deskPath(shift.ID),
			})
		}
	}
	return writeHTML(w, r, http.StatusOK, pages.Home(data))
}
