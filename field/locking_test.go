package field_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// code sends a column's levers, and waits for the field to answer.
func (r *railroad) code(lever string, position territory.Position, signal unit.Direction) {
	r.Send(code.Control{ControlPoint: must(line.FindControlPoint(lever)), Switch: position, Signal: signal})
	r.run(30)
}

func (r *railroad) aspect(signal string) string {
	return r.View().Aspect(must(line.FindSignal(signal))).Name
}

func before(signal string, short unit.Feet, speed unit.MPH) field.Placement {
	return field.Placement{Before: must(line.FindSignal(signal)), Short: short, Speed: speed}
}

func TestTurnoutBeforeTurnoutHoldsMediumSpeed(t *testing.T) {
	r := newRailroad()
	r.code("17", territory.Reverse, unit.West)
	r.code("9", territory.Reverse, unit.Neither)
	r.code("13", territory.Normal, unit.West)
	if first, second := r.aspect("18L"), r.aspect("14L"); first != "Medium-Approach" || second != "Medium-Approach" {
		t.Errorf("18L shows %s and 14L %s", first, second)
	}
}

func TestPlaceRefusesWhatIsUnsafe(t *testing.T) {
	r := newRailroad()
	must(0, r.Place(freight("A", 40, 2000), before("52R", 9000, 50)))
	for want, at := range map[string]field.Placement{
		"A is in the way":                        before("52R", 9500, 0),
		"A is coming, and is too close to stop":  before("52R", 7500, 0),
		"is locked eastward":                     before("46L", 500, 0),
		"among the switches at the west end":     before("56RA", 11100, 0),
		"switch 55, which is not lined for it":   before("52LB", 10950, 0),
		"reach back beyond the end of the track": before("180L", 10950, 0),
	} {
		if err := r.Place(freight("B", 10, 500), at); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if n := len(r.View().Trains()); n != 1 {
		t.Errorf("there are %d trains", n)
	}
}

func TestTrainsPlacedInOneBlockKeepApart(t *testing.T) {
	ahead, behind := before("52R", 500, 0), before("52R", 8000, 50)
	for _, order := range [][]field.Placement{{ahead, behind}, {behind, ahead}} {
		r := newRailroad()
		must(0, r.Place(freight("A", 20, 1000), order[0]))
		must(0, r.Place(freight("B", 20, 1000), order[1]))
		r.run(10 * unit.Minute)
		a, b := r.View().Trains()[0], r.View().Trains()[1]
		if gap := max(a.Rear-b.Head, b.Rear-a.Head); gap <= 0 || gap > 1000 || a.Speed+b.Speed > 0 {
			t.Errorf("they are %d ft apart, at %d and %d mph", gap, a.Speed, b.Speed)
		}
	}
}

// A train that overruns a signal holds the track beyond, whatever is set down there and taken away.
func TestPlacedTrainReleasesNoRoute(t *testing.T) {
	r := newRailroad()
	r.code("51", territory.Normal, unit.East)
	must(0, r.Place(field.Consist{ID: "A", Class: unit.Light}, before("52R", 100, 0)))
	for r.aspect("52R") != "Stop" {
		r.run(1)
	}
	must(0, r.Hold("A", true))
	r.run(30)
	must(0, r.Place(field.Consist{ID: "B", Class: unit.Light}, before("56RA", 10000, 0)))
	must(0, r.Remove("B"))
	r.run(30)
	if r.code("55", territory.Normal, unit.West); r.aspect("56L") != "Stop" {
		t.Errorf("56L shows %s against A", r.aspect("56L"))
	}
}
