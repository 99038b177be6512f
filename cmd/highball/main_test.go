package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

// asProgram makes the test binary act as highball itself, for tests that need a process to signal.
const asProgram = "TEST_AS_HIGHBALL"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	m.Run()
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func highball(t *testing.T, args ...string) (code int, out, messages string) {
	t.Helper()
	var stdout, stderr strings.Builder
	code = run(t.Context(), args, console{&stdout, &stderr})
	return code, stdout.String(), stderr.String()
}

// inFolder moves the test to a new folder that holds the files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		must(t, os.MkdirAll(filepath.Dir(name), 0o700))
		must(t, os.WriteFile(name, []byte(text), 0o600))
	}
}

func TestExitCodesAndStreams(t *testing.T) {
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	inFolder(t, map[string]string{
		"good.drill":        "territory waynoka-canadian\nexpect panel dark\n",
		"bad.drill":         "territory waynoka-canadian\nexpect switch 51 reverse\n",
		"lost.drill":        "territory ridge.yaml\n",
		"mine/line.yaml":    line.Source.Territory,
		"mine/beside.drill": "territory line.yaml\nexpect switch 51 normal\n",
		"broken.yaml":       line.Source.Territory + "\nsidings: 3\n",
		"huge.yaml":         strings.Repeat("#", maxFileBytes+1),
		"letter.txt":        "Dear sir,\n",
	})

	// An empty out or messages means that nothing may be written there.
	cases := []struct {
		args          string
		code          int
		out, messages string
	}{
		{"", exitBadUsage, "", "--help"},
		{"dispatch", exitBadUsage, "", "dispatch"},
		{"serve --port 80", exitBadUsage, "", "--port"},
		{"serve --addr=", exitBadUsage, "", "--addr"},
		{"list trains", exitBadUsage, "", "territories"},
		{"drill", exitBadUsage, "", "<file>"},
		{"verify waynoka-canadian --at Katy-Depot", exitFailed, "", `no place with "Katy-Depot" in its name`},
		{"verify mine/line.yaml --at gage-house", exitOK, "states cover 2 places; 0 unsafe", ""},
		{"--help", exitOK, "Usage: highball", ""},
		{"serve --help", exitOK, "HIGHBALL_OPEN_PRACTICE", ""},
		{"drill --help", exitOK, "Usage: highball drill", ""},
		{"version", exitOK, "highball ", ""},

		{"list territories", exitOK, "waynoka-canadian", ""},
		{"list scenarios", exitOK, "first-meet", ""},
		{"list scenarios --json", exitOK, `"id": "first-meet"`, ""},
		{"list shifts", exitFailed, "", "highball.db"},
		{"list shifts --db letter.txt", exitFailed, "", "letter.txt is not a database"},

		{"drill good.drill mine/beside.drill", exitOK, "2 passed, 0 failed\n", ""},
		{"drill bad.drill", exitFailed, "bad.drill:2", ""},
		{"drill lost.drill", exitFailed, `no territory "ridge.yaml"`, ""},
		{"drill bad.drill gone.drill good.drill", exitFailed, "1 passed, 2 failed\n", "gone.drill: "},

		{"check mine/line.yaml", exitOK, "mine/line.yaml: ", ""},
		{"check broken.yaml mine/line.yaml", exitFailed, "mine/line.yaml: ", "broken.yaml:"},
		{"check huge.yaml", exitFailed, "", "larger than the limit"},
		{"check mine", exitFailed, "", "mine: "},

		{"serve --addr 127.0.0.1:0 --db letter.txt", exitFailed, "", "letter.txt is not a database"},
		{"serve --addr 127.0.0.1:0 --db gone/highball.db", exitFailed, "", "cannot open the database gone/highball.db"},
		{"backup", exitBadUsage, "", "<file>"},
		{"backup copy.db", exitFailed, "", "cannot open the database highball.db"},
		{"backup copy.db --db letter.txt", exitFailed, "", "letter.txt is not a database"},
		{"serve --addr 127.0.0.1", exitFailed, "", "missing port"},
	}
	holds := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
	for _, c := range cases {
		code, out, messages := highball(t, strings.Fields(c.args)...)
		if code != c.code || !holds(out, c.out) || !holds(messages, c.messages) {
			t.Errorf("highball %s\ngave %d, %q and %q\nwant %d, %q and %q", c.args, code, out, messages, c.code, c.out, c.messages)
		}
	}
	if _, err := os.Stat("highball.db"); err == nil {
		t.Error("a command that failed left a database behind")
	}
}

func TestTerritoriesAreListedWestToEast(t *testing.T) {
	_, out, _ := highball(t, "list", "territories", "--json")
	var territories []struct {
		ID       string
		Miles    float64
		Stations []map[string]any
	}
	must(t, json.Unmarshal([]byte(out), &territories))
	for _, got := range territories {
		if got.ID != "waynoka-canadian" {
			continue
		}
		west := got.Stations[0]
		_, hasSidingFeet := west["siding_feet"]
		if got.Miles != 109.6 || len(got.Stations) != 18 || west["name"] != "Canadian" || west["milepost"] != 455.1 || !hasSidingFeet {
			t.Errorf("got %+v", got)
		}
		return
	}
	t.Errorf("waynoka-canadian is not in %s", out)
}
