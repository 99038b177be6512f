package cutoff

import (
	"cmp"
	"slices"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

func TestTheRecordGivesThePanelsOSRecordsAtAnyMoment(t *testing.T) {
	for _, id := range territory.IDs() {
		t.Run(id, func(t *testing.T) {
			scenario, err := training.BuiltinScenario(id)
			if err != nil {
				t.Fatal(err)
			}
			shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Automatic: true})
			if err != nil {
				t.Fatal(err)
			}
			var record training.Records
			open := 0
			for shift.Now() < 3*unit.Hour {
				for range 59 {
					shift.Step()
				}
				made := shift.Drain()
				record.Events, record.OS = append(record.Events, made.Events...), append(record.OS, made.OS...)
				got, want := byTrain(OS(scenario.Territory, record)), byTrain(shift.OS())
				if !slices.Equal(got, want) {
					t.Fatalf("at second %d the records are\n%v\nwant\n%v", shift.Now(), got, want)
				}
				open += len(want) - len(record.OS)
			}
			if open == 0 {
				t.Error("no train was on an OS at any moment tried")
			}
		})
	}
}

func byTrain(records []panel.OS) []panel.OS {
	slices.SortStableFunc(records, func(a, b panel.OS) int {
		return cmp.Or(cmp.Compare(a.Entered, b.Entered), cmp.Compare(a.Train, b.Train))
	})
	return records
}
