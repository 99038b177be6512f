package training

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/highball/highball/field/territory"
)

func TestARenamingChangesOnlyReferences(t *testing.T) {
	const form = `briefing: [Meet 51 at Gage.]
trains:
  - {id: 9, from: %[1]s, to: Fargo, after: %[3]s, stops: [%[1]s, {station: %[1]s}]} # Gage
script:
  - when %[3]s passes %[2]s after 5m fail engine %[3]s
  - at 09:00 fail switch-motor 51
  - fail lamp %[2]s.W/normal
  - fail track-occupied %[2]s.E.block:2 for 5m
  - speak %[3]s 51 is at Gage
  - foreman Gage %[2]s.main for 5m slow 51
lesson: {steps: {done: [not train %[3]s past %[2]s.W.enter, call maintainer-%[2]s waiting], point: code 51}}
`
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	renaming := Renaming{map[string]string{"Gage": "Big Gap"}, map[string]string{"51": "7"}}
	got, err := renaming.Apply(fmt.Sprintf(form, "Gage", "gage", "No. 51"), line)
	if want := fmt.Sprintf(form, "Big Gap", "Big-Gap", "7"); err != nil || got != want {
		t.Errorf("got %v and\n%s\nwant\n%s", err, got, want)
	}
}

func TestEveryBuiltInScenarioFollowsItsStations(t *testing.T) {
	for _, id := range ScenarioIDs() {
		scenario, err := BuiltinScenario(id)
		must(t, err)
		places, source := map[string]string{}, scenario.Territory.Source.Territory
		for i, station := range scenario.Territory.Stations {
			places[station.Name] = fmt.Sprintf("Place %c%c", 'A'+i/26, 'a'+i%26)
			source = regexp.MustCompile(`([:,\[-] ?)`+regexp.QuoteMeta(station.Name)+`( *[,\]}\n#])`).ReplaceAllString(source, "${1}"+places[station.Name]+"$2")
		}
		line, err := territory.Parse(id, []byte(source))
		must(t, err)
		text, err := Renaming{Places: places}.Apply(scenario.Source, scenario.Territory)
		must(t, err)
		if _, err := ParseScenario(id, []byte(text), func(string) (*territory.Territory, error) { return line, nil }); err != nil {
			t.Error(err)
		}
	}
}
