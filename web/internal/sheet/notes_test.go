package sheet

import (
	"context"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/webtest"
)

// nightShift runs from 23:00 for two hours, and keeps the moments of its notes.
type nightShift struct {
	Store
	noted []unit.Seconds
}

func (*nightShift) Shift(context.Context, string) (store.Summary, error) {
	return store.Summary{Start: time.Date(1955, 3, 11, 23, 0, 0, 0, time.UTC), Saved: 7200}, nil
}

func (s *nightShift) AddNoteOnce(_ context.Context, _ string, _ store.NoteKind, _ training.Seat, at unit.Seconds, _ bool, _ string) error {
	s.noted = append(s.noted, at)
	return nil
}

func TestARemarkFindsItsMomentAcrossMidnight(t *testing.T) {
	db := &nightShift{}
	h, seat := New(db, webtest.Hub{}), store.Seat{Shift: "night", Role: training.Dispatcher}
	for _, c := range [][2]string{{"23:30", "day=1"}, {"00:30", "day=2"}, {"", "day=2"}} {
		w := httptest.NewRecorder()
		webtest.Must(t, h.PostRemark(w, webtest.Post(t, "text=Fog&day=1&time="+c[0]), seat))
		if to := w.Header().Get("Location"); !strings.Contains(to, c[1]) {
			t.Errorf("a remark at %q led to %s", c[0], to)
		}
	}
	webtest.WantRefusal(t, h.PostRemark(httptest.NewRecorder(), webtest.Post(t, "text=Fog&time=12:00"), seat), refusal.Invalid, "not in the shift")
	webtest.WantRefusal(t, h.PostComment(httptest.NewRecorder(), webtest.Post(t, "text=Good"), seat), refusal.Forbidden, "only the instructor")
	if !slices.Equal(db.noted, []unit.Seconds{1800, 5400, 7200}) {
		t.Errorf("the notes are at %v", db.noted)
	}
}
