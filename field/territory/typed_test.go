package territory

import (
	"reflect"
	"strings"
	"testing"
)

const plainlyTyped = `format: 1
id: mine
name: Mine
railroad: santa-fe
limits: {passenger: 60, freight: 45}
office: O'Brien
stations:
  - {name: Aspen, milepost: 0}
  - {name: O'Brien, milepost: 8.5, sidings: {feet: 6000}}
  - {name: Peña, milepost: 16, sidings: {feet: 6000}}
  - {name: Pena, milepost: 24, sidings: {feet: 6000}}
  - {name: St. Elmo, milepost: 32}
`

func TestATerritoryReadsWhatPeopleType(t *testing.T) {
	want, err := Parse("mine.yaml", []byte(plainlyTyped))
	if err != nil {
		t.Fatal(err)
	}
	loosely := strings.NewReplacer("santa-fe", "Santa Fe", "60,", "60 mph,", "office: O'", "office: O’", "8.5", "MP 8.5", "6000", `"6,000 ft"`)
	got, err := Parse("mine.yaml", []byte(loosely.Replace(plainlyTyped)))
	if err != nil {
		t.Fatal(err)
	}
	if got.Source = want.Source; !reflect.DeepEqual(got, want) {
		t.Error("the same territory, loosely typed, compiled to another")
	}
	for text, name := range map[string]string{"O’Brien.W": "O'Brien.W", "obrien east": "O'Brien.E", "PEÑA.W": "Peña.W", "pena.w": "Pena.W", "St Elmo W": "St.-Elmo.W"} {
		if id, err := got.FindControlPoint(text); err != nil || got.ControlPoints[id].Name != name {
			t.Errorf("%q found %d, %v; want %s", text, id, err, name)
		}
	}
	if _, err := got.FindTrack("Péna.main"); err == nil || !strings.Contains(err.Error(), "Peña.main or Pena.main") {
		t.Errorf("a name that could be two gave %v", err)
	}
}
