package console

import (
	"encoding/json"
	"net/http/httptest"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/webtest"
)

func TestOnlyTheInstructorSeesTheTruth(t *testing.T) {
	hub := webtest.NewHub(t)
	h := New(nil, hub)
	for _, handler := range []access.SeatedHandler{h.Page, h.GetTruth, h.GetCommands} {
		for _, role := range []training.Seat{training.Dispatcher, training.Observer} {
			webtest.WantRefusal(t, handler(httptest.NewRecorder(), webtest.Get(t, "/"), store.Seat{Role: role}), refusal.Forbidden, "only the instructor")
		}
	}

	w := httptest.NewRecorder()
	webtest.Must(t, h.GetTruth(w, webtest.Get(t, "/"), store.Seat{Role: training.Instructor}))
	var truth TruthJSON
	webtest.Must(t, json.Unmarshal(w.Body.Bytes(), &truth))
	line := hub.Shift.Setup().Scenario.Territory
	if len(truth.Railroad.Signals) != len(line.Signals) || len(truth.Railroad.Switches) != len(line.Switches) || truth.Railroad.Faults == nil {
		t.Errorf("the railroad is %+v", truth.Railroad)
	}
}
