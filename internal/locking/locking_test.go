package locking

import "testing"

func TestEachStateOfARouteIsDescribed(t *testing.T) {
	const now = 100
	for state, want := range map[Route]string{
		Free: "", Called: "signal 52R is waiting to clear", Cleared: "signal 52R is cleared", InUse: "the route past 52R is still occupied",
		now + 45: "time is running on 52R for 45 s more",
	} {
		if got := state.Describe("52R", now); got != want {
			t.Errorf("%d is %q, want %q", state, got, want)
		}
		if left := state.TimeLeft(now); state > now && left != 45 || state < now && left != 0 {
			t.Errorf("%d has %s left", state, left)
		}
	}
}

func TestALostControlIsReadAsItWasWritten(t *testing.T) {
	for value, lost := range map[string]Lost{
		"switch 51 is locked: it is on hand":                {Switch: "51", Reason: OnHand},
		"signal 52R cannot clear: switch 3 is locked: open": {Signal: "52R", Reason: "switch 3 is locked: open"},
		"the code never reached it":                         {Reason: "the code never reached it"},
	} {
		if lost.Value() != value || ReadLost(value) != lost {
			t.Errorf("%+v is written %q, and %q is read as %+v", lost, lost.Value(), value, ReadLost(value))
		}
	}
}
