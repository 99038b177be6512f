package nearby

import (
	"flag"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field/unit"
)

func TestNearFindsWhatAFullSearchWould(t *testing.T) {
	if err := flag.Set("rapid.seed", "1947"); err != nil {
		t.Fatal(err)
	}
	place := rapid.Custom(func(t *rapid.T) unit.Feet { return unit.Feet(rapid.IntRange(-10, 60).Draw(t, "at")) * unit.Mile / 2 })
	rapid.Check(t, func(t *rapid.T) {
		ends, places := rapid.SliceOf(place).Draw(t, "ends"), rapid.SliceOf(place).Draw(t, "places")
		var want []int32
		x := New(len(ends)/2, func(i int32) Reach {
			r := Reach{min(ends[2*i], ends[2*i+1]), max(ends[2*i], ends[2*i+1])}
			if slices.ContainsFunc(places, func(at unit.Feet) bool { return r[0] <= at && at <= r[1] }) {
				want = append(want, i)
			}
			return r
		})
		if got := x.Near(places); !slices.Equal(got, want) {
			t.Fatalf("found %v, and not %v", got, want)
		}
	})
}
