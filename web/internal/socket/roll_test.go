package socket

import (
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/webtest"
)

func TestASocketThatLeavesMakesRoom(t *testing.T) {
	roll := NewRoll(Limits{ToASeat: 1, InAll: 2})
	first, err := roll.enter(store.Seat{Shift: "a"}, false, "")
	webtest.Must(t, err)
	_, err = roll.enter(store.Seat{Shift: "a"}, false, "")
	webtest.WantRefusal(t, err, refusal.TooMany, "close a tab")
	_, err = roll.enter(store.Seat{Shift: "b"}, false, "")
	webtest.Must(t, err)
	_, err = roll.enter(store.Seat{Shift: "c"}, false, "")
	webtest.WantRefusal(t, err, refusal.Unavailable, "limit of 2 sockets")

	roll.leave(first)
	_, err = roll.enter(store.Seat{Shift: "a"}, false, "")
	webtest.Must(t, err)
}

func TestRevokingEndsOnlyTheSocketsOfThatSeatsTokens(t *testing.T) {
	revoked := store.Seat{Shift: "a", Role: training.Instructor}
	for _, c := range []struct {
		seat        store.Seat
		byKey, want bool
	}{
		{revoked, false, true},
		{revoked, true, false},
		{store.Seat{Shift: "b", Role: training.Instructor}, false, false},
		{store.Seat{Shift: "a", Role: training.Observer}, false, false},
	} {
		roll := NewRoll(UsualLimits)
		entry, err := roll.enter(c.seat, c.byKey, "")
		webtest.Must(t, err)
		for range 2 {
			if roll.Revoke([]string{revoked.Shift}, revoked.Role); entry.isRevoked() != c.want {
				t.Errorf("%+v is revoked: %t", c, !c.want)
			}
		}
	}
}
