package home

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/webtest"
)

// emptySite has no shifts and no scenarios, and answers each trainee with one error.
type emptySite struct {
	Gate
	answer error
}

func (emptySite) MayPractice(*http.Request) bool { return false }

func (emptySite) HeldSeats(*http.Request) ([]access.HeldSeat, error) { return nil, nil }

func (emptySite) Scenarios(context.Context, bool) ([]*training.Scenario, error) { return nil, nil }

func (s emptySite) SeatTrainee(http.ResponseWriter, *http.Request, string, string) (string, error) {
	return "new", s.answer
}

func TestTheJoinFormComesBackOnlyForARefusal(t *testing.T) {
	join := func(answer error) (*httptest.ResponseRecorder, error) {
		site, w := emptySite{answer: answer}, httptest.NewRecorder()
		return w, New(nil, nil, site, site, site, nil, nil).JoinByForm(w, webtest.Post(t, "code=ABC&name=Desk+1"))
	}
	if w, err := join(nil); err != nil || w.Header().Get("Location") != "/shifts/new" {
		t.Errorf("joining led to %q, %v", w.Header().Get("Location"), err)
	}
	w, err := join(refusal.New(refusal.Conflict, "add an initial"))
	if page := w.Body.String(); err != nil || w.Code != http.StatusConflict || !strings.Contains(page, "Add an initial.") || !strings.Contains(page, `value="Desk 1"`) {
		t.Errorf("a refusal gave %d, %v: %s", w.Code, err, page)
	}
	if w, err := join(live.ErrClosed); !errors.Is(err, live.ErrClosed) || w.Body.Len() > 0 {
		t.Errorf("a failure of the server gave %v: %s", err, w.Body)
	}
}
