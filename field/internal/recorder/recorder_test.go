package recorder_test

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/recorder"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

type fake struct {
	*rig.Rig
	doing   string
	workers []maintenance.Worker
}

func (*fake) AnyFault() bool                               { return false }
func (f *fake) Business(*train.Train) (what, where string) { return f.doing, "" }
func (*fake) SpurStatus(territory.SpurID) spur.Status {
	return spur.Status{Switch: "locked", Dwarf: "dark", Letter: "dark"}
}
func (*fake) ForeignerAt(territory.WorksID) bool { return false }
func (f *fake) WorkerStages() int64              { return int64(len(f.workers)) }
func (f *fake) Workers() []maintenance.Worker    { return f.workers }

type log struct{ *rig.Rig }

func (log) Pending() bool                                     { return false }
func (l log) Route(_ territory.RouteID, state locking.Route)  { l.Note("route", state) }
func (l log) Traffic(_ territory.StretchID, d unit.Direction) { l.Note("traffic", d) }
func (l log) Energy(_ territory.StretchID, energy string)     { l.Note("energy", energy) }
func (l log) Stick(_ territory.SignalID, up bool)             { l.Note("stick", up) }
func (l log) Lights(id territory.SignalID, _ string, failed bool) {
	l.Note("lights", l.T.Signals[id].Name, failed)
}
func (l log) Hand(_ territory.SwitchID, on bool)          { l.Note("hand", on) }
func (l log) Works(_ territory.WorksID, shows string)     { l.Note("works", shows) }
func (l log) Spur(_ territory.SpurID, status spur.Status) { l.Note("spur", status) }
func (l log) Body(t *train.Train)                         { l.Note("body", t.ID) }
func (l log) Doing(_ *train.Train, doing string)          { l.Note("doing", strconv.Quote(doing)) }
func (l log) Worker(w maintenance.Worker)                 { l.Note("worker", w.Party, strconv.Quote(w.Doing)) }

func setUp() (*fake, *recorder.Recorder) {
	f := &fake{Rig: rig.New("waynoka-canadian")}
	return f, recorder.New(f.T, f.Plant, f.Fleet, f, log{f.Rig})
}

func TestLockingIsLookedAtOnlyNearAChange(t *testing.T) {
	f, r := setUp()
	f.Clear("Gage.W", territory.Normal, unit.East)
	r.ChangedAt(f.T.ControlPoints[f.Column("Curtis.E")].At)
	r.Record()
	f.WantNotes(t)
	for _, want := range [][]string{{fmt.Sprint("route ", locking.Cleared), "traffic east"}, nil} {
		r.ChangedAt(f.T.ControlPoints[f.Column("Gage.W")].At)
		r.Record()
		f.WantNotes(t, want...)
	}
}

func TestADarkSignalIsToldFromASoundOne(t *testing.T) {
	f, r := setUp()
	f.Fail("lamp-top", failure.Target{Of: int32(f.Signal("80RA"))})
	r.ChangedEverywhere()
	r.Record()
	f.Faults.Mend(func(*failure.Fault) bool { return true })
	r.ChangedEverywhere()
	r.Record()
	f.WantNotes(t, "lights 80RA true", "lights 80RA false")
}

func TestTrainsAndWorkersAreLoggedWhenTheyChange(t *testing.T) {
	f, r := setUp()
	f.Place("A", "80RA", 500, 0)
	f.doing, f.workers = "stalled", []maintenance.Worker{{Party: "Ames", Doing: "at work"}}
	r.Record()
	r.Record()
	f.WantNotes(t, "body A", `doing "stalled"`, `worker Ames "at work"`)
	f.doing, f.workers = "", nil
	r.Record()
	f.WantNotes(t, `doing ""`, `worker Ames ""`)
}
