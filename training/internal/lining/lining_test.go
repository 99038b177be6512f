package lining_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/rig"
)

func wanted(r *rig.Railroad, switchNotch, signalNotch string) lining.Lining {
	return r.Machine().After("Goodwin.W", nil).With("switch", switchNotch).With("signal", signalNotch)
}

func TestTakingEachPieceOfAdviceCodesTheColumn(t *testing.T) {
	r := rig.New(t)
	r.Work("block 52")
	l := wanted(r, "R", "R")
	for _, want := range []string{"unblock Goodwin.W", "switch Goodwin.W R", "signal Goodwin.W R", "code Goodwin.W"} {
		if a := l.Send(); a.Command != want {
			t.Fatalf("got %+v, want %q", a, want)
		}
		r.Work(want)
	}
	if a, blocked := l.Obstacle(); !l.Levered() || !blocked || a.Command != "" {
		t.Errorf("with the code on the line, the advice is %+v", a)
	}
}

func TestAClearSignalIsInTheWayOfItsSwitch(t *testing.T) {
	r := rig.New(t)
	r.Work("signal 52 R", "code 52")
	r.Run(unit.Minute)
	if a, blocked := wanted(r, "R", "R").Obstacle(); !blocked || a.Command != "signal Goodwin.W N" || !strings.Contains(a.Remedy, "52R is in the way") {
		t.Errorf("got %+v", a)
	}
}

func TestACrewIsAskedBeforeItsSignalIsTakenAway(t *testing.T) {
	r := rig.New(t)
	r.Work("signal 52 R", "code 52")
	r.Run(unit.Minute)
	r.Stand("A", "52R")
	r.Run(5)
	stop := wanted(r, "", "")
	if a := stop.Send(); a.Command != "ask A" {
		t.Errorf("before the crew is asked, got %+v", a)
	}
	if r.CannotStop = "52R"; !strings.Contains(stop.Send().Remedy, "too close to stop") {
		t.Errorf("when it cannot stop, got %+v", stop.Send())
	}
	if r.CanStop = "A"; stop.Send().Command != "signal Goodwin.W N" {
		t.Errorf("when it can stop, got %+v", stop.Send())
	}
}
