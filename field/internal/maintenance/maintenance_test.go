package maintenance_test

import (
	"testing"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (f fake) Sent(party, _ string)                    { f.Note("sent", party) }
func (f fake) InLimits(t *train.Train, foreman string) { f.Note("in limits", t.ID, foreman) }

func setUp(id string) (fake, *maintenance.Forces) {
	f := fake{rig.New(id)}
	forces := maintenance.New(f.T, f.Plant, f.Line, f.Fleet, f.Phone, f.Faults, f)
	f.Damage = forces.AddDamage
	return f, forces
}

func TestAMaintainerMendsOnlyWhatIsNear(t *testing.T) {
	f, forces := setUp("waynoka-canadian")
	f.Fail("switch-motor", failure.Target{Of: int32(f.Column("Gage.E"))})
	f.Fail("switch-slow", failure.Target{Of: int32(f.Column("Curtis.E"))})
	forces.SendMaintainer(f.Column("Gage.W"))
	f.Run(3*unit.Hour, forces.Step)
	f.WantNotes(t, "sent maintainer-")
	f.WantSaid(t, "On my way", "The switch motor has failed", "Gage. Code the switch again.", "All is in order")
	if left := f.Faults.Standing; len(left) != 1 || left[0].Kind != "switch-slow" {
		t.Errorf("%d faults are left, want only the far one", len(left))
	}
}

func TestAGangHoldsItsTrackAndLeavesItSoft(t *testing.T) {
	f, forces := setUp("waynoka-canadian")
	track := f.T.Signals[f.Signal("80RA")].Stretch
	forces.AddGang("Ames", track, 20*unit.Minute, 10)
	rig.Must(0, f.Phone.Tell(forces.Party("ames"), phone.Order{Kind: phone.Work, Track: track, For: unit.Hour}))
	rig.Must(0, f.Phone.Tell(forces.Party("ames"), phone.Order{Kind: phone.Correct}))
	f.Place("A", "80RA", 100, 0)
	if f.Run(19*unit.Minute, forces.Step); !forces.GangAtWork(track) || f.Faults.Dangers[0].Kind != failure.GangAtWork {
		t.Errorf("the gang is not on its track: %+v", f.Faults.Dangers)
	}
	f.WantNotes(t, "in limits A Ames")
	if f.Run(8*unit.Minute, forces.Step); forces.GangAtWork(track) || f.Faults.Dangers[0].Kind != failure.SoftTrack {
		t.Errorf("the gang has not left soft track: %+v", f.Faults.Dangers)
	}
	f.WantSaid(t, "I would like track and time", "Is that correct?", "Understood", "It needs a slow order of 10 mph")
}

func TestAnOperatorWorksAStationOnlyWhileItIsCutOff(t *testing.T) {
	f, forces := setUp("dillon-swedeborg")
	at := f.Column("Newburg.W")
	f.Fail("code-station", failure.Target{Of: int32(at)})
	rig.Must(0, forces.SendOperator(at))
	f.Run(unit.Hour, forces.Step)
	f.WantSaid(t, "On my way", "I have broken the seal")
	f.Faults.Mend(func(*failure.Fault) bool { return true })
	f.Run(unit.Minute, forces.Step)
	f.WantSaid(t, "The case is sealed")
	if forces.Party("operator-Newburg.W") != nil {
		t.Error("the operator is still there")
	}
}
