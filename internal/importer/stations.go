package importer

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/survey"
)

const shortestSiding, longestSiding = 1000, 50000

func stationColumns() []column {
	return []column{
		{"station", "stations name stationname place location", true},
		{"milepost", "mileposts mp mile miles mileage", true},
		{"siding_feet", "sidingft sidinglengthfeet sidinglengthft sidinglengthinfeet sidinginfeet sidingcapacityfeet sidingcapacityft " +
			"siding sidings sidinglength feet", false},
		{"siding_cars", "sidinglengthcars sidinglengthincars sidingincars sidingcapacity sidingcapacitycars sidingcapacityincars " +
			"capacity carcapacity capacitycars cars", false},
		{"elevation_feet", "elevation elevationft elevationinfeet elev elevft elevfeet altitude altitudeft altitudefeet", false},
		{"water", "", false},
	}
}

// Stations turns a CSV, TSV or xlsx file of stations into a territory file. The error has a line for each problem.
func Stations(filename string, data []byte, o Options) ([]byte, error) {
	railroad := strings.ToLower(territory.Hyphenated(cmp.Or(o.Railroad, "santa-fe")))
	practice, err := territory.BuiltinPractice(railroad)
	if err != nil {
		return nil, err
	}
	t, err := readTable(filename, data, o.Sheet, stationColumns())
	if err != nil {
		return nil, err
	}
	if !t.has("siding_feet") && !t.has("siding_cars") {
		t.fail(t.header.number, "the header has no column for siding_feet or siding_cars; add one, with 0 where there is no siding")
	}
	t.learnMarks("milepost", "siding_feet", "siding_cars", "elevation_feet")
	items := make([][]string, len(t.rows))
	for i, r := range t.rows {
		items[i] = t.station(r, i == 0 || i == len(t.rows)-1, practice.CarLength)
	}
	// Every station's place depends on the others', so a line with one missing cannot be judged.
	if err := t.err(); err != nil {
		return nil, err
	}

	name := cmp.Or(tidy(o.Name), t.need(t.rows[0], "station")+" – "+t.need(t.rows[len(t.rows)-1], "station"))
	var d draft
	d.add("format: 1")
	d.add("id: %s", scalar(cmp.Or(o.ID, idFor(name))))
	d.add("name: %s", scalar(name))
	d.add("railroad: %s # its practice places the signals, numbers the levers and cuts the code line", railroad)
	d.add("limits: {passenger: %d, freight: %d}", cmp.Or(o.PassengerMPH, 60), cmp.Or(o.FreightMPH, 45))
	d.add("")
	d.add("stations: # west to east; the first and last are yards")
	for i, r := range t.rows {
		d.addItem(r, items[i])
	}
	_, remarks := survey.Territory(filename, d.text())
	return d.finish(t, remarks, o)
}

func (t *table) station(r row, yard bool, car unit.Feet) []string {
	name := t.need(r, "station")
	pairs := []string{"name: " + scalar(name)}
	if t.text(r, "milepost") == "" {
		t.fail(r.number, "%q has no milepost; fill it in, or take the row out", name)
	}
	miles, _ := t.number(r, "milepost", measure{most: 9999, units: []string{"mi", "mile", "miles"}})
	pairs = append(pairs, "milepost: "+strconv.FormatFloat(math.Round(miles*1000)/1000, 'f', -1, 64))
	if height, ok := t.number(r, "elevation_feet", measure{least: -1000, most: 15000, units: feetUnits()}); ok {
		pairs = append(pairs, fmt.Sprint("elevation: ", int(math.Round(height))))
	}
	feet, water := t.siding(r, car), t.ticked(r, "water")
	if yard {
		if feet > 0 {
			t.notes = append(t.notes, name+" is a yard, which holds any train, so its siding's length is not used.")
		}
		return pairs
	}
	if water {
		pairs = append(pairs, "water: true")
	}
	if feet > 0 {
		pairs = append(pairs, fmt.Sprintf("sidings: {feet: %d}", feet))
	}
	return pairs
}

func feetUnits() []string { return []string{"ft", "feet", "'", "’", "′"} }

// siding returns the length of a station's siding, or 0. A unit in the cell overrules the one in the heading.
func (t *table) siding(r row, car unit.Feet) int {
	for _, name := range []string{"siding_feet", "siding_cars"} {
		text := strings.ToLower(t.text(r, name))
		parts := figure.FindStringSubmatch(text)
		if text == "" || text == "no" || parts != nil && strings.Trim(parts[1], "0.,") == "" {
			continue
		}
		suffix := ""
		if parts != nil {
			suffix = parts[2]
		}
		if suffix == "cars" || suffix == "" && name == "siding_cars" {
			each := float64(car)
			cars, _ := t.number(r, name, measure{math.Ceil(shortestSiding / each), math.Floor(longestSiding / each), true, []string{"cars"}})
			return int(cars * each)
		}
		if n, err := strconv.Atoi(text); err == nil && n > 0 && n < shortestSiding {
			t.fail(r.number, "a siding of %d ft is under the least of %d; if that is cars, write \"%d cars\", or head the column siding_cars", n, shortestSiding, n)
			return 0
		}
		feet, _ := t.number(r, name, measure{least: shortestSiding, most: longestSiding, units: feetUnits()})
		return int(math.Round(feet))
	}
	return 0
}
