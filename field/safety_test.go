package field_test

import (
	"bytes"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// watch is a railroad under the safety monitor, and its first accident.
type watch struct {
	*railroad

	accident string
}

// onEveryTerritory runs a property on each, and sees that enough happened there for that to mean something.
func onEveryTerritory(t *testing.T, property func(*rapid.T, district, *watch)) {
	t.Helper()
	for _, id := range territory.IDs() {
		t.Run(id, func(t *testing.T) {
			useTerritory(t, id)
			seen := map[field.EventKind]int{}
			rapid.Check(t, func(t *rapid.T) {
				w := &watch{railroad: newRailroad()}
				w.Monitor()
				w.hear = func(e field.Event) {
					if seen[e.Kind]++; e.Kind == field.EventAccident && w.accident == "" {
						w.accident = e.Value
					}
					if slices.Contains([]field.EventKind{field.EventPassed, field.EventTrain, field.EventSwitch, field.EventFault, field.EventAspect}, e.Kind) {
						t.Log(w.now, e)
					}
				}
				property(t, drawDistrict(t), w)
			})
			if seen[field.EventPassed] < 100 || seen[field.EventSwitch] < 100 {
				t.Errorf("trains passed only %d signals, and switches moved %d times, which proves little", seen[field.EventPassed], seen[field.EventSwitch])
			}
		})
	}
}

// play makes random moves until there is an accident. One in five is a mishap, if there are any to draw.
func (w *watch) play(t *rapid.T, d district, mishap func() move) {
	for i := range rapid.IntRange(30, 120).Draw(t, "moves") {
		if mishap != nil && i%5 == 4 {
			mishap()(w.railroad)
		}
		if d.drawMove(t, i)(w.railroad); w.accident != "" {
			return
		}
	}
	w.run(10 * unit.Minute)
}

func (w *watch) unexcused() []field.Violation {
	return slices.DeleteFunc(w.View().Violations(), func(v field.Violation) bool { return v.Excuse != "" })
}

func TestNoControlsAreUnsafe(t *testing.T) {
	onEveryTerritory(t, func(t *rapid.T, d district, w *watch) {
		w.play(t, d, nil)
		if found := w.View().Violations(); len(found) > 0 || w.accident != "" {
			t.Fatal(found, w.accident)
		}
	})
}

// These are safe-side for the locking, but can strike too close ahead of a train for any signal to save it.
var hazards = []string{"broken-rail", "slide", "bridge-fire", "switch-left-open", "dragging-equipment"}

func TestNoSafeSideFailureIsUnsafe(t *testing.T) {
	kinds := slices.DeleteFunc(field.Failures(), func(f field.Failure) bool { return f.WrongSide || slices.Contains(hazards, f.ID) })
	onEveryTerritory(t, func(t *rapid.T, d district, w *watch) {
		w.play(t, d, func() move { return d.drawFailure(t, kinds) })
		if found := w.unexcused(); len(found) > 0 || w.accident != "" {
			t.Fatal(found, w.accident)
		}
	})
}

// A wrong-side failure or a rash authority can make the railroad unsafe. The monitor must then know whom to blame.
func TestWhatIsUnsafeIsNotTheLockingsDoing(t *testing.T) {
	excused := 0
	onEveryTerritory(t, func(t *rapid.T, d district, w *watch) {
		w.play(t, d, func() move {
			if rapid.Bool().Draw(t, "authority") {
				return drawAuthority(t)
			}
			return d.drawFailure(t, field.Failures())
		})
		if found := w.unexcused(); len(found) > 0 {
			t.Fatal(found)
		}
		excused += len(w.View().Violations())
	})
	if excused == 0 {
		t.Error("nothing was ever unsafe, which proves little")
	}
}

func TestRestoredFieldGoesOnAlike(t *testing.T) {
	onEveryTerritory(t, func(t *rapid.T, d district, unbroken *watch) {
		broken := newRailroad()
		for i := range 30 {
			m := d.drawMove(t, i)
			if i%7 == 6 {
				m = d.drawFailure(t, field.Failures())
			}
			m(unbroken.railroad)
			m(broken)
			if i == 12 || i == 24 {
				// What has not been delivered is not saved.
				unbroken.run(1)
				broken.run(1)
				broken.Field = must(field.Restore(line, must(broken.MarshalJSON())))
			}
		}
		if !bytes.Equal(must(unbroken.MarshalJSON()), must(broken.MarshalJSON())) {
			t.Fatalf("the runs differ:\n%v\n%v", unbroken.View().Trains(), broken.View().Trains())
		}
	})
}

// Whatever the track circuits have made of things, the levers at Stop and some time release every route.
func TestNoRouteStaysLockedForGood(t *testing.T) {
	kinds := slices.DeleteFunc(field.Failures(), func(f field.Failure) bool { return f.Target != field.OnTrack })
	onEveryTerritory(t, func(t *rapid.T, d district, w *watch) {
		for i := range 40 {
			if d.drawMove(t, i)(w.railroad); i%3 == 0 {
				d.drawFailure(t, kinds)(w.railroad)
			}
		}
		for _, kind := range kinds {
			for _, of := range d.targets[field.OnTrack] {
				_ = w.Repair(kind, field.Target{Of: of}) // Most never failed.
			}
		}
		for i := range 40 {
			_ = w.Remove(strconv.Itoa(i)) // Most never ran.
		}
		for i := range line.ControlPoints {
			w.Send(code.Control{ControlPoint: territory.ControlPointID(i), Signal: unit.Neither})
		}
		w.run(30 * unit.Minute)
		for _, lock := range w.View().Locks() {
			t.Error(lock.Text)
		}
		for i, s := range line.Stretches {
			if held := w.View().Traffic(territory.StretchID(i)); held != unit.Neither {
				t.Errorf("%s is still held %sward", s.Label, held)
			}
		}
	})
}
