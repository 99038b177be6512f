package classroom

import (
	"context"
	"encoding/json"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/webtest"
)

// storedClass has shifts that are not running, newest first, as a store and a hub. The one called "ended" takes no command.
type storedClass struct{ Store }

func (storedClass) Shifts(context.Context, store.Filter) ([]store.Summary, error) {
	return []store.Summary{{ID: "again", Trainee: "Desk 2"}, {ID: "ended", Trainee: "Desk 10"}, {ID: "first", Trainee: "Desk 2"}}, nil
}

func (storedClass) Peek(context.Context, string, func(*training.Shift, []training.Seat)) error {
	return nil
}

func (storedClass) Do(_ context.Context, id string, _ training.Seat, _ string) (training.Command, error) {
	if id == "ended" {
		return training.Command{}, refusal.Invalidf("the shift is over")
	}
	return training.Command{Seq: 1}, nil
}

func TestEachShiftOfAClassAnswersACommandForItself(t *testing.T) {
	h, w := New(storedClass{}, storedClass{}, nil, nil, nil), httptest.NewRecorder()
	err := h.PostClassCommand(w, webtest.Post(t, `{"command": "resume", "shifts": ["stranger"]}`), store.Class{})
	webtest.WantRefusal(t, err, refusal.Invalid, "has no shift")

	webtest.Must(t, h.PostClassCommand(w, webtest.Post(t, `{"command": "resume", "shifts": ["ended", "again"]}`), store.Class{}))
	var got []OutcomeJSON
	webtest.Must(t, json.Unmarshal(w.Body.Bytes(), &got))
	if want := []OutcomeJSON{{ID: "again", Trainee: "Desk 2", Seq: 1}, {ID: "ended", Trainee: "Desk 10", Error: "the shift is over"}}; !slices.Equal(got, want) {
		t.Errorf("the outcomes are %+v", got)
	}
}
