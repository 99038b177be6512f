package handthrown_test

import (
	"testing"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// enter takes a train into a hand-thrown siding, and returns how the switch lies afterward. The rig is the Railroad.
func enter(t *testing.T, fail string) territory.Position {
	t.Helper()
	r := rig.New("oakland-stockton")
	switches, at := handthrown.New(r.T, r.Plant, r.Fleet, r.Phone, r.Faults, r), r.Column("Lathrop.E")
	id := r.T.ControlPoints[at].Switch
	a := r.Place("A", "Lathrop.E.enter", 300, 0)
	r.Clear("Lathrop.E", territory.Reverse, a.Direction)
	r.Run(30, switches.Step)
	if what, _ := switches.SwitchActivity("A"); what != "throwing switch " || !switches.Tended(id) {
		t.Fatalf("at a lit S the crew is doing %q", what)
	}
	if fail != "" {
		r.Fail(fail, failure.Target{Of: int32(at)})
	}
	r.Run(15*unit.Minute, switches.Step)
	if under := r.Fleet.CircuitUnder(a).Stretch; under == territory.None || r.T.Stretches[under].Kind != territory.Siding || switches.Tended(id) {
		t.Fatalf("the train is %s, and tended is %v", r.Fleet.Whereabouts(a), switches.Tended(id))
	}
	return r.Plant.Switches[id].Lies
}

func TestACrewClosesTheSwitchBehindIt(t *testing.T) {
	if lies := enter(t, ""); lies != territory.Normal {
		t.Errorf("it lies %s", lies)
	}
}

func TestACrewCanLeaveTheSwitchOpen(t *testing.T) {
	if lies := enter(t, failure.SwitchLeftOpen); lies != territory.Reverse {
		t.Errorf("it lies %s", lies)
	}
}
