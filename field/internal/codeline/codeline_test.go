package codeline_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// wire is an idle code line. Levers 51, 55 and 45 share a section of it, and 107 is on another.
type wire struct {
	*codeline.Line

	t *testing.T
	*territory.Territory
}

func newWire(t *testing.T) wire {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	if err != nil {
		t.Fatal(err)
	}
	w := wire{codeline.New(line, func(territory.FieldStationID) uint8 { return 0 }), t, line}
	w.ToOffice = code.Traffic{}
	return w
}

func (w wire) column(lever string) territory.ControlPointID {
	id, err := w.FindControlPoint(lever)
	if err != nil {
		w.t.Fatal(err)
	}
	return id
}

func (w wire) send(lever string, signal unit.Direction) {
	w.Send(codeline.Outbound{Control: code.Control{ControlPoint: w.column(lever), Signal: signal}, Turn: territory.None})
}

func (w wire) report(lever string, states ...uint8) {
	i := slices.IndexFunc(w.FieldStations, func(s territory.FieldStation) bool { return s.ControlPoint == w.column(lever) })
	for _, bits := range states {
		w.Report(territory.FieldStationID(i), bits)
	}
}

// expect runs the line for a minute, and checks when each code arrives and that no column is left busy.
func (w wire) expect(want ...string) {
	w.t.Helper()
	var got []string
	for now := unit.Seconds(1); now <= unit.Minute; now++ {
		w.Start(now - 1)
		w.Deliver(now)
		for _, o := range w.ToField {
			got = append(got, fmt.Sprintf("%s: to %d %s", now, w.ControlPoints[o.Control.ControlPoint].SwitchLever, o.Control.Signal))
		}
		for _, i := range w.ToOffice.Indications {
			got = append(got, fmt.Sprintf("%s: from %d %02b", now, w.ControlPoints[w.FieldStations[i.Station].ControlPoint].SwitchLever, i.Bits))
		}
		w.ToField, w.ToOffice.Indications = nil, nil
	}
	if !slices.Equal(got, want) {
		w.t.Errorf("got  %q\nwant %q", got, want)
	}
	busy := map[territory.ControlPointID]bool{}
	for _, a := range w.ToOffice.Activity {
		busy[a.ControlPoint] = a.Busy
	}
	for cp, still := range busy {
		if still {
			w.t.Errorf("%s is still busy", w.ControlPoints[cp].Name)
		}
	}
}

func TestEachSectionCarriesOneCodeAtATime(t *testing.T) {
	w := newWire(t)
	w.send("51", unit.East)
	w.send("55", unit.East)
	w.send("107", unit.West)
	w.expect("4 s: to 51 east", "4 s: to 107 west", "8 s: to 55 east")
}

func TestControlsGoFirst(t *testing.T) {
	w := newWire(t)
	w.report("45", 1)
	w.send("51", unit.East)
	w.expect("4 s: to 51 east", "8 s: from 45 01")
}

func TestControlWaitsForTheCodeOnTheLine(t *testing.T) {
	w := newWire(t)
	w.report("45", 1)
	w.report("55", 1)
	w.Start(0)
	w.send("51", unit.East)
	w.expect("4 s: from 45 01", "8 s: to 51 east", "12 s: from 55 01")
}

func TestBriefChangeIsLateButNeverDropped(t *testing.T) {
	w := newWire(t)
	w.send("55", unit.East)
	w.report("51", 0b01, 0b00, 0b10)
	w.report("45", 1)
	w.expect("4 s: to 55 east", "8 s: from 51 11", "12 s: from 45 01", "16 s: from 51 10")
}

func TestChatterEndsSoonAndTrue(t *testing.T) {
	w := newWire(t)
	w.report("51", append(slices.Repeat([]uint8{1, 0}, 200), 1)...)
	w.expect("4 s: from 51 01", "8 s: from 51 00", "12 s: from 51 01", "16 s: from 51 00", "20 s: from 51 01")
}

func TestLastOfManyPressesArrives(t *testing.T) {
	w := newWire(t)
	for range 300 {
		w.send("51", unit.East)
	}
	w.send("51", unit.Neither)
	w.expect("4 s: to 51 east", "8 s: to 51 east", "12 s: to 51 neither")
}
