package failure

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/rig"
)

const failForm = "fail KIND [TARGET]"

type office struct {
	*rig.Railroad

	allLocal bool
}

func (o office) IsLocal(string) bool { return o.allLocal }

func injector(r *rig.Railroad, seed int64, allLocal bool) *Injector {
	return NewInjector(r.T, seed, r.Field, r.Panel, office{r, allLocal})
}

func TestWhatIsLeftToChanceDependsOnTheSeed(t *testing.T) {
	draw := func(seed int64) string {
		r := rig.New(t)
		reply, err := injector(r, seed, false).Fail(r.Args("fail KIND TARGET", "fail track-occupied any"))
		r.Must(err)
		return reply
	}
	if one := draw(1); !strings.HasPrefix(one, "Failed: track-occupied ") || one != draw(1) || one == draw(2) {
		t.Errorf("seed 1 drew %q and then %q, and seed 2 %q", one, draw(1), draw(2))
	}
}

func TestChanceLeavesATerminalAlone(t *testing.T) {
	r := rig.New(t)
	if reply, err := injector(r, 1, true).Fail(r.Args("fail KIND TARGET", "fail track-occupied any")); err == nil {
		t.Errorf("with every track a terminal's, got %q", reply)
	}
}

func TestRepairingAnyMendsEveryFailure(t *testing.T) {
	r := rig.New(t)
	in := injector(r, 1, false)
	for _, line := range []string{"fail fog", "fail track-occupied Goodwin.main"} {
		_, err := in.Fail(r.Args(failForm, line))
		r.Must(err)
	}
	before := len(r.Field.View().Faults())
	if r.Must(in.Repair(r.Args("repair KIND", "repair any"))); before != 2 || len(r.Field.View().Faults()) != 0 {
		t.Errorf("of %d failures, these are left: %+v", before, r.Field.View().Faults())
	}
}

func TestAFailureThatCannotHappenIsRefused(t *testing.T) {
	r := rig.New(t)
	for line, want := range map[string]string{
		"fail gremlins": "there is no failure", "fail any 52": "can have no target", "fail fog 52": "has no target", "fail track-occupied": "needs a target",
	} {
		if err := injector(r, 1, false).Check(r.Args(failForm, line)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
}

func TestChanceBreaksNoRailAheadOfATrainInAWholeBlock(t *testing.T) {
	r := rig.On(t, "stockton-oroville")
	line, in := r.T, injector(r, 1, false)
	var leaving territory.Signal
	var farthest territory.CircuitID
	var away unit.Feet
	for id, circuit := range line.Circuits {
		for _, over := range circuit.Signals {
			if signal := line.Signals[over]; signal.Head == territory.TwoAspect && signal.Direction == unit.East && circuit.Ends[unit.West]-signal.At > away {
				leaving, farthest, away = signal, territory.CircuitID(id), circuit.Ends[unit.West]-signal.At
			}
		}
	}
	if away < 4*unit.Mile {
		t.Fatalf("the farthest circuit from its signal is only %d ft off", away)
	}
	r.Stand("A", leaving.Name)
	if in.beyondSaving(farthest) {
		t.Errorf("a train short of %s can still be warned", leaving.Name)
	}
	column := line.ControlPoints[leaving.ControlPoint].Name
	r.Work("signal "+column+" "+line.Practice.Hand(unit.East), "code "+column)
	for r.Field.View().Trains()[0].Head <= leaving.At && r.Now() < unit.Hour {
		r.Run(1)
	}
	if !in.beyondSaving(farthest) {
		t.Errorf("a train past %s can be warned no more", leaving.Name)
	}
}
