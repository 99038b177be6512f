package store

import (
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestAClassTakesEachNameOnceAndNoMoreThanItHolds(t *testing.T) {
	s := open(t, newPath(t))
	class, err := s.CreateClass(t.Context(), "", newShift(t, "first-meet", false), time.Now().Add(time.Hour))
	must(t, err)

	var seated, taken, full atomic.Int32
	join := func(names ...string) {
		var joining sync.WaitGroup
		for _, name := range names {
			shift := newShift(t, "first-meet", false)
			joining.Go(func() {
				switch _, _, err := s.Enroll(t.Context(), class.ID, shift, name); {
				case err == nil:
					seated.Add(1)
				case errors.Is(err, ErrTaken):
					taken.Add(1)
				case errors.Is(err, ErrClassFull):
					full.Add(1)
				default:
					t.Error(err)
				}
			})
		}
		joining.Wait()
	}
	join("José Peña", "JOSÉ  PEÑA", "Jose\u0301 Pen\u0303a")
	var others []string
	for i := range MaxTrainees {
		others = append(others, fmt.Sprint("Trainee ", i))
	}
	join(others...)

	shifts, err := s.Shifts(t.Context(), Filter{Class: class.ID})
	must(t, err)
	if seated.Load() != MaxTrainees || taken.Load() != 2 || full.Load() != 1 || len(shifts) != MaxTrainees {
		t.Errorf("%d were seated in %d shifts, %d had a name in use and %d found it full", seated.Load(), len(shifts), taken.Load(), full.Load())
	}
}
