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
