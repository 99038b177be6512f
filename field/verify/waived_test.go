package verify

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/drill"
)

// With each rule waived in turn the search finds an unsafe state. Where commands can make every move of the way there,
// its drill shows the same on the real railroad.
func TestEachRuleIsMissed(t *testing.T) {
	const block, crossing, spur = "block Glazier.E to Coburn.W", "interlocking Woodward.W", "spur Gage-House"
	for rule := interlocking.Rule(1); rule < interlocking.Rules; rule++ {
		id, name, drilled := "waynoka-canadian", block, true
		switch rule {
		case interlocking.DerailLocking, interlocking.WorksProving:
			name = crossing
		case interlocking.CrossingTimeLocking:
			name, drilled = crossing, false // A drill's foreign train can always stop.
		case interlocking.SpurLocking, interlocking.SpurProving:
			name, drilled = spur, false // No command works a padlock.
		case interlocking.LightOut:
			id, name, drilled = "redding-black-butte", "interlocking Redding.E", false // The drill has only the failure.
		default:
		}
		place := named(t, id, name)
		place.waived = rule
		found := place.Search()
		if found.Violation == "" {
			t.Errorf("with rule %d waived, all %d states are safe", rule, found.States)
			continue
		}
		text := []byte("territory " + id + "\n" + strings.Join(found.Drill, "\n"))
		if unsafe, err := workWaived(place.t, rule, found.Drill); !unsafe && (drilled || err != nil) {
			t.Errorf("with rule %d waived, the drill showed nothing unsafe (%v):\n%s", rule, err, text)
		}
		if err := drill.Run("found.drill", text, territory.Builtin); err != nil && strings.Contains(err.Error(), "safety monitor") {
			t.Errorf("with rule %d restored, the drill gave %v", rule, err)
		}
	}
}

// workWaived works a search's drill on the real railroad with a rule waived, and reports whether the monitor found it
// unsafe. Package drill cannot, since nothing that is exported may waive a rule.
func workWaived(line *territory.Territory, rule interlocking.Rule, lines []string) (unsafe bool, err error) {
	shift, err := training.New(training.Setup{Scenario: training.EmptyScenario(line), Seed: 1})
	if err != nil {
		return false, err
	}
	plant := reflect.ValueOf(shift.Truth()).FieldByName("f").Elem().FieldByName("plant")
	(*interlocking.Plant)(plant.UnsafePointer()).Waived = rule
	facts := training.NewBystander(shift)
	shift.Monitor()
	observe := func() {
		for _, e := range shift.Drain().Events {
			facts.See(e)
		}
		unsafe = slices.ContainsFunc(shift.Truth().Violations(), func(v field.Violation) bool { return v.Excuse == "" })
	}
	for _, text := range lines {
		left, holds := unit.Seconds(0), func() (bool, string) { return false, "" }
		verb, rest, _ := strings.Cut(text, " ")
		switch verb {
		case "#":
		case "wait":
			left, err = typed.Duration(rest)
		case "until":
			left = unit.Hour
			holds, err = facts.Fact(rest)
		default:
			_, err = shift.Do(training.Instructor, text)
		}
		for observe(); err == nil && !unsafe && left > 0; left-- {
			if done, _ := holds(); done {
				break
			}
			shift.Step()
			observe()
		}
		if err == nil && !unsafe && verb == "until" && left == 0 {
			err = fmt.Errorf("%q never came about", rest)
		}
		if err != nil || unsafe {
			break
		}
	}
	return unsafe, err
}
