package activity_test

import (
	"testing"

	"github.com/highball/highball/field/internal/activity"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type others struct {
	spur                  string
	gang, foreign, failed bool
}

func (o others) SpurActivity(string) (what, where string)          { return o.spur, "" }
func (others) SwitchActivity(string) (what, where string)          { return "", "" }
func (o others) GangAtWork(territory.StretchID) bool               { return o.gang }
func (o others) ForeignerBars(*territory.Route) bool               { return o.foreign }
func (o others) FailedAlong(unit.Feet, []territory.CircuitID) bool { return o.failed }

func TestWhyATrainStandsAtARedSignal(t *testing.T) {
	for _, c := range []struct {
		others     others
		opposed    bool
		why, doing string
	}{
		{others{}, false, activity.Signal, "waiting at 80RA"},
		{others{gang: true}, false, activity.Gang, "waiting at 80RA"},
		{others{foreign: true}, false, activity.Foreign, "waiting at 80RA"},
		{others{failed: true}, false, activity.Failure, "waiting at 80RA"},
		{others{failed: true}, true, activity.Meet + "B", "waiting at 80RA"},
		{others{spur: "going in"}, false, activity.Work, "going in"},
	} {
		r := rig.New("waynoka-canadian")
		a, observer := r.Place("A", "80RA", 200, 0), activity.New(r.T, r.Plant, r.Line, r.Fleet, c.others)
		if c.opposed {
			r.Place("B", "80L", 500, 0)
		}
		r.Run(2 * unit.Minute)
		if !observer.NoteStanding(a) || observer.NoteStanding(a) {
			t.Errorf("%+v: the reason should change just once", c)
		}
		if why := a.Crew.Standing + a.Crew.StandingFor; why != c.why || observer.Doing(a) != c.doing {
			t.Errorf("%+v: it is %q, for %q", c, observer.Doing(a), why)
		}
	}
}
