package limit

import (
	"testing"
	"testing/synctest"
	"time"
)

func TestEachHolderHasABurstAndThenARate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := New[string](Rate{Burst: 3, PerSecond: 2})
		takeAll := func(holder string) (n int) {
			for n < 100 && l.HasLeft(holder) && l.Take(holder) {
				n++
			}
			return n
		}
		if one, other := takeAll("one"), takeAll("other"); one != 3 || other != 3 || l.Take("one") {
			t.Errorf("the bursts were %d and %d, or there was more to take", one, other)
		}
		time.Sleep(time.Second)
		if n := takeAll("one"); n != 2 {
			t.Errorf("%d came back in a second", n)
		}
	})
}

func TestACrowdIsForgottenBeforeAHolderWhoHasRunOut(t *testing.T) {
	l := New[int](Rate{Burst: 4})
	for l.Take(-1) {
	}
	for holder := range 2 * mostHolders {
		l.Take(holder)
	}
	if l.HasLeft(-1) || len(l.left) > mostHolders {
		t.Errorf("%d holders are kept, and the one who ran out may go on: %t", len(l.left), l.HasLeft(-1))
	}
}
