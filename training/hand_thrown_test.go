package training

import (
	"bytes"
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

func switchesOpened(events []Event) (n int) {
	for _, e := range events {
		if string(e.Kind) == string(field.EventSwitch) && e.Value == "reverse" {
			n++
		}
	}
	return n
}

// With no OS circuits the office must still record each train at each end of each siding, on the track that it took.
func TestTheOfficeFollowsTrainsOverHandThrownSwitches(t *testing.T) {
	for seed := range int64(*days) {
		s, err := New(Setup{Scenario: builtinScenario(t, "oakland-stockton"), Seed: seed + 1, Traffic: 200, Automatic: true})
		must(t, err)
		var records []panel.OS
		opened := 0
		result, err := s.Run(func(r Records) error {
			records = append(records, r.OS...)
			opened += switchesOpened(r.Events)
			return nil
		})
		must(t, err)
		if wrong := shortfall(s, result); wrong != "" {
			t.Fatalf("seed %d: %s", seed+1, wrong)
		}
		each, sidings := map[string]int{}, 0
		for _, os := range records {
			if !s.t.HandThrown(os.ControlPoint) {
				continue
			}
			if each[os.Train]++; os.Track == "siding" {
				sidings++
			}
			if os.Left < os.Entered {
				t.Errorf("seed %d: a record ends before it begins: %+v", seed+1, os)
			}
		}
		ends := len(slices.DeleteFunc(slices.Clone(s.t.Switches), func(each territory.Switch) bool { return !each.HandThrown }))
		yard := map[string]bool{s.t.Stations[0].Name: true, s.t.Stations[len(s.t.Stations)-1].Name: true}
		for _, j := range result.Trains {
			if yard[j.From] && yard[j.To] && !j.BeganOnLine && each[j.Train] != ends {
				t.Errorf("seed %d: %s has %d records, for %d switches", seed+1, j.Train, each[j.Train], ends)
			}
		}
		if sidings != opened || opened == 0 {
			t.Errorf("seed %d: crews opened %d switches, and the office recorded %d", seed+1, opened, sidings)
		}
	}
}

func TestTheAutomaticDispatcherWorksAroundFailuresAtHandThrownSidings(t *testing.T) {
	for seed := range int64(*days) {
		for _, script := range []string{"every 90m fail any", "every 50m fail switch-left-open any; every 20m fail lamp-bottom any"} {
			s, r := work(t, Setup{Scenario: builtinScenario(t, "oakland-stockton"), Seed: seed + 1, Traffic: 150}, script)
			if wrong := shortfall(s, r); wrong != "" {
				t.Errorf("seed %d, %s: %s", seed+1, script, wrong)
			}
		}
	}
}

func TestAShiftIsRestoredInTheMiddleOfAHandThrownMeet(t *testing.T) {
	unbroken, err := New(Setup{Scenario: builtinScenario(t, "oakland-stockton"), Seed: 1, Traffic: 200, Automatic: true})
	must(t, err)
	var broken *Shift
	for range 60 {
		snapshot, err := unbroken.Snapshot()
		must(t, err)
		broken, err = Restore(unbroken.Papers(), snapshot)
		must(t, err)
		for range 3 * unit.Minute {
			unbroken.Step()
			broken.Step()
		}
		want, _ := unbroken.Snapshot()
		if got, _ := broken.Snapshot(); !bytes.Equal(got, want) {
			t.Fatalf("by %s the restored shift had gone differently", unbroken.Now())
		}
	}
	for _, os := range unbroken.OS() {
		if os.Track == "siding" {
			return
		}
	}
	t.Error("no train took a siding, which proves little")
}
