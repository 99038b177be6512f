package spur_test

import (
	"testing"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (f fake) SetOut(id string, _ *territory.Spur)       { f.Note("set out", id) }
func (f fake) InClear(id string, _ *territory.Spur)      { f.Note("in the clear", id) }
func (f fake) ReadyToLeave(id string, _ *territory.Spur) { f.Note("ready", id) }
func (f fake) CameOut(t *train.Train)                    { f.Note("came out", t.ID) }
func (f fake) MissedWork(t *train.Train, _ string)       { f.Note("missed", t.ID) }

func setUp() (fake, *spur.Spurs, territory.SpurID) {
	f := fake{rig.New("waynoka-canadian")}
	return f, spur.New(f.T, f.Plant, f.Fleet, f.Phone, f.Faults, f), rig.Must(f.T.FindSpur("Gage-House"))
}

func TestATrainGoesInAndComesOutOnlyWhenTold(t *testing.T) {
	f, spurs, at := setUp()
	rig.Must(0, spurs.GiveWork(f.Place("A", "80RA", 4000, 0), at, 10*unit.Minute))
	f.Run(unit.Hour, spurs.Step, spurs.FindVisits)
	f.WantNotes(t, "in the clear A", "ready A")
	f.WantSaid(t, "We are in the clear at Gage House", "ready to come out")
	if status := spurs.SpurStatus(at); len(f.Fleet.Trains) > 0 || status.Trains != "A" || status.Switch != "locked" {
		t.Fatalf("the spur is %+v, with %d trains on the line", status, len(f.Fleet.Trains))
	}
	rig.Must(0, f.Phone.Tell(spurs.Party("A"), phone.Order{Kind: phone.Go}))
	f.Run(15*unit.Minute, spurs.Step, spurs.FindVisits)
	f.WantNotes(t, "came out A")
	if status := spurs.SpurStatus(at); f.Fleet.Find("A") == nil || spurs.Party("A") != nil || status.Switch != "locked" {
		t.Errorf("the train is not back on the line with the switch closed: %+v", status)
	}
}

func TestAJammedLockKeepsATrainIn(t *testing.T) {
	f, spurs, at := setUp()
	spurs.SetOut(train.Consist{ID: "A", Class: unit.Light}, at, unit.East, 0)
	f.Fail("spur-jammed", failure.Target{Of: int32(at)})
	f.Run(unit.Minute, spurs.Step)
	rig.Must(0, f.Phone.Tell(spurs.Party("A"), phone.Order{Kind: phone.Go}))
	f.Run(15*unit.Minute, spurs.Step)
	f.WantNotes(t, "set out A", "in the clear A", "ready A")
	f.WantSaid(t, "ready to come out", "We will come out", "the switch would not open")
}
