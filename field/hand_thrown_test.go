package field_test

import (
	"bytes"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func overAltamont(t *testing.T) {
	t.Helper()
	usual := line
	line = must(territory.Builtin("oakland-stockton"))
	t.Cleanup(func() { line = usual })
}

func TestNoControlsAreUnsafeAtHandThrownSidings(t *testing.T) {
	overAltamont(t)
	d, thrown := around("Sunol"), 0
	rapid.Check(t, func(t *rapid.T) {
		r, restored := newRailroad(), newRailroad()
		r.Monitor()
		r.hear = func(e field.Event) {
			switch e.Kind {
			case field.EventAccident:
				t.Fatalf("at %s: %s", r.now, e.Value)
			case field.EventSwitch:
				thrown++
				fallthrough
			case field.EventTrain, field.EventAspect:
				t.Log(r.now, e)
			default:
			}
		}
		for i := range rapid.IntRange(30, 80).Draw(t, "moves") {
			m := d.drawMove(t, strconv.Itoa(i))
			m(r)
			if m(restored); i%25 == 24 {
				restored.Field = must(field.Restore(line, must(restored.MarshalJSON())))
			}
		}
		if found := r.View().Violations(); len(found) > 0 {
			t.Fatal(found)
		}
		if !bytes.Equal(must(r.MarshalJSON()), must(restored.MarshalJSON())) {
			t.Fatal("a restored field went on differently")
		}
	})
	if thrown < 100 {
		t.Errorf("crews threw only %d switches, which proves little", thrown)
	}
}

// A freight that must stop for a meet anyway is timed on each track: in until it stands, and out from its signal.
func TestWhatAHandThrownSidingCostsAFreight(t *testing.T) {
	overAltamont(t)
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
