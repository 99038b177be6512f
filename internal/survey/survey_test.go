package survey_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/training"
)

const hill = `format: 1
id: hill
name: Hill
railroad: santa-fe
limits: {passenger: 60, freight: 45}
stations:
  - {name: Foot, milepost: 0, elevation: 100}
  - {name: Bench, milepost: 8, elevation: 100, sidings: {feet: 5000}}
  - {name: Notch, milepost: 16, elevation: 730, sidings: {feet: 4500}}
  - {name: Top, milepost: 24, elevation: 730}
`

const heading = "format: 1\nid: day\nname: Day\nterritory: hill\n"

func finder(text string) training.TerritoryFinder {
	return func(string) (*territory.Territory, error) { return territory.Parse("hill.yaml", []byte(text)) }
}

// expect compares remarks with the beginnings that are wanted of them, each after its line.
func expect(t *testing.T, remarks []survey.Remark, want ...string) {
	t.Helper()
	same := len(remarks) == len(want)
	var got []string
	for i, r := range remarks {
		got = append(got, fmt.Sprintf("%d %s%s", r.Line, map[bool]string{true: "warning: "}[r.Warning], r.Text))
		same = same && i < len(want) && strings.HasPrefix(got[i], want[i]) && strings.Contains(r.Text, "; ")
	}
	if !same {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestEveryProblemOfATerritoryAtOnce(t *testing.T) {
	bad := strings.NewReplacer("id: hill", "id: My Hill", "freight: 45", "freight: fast", "milepost: 8", "milepost: eight", "4500", "45").Replace(hill)
	_, remarks := survey.Territory("f", []byte(bad+"color: red\nengines: {local: GP7}\nspeed-zones: {from: 1, to: 2}\n"))
	expect(t, remarks, `2 the id "My Hill"`, `5 freight cannot be "fast"`, `8 milepost cannot be "eight"`, `9 feet cannot be "45"`,
		`11 "color" is not a key`, `12 the Atchison, Topeka & Santa Fe has no engine "GP7"`, "13 the speed zone has no limit")

	_, remarks = survey.Territory("f", []byte(hill+"color: red\noffice: Attic\n"))
	expect(t, remarks, `11 "color" is not a key`, `12 there is no station "Attic"`)
}

func TestEveryProblemOfAScenarioAtOnce(t *testing.T) {
	_, remarks := survey.Scenario("f", []byte(heading+`date: 3/11/1947
trains:
  - {id: 1, from: Fot, to: Top, stops: Bench}
  - {id: 2, from: Top, to: Top}
  - {id: 3, from: Notch, to: Top, cars: 100}
  - {id: 4, from: Foot, to: Top, ready: 23:60}
script: fail switch-motor 99
`), finder(hill))
	expect(t, remarks, `5 the date cannot be "3/11/1947"`, `7 there is no station "Fot"`, "8 the train starts and ends at Top",
		"9 Notch has no track to hold", `10 "23:60" is not a time`, `11 there is no control point "99"`)
}

func TestADateMayBeSpelledOut(t *testing.T) {
	for _, date := range []string{"1947-03-11", "1947/3/11", "11 Mar 1947", "March 11, 1947"} {
		s, remarks := survey.Scenario("f", []byte(heading+"start: 1:05 PM\ndate: "+date), finder(hill))
		if s == nil || s.Start.Format("2006-01-02 15:04") != "1947-03-11 13:05" {
			t.Errorf("%s: %v", date, remarks)
		}
	}
}

func TestABlockShorterThanBrakingDistance(t *testing.T) {
	for change, want := range map[string][]string{
		"{feet: 5000}":                    nil,
		"{feet: 1500}":                    {"8 warning: the main track at Bench is shorter than braking distance"},
		"{feet: 1500}, short: true":       nil,
		"{feet: 5000}, intermediates: 14": {"8 warning: the block between Bench and Notch is shorter than braking distance"},
	} {
		_, remarks := survey.Territory("f", []byte(strings.Replace(hill, "{feet: 5000}", change, 1)))
		expect(t, remarks, want...)
	}
}

func TestTrainsThatWillRunBadly(t *testing.T) {
	day := []byte(heading + `trains:
  - {id: Long, from: Top, to: Foot, cars: 100, tons: 6000}
  - {id: Heavy, from: Foot, to: Top, cars: 60, tons: 4000}
traffic: {from: Top, to: Foot, per-day: 1, cars: [40, 90], engines: 1}
`)
	_, remarks := survey.Scenario("f", day, finder(hill))
	expect(t, remarks, "6 warning: Long is 5623 ft long and fits no siding on its way, the longest being 5000 ft at Bench; cut it to 88 cars",
		"7 warning: Heavy will stall with 4000 tons", "8 warning: this flow's biggest train is 5073 ft long")

	_, remarks = survey.Scenario("f", day, finder(hill+"helpers: {from: Bench, to: Notch, over-tons: 2000, engines: 1}"))
	expect(t, remarks, "6 warning: Long is", "8 warning: this flow's")

	s, remarks := survey.Scenario("f", []byte(heading+"trains: {id: 9, class: local, from: Foot, to: Top, cars: 100, tons: 15000}"),
		finder(strings.ReplaceAll(hill, "730", "1700")))
	if expect(t, remarks, "5 No. 9 will stall with 15000 tons"); s != nil {
		t.Error("a train that can never arrive was passed")
	}
}

// The warning and the simulation must agree, on each side of the tonnage that the remedy names.
func TestATrainStallsIfItIsWarnedOf(t *testing.T) {
	survey := func(tons int) (*training.Scenario, []survey.Remark) {
		return survey.Scenario("f", fmt.Appendf(nil, "%strains: {id: A, from: Foot, to: Top, cars: 70, tons: %d}", heading, tons), finder(hill))
	}
	_, remarks := survey(9000)
	_, remedy, _ := strings.Cut(remarks[0].Text, "; ")
	var most int
	if _, err := fmt.Sscanf(remedy, "cut it to %d tons", &most); err != nil {
		t.Fatal(err)
	}
	for _, tons := range []int{most, most + 200, 9000} {
		scenario, remarks := survey(tons)
		shift, err := training.New(training.Setup{Scenario: scenario, Automatic: true})
		if err != nil {
			t.Fatal(err)
		}
		stalled := false
		result, err := shift.Run(func(r training.Records) error {
			for _, e := range r.Events {
				stalled = stalled || e.Kind == training.EventTrain && e.Value == "stalled"
			}
			return nil
		})
		if err != nil || stalled != (tons > most) || stalled != (len(remarks) > 0) || result.Trains[0].Arrived == training.Never {
			t.Errorf("%d tons: stalled %t, arrived at %d, with %v, %v", tons, stalled, result.Trains[0].Arrived, remarks, err)
		}
	}
}

func TestLimits(t *testing.T) {
	_, remarks := survey.Territory("f", []byte(hill+strings.Repeat("  - {name: X, milepost: 30}\n", 397)))
	expect(t, remarks, "7 a territory has from 2 to 400 stations, and this has 401")
	_, remarks = survey.Territory("f", []byte(strings.Replace(hill, "milepost: 24", "milepost: 2001", 1)))
	expect(t, remarks, "7 the line is longer than 2000 miles")
	_, remarks = survey.Scenario("f", []byte(heading+"trains:\n"+strings.Repeat("  - {id: 1}\n", 5001)), finder(hill))
	expect(t, remarks, "6 the scenario has more than 5000 trains")
}

func TestNoBuiltInTerritoryIsWarnedOf(t *testing.T) {
	for _, id := range territory.IDs() {
		if _, remarks := survey.Territory(id, []byte(builtinTerritory(t, id).Source.Territory)); len(remarks) > 0 {
			t.Errorf("%s: %v", id, remarks)
		}
	}
}
