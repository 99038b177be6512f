package desk

import (
	"context"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/webtest"
)

func TestACommandIsGivenInItsSeatAndWithinItsRate(t *testing.T) {
	hub := webtest.NewHub(t)
	h := New(nil, hub, nil, limit.New[store.Seat](limit.Rate{Burst: 1}))
	give := func(role training.Seat, line string) error {
		return h.PostCommand(httptest.NewRecorder(), webtest.Post(t, `{"command": "`+line+`"}`), store.Seat{Role: role})
	}
	webtest.WantRefusal(t, give(training.Observer, "skip 1m"), refusal.Forbidden, "observer")
	webtest.Must(t, give(training.Instructor, "skip 1m"))
	webtest.WantRefusal(t, give(training.Instructor, "skip 1m"), refusal.TooMany, "not carried out")
	if hub.Shift.Now() != 60 {
		t.Errorf("the shift is at second %d", hub.Shift.Now())
	}
}

// cutOff is a shift that goes on under another id, as a store and a hub.
type cutOff struct {
	Store
	Hub
}

func (cutOff) Poll(context.Context, string, func(*training.Shift)) error {
	return &store.ContinuedError{In: "next"}
}

func (cutOff) Shift(context.Context, string) (store.Summary, error) {
	return store.Summary{Saved: 90}, nil
}

func TestAShiftThatWasCutOffSaysWhereItGoesOn(t *testing.T) {
	w := httptest.NewRecorder()
	webtest.Must(t, New(cutOff{}, cutOff{}, nil, nil).GetShift(w, webtest.Get(t, "/"), store.Seat{}))
	for _, want := range []string{`"continued_in":"next"`, `"seconds":90`, `"paused":true`} {
		if !strings.Contains(w.Body.String(), want) {
			t.Errorf("there is no %s in %s", want, w.Body)
		}
	}
}
