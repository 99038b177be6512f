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

// district is a few neighboring stations, on which a test crowds all its moves.
type district struct {
	stations []territory.StationID
	columns  []territory.ControlPointID
	routes   []territory.RouteID
}

func around(name string) district {
	var d district
	middle := must(line.FindStation(name))
	for id := middle - 1; id <= middle+1; id++ {
		d.stations = append(d.stations, id)
	}
	for i, cp := range line.ControlPoints {
		if slices.Contains(d.stations, cp.Station) {
			d.columns, d.routes = append(d.columns, territory.ControlPointID(i)), append(d.routes, cp.Routes...)
		}
	}
	return d
}

// move is something that a careless dispatcher or instructor does.
type move func(*railroad)

func (d district) drawMove(t *rapid.T, id string) move {
	way := unit.Direction(rapid.IntRange(0, 1).Draw(t, "direction"))
	consist := rapid.SampledFrom([]field.Consist{
		freight(id, 60, 3000), freight(id, 100, 5500), passenger(id), {ID: id, Class: unit.Light},
	}).Draw(t, "consist")
	n := rapid.IntRange(0, 999).Draw(t, "which")
	switch rapid.SampledFrom([]string{"lead", "wait", "route", "lead", "wait", "offer", "code", "place"}).Draw(t, "move") {
	case "offer":
		return func(r *railroad) { r.Offer(consist, d.stations[n%len(d.stations)], way) }
	case "place":
		at := field.Placement{Before: line.Routes[d.routes[n%len(d.routes)]].Signal,
			Short: unit.Feet(rapid.IntRange(0, 20).Draw(t, "short") * 450), Speed: unit.MPH(n % 70)}
		return func(r *railroad) { _ = r.Place(consist, at) } // It may refuse, but must not make the line unsafe.
	case "code":
		if cp := d.columns[n%len(d.columns)]; line.ControlPoints[cp].Crossing {
			return func(r *railroad) {
				_ = r.AddForeigner(line.CrossingAt(cp), way, 0) // One may be there already.
				r.Send(code.Control{ControlPoint: cp, Switch: territory.Position(n / 10 % 2), Signal: unit.Direction(n / 20 % 3)})
			}
		}
		c := code.Control{ControlPoint: d.columns[n%len(d.columns)], Switch: territory.Position(way),
			Signal: unit.Direction(rapid.IntRange(0, 2).Draw(t, "signal"))}
		return func(r *railroad) { r.Send(c) }
	case "route":
		return func(r *railroad) { r.lineRoute(&line.Routes[d.routes[n%len(d.routes)]]) }
	case "lead":
		return func(r *railroad) { r.leadTrains(n) }
	}
	return func(r *railroad) { r.run(unit.Seconds(1 + n%400)) }
}

// leadTrains lines some route from the next controlled signal ahead of each train.
func (r *railroad) leadTrains(choice int) {
	for _, t := range r.View().Trains() {
		on := line.Circuits[line.Segments[t.Segments[len(t.Segments)-1]].Circuit].Stretch
		if on != territory.None && line.Stretches[on].Exits[t.Direction] != territory.None {
			routes := line.Signals[line.Stretches[on].Exits[t.Direction]].Routes
			r.lineRoute(&line.Routes[routes[choice%len(routes)]])
		}
	}
	r.run(45)
}

func TestNoControlsAreUnsafe(t *testing.T) {
	for _, name := range []string{"Clear Creek", "Shattuck", "Tangier", "Woodward", "Quinlan"} {
		t.Run(name, func(t *testing.T) {
			d, passed := around(name), 0
			rapid.Check(t, func(t *rapid.T) {
				r := newRailroad()
				r.Monitor()
				r.hear = func(e field.Event) {
					switch e.Kind {
					case field.EventAccident:
						t.Fatalf("at %s: %s", r.now, e.Value)
					case field.EventPassed:
						passed++
						fallthrough
					case field.EventTrain, field.EventSwitch:
						t.Log(r.now, e)
					default:
					}
				}
				for i := range rapid.IntRange(30, 120).Draw(t, "moves") {
					d.drawMove(t, strconv.Itoa(i))(r)
				}
				r.run(10 * unit.Minute)
				if found := r.View().Violations(); len(found) > 0 {
					t.Fatal(found)
				}
			})
			if passed < 100 {
				t.Errorf("trains passed only %d signals, which proves little", passed)
			}
		})
	}
}

func TestRestoredFieldGoesOnAlike(t *testing.T) {
	d := around("Clear Creek")
	rapid.Check(t, func(t *rapid.T) {
		unbroken, broken := newRailroad(), newRailroad()
		for i := range 30 {
			m := d.drawMove(t, strconv.Itoa(i))
			m(unbroken)
			m(broken)
			if i%10 == 5 {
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
