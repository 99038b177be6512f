package graph

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// run gives commands, which semicolons part, on an empty railroad.
func run(t *testing.T, line, commands string) *Graph {
	t.Helper()
	railroad, err := territory.Builtin(line)
	if err != nil {
		t.Fatal(err)
	}
	setup := training.Setup{Scenario: training.EmptyScenario(railroad)}
	shift, err := training.New(setup)
	if err != nil {
		t.Fatal(err)
	}
	for command := range strings.SplitSeq(commands, ";") {
		if _, err := shift.Do(training.Instructor, command); err != nil {
			t.Fatalf("%s: %v", command, err)
		}
	}
	return New(setup, shift.Drain(), shift.Now())
}

func lettered(d *Drawing, text string) bool {
	return slices.ContainsFunc(d.Shapes, func(s Shape) bool { return s.Kind == Text && s.Text == text })
}

func TestTheWorkedPartHoldsEverythingThatHappened(t *testing.T) {
	const santaFe, atGoodwin = "waynoka-canadian", "train A freight east before 56RA cars 20; skip 10m"
	for name, c := range map[string]struct {
		graph, par    *Graph
		shown, hidden []string
	}{
		"one train":         {run(t, santaFe, atGoodwin), nil, []string{"Higgins", "Goodwin", "Shattuck"}, []string{"Coburn", "Gage"}},
		"par went farther":  {run(t, santaFe, atGoodwin), run(t, santaFe, "train A freight east before 94RA cars 20; skip 10m"), []string{"Goodwin", "Fargo"}, []string{"Gerlach"}},
		"a distant failure": {run(t, santaFe, "fail power Glazier.W;"+atGoodwin), nil, []string{"Glazier", "Goodwin"}, []string{"Gage"}},
		"fog":               {run(t, santaFe, "fail fog;"+atGoodwin), nil, []string{"Goodwin"}, []string{"Gage"}},
		"no train":          {run(t, santaFe, "skip 10m"), nil, []string{"Canadian", "Waynoka"}, nil},
		"west on the right": {run(t, "dillon-swedeborg", "train A freight east before Jerome.E.leave cars 20; skip 10m"), nil, []string{"Jerome", "Franks"}, []string{"Dillon", "Swedeborg"}},
	} {
		drawing := c.graph.Draw(Options{Width: 1000, Height: 600, Worked: true, Par: c.par})
		for _, station := range slices.Concat(c.shown, c.hidden) {
			if want := slices.Contains(c.shown, station); lettered(drawing, station) != want {
				t.Errorf("%s: %s is shown: %t, want %t", name, station, !want, want)
			}
		}
	}
}

func TestATrainThatNeverMovesIsNamed(t *testing.T) {
	g := run(t, "waynoka-canadian", "train 5017E freight east before 2R cars 20; skip 8h")
	if !lettered(g.Draw(Options{Width: 1000, Height: 600}), "5017E") {
		t.Error("its line has no name")
	}
}
