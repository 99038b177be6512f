package importer

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/survey"
)

func trainColumns() []column {
	return []column{
		{"train", "trains id trainid trainno trainnumber no number symbol", true},
		{"class", "type kind trainclass traintype", false},
		{"from", "origin fromstation", true},
		{"to", "destination tostation", true},
		{"ready", "readyat readytime time leave leaves depart departs departure departuretime dep called", true},
		{"day", "", false},
		{"cars", "carcount numberofcars", false},
		{"tons", "tonnage weight weighttons", false},
		{"engine", "", false},
		{"stops", "", false},
		{"daily", "", false},
	}
}

// Trains turns a CSV, TSV or xlsx file of trains into a scenario file, whose shift begins when the first is ready.
// The error has a line for each problem.
func Trains(filename string, data []byte, line *territory.Territory, o Options) ([]byte, error) {
	t, err := readTable(filename, data, o.Sheet, trainColumns())
	if err != nil {
		return nil, err
	}
	t.learnMarks("cars", "tons")
	due := make([]unit.Seconds, len(t.rows))
	for i, r := range t.rows {
		if t.text(r, "ready") == "" {
			t.fail(r.number, "the train has no time at which it is ready; write one like 13:05")
		}
		due[i], _ = t.clock(r, "ready")
		if day, ok := t.number(r, "day", measure{least: 1, most: 30, whole: true}); ok {
			due[i] += unit.Seconds(day-1) * unit.Day
		}
	}
	start := slices.Min(due)

	var d draft
	d.add("format: 1")
	d.add("id: %s", scalar(cmp.Or(o.ID, idFor(cmp.Or(o.Name, line.ID+" trains")))))
	d.add("name: %s", scalar(cmp.Or(tidy(o.Name), "Trains on "+line.Name)))
	d.add("territory: %s", scalar(cmp.Or(o.Territory, line.ID)))
	d.add("start: %q", formatClock(start%unit.Day))
	d.add("")
	d.add("trains:")
	for i, r := range t.rows {
		pairs := append(t.run(r, line), fmt.Sprintf("ready: %q", formatClock(due[i]%unit.Day)))
		if later := (due[i] - start) / unit.Day; later > 0 {
			pairs = append(pairs, fmt.Sprintf("day: %d", later+1))
		}
		d.addItem(r, append(pairs, t.consist(r, line)...))
	}
	_, remarks := survey.Scenario(filename, d.text(), func(string) (*territory.Territory, error) { return line, nil })
	return d.finish(t, remarks, o)
}

// numbered is a train's number as a timetable writes it, or as a program that took it for a quantity does.
var numbered = regexp.MustCompile(`(?i)^(?:no\.? ?|#)?(\d+)(?:[.,]0+)?$`)

func (t *table) run(r row, line *territory.Territory) []string {
	pairs := []string{"id: " + scalar(numbered.ReplaceAllString(t.need(r, "train"), "$1"))}
	if class := strings.ToLower(t.text(r, "class")); class != "" {
		short := map[string]unit.Class{"psgr": unit.Passenger, "frt": unit.Freight, "wayfreight": unit.Local, "lightengine": unit.Light}
		pairs = append(pairs, "class: "+scalar(cmp.Or(string(short[bare(class)]), class)))
	}
	return append(pairs, "from: "+stationName(line, t.need(r, "from")), "to: "+stationName(line, t.need(r, "to")))
}

func (t *table) consist(r row, line *territory.Territory) []string {
	var pairs []string
	if cars, ok := t.number(r, "cars", measure{most: 150, whole: true, units: []string{"car", "cars"}}); ok {
		pairs = append(pairs, fmt.Sprint("cars: ", int(cars)))
	}
	if tons, ok := t.number(r, "tons", measure{most: 15000, whole: true, units: []string{"t", "tons"}}); ok {
		pairs = append(pairs, fmt.Sprint("tons: ", int(tons)))
	}
	if engine := t.text(r, "engine"); engine != "" {
		pairs = append(pairs, "engine: "+scalar(engine))
	}
	if stops := strings.FieldsFunc(t.text(r, "stops"), func(r rune) bool { return strings.ContainsRune(",;/", r) }); len(stops) > 0 {
		for i := range stops {
			stops[i] = stationName(line, strings.TrimSpace(stops[i]))
		}
		pairs = append(pairs, "stops: ["+strings.Join(stops, ", ")+"]")
	}
	if t.ticked(r, "daily") {
		pairs = append(pairs, "daily: true")
	}
	return pairs
}

// stationName spells a station as its territory does. One that is not there is left for the scenario's reader to refuse.
func stationName(line *territory.Territory, typed string) string {
	if id, err := line.FindStation(typed); err == nil {
		typed = line.Stations[id].Name
	}
	return scalar(typed)
}
