package field_test

import (
	"flag"
	"os"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TestMain fixes the seed of the property tests. Pass -rapid.seed to try others.
func TestMain(m *testing.M) {
	must(0, flag.Set("rapid.seed", "1947"))
	must(0, flag.Set("rapid.checks", "60"))
	must(0, flag.Set("rapid.nofailfile", "true"))
	os.Exit(m.Run())
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var line = must(territory.Builtin("waynoka-canadian"))

// useTerritory puts another line in its place, for one test.
func useTerritory(t *testing.T, id string) {
	t.Helper()
	usual := line
	line = must(territory.Builtin(id))
	t.Cleanup(func() { line = usual })
}

func freight(id string, cars int, tons unit.Tons) field.Consist {
	return field.Consist{ID: id, Class: unit.Freight, Cars: cars, Tons: tons}
}

func passenger(id string) field.Consist {
	return field.Consist{ID: id, Class: unit.Passenger, Engine: 1, Cars: 10, Tons: 750}
}

// railroad is a field, and what has come of it.
type railroad struct {
	*field.Field

	now unit.Seconds
	// hear is given every event.
	hear func(field.Event)
	// setOut is true once an engine has been put on a spur.
	setOut bool
}

func newRailroad() *railroad { return &railroad{Field: field.New(line), hear: func(field.Event) {}} }

func (r *railroad) run(d unit.Seconds) {
	for range d {
		r.now++
		r.Step()
		r.Deliver(func(code.Traffic) {}, func(events []field.Event) {
			for _, e := range events {
				r.hear(e)
			}
		})
	}
}

// lineMain codes every signal of the dispatcher's on the main track for one direction.
func (r *railroad) lineMain(d unit.Direction) {
	for i := range line.ControlPoints {
		if !line.ControlPoints[i].Local() {
			r.Send(code.Control{ControlPoint: territory.ControlPointID(i), Signal: d})
		}
	}
}

// lineRoute codes a route's switches, and then its signal.
func (r *railroad) lineRoute(route *territory.Route) {
	last := code.Control{ControlPoint: line.Signals[route.Signal].ControlPoint, Signal: route.Direction}
	for _, s := range route.Switches {
		if cp := line.Switches[s.Switch].ControlPoint; cp == last.ControlPoint {
			last.Switch = s.Position
		} else {
			r.Send(code.Control{ControlPoint: cp, Switch: s.Position, Signal: unit.Neither})
		}
	}
	r.Send(last)
}
