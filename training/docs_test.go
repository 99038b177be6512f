package training

import (
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
)

func manual(t *testing.T, page string) string {
	t.Helper()
	text, err := os.ReadFile("../docs/" + page)
	must(t, err)
	return string(text)
}

func TestTheManualsTableOfFailuresIsTheFields(t *testing.T) {
	var table strings.Builder
	for _, f := range field.Failures() {
		mark := ""
		if f.WrongSide {
			mark = " †"
		}
		fmt.Fprintf(&table, "| `%s`%s | %s | %s. | %s | %s |\n", f.ID, mark, cmp.Or(f.Target, "none"), f.Cause, f.Symptom, f.Response)
	}
	if !strings.Contains(manual(t, "failures.md"), "|---|\n"+table.String()+"\n") {
		t.Errorf("the table in docs/failures.md should be:\n%s", table.String())
	}
}

func TestTheManualHasEveryCommand(t *testing.T) {
	page := manual(t, "commands.md")
	for _, usage := range Usage(Instructor, false) {
		if !strings.Contains(page, "`"+strings.ReplaceAll(usage.Line, "|", `\|`)+"`") {
			t.Errorf("docs/commands.md lacks %q", usage.Line)
		}
	}
}

func TestTheManualsScenarioRuns(t *testing.T) {
	_, rest, _ := strings.Cut(manual(t, "scenarios.md"), "```yaml")
	text, _, _ := strings.Cut(rest, "```")
	scenario, err := ParseScenario("scenarios.md", []byte(text), territory.Builtin)
	must(t, err)
	s, err := New(Setup{Scenario: scenario})
	must(t, err)
	give(t, s, "signal 52 R; code 52; skip 15m")
	if faults := s.Truth().Faults(); len(faults) < 2 || faults[0].Kind != "switch-motor" || faults[1].Kind != "track-occupied" {
		t.Errorf("its script has made %v", faults)
	}
}
