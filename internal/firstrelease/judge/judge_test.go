package judge

import (
	"compress/gzip"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/debriefform"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// golden is a shift that the first release worked and judged. Its records have only the kinds of event that are read.
type golden struct {
	Name, Trainee, Outcome string
	// Papers is empty if they are those of the shift before.
	Papers  []byte
	Pass    training.Pass
	Until   unit.Seconds
	Records training.Records
	Par     review.Par
	// Debrief is that release's JSON, and Failures has the titles, which were only on its page.
	Debrief  any
	Failures []string
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// The goldens cannot be made again by a later release. If this fails, undo the change that made it fail.
func TestItJudgesAsTheFirstReleaseDid(t *testing.T) {
	file, err := os.Open("testdata/judged.jsonl.gz")
	must(t, err)
	defer file.Close()
	text, err := gzip.NewReader(file)
	must(t, err)
	copier := stored.NewCopier[review.Debrief, debriefform.Debrief]()
	var setup training.Setup
	verdicts := map[review.Verdict]int{}
	for decoder := json.NewDecoder(text); decoder.More(); {
		var g golden
		must(t, decoder.Decode(&g))
		if len(g.Papers) > 0 {
			setup, err = training.Compiler(territory.Compile).ReadPapers(g.Papers)
			must(t, err)
		}
		setup.Scenario.Pass = g.Pass
		form, err := Judge(&review.Shift{Records: g.Records, Trainee: g.Trainee, Setup: setup, Until: g.Until, Outcome: g.Outcome}, &g.Par)
		must(t, err)
		debrief := review.Debrief{Comments: []review.Note{}}
		copier.Restore(&debrief, form)
		verdicts[debrief.Grade.Verdict]++

		written, err := json.Marshal(debrief)
		must(t, err)
		var got any
		must(t, json.Unmarshal(written, &got))
		requireKept(t, g.Name+": debrief", got, g.Debrief)
		if !slices.EqualFunc(debrief.Work.Failures, g.Failures, func(f review.Failure, title string) bool { return f.Title == title }) {
			t.Errorf("%s: the failures are %+v, want the titles %q", g.Name, debrief.Work.Failures, g.Failures)
		}
	}
	if len(verdicts) != 3 {
		t.Errorf("the goldens have only the verdicts %v", verdicts)
	}
	t.Log(verdicts)
}

// requireKept allows only that an object has gained fields.
func requireKept(t *testing.T, place string, got, want any) {
	t.Helper()
	switch want := want.(type) {
	case map[string]any:
		object, _ := got.(map[string]any)
		for name := range want {
			requireKept(t, place+"."+name, object[name], want[name])
		}
	case []any:
		list, isList := got.([]any)
		if !isList || len(list) != len(want) {
			t.Fatalf("%s is %v, want %v", place, got, want)
		}
		for i := range want {
			requireKept(t, fmt.Sprintf("%s[%d]", place, i), list[i], want[i])
		}
	default:
		if got != want {
			t.Errorf("%s is %v, want %v", place, got, want)
		}
	}
}
