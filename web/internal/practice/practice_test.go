package practice

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/webtest"
)

// frontDesk keeps the orders that it is given, as a gate and a maker.
type frontDesk struct {
	Gate
	closed bool
	orders []newshift.Order
}

func (d *frontDesk) MayPractice(*http.Request) bool { return !d.closed }

func (*frontDesk) SeatDispatcher(http.ResponseWriter, *http.Request, string) (store.Seat, error) {
	return store.Seat{}, nil
}

func (d *frontDesk) Open(_ *http.Request, order newshift.Order) (string, error) {
	d.orders = append(d.orders, order)
	return "new", nil
}

func TestThePracticeFormOrdersOnlyWhatMayBePracticed(t *testing.T) {
	builtin, err := catalog.LoadBuiltin()
	webtest.Must(t, err)
	assessed := builtin.Lessons[slices.IndexFunc(builtin.Lessons, catalog.IsAssessed)].ID
	front := &frontDesk{closed: true}
	start := func(form string) error {
		return New(nil, nil, front, front, builtin).Start(httptest.NewRecorder(), webtest.Post(t, form))
	}

	webtest.WantRefusal(t, start(""), refusal.Forbidden, "not open")
	front.closed = false
	webtest.WantRefusal(t, start("seed=x"), refusal.Invalid, "whole number")
	for _, field := range []string{"watch=", "seed=1", "start=09:00"} {
		webtest.WantRefusal(t, start("scenario="+assessed+"&"+field), refusal.Forbidden, "is assessed")
	}
	webtest.Must(t, start("seed=7&trainee=One"))
	if want := (newshift.Order{Scenario: firstScenario, Seed: 7, Trainee: "One", Practice: true}); !slices.Equal(front.orders, []newshift.Order{want}) {
		t.Errorf("the orders are %+v", front.orders)
	}
}
