package training

import (
	"slices"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

func TestTheBellRingsForAnApproachWhileAnotherTrainIsOnTheOS(t *testing.T) {
	s := beginWith(t, "")
	give(t, s, "train A freight east before Waynoka.W.enter cars 100;signal Waynoka.W east;code Waynoka.W")
	for s.Face()[panel.Key("Waynoka.W.os", panel.LampTrack)] != panel.Lit {
		if s.Step(); s.Now() > 10*unit.Minute {
			t.Fatalf("the train never reached the OS: %v", s.Truth().Trains())
		}
	}
	s.Drain()
	give(t, s, "train B light west before Waynoka.W.leave;skip 15s")
	rang := slices.DeleteFunc(s.Drain().Events, func(e Event) bool { return e.Kind != EventBell })
	if len(rang) != 1 || rang[0].Subject != "Waynoka.main" {
		t.Errorf("the bell rang for %v, want only Waynoka.main", rang)
	}
}
