package survey_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/training"
)

var (
	firstSeed = flag.Int("from", 1, "the seed of the first generated territory")
	generated = flag.Int("territories", 40, "how many territories to generate and work")
)

// railroad is a generated territory file, with a scenario file for it.
type railroad struct{ territory, scenario string }

// between draws evenly, where rapid alone would favor the small.
func between(t *rapid.T, least, most int) int {
	n := 0
	for range 20 {
		if n *= 2; rapid.Bool().Draw(t, "bit") {
			n++
		}
	}
	return least + n%(most-least+1)
}

func oneOf[T any](t *rapid.T, choices ...T) T { return choices[between(t, 0, len(choices)-1)] }

func drawRailroad(t *rapid.T) railroad {
	var line, day strings.Builder
	freight := between(t, 15, 60)
	fmt.Fprintf(&line, "format: 1\nid: made\nname: Made\nrailroad: %s\nlimits: {passenger: %d, freight: %d}\nwhole-blocks: %t\n%sstations:\n",
		oneOf(t, "santa-fe", "southern-pacific", "frisco", "western-pacific"), freight+between(t, 0, 35), freight,
		between(t, 0, 4) == 0, oneOf(t, "", "", "coded-track: stays\n", "coded-track: resets\n"))
	// Mileposts are in hundredths, and grades in feet to the mile.
	stations, rising, steepest := between(t, 2, 9), oneOf(t, 1, -1), oneOf(t, 0, 25, 50, 110)
	milepost, elevation, sidingOdds := 50000, 5000, oneOf(t, 0, 5, 8, 8, 10)
	ends := []int{0, stations - 1}
	for i := range stations {
		fmt.Fprintf(&line, "  - {name: S%d, milepost: %.2f, elevation: %d", i, float64(milepost)/100, elevation)
		if i > 0 && i < stations-1 && between(t, 1, 10) <= sidingOdds {
			feet := oneOf(t, between(t, 1000, 3000), between(t, 3000, 7000), between(t, 5000, 14000))
			second := oneOf(t, "", "", "", "", fmt.Sprintf(", {feet: %d}", max(1000, feet*2/3)))
			fmt.Fprintf(&line, ", water: %t, sidings: [{feet: %d}%s]", between(t, 0, 3) == 0, feet, second)
			ends = append(ends, i)
		}
		line.WriteString("}\n")
		gap := oneOf(t, between(t, 80, 250), between(t, 250, 800), between(t, 250, 800), between(t, 800, 1600))
		milepost, elevation = milepost+rising*gap, elevation+between(t, -steepest, steepest)*gap/100
	}

	day.WriteString("format: 1\nid: day\nname: Day\nterritory: made.yaml\ntrains:\n")
	for i := range between(t, 1, 4) {
		from := between(t, 0, len(ends)-1)
		to := (from + between(t, 1, len(ends)-1)) % len(ends)
		fmt.Fprintf(&day, "  - {id: %d, from: S%d, to: S%d, ready: \"%02d:%02d\", class: %s}\n", i+1, ends[from], ends[to],
			between(t, 8, 13), between(t, 0, 59), oneOf(t, "passenger, cars: 8", "local, cars: 12", "light"))
	}
	day.WriteString("traffic:\n")
	for i := range 2 {
		cars := between(t, 25, 110)
		fmt.Fprintf(&day, "  - {from: S%d, to: S%d, per-day: %d, cars: [20, %d], tons: [800, %d], engines: [100, 199]}\n",
			ends[i], ends[1-i], between(t, 2, 9), cars, cars*between(t, 35, 60))
	}
	return railroad{line.String(), day.String()}
}

// workDay has the automatic dispatcher work a scenario, and says what went wrong, if anything.
func workDay(scenario *training.Scenario, seed int64) string {
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: seed, Automatic: true})
	if err != nil {
		return err.Error()
	}
	result, err := shift.Run(func(training.Records) error { return nil })
	if err != nil {
		return err.Error()
	}
	if result.Violations > 0 {
		return fmt.Sprint("the monitor found ", shift.Truth().Violations())
	}
	for _, j := range result.Trains {
		if j.Arrived == training.Never {
			reason, _ := shift.Ended()
			return fmt.Sprintf("%s did not arrive: %s", j.Train, reason)
		}
	}
	return ""
}

func TestWhateverPassesRuns(t *testing.T) {
	worked := 0
	for seed := *firstSeed; seed < *firstSeed+*generated; seed++ {
		files := rapid.Custom(drawRailroad).Example(seed)
		line, warnings := survey.Territory("made.yaml", []byte(files.territory))
		if line == nil {
			continue
		}
		scenario, more := survey.Scenario("day.yaml", []byte(files.scenario), func(string) (*territory.Territory, error) { return line, nil })
		if scenario == nil {
			continue
		}
		worked++
		if wrong := workDay(scenario, 1); wrong != "" {
			t.Errorf("seed %d: %s\nwarnings: %v\n%s---\n%s", seed, wrong, append(warnings, more...), files.territory, files.scenario)
		}
	}
	t.Logf("%d of %d passed the check, and were worked", worked, *generated)
	if worked < *generated/2 {
		t.Error("too few passed for the test to mean much")
	}
}
