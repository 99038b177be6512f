package meet_test

import (
	"testing"

	"github.com/highball/highball/field/internal/meet"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type fake struct{ *rig.Rig }

func (f fake) Met(m meet.Meeting) {
	f.Note(m.Trains[unit.East], m.Trains[unit.West], f.T.Stations[m.Station].Name, "stopped", m.Stopped)
}

func TestAMeetIsToldOnceBothTrainsHaveLeft(t *testing.T) {
	f := fake{rig.New("waynoka-canadian")}
	watch := meet.New(f.T, f.Fleet, f)
	f.Place("A", "76R", 2000, 20)
	f.Place("B", "80L", 2000, 20)
	f.Clear("Gage.W", territory.Reverse, unit.East)
	f.Clear("Gage.E", territory.Normal, unit.West)
	f.Run(15*unit.Minute, watch.Step)
	f.Clear("Gage.W", territory.Normal, unit.West)
	f.Run(5*unit.Minute, watch.Step)
	f.WantNotes(t)
	f.Clear("Gage.E", territory.Reverse, unit.East)
	f.Run(5*unit.Minute, watch.Step)
	f.WantNotes(t, "A B Gage stopped true")
}
