package importer

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
)

func stationColumns() []column {
	const otherTracks = "other house spur spurs team stock industry yard switch side"
	inCars := func(w words) bool {
		return (w.has("car cars") || w.has("capacity capy") && !w.has("ft feet") && !w.metric()) && !w.has(otherTracks)
	}
	return []column{
		{
			name: "station", about: "The station's name", headings: "stations name stationname place location", needed: true, suits: isName,
			like: wordedWith("station stations sta name names place location town point", "no number numbers code call calls sign signs type agent division "+
				"mile miles mileage milepost mp distance"),
		},
		{
			name: "milepost", about: "Its milepost", headings: "mileposts mp mile miles mileage", needed: true, suits: isFigure, unit: "miles",
			like: wordedWith("milepost mileposts mp mile miles mi mileage post distance dist "+kilometerWords,
				"between last previous next siding sidings switch hour feet ft"),
		},
		{
			name: "siding_cars", about: "Its siding, in cars", suits: isSiding, like: inCars,
			headings: "sidinglengthcars sidinglengthincars sidingincars sidingcapacity sidingcapacitycars sidingcapacityincars " +
				"capacity carcapacity capacitycars cars",
		},
		{
			name: "siding_feet", about: "Its siding, in feet", suits: isSiding, unit: "feet",
			headings: "sidingft sidinglengthfeet sidinglengthft sidinglengthinfeet sidinginfeet sidingcapacityfeet sidingcapacityft " +
				"siding sidings sidinglength feet",
			like: wordedWith("siding sidings sdg sdgs passing loop capacity capy length", otherTracks+" platform speed mph mp milepost no number"),
		},
		{
			name: "elevation_feet", about: "Its elevation", suits: isFigure, unit: "feet",
			headings: "elevation elevationft elevationinfeet elev elevft elevfeet altitude altitudeft altitudefeet",
			like:     wordedWith("elevation elevations elev altitude alt height sea", "change gain rise"),
		},
		{name: "water", about: "Whether it has water", suits: isAnswer, like: wordedWith("water", "")},
	}
}

// stationRow is a row that can be placed on the line.
type stationRow struct {
	row  int
	name string
	// anywhere holds what any station may have, and between what only one between the yards may.
	anywhere, between []string
	siding            siding
}

// Stations turns a CSV, TSV or xlsx file of stations into a territory file. The error has a line for each problem.
func Stations(filename string, data []byte, o Options) (Result, error) {
	practice, err := territory.BuiltinPractice(strings.ToLower(territory.Hyphenated(cmp.Or(o.Railroad, "santa-fe"))))
	if err != nil {
		return Result{}, err
	}
	t := readTable(filename, data, o, stationColumns())
	if len(t.rows) == 0 {
		return t.result(nil, nil)
	}
	if !t.has("siding_feet") && !t.has("siding_cars") {
		t.require("add one, with 0 where there is no siding", "siding_feet", "siding_cars")
	}
	t.learnMarks("milepost", "siding_feet", "siding_cars", "elevation_feet")
	sidings := t.sidings(practice)
	var stations []stationRow
	for i, r := range t.rows {
		if s, placed := t.station(r); placed {
			s.siding = sidings[i]
			stations = append(stations, s)
		}
	}
	if len(stations) < 2 && len(t.problems) > 0 {
		return t.result(nil, nil)
	}

	d := t.territory(stations, practice, o)
	_, remarks := survey.Territory(filename, d.text())
	faulty, warnings := t.judge(d, remarks)
	// No distance is judged while a station is out of order, so the rest are tried without it and the one before it.
	var rest []stationRow
	for i, s := range stations {
		if !faulty[s.row] && (i == len(stations)-1 || !faulty[stations[i+1].row]) {
			rest = append(rest, s)
		}
	}
	if len(rest) < len(stations) && len(rest) > 2 && len(stations) <= mostStations {
		again := t.territory(rest, practice, o)
		_, remarks = survey.Territory(filename, again.text())
		t.judge(again, remarks)
	}
	return t.result(d.text(), warnings)
}

// mostStations is as many as a territory may have.
const mostStations = 400

func (t *table) territory(stations []stationRow, practice *territory.Practice, o Options) *draft {
	name := cmp.Or(tidy(o.Name), stations[0].name+" – "+stations[len(stations)-1].name)
	d := &draft{}
	d.add("format: 1")
	d.add("id: %s", scalar(cmp.Or(o.ID, idFor(name))))
	d.add("name: %s", scalar(name))
	d.add("railroad: %s # its practice places the signals, numbers the levers and cuts the code line", practice.ID)
	d.add("limits: {passenger: %d, freight: %d}", cmp.Or(o.PassengerMPH, 60), cmp.Or(o.FreightMPH, 45))
	d.add("")
	d.add("stations: # west to east; the first and last are yards")
	for i, s := range stations {
		pairs := s.anywhere
		switch yard := i == 0 || i == len(stations)-1; {
		case yard && s.siding.feet > 0 && !s.siding.yard:
			t.note(0, "%s is a yard, which holds any train, so its siding's length is not used.", s.name)
		case yard:
		case s.siding.feet == 0:
			pairs = slices.Concat(pairs, s.between)
		default:
			pairs = slices.Concat(pairs, s.between, []string{fmt.Sprintf("sidings: {feet: %d}", s.siding.feet)})
			if s.siding.yard {
				t.note(s.row, "The yard at %s is read as a siding of %d ft. Write its length if that is wrong.", s.name, s.siding.feet)
			}
		}
		d.items = append(d.items, item{s.row, pairs})
	}
	return d
}

// station reads all of a row but its siding, and reports whether it has a place on the line.
func (t *table) station(r row) (stationRow, bool) {
	written := t.need(r, "station")
	s := stationRow{row: r.number, name: typable(written)}
	if s.name != written {
		t.note(r.number, "%q is named %s, which can be typed in a command.", written, s.name)
	}
	if t.has("milepost") && t.text(r, "milepost") == "" {
		t.fail(r.number, "%q has no milepost; fill it in, or take the row out", written)
	}
	miles, placed := t.number(r, "milepost", measure{most: 9999, units: []string{"mi", "mile", "miles"}, lettered: true})
	s.anywhere = []string{"name: " + scalar(s.name), "milepost: " + strconv.FormatFloat(math.Round(miles*1000)/1000, 'f', -1, 64)}
	if height, ok := t.number(r, "elevation_feet", measure{least: -1000, most: 15000, units: feetUnits()}); ok {
		s.anywhere = append(s.anywhere, fmt.Sprint("elevation: ", int(math.Round(height))))
	}
	if t.ticked(r, "water") {
		s.between = append(s.between, "water: true")
	}
	return s, placed && written != ""
}

var (
	joining     = regexp.MustCompile(` ?[/\\–—_+@] ?`)
	parting     = regexp.MustCompile(`[()\[\],;:#*†‡"“”!?]`)
	nameLetters = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN '’&.-]*$`)
)

// typable takes out of a name the punctuation that a station's cannot have. If that is not enough, the name is left as
// it is, to be refused in its own words.
func typable(name string) string {
	plainer := parting.ReplaceAllString(joining.ReplaceAllString(strings.ReplaceAll(name, "‘", "'"), "-"), " ")
	if plainer = strings.Join(strings.Fields(plainer), " "); nameLetters.MatchString(plainer) && !spreadsheetError.MatchString(name) {
		return plainer
	}
	return name
}

// spreadsheetError is what a formula shows when it fails.
var spreadsheetError = regexp.MustCompile(`^(#[A-Z/0]+[!?]?|Err:\d+)$`)
