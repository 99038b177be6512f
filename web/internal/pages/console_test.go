package pages

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/training"
)

// consoleWith draws the console with the same text wherever a user's own words can appear.
func consoleWith(t *testing.T, typed string) string {
	t.Helper()
	builtin, err := training.BuiltinScenario(firstScenario)
	if err != nil {
		t.Fatal(err)
	}
	s, line := *builtin, *builtin.Territory
	line.Stations, line.Stretches, line.ControlPoints = slices.Clone(line.Stations), slices.Clone(line.Stretches), slices.Clone(line.ControlPoints)
	line.Stations[1].Name, line.Stretches[1].Label, line.ControlPoints[1].Name, line.ControlPoints[1].Label = typed, typed, typed, typed
	s.Name, s.Territory = typed, &line
	return render(t, Console(ConsoleData{ShiftID: "k3v9", Trainee: typed, Setup: training.Setup{Scenario: &s}}))
}

func TestOnTheConsoleWhatUsersTypeStaysText(t *testing.T) {
	markup := consoleWith(t, `"><marquee>Peña`)
	if strings.Contains(strings.ToLower(markup), "<marquee") || !strings.Contains(markup, "&lt;marquee&gt;Peña") {
		t.Error("the console does not show the words as they were typed")
	}
}

func TestTheConsoleKeepsTheSecurityPolicyAndUsesNoIDTwice(t *testing.T) {
	markup := consoleWith(t, "plain")
	if found := regexp.MustCompile(`<style|\sstyle=|\son[a-z]+=|<script[^>]*>[^<]`).FindString(markup); found != "" {
		t.Errorf("it has %q, which the content security policy forbids", found)
	}
	for _, load := range regexp.MustCompile(`="/static/([^"]*)"`).FindAllStringSubmatch(markup, -1) {
		if _, err := fs.Stat(Static(), load[1]); err != nil {
			t.Error(err)
		}
	}
	seen := map[string]bool{}
	for _, id := range regexp.MustCompile(`\sid="([^"]*)"`).FindAllStringSubmatch(markup, -1) {
		if seen[id[1]] {
			t.Errorf("two elements have the id %q", id[1])
		}
		seen[id[1]] = true
	}
}

func TestTheConsoleOffersEveryFailure(t *testing.T) {
	markup := consoleWith(t, "plain")
	for _, f := range field.Failures() {
		kind := DeviceKind(f.Target)
		offered := regexp.MustCompile(`data-on="` + kind + `"( data-fits="[^"]*")?><input type="radio" name="kind" value="` + f.ID + `"`)
		if kind == "" || !offered.MatchString(markup) {
			t.Errorf("%s is not offered for its sort of device, %q", f.ID, f.Target)
		}
	}
}

func TestTheConsoleOffersAFailureOnlyWhereItIsTaken(t *testing.T) {
	scenario, err := training.BuiltinScenario(firstScenario)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range field.Failures() {
		if f.Target != field.OnSwitch && f.Target != field.OnControlPoint {
			continue
		}
		shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		fits, limited := fitting(scenario.Territory, f)
		for _, cp := range scenario.Territory.ControlPoints {
			_, err := shift.Do(training.Instructor, "fail "+f.ID+" "+cp.Name)
			if offered := !limited || slices.Contains(strings.Fields(fits), cp.Name); offered != (err == nil) {
				t.Errorf("%s at %s: offered is %t, and the answer is %v", f.ID, cp.Name, offered, err)
			}
		}
	}
}
