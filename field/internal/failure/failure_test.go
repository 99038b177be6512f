package failure_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (fake) AddDamage(*failure.Damage)                     {}
func (f fake) Damaged()                                    { f.Settle() }
func (f fake) FaultBegan(kind, target string, _ unit.Feet) { f.Note("began", kind, target) }
func (f fake) FaultEnded(kind, target string)              { f.Note("ended", kind, target) }

func setUp() fake {
	f := fake{rig.New("waynoka-canadian")}
	f.Faults = failure.New(f.T, f.Plant, f.Line, f.Fleet, f)
	return f
}

func TestEveryEntryIsWhole(t *testing.T) {
	for _, kind := range failure.All() {
		if found, _ := failure.Find(strings.ToUpper(kind.ID)); found.Cause != kind.Cause {
			t.Errorf("%s finds another failure", kind.ID)
		}
		if kind.Cause == "" || kind.Symptom == "" || kind.Response == "" {
			t.Errorf("%s lacks a cause, a symptom or a response", kind.ID)
		}
	}
}

func TestTwoFaultsOnOneSwitchAreMendedInEitherOrder(t *testing.T) {
	for _, ids := range [][2]string{{"switch-motor", "battery"}, {"battery", "switch-motor"}} {
		f := setUp()
		at := f.Column("Gage.E")
		f.Fail("switch-motor", failure.Target{Of: int32(at)})
		f.Fail("battery", failure.Target{Of: int32(at)})
		for i, want := range []interlocking.Fault{interlocking.NoMotor, 0} {
			kind, _ := failure.Find(ids[i])
			rig.Must(0, f.Faults.Repair(kind, failure.Target{Of: int32(at)}))
			if got := f.Plant.Switches[f.T.ControlPoints[at].Switch].Fault; got != want {
				t.Errorf("after mending %v the switch has fault %d, want %d", ids[:i+1], got, want)
			}
		}
	}
}

func TestARelayHouseGoesDeadWhenItsBatteryRunsOut(t *testing.T) {
	f := setUp()
	at := f.Column("Gage.E")
	f.Fail("power", failure.Target{Of: int32(at)})
	if f.Run(8*unit.Hour - 1); f.Line.CutOff[at] {
		t.Error("it is dead before eight hours")
	}
	if f.Run(1); !f.Line.CutOff[at] {
		t.Error("it is alive after eight hours")
	}
}

func TestAFaultPassesByItself(t *testing.T) {
	f := setUp()
	a := f.Place("A", "80RA", 500, 0)
	f.Fail("hot-box", failure.Target{Name: "A"})
	f.Run(10 * unit.Minute)
	if left := f.Faults.TroubleLeft("A"); !a.Disabled() || left != 15*unit.Minute {
		t.Errorf("disabled is %v, with %s left", a.Disabled(), left)
	}
	if f.Run(15 * unit.Minute); a.Disabled() {
		t.Error("the train is still disabled")
	}
	f.WantNotes(t, "began hot-box A", "ended hot-box A")
}
