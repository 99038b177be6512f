package excuse_test

import (
	"testing"

	"github.com/highball/highball/field/internal/excuse"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/territory"
)

type faults struct{ brief bool }

func (faults) AnyFault() bool                              { return true }
func (f faults) BrieflyUnshunted(territory.CircuitID) bool { return f.brief }

func TestALostShuntExcusesOnlyItsOwnCircuitAndNotAtOnce(t *testing.T) {
	r := rig.New("waynoka-canadian")
	r.Plant.FailCircuit(7, interlocking.NoShunt)
	for _, c := range []struct {
		circuit        territory.CircuitID
		brief, excused bool
	}{{7, false, true}, {7, true, false}, {8, false, false}} {
		scene := monitor.Scene{Signal: territory.None, Next: territory.None, Switch: territory.None, Circuits: []territory.CircuitID{c.circuit}}
		if got := excuse.New(r.T, r.Plant, r.Fleet, faults{c.brief}).Excuse(scene); (got != "") != c.excused {
			t.Errorf("%+v: the excuse is %q", c, got)
		}
	}
}

func TestATrainThatLostItsShuntStaysHidden(t *testing.T) {
	r := rig.New("waynoka-canadian")
	finder, under := excuse.New(r.T, r.Plant, r.Fleet, faults{}), r.Fleet.Circuits(r.Place("A", "80RA", 500, 0))
	scene := monitor.Scene{Signal: territory.None, Next: territory.None, Switch: territory.None, Circuits: under}
	if got := finder.Excuse(scene); got != "" {
		t.Errorf("a sound train has the excuse %q", got)
	}
	r.Plant.FailCircuit(under[0], interlocking.NoShunt)
	finder.NoteHiddenTrains()
	r.Plant.FailCircuit(under[0], 0)
	if got := finder.Excuse(scene); got != "A has lost its shunt" {
		t.Errorf("the excuse is %q", got)
	}
}
