package training

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

// junctions has every kind of plant that is not a plain siding.
const junctions = `format: 1
id: junctions
name: Junctions
railroad: santa-fe
limits: {passenger: 60, freight: 45}
stations:
  - {name: Alder, milepost: 0}
  - {name: Birch, milepost: 6, sidings: {feet: 6000}, branches: {name: Mill, end: east}}
  - {name: Cedar, milepost: 10, holding-signals: {lever: 40}}
  - {name: Dover, milepost: 15, sidings: [{feet: 18000}, {feet: 6000}, {feet: 3400}]}
  - {name: Elm, milepost: 20, wye: {name: Fort}}
  - {name: Fir, milepost: 24, division-point: true, yard: {feet: 6700}}
  - {name: Gum, milepost: 28, branches: {name: Mine, end: east}}
  - {name: Holly, milepost: 33, sidings: [{feet: 8000}, {feet: 7000}, {feet: 6000}]}
  - {name: Ivy, milepost: 39, interlocking: {prefix: I, feet: 9000}}
`

func onJunctions(trains string) (*Scenario, error) {
	return ParseScenario("day.yaml", []byte("format: 1\nid: day\nname: Day\nterritory: junctions\n"+trains),
		func(string) (*territory.Territory, error) {
			return territory.Parse("junctions.yaml", []byte(junctions))
		})
}

func TestTheAutomaticDispatcherWorksJunctionsAndYards(t *testing.T) {
	scenario, err := onJunctions(`traffic:
  - {from: Alder, to: Ivy, per-day: 7, cars: [60, 110], engines: [100, 120]}
  - {from: Ivy, to: Alder, per-day: 7, cars: [60, 110], engines: [100, 120]}
  - {from: Alder, to: Ivy, class: passenger, per-day: 2, engines: [200, 220]}
  - {from: Fir, to: Fort, class: local, per-day: 3, engines: [300, 320]}
  - {from: Fort, to: Fir, class: local, per-day: 3, engines: [300, 320]}
  - {from: Alder, to: Fort, per-day: 2, engines: [400, 420]}
  - {from: Mill, to: Alder, per-day: 2, engines: [500, 520]}
  - {from: Mill, to: Birch, class: local, per-day: 1, engines: [600, 620]}
  - {from: Birch, to: Mill, class: local, per-day: 1, engines: [600, 620]}
  - {from: Alder, to: Mine, per-day: 2, engines: [700, 720]}
  - {from: Mine, to: Cedar, class: local, per-day: 2, engines: [700, 720]}
  - {from: Dover, to: Alder, class: light, per-day: 3, engines: [800, 820]}
  - {from: Fort, to: Alder, per-day: 2, engines: [900, 920]}
`)
	must(t, err)
	for seed := range int64(*days) {
		s, err := New(Setup{Scenario: scenario, Seed: seed + 1, Automatic: true})
		must(t, err)
		used := map[string]bool{}
		r, err := s.Run(func(records Records) error {
			for _, e := range records.Events {
				if e.Kind == "tag" {
					used[e.Value] = true
				}
			}
			return nil
		})
		must(t, err)
		if wrong := shortfall(s, r); wrong != "" {
			t.Errorf("seed %d: %s", seed+1, wrong)
		}
		for tag, want := range map[string]bool{
			"Fir.main east freight": false, "Fir.main west freight": false, "Fir.yard-east east freight": true, "Fir.yard-west west freight": true,
			"Elm.Fort-east-arrival west local": true, "Elm.Fort-west-arrival east freight": true, "Gum.Mine-arrival east freight": true,
			"Birch.Mill-arrival east local": true, "Dover.siding2 west light": true,
		} {
			if used[tag] != want {
				t.Errorf("seed %d: a tag read %q: %v, want %v", seed+1, tag, used[tag], want)
			}
		}
	}
}

func TestABranchTrainMustFaceItsJunction(t *testing.T) {
	for run, want := range map[string]string{
		"from: Ivy, to: Mill":  "only eastward trains can turn off for Mill; start this one on the other side of Birch",
		"from: Mill, to: Ivy":  "a train from Mill comes onto the line westward, away from Ivy",
		"from: Fort, to: Fort": "the train starts and ends at Fort",
		"from: Fort, to: Elm":  "Elm has no siding",
		"from: Elm, to: Ivy":   "Elm has no track to hold a train",
	} {
		if _, err := onJunctions("trains: {id: A, class: light, " + run + "}"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", run, err, want)
		}
	}
}
