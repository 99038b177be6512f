package training

import (
	"fmt"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func TestChanceBreaksNoRailAheadOfATrainInAWholeBlock(t *testing.T) {
	line, err := territory.Builtin("stockton-oroville")
	must(t, err)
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
	s, err := New(Setup{Scenario: EmptyScenario(line)})
	must(t, err)
	give(t, s, "train A light east before "+leaving.Name)
	if s.beyondSaving(farthest) {
		t.Errorf("a train short of %s can still be warned", leaving.Name)
	}
	give(t, s, fmt.Sprintf("signal %[1]s east; code %[1]s", line.ControlPoints[leaving.ControlPoint].Name))
	for s.Truth().Trains()[0].Head <= leaving.At && s.Now() < unit.Hour {
		s.Step()
	}
	if !s.beyondSaving(farthest) {
		t.Errorf("a train past %s can be warned no more", leaving.Name)
	}
}

func TestARunWaitsForACrewThatIsMendingItsTrain(t *testing.T) {
	const oneTrain = "trains: [{id: A, from: Canadian, to: Shattuck, on-line: {before: 56RA}}]"
	for script, jammed := range map[string]bool{"fail engine A for 13h": false, "every 1h fail engine A for 13h; fail engine A for 13h": true} {
		if _, r := work(t, Setup{Scenario: beginWith(t, oneTrain).setup.Scenario}, script); r.Deadlocked != jammed {
			t.Errorf("with %q, deadlocked is %t", script, r.Deadlocked)
		}
	}
}
