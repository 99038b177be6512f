package field_test

import (
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// A freight that must stop for a meet anyway is timed on each track: in until it stands, and out from its signal.
func TestWhatAHandThrownSidingCostsAFreight(t *testing.T) {
	useTerritory(t, "oakland-stockton")
	east := must(line.FindSignal("Lathrop.E.enter"))
	times := func(track territory.Position) (in, out unit.Seconds) {
		r, there := newRailroad(), false
		until := func() unit.Seconds {
			began := r.now
			for there = false; !there && r.now < began+unit.Hour; {
				r.run(1)
			}
			return r.now - began
		}
		r.lineRoute(&line.Routes[line.Signals[east].Routes[track]])
		must(0, r.Place(freight("A", 70, 3500), field.Placement{Before: east, Short: 3 * unit.Mile, Speed: 50}))
		r.hear = func(e field.Event) {
			there = there || e.Value == field.TrainStopped && e.Place < line.Signals[east].At
		}
		in = until()
		r.lineRoute(&line.Routes[line.Signals[line.Routes[line.Signals[east].Routes[track]].Ahead.Next].Routes[0]])
		r.hear = func(e field.Event) {
			there = there || e.Kind == field.EventPassed && e.Value == line.Signals[must(line.FindSignal("Carbona.E.distant"))].Name
		}
		return in, until()
	}
	mainIn, mainOut := times(territory.Normal)
	in, out := times(territory.Reverse)
	in, out = in-mainIn, out-mainOut
	t.Logf("the siding costs %s going in, and %s coming out", in, out)
	if in < 4*unit.Minute || in > 6*unit.Minute || out < 6*unit.Minute || out > 8*unit.Minute {
		t.Error("it should be about 5 minutes going in, and 6 to 8 coming out")
	}
}
