package interlocking_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// gage is a plant with a signal cleared eastward into the main track at Gage.
type gage struct {
	*interlocking.Plant

	t      *territory.Territory
	west   territory.ControlPointID
	signal territory.SignalID
}

func newGage(t *testing.T) gage {
	t.Helper()
	line := rig.Must(territory.Builtin("waynoka-canadian"))
	g := gage{interlocking.New(line), line, rig.Must(line.FindControlPoint("Gage.W")), rig.Must(line.FindSignal("76R"))}
	if lost := g.control(g.west, territory.Normal, unit.East); lost != "" || !g.Signals[g.signal].Proceed() {
		t.Fatalf("the signal did not clear: %s", lost)
	}
	return g
}

// control returns why a control was lost, if it was.
func (g gage) control(at territory.ControlPointID, position territory.Position, d unit.Direction) string {
	g.Control(code.Control{ControlPoint: at, Switch: position, Signal: d})
	g.Settle()
	return g.ControlPoints[at].Lost
}

func (g gage) run(d unit.Seconds) {
	for range d {
		g.Tick()
		g.Settle()
	}
}

func wantLost(t *testing.T, lost, want string) {
	t.Helper()
	if !strings.Contains(lost, want) || want == "" && lost != "" {
		t.Errorf("the control was lost for %q, want %q", lost, want)
	}
}

func TestAClearedSignalLocksItsSwitchAndItsTrack(t *testing.T) {
	g := newGage(t)
	wantLost(t, g.control(g.west, territory.Reverse, unit.East), "signal 76R is cleared")
	wantLost(t, g.control(rig.Must(g.t.FindControlPoint("Gage.E")), territory.Normal, unit.West), "76R")
}

func TestTimeRunsOnASignalThatIsTakenAway(t *testing.T) {
	g := newGage(t)
	g.control(g.west, territory.Normal, unit.Neither)
	g.run(g.t.Signals[g.signal].TimeLock - 1)
	wantLost(t, g.control(g.west, territory.Reverse, unit.Neither), "time is running")
	g.run(1)
	if lies, closed := g.Points(g.t.ControlPoints[g.west].Switch); lies != territory.Normal || !closed {
		t.Error("the control that was lost was obeyed later")
	}
	wantLost(t, g.control(g.west, territory.Reverse, unit.Neither), "")
}

func TestATrainOnTheOSDropsTheSignalAndHoldsTheSwitch(t *testing.T) {
	g := newGage(t)
	g.Shunt(g.t.Switches[g.t.ControlPoints[g.west].Switch].Circuits[0], true)
	if g.run(5); g.Signals[g.signal].Proceed() {
		t.Error("the signal is still clear")
	}
	wantLost(t, g.control(g.west, territory.Reverse, unit.Neither), "its OS is occupied")
}

func TestAWaiverBelongsToOnePlantAndItsClones(t *testing.T) {
	waived, sound := newGage(t), newGage(t)
	waived.Waived = interlocking.SwitchLocking
	reverse := code.Control{ControlPoint: sound.west, Switch: territory.Reverse, Signal: unit.Neither}
	_, lost := waived.Try(reverse)
	wantLost(t, lost, "")
	_, lost = sound.Try(reverse)
	wantLost(t, lost, "is locked")
}
