package survey_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/training"
)

// checkRemarks holds that a file is refused if and only if it has a problem, and that each remark has a line.
func checkRemarks(t *testing.T, refused bool, remarks []survey.Remark) {
	t.Helper()
	if refused != slices.ContainsFunc(remarks, func(r survey.Remark) bool { return !r.Warning }) {
		t.Fatalf("refused: %t, with %v", refused, remarks)
	}
	for _, r := range remarks {
		if r.Line < 1 || r.Text == "" {
			t.Fatalf("%+v", r)
		}
	}
}

func begin(t *testing.T, scenario *training.Scenario) *training.Shift {
	t.Helper()
	shift, err := training.New(training.Setup{Scenario: scenario, Automatic: true})
	if err != nil {
		t.Fatal(err)
	}
	for range 10 {
		shift.Step()
	}
	return shift
}

func builtinTerritory(tb testing.TB, id string) *territory.Territory {
	tb.Helper()
	t, err := territory.Builtin(id)
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

func FuzzTerritory(f *testing.F) {
	f.Add(hill)
	for _, id := range territory.IDs() {
		f.Add(builtinTerritory(f, id).Source.Territory)
	}
	f.Fuzz(func(t *testing.T, text string) {
		line, remarks := survey.Territory("f", []byte(text))
		if checkRemarks(t, line == nil, remarks); line == nil {
			return
		}
		if _, err := territory.Compile(line.Source); err != nil {
			t.Fatalf("a stored shift could not read it again: %v", err)
		}
		begin(t, training.EmptyScenario(line))
	})
}

func FuzzScenario(f *testing.F) {
	lines := map[string]*territory.Territory{}
	for _, id := range training.ScenarioIDs() {
		s, err := training.BuiltinScenario(id)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(s.Source)
		lines[s.Territory.ID] = s.Territory
	}
	f.Add(heading + "trains: {id: A, from: Foot, to: Notch, on-line: {before: Bench.W.enter}}\nscript: [hold A, after 5s fail any]")
	find := func(id string) (*territory.Territory, error) {
		if line := lines[id]; line != nil {
			return line, nil
		}
		return finder(hill)(id)
	}
	f.Fuzz(func(t *testing.T, text string) {
		scenario, remarks := survey.Scenario("f", []byte(text), find)
		if checkRemarks(t, scenario == nil, remarks); scenario != nil {
			begin(t, scenario)
		}
	})
}

func FuzzCommands(f *testing.F) {
	fill := strings.NewReplacer("CP", "Bench.W", "SIGNAL", "4R", "TRACK", "Bench.main", "TRAIN", "A", "DURATION", "1m", "KIND", "power",
		"STATION", "Notch", "TARGET", "4", "TIME", "08:01", "COMMAND", "code 4", " N", " 5", "[", "", "]", "")
	for _, usage := range training.Usage(training.Instructor, false) {
		words := strings.Fields(fill.Replace(usage.Line))
		for i := range words {
			words[i], _, _ = strings.Cut(words[i], "|")
		}
		f.Add(strings.Join(words, " ") + "\ncode 4")
	}
	scenario, remarks := survey.Scenario("f", []byte(heading+"trains: {id: A, from: Foot, to: Top, tons: 1000}"), finder(hill))
	if scenario == nil {
		f.Fatal(remarks)
	}
	f.Fuzz(func(t *testing.T, text string) {
		shift := begin(t, scenario)
		for line := range strings.Lines(text) {
			before := shift.LastSeq()
			if _, err := shift.Do(training.Instructor, line); err != nil && shift.LastSeq() != before {
				t.Fatalf("%q was refused, yet recorded: %v", line, err)
			}
			if shift.Step(); shift.Now() > 7200 {
				return
			}
		}
	})
}
