package accident_test

import (
	"testing"

	"github.com/highball/highball/field/internal/accident"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (f fake) Wrecked(_ *train.Train, account string) { f.Note("wrecked:", account) }
func (f fake) TooFast(t *train.Train, foreman string) { f.Note("too fast", t.ID, foreman) }

func TestWhatComesOfADangerDependsOnSpeed(t *testing.T) {
	rail := failure.Danger{Kind: failure.RailBreak, Limit: 15}
	soft := failure.Danger{Kind: failure.SoftTrack, Name: "Ames", Limit: 10}
	for _, c := range []struct {
		danger      failure.Danger
		speed       unit.MPH
		noted, said []string
		wrecked     bool
	}{
		{rail, 18, nil, []string{"There is a broken rail"}, false},
		{rail, 19, []string{"derailed by a broken rail at 19 mph"}, nil, true},
		{soft, 13, nil, nil, false},
		{soft, 45, []string{"too fast A Ames"}, []string{"very rough ride"}, false},
		{soft, 46, []string{"on track that was good for 10"}, nil, true},
		{failure.Danger{Kind: failure.GangAtWork, Name: "Ames"}, 1, []string{"struck the motor car of foreman Ames"}, nil, true},
	} {
		f := fake{rig.New("waynoka-canadian")}
		f.Faults.Dangers = []failure.Danger{c.danger}
		met := train.Event{Train: f.Place("A", "80RA", 500, 0), Kind: train.MetHazard, Speed: c.speed}
		accident.New(f.T, f.Plant, f.Fleet, f.Phone, f.Faults, f).Befall(met)
		f.WantNotes(t, c.noted...)
		f.WantSaid(t, c.said...)
		if f.Fleet.Wrecked != c.wrecked {
			t.Errorf("%+v at %d mph: wrecked is %v", c.danger, c.speed, f.Fleet.Wrecked)
		}
	}
}

func TestACollisionSaysWhoHadAuthority(t *testing.T) {
	f := fake{rig.New("waynoka-canadian")}
	a, b := f.Place("A", "80RA", 500, 0), f.Place("B", "76LA", 500, 0)
	b.Engineman.Authorized, b.Engineman.Passed = true, f.Signal("80L")
	accident.New(f.T, f.Plant, f.Fleet, f.Phone, f.Faults, f).Befall(train.Event{Train: a, Kind: train.Collided, Of: 1, Speed: 9})
	f.WantNotes(t, "B had passed signal 80L on the dispatcher's authority")
}
