package main

import (
	"strings"
	"testing"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

func TestExportWritesEachFormat(t *testing.T) {
	inFolder(t, nil)
	scenario, err := training.BuiltinScenario("first-meet")
	must(t, err)
	shift, err := training.New(training.Setup{Scenario: scenario, Automatic: true})
	must(t, err)
	_, err = shift.Do(training.Instructor, "skip 20m")
	must(t, err)
	db, err := store.Open(t.Context(), "highball.db")
	must(t, err)
	id, err := db.Create(t.Context(), shift, "Zoë 😀")
	must(t, err)
	must(t, db.Close())

	for _, c := range []struct {
		flags string
		code  int
		want  string
	}{
		{"--what sheet --format csv", exitOK, "passing,5035E,east,Goodwin,1947-03-11 09:"},
		{"--what sheet --format json", exitOK, `"name": "Automatic dispatcher"`},
		{"--what sheet --format pdf", exitOK, "/MediaBox [0 0 792.00 612.00]"},
		{"--what os --format csv", exitOK, "23,Goodwin.E,west,"},
		{"--what os --format json", exitOK, `"control_point": "Goodwin.W"`},
		{"--what graph --format svg", exitOK, `data-train="5035E"`},
		{"--what graph --format pdf", exitOK, "/FontFile2"},
		{"--what debrief --format json", exitOK, `"score": 100`},
		{"--what debrief --format pdf --paper a4", exitOK, "/MediaBox [0 0 595.28 841.89]"},
		{"--what os --format svg", exitBadUsage, "use csv or json"},
		{"--what os --format csv -o highball.db", exitFailed, "the database itself"},
	} {
		code, out, messages := highball(t, append([]string{"export", id}, strings.Fields(c.flags)...)...)
		if code != c.code || !strings.Contains(out+messages, c.want) {
			t.Errorf("%s gave %d and no %q: %.200s %s", c.flags, code, c.want, out, messages)
		}
	}
	if code, _, messages := highball(t, "export", "nope", "--what=os", "--format=csv"); code != exitFailed || !strings.Contains(messages, `no shift "nope"`) {
		t.Errorf("an unknown shift gave %d: %s", code, messages)
	}
}
