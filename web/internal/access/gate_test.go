package access

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/webtest"
)

// seatBook has a dispatcher's token for the shift "first", which has the branch "second".
type seatBook struct{ Store }

func (seatBook) Seat(_ context.Context, token string) (store.Seat, error) {
	if token != "token" {
		return store.Seat{}, store.ErrNotFound
	}
	return store.Seat{Shift: "first", Role: training.Dispatcher}, nil
}

func (seatBook) Family(context.Context, string) ([]store.Summary, error) {
	return []store.Summary{{ID: "second", Parent: "first"}, {ID: "first"}}, nil
}

func TestACredentialGivesASeatOrARefusal(t *testing.T) {
	gate := New(seatBook{}, nil, nil, "key", Practice{})
	for _, c := range []struct {
		credential, shift string
		role              training.Seat
		err               error
	}{
		{"key", "other", training.Instructor, nil},
		{"token", "first", training.Dispatcher, nil},
		{"token", "second", training.Dispatcher, nil},
		{"token", "other", "", errOtherShift},
		{"wrong", "first", "", errBadCredential},
		{"", "first", "", ErrNoSeat},
	} {
		r := webtest.WithParam(webtest.Get(t, "/"), "id", c.shift)
		r.Header.Set("Authorization", "Bearer "+c.credential)
		var seat store.Seat
		var err error
		route := http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { seat, err = gate.SeatOf(r) })
		webtest.Must(t, gate.CheckKey(route)(httptest.NewRecorder(), r))
		if seat.Role != c.role || !errors.Is(err, c.err) || err == nil && seat.Shift != c.shift {
			t.Errorf("%q at %s gave %+v, %v", c.credential, c.shift, seat, err)
		}
	}
}

func TestASeatCookieOpensOnlyWithItsBrowsersSecret(t *testing.T) {
	w := httptest.NewRecorder()
	SetSeatCookie(w, webtest.Get(t, "/"), "first", "token")
	for secret, want := range map[string]string{"": "token", forgotten: "", "another browser's": ""} {
		r := webtest.Get(t, "/")
		for _, c := range w.Result().Cookies() {
			if c.Name == browserCookie {
				c.Value = cmp.Or(secret, c.Value)
			}
			r.AddCookie(c)
		}
		if got := seatToken(r); got != want {
			t.Errorf("with the secret %q the cookie gave %q", secret, got)
		}
	}
}
