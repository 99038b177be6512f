package foreign_test

import (
	"testing"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/foreign"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (f fake) Crossed() {
	f.Faults.Apply()
	f.Note("dangers", len(f.Faults.Dangers))
}

func setUp(id, works string) (fake, *foreign.Movements, territory.WorksID) {
	f := fake{rig.New(id)}
	movements := foreign.New(f.T, f.Plant, f.Phone, f)
	f.Damage = movements.AddDamage
	return f, movements, rig.Must(f.T.FindWorks(works))
}

func TestABoatOpensTheDrawForItsTime(t *testing.T) {
	f, movements, draw := setUp("oakland-stockton", "San-Joaquin")
	rig.Must(0, movements.Add(draw, unit.Neither, 4*unit.Minute))
	if movements.Add(draw, unit.East, 0) == nil {
		t.Error("a second boat was let in")
	}
	f.Run(4*unit.Minute, movements.Step)
	f.WantNotes(t, "dangers 1")
	f.Run(train.LookInterval, movements.Step)
	f.WantNotes(t, "dangers 0")
	if movements.ForeignerAt(draw) {
		t.Error("the boat is still there")
	}
}

func TestAForeignTrainWaitsForItsSignalAndRings(t *testing.T) {
	f, movements, katy := setUp("waynoka-canadian", "Katy")
	rig.Must(0, movements.Add(katy, unit.East, 0))
	f.Run(10*unit.Minute, movements.Step)
	f.WantSaid(t, "Can you let us across?")
	f.WantNotes(t)
	f.Plant.Control(code.Control{ControlPoint: f.T.Works[katy].ControlPoint, Switch: territory.Reverse, Signal: unit.East})
	f.Run(10*unit.Minute, movements.Step)
	f.WantNotes(t, "dangers 1", "dangers 0")
	if len(f.Phone.Calls) > 0 {
		t.Errorf("its call still waits: %v", f.Phone.Calls)
	}
}
