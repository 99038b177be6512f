package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/highball/highball/store"
)

const heldTrain = `{format: 1, id: held, name: Held, territory: waynoka-canadian, script: hold X,
  trains: {id: X, from: Canadian, to: Waynoka, on-line: {before: Goodwin.W.enter}}}`

func runJSON(t *testing.T, wantCode int, args string) (report map[string]any) {
	t.Helper()
	code, out, messages := highball(t, strings.Fields("run --json "+args)...)
	if code != wantCode {
		t.Fatalf("run %s gave %d: %s", args, code, messages)
	}
	must(t, json.Unmarshal([]byte(out), &report))
	return report
}

func TestRunSaysWhatIsWrong(t *testing.T) {
	inFolder(t, map[string]string{"held.yaml": heldTrain, "letter.txt": "Dear sir,\n"})
	for args, want := range map[string]struct {
		code  int
		words string
	}{
		"nowhere":                  {exitFailed, `no scenario "nowhere"`},
		"letter.txt":               {exitFailed, "letter.txt"},
		"held.yaml":                {exitFailed, "seed 1: No train can move."},
		"march-2 --db letter.txt":  {exitFailed, "not a database"},
		"march-2 --for 0s":         {exitBadUsage, "--for must"},
		"march-2 --for soon":       {exitBadUsage, "--for"},
		"march-2 --traffic 0":      {exitBadUsage, "--traffic must"},
		"march-2 --traffic NaN":    {exitBadUsage, "--traffic must"},
		"march-2 --seeds 0":        {exitBadUsage, "--seeds must"},
		"march-2 --fail-every 10s": {exitBadUsage, "--fail-every must"},
		"march-2 --traffic 2":      {exitOK, "changes nothing"},
	} {
		if code, _, messages := highball(t, strings.Fields("run "+args)...); code != want.code || !strings.Contains(messages, want.words) {
			t.Errorf("run %s gave %d and %q; want %v", args, code, messages, want)
		}
	}

	report := runJSON(t, exitFailed, "held.yaml")
	text, err := json.Marshal(report["trains"])
	must(t, err)
	if report["deadlocked"] != true || !strings.Contains(string(text), `"arrived":null`) {
		t.Errorf("a train that never moved is reported as %v", report)
	}
}

func TestRunStoresTheSameShiftThatItWouldHaveRun(t *testing.T) {
	inFolder(t, nil)
	const args = "waynoka-canadian --for 3h --seed 4 --fail-every 1h30m"
	plain, stored := runJSON(t, exitOK, args), runJSON(t, exitOK, args+" --db runs.db")
	id, _ := stored["shift"].(string)
	if plain["shift"] != "" || id == "" || plain["digest"] != stored["digest"] {
		t.Fatalf("got shifts %q and %q, with digests %v and %v", plain["shift"], id, plain["digest"], stored["digest"])
	}
	db, err := store.OpenReadOnly(t.Context(), "runs.db")
	must(t, err)
	defer db.Close()
	record, err := db.Record(t.Context(), id)
	must(t, err)
	shift, err := db.Resume(t.Context(), id)
	must(t, err)
	if events := record.Events; !record.Ended || float64(record.Saved) != stored["simulated_seconds"] || len(record.OS) != len(shift.OS()) ||
		int64(len(record.Commands)) != shift.LastSeq() || int64(len(events)) != events[len(events)-1].Seq {
		t.Errorf("the record has %d commands, %d events and %d OS records: %+v", len(record.Commands), len(events), len(record.OS), record.Summary)
	}
}

func TestRunTotalsItsSeeds(t *testing.T) {
	var report struct {
		Totals runTotals
		Runs   []struct {
			Seed   int64
			Meets  struct{ Total int }
			Trains []struct {
				Class   string
				Minutes float64
			}
		}
	}
	_, out, _ := highball(t, "run", "waynoka-canadian", "--for=6h", "--seed=7", "--seeds=2", "--json")
	must(t, json.Unmarshal([]byte(out), &report))
	var meets, freights int
	var took float64
	for _, day := range report.Runs {
		meets += day.Meets.Total
		for _, train := range day.Trains {
			if train.Class == "freight" {
				freights, took = freights+1, took+train.Minutes
			}
		}
	}
	sum := report.Totals
	if off := sum.Freights.MeanMinutes - took/float64(freights); report.Runs[1].Seed != 8 || sum.Meets.Total != meets || sum.Freights.Count != freights || off*off > 0.01 {
		t.Errorf("the totals are %+v; want %d meets, and %d freights in %.1f minutes", sum, meets, freights, took)
	}
}
