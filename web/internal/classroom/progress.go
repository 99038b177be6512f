package classroom

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// progressShifts is how many of a trainee's latest shifts are shown.
const progressShifts = 100

// TraineeProgress sends the grades of one trainee's shifts.
func (h *Handlers) TraineeProgress(w http.ResponseWriter, r *http.Request) error {
	trainee := strings.TrimSpace(r.URL.Query().Get("trainee"))
	var shifts []store.Summary
	var err error
	if trainee != "" {
		if shifts, err = h.store.ShiftsOf(r.Context(), trainee, progressShifts); err != nil {
			return err
		}
	}
	slices.Reverse(shifts)
	graded, err := h.grade(r, shifts)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.TraineeProgress(trainee, graded))
}

// ClassProgress sends the grades of a class's shifts.
func (h *Handlers) ClassProgress(w http.ResponseWriter, r *http.Request, class store.Class) error {
	shifts, err := h.store.Shifts(r.Context(), store.Filter{Class: class.ID})
	if err != nil {
		return err
	}
	slices.Reverse(shifts)
	slices.SortStableFunc(shifts, func(a, b store.Summary) int {
		return cmp.Compare(typed.Person(a.Trainee), typed.Person(b.Trainee))
	})
	graded, err := h.grade(r, shifts)
	if err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.ClassProgress(class, graded))
}

func (h *Handlers) grade(r *http.Request, shifts []store.Summary) ([]pages.Graded, error) {
	var graded []pages.Graded
	for _, shift := range shifts {
		grade, err := h.store.Grade(r.Context(), shift.ID)
		if errors.Is(err, store.ErrNotFound) {
			continue // It has just been deleted.
		}
		if err != nil {
			return nil, err
		}
		graded = append(graded, pages.Graded{Shift: shift, Grade: grade})
	}
	return graded, nil
}
