package field_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

var (
	word       = regexp.MustCompile(`[\w.-]+|\s+|.`)
	placedLine = regexp.MustCompile(`^mangled\.yaml:\d+:\d+: \S`)
)

// mangle damages a word or two of a territory's stations and track.
func mangle(t *rapid.T, text string) string {
	head, body, _ := strings.Cut(text, "limits:")
	words := word.FindAllString(body, -1)
	for range rapid.IntRange(1, 2).Draw(t, "edits") {
		// Rapid favors small numbers; the multiplier spreads them over the file.
		i := rapid.IntRange(0, 9999).Draw(t, "at") * 7919 % len(words)
		if n, err := strconv.ParseFloat(words[i], 64); err == nil {
			words[i] = strconv.FormatFloat(n+rapid.SampledFrom([]float64{2, -2, 0.3, -0.3, 1, 5000, -n, -2 * n}).Draw(t, "by"), 'f', 2, 64)
			continue
		}
		words[i] = rapid.SampledFrom(slices.Concat(strings.Fields(`[ ] { } : , - ? | > &a *a !x " ' # ~ --- [] {} 1e99`),
			[]string{"", "\n", "\t", "\x00", "\xff"}, words)).Draw(t, "with")
	}
	return head + "limits:" + strings.Join(words, "")
}

func TestMangledTerritoryIsRefusedOrRuns(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mangled, err := territory.Parse("mangled.yaml", []byte(mangle(t, line.Source.Territory)))
		if err != nil {
			for problem := range strings.Lines(err.Error()) {
				if !placedLine.MatchString(problem) {
					t.Fatalf("%q has no place", problem)
				}
			}
			return
		}
		r, arrived := &railroad{Field: field.New(mangled)}, false
		r.hear = func(e field.Event) { arrived = arrived || e.Value == field.TrainArrived }
		for i := range mangled.ControlPoints {
			if !mangled.ControlPoints[i].Local() {
				r.Send(code.Control{ControlPoint: territory.ControlPointID(i), Signal: unit.East})
			}
		}
		r.run(10 * unit.Minute)
		r.Offer(field.Consist{ID: "X", Class: unit.Light}, 0, unit.East)
		for !arrived && r.now < 5*unit.Day {
			r.run(unit.Hour)
		}
		if !arrived {
			t.Fatalf("an engine did not get over the line: %v", r.View().Trains())
		}
	})
}
