package importer

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/typed"
)

func trainColumns(line *territory.Territory) []column {
	isPlace := func(cell string) bool { _, ok := findPlace(line, cell); return ok }
	isEngine := func(cell string) bool { _, err := line.Practice.FindEngine(cell); return err == nil }
	return append([]column{
		{
			name: "train", about: "The train's number", headings: "trains id trainid trainno trainnumber no number symbol", needed: true,
			suits: func(cell string) bool { return !strings.Contains(trainID(cell), " ") && !isProse(trainID(cell)) },
			like: func(w words) bool {
				return w.only("train trains trn no nos nr num number id symbol or name the") && len(w) > 0
			},
		},
		{
			name: "class", about: "Its class", headings: "type kind trainclass traintype",
			suits: func(cell string) bool { return classOf(cell) != "" }, like: wordedWith("class type kind service category", "engine power loco car"),
		},
		{
			name: "from", about: "Where it starts", headings: "origin fromstation", needed: true, sparedBy: 2, suits: isPlace,
			like: wordedWith("from origin originates originating start starts starting initial departs departure leaves", ""),
		},
		{
			name: "to", about: "Where it ends", headings: "destination tostation", needed: true, sparedBy: 2, suits: isPlace,
			like: wordedWith("to destination dest terminates terminating end ends final arrives arrival for", ""),
		},
		{
			name: "ready", about: "When it is ready", needed: true, sparedBy: 1, suits: isTime,
			headings: "readyat readytime time leave leaves depart departs departure departuretime dep called",
			like: wordedWith("ready time leave leaves leaving lv depart departs departing departure dep called call ordered start starts etd",
				"ar arr arrive arrives arrival arriving duty running run end"),
		},
		{name: "day", about: "Its day", suits: isDay, like: wordedWith("day date", "revised updated added entered per")},
		{
			name: "cars", about: "Its cars", headings: "carcount numberofcars", suits: isFigure,
			like: wordedWith("cars coaches", "loaded loads empty empties max maximum limit"),
		},
		{
			name: "tons", about: "Its tons", headings: "tonnage weight weighttons", suits: isFigure, unit: "tons",
			like: wordedWith("tons tonnage tonnes weight", "per rating max maximum limit lb lbs engine"),
		},
		{name: "engine", about: "Its engine", suits: isEngine, like: wordedWith("engine locomotive loco power", "helper")},
		{
			name: "stops", about: "Its stops", like: wordedWith("stops stop stopping calls", ""),
			suits: func(cell string) bool { return slices.ContainsFunc(listedStops(line, cell), isPlace) },
		},
		{name: "daily", about: "Whether it is daily", suits: isAnswer, like: wordedWith("daily", "except ex")},
	}, timedColumns(line)...)
}

// trainRow is what a row says of a train, on either side of its time. What could not be read is left out or stood in
// for, so that the rest can still be judged.
type trainRow struct {
	row           int
	before, after []string
	ready         *readiness
}

// Trains turns a CSV, TSV or xlsx file of trains into a scenario file, whose shift begins when the first is ready.
// The error has a line for each problem.
func Trains(filename string, data []byte, line *territory.Territory, o Options) (Result, error) {
	t := readTable(filename, data, o, trainColumns(line))
	if len(t.rows) == 0 {
		return t.result(nil, nil)
	}
	t.learnMarks("cars", "tons")
	t.learnDateOrder()
	var trains []trainRow
	var times []*readiness
	for _, r := range t.rows {
		train := t.train(r, line)
		if trains = append(trains, train); train.ready != nil {
			times = append(times, train.ready)
		}
	}
	t.noteDefaults()
	date := t.settleDays(times)

	judge := func(d *draft) (map[int]bool, []string) {
		_, remarks := survey.Scenario(filename, d.text(), func(string) (*territory.Territory, error) { return line, nil })
		return t.judge(d, remarks)
	}
	d := scenario(trains, date, line, o)
	faulty, warnings := judge(d)
	// No train is tried on the grades while another is wrong, so the rest are tried by themselves.
	if rest := slices.DeleteFunc(slices.Clone(trains), func(r trainRow) bool { return faulty[r.row] }); len(rest) < len(trains) && len(rest) > 0 {
		judge(scenario(rest, date, line, o))
	}
	return t.result(d.text(), warnings)
}

func scenario(trains []trainRow, date time.Time, line *territory.Territory, o Options) *draft {
	start := unit.Day - 1
	for _, r := range trains {
		if r.ready != nil {
			start = min(start, r.ready.Seconds())
		}
	}
	d := &draft{}
	d.add("format: 1")
	d.add("id: %s", scalar(cmp.Or(o.ID, idFor(cmp.Or(o.Name, line.ID+" trains")))))
	d.add("name: %s", scalar(cmp.Or(tidy(o.Name), "Trains on "+line.Name)))
	d.add("territory: %s", scalar(cmp.Or(o.Territory, line.ID)))
	if !date.IsZero() {
		d.add("date: %s", date.Format(time.DateOnly))
	}
	d.add("start: %q", formatClock(start))
	d.add("")
	d.add("trains:")
	for _, r := range trains {
		var when []string
		if r.ready != nil {
			when = append(when, fmt.Sprintf("ready: %q", formatClock(r.ready.At)))
			if later := (r.ready.Seconds() - start) / unit.Day; later > 0 {
				when = append(when, fmt.Sprintf("day: %d", later+1))
			}
		}
		d.items = append(d.items, item{r.row, slices.Concat(r.before, when, r.after)})
	}
	return d
}

var (
	// quantity is a train's number as a program writes it that took it for one.
	quantity = regexp.MustCompile(`^(\d+)[.,]0+$`)
	// madeADate is what a spreadsheet makes of a number like 2-43.
	madeADate = regexp.MustCompile(`(?i)^(\d+-)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(-\d+)?$`)
)

func trainID(cell string) string { return typed.Train(quantity.ReplaceAllString(cell, "$1")) }

func (t *table) train(r row, line *territory.Territory) trainRow {
	id := cmp.Or(trainID(t.need(r, "train")), fmt.Sprint("row-", r.number))
	if madeADate.MatchString(id) && strings.Contains(id, "-") {
		t.note(r.number, "The train %s is named as it is shown. If the spreadsheet made a date of its number, type that as text.", id)
	}
	train := trainRow{row: r.number, before: []string{"id: " + scalar(id)}}
	class, classRead := t.class(r)
	if class != "" {
		train.before = append(train.before, "class: "+string(class))
	}
	run := t.run(r, line)
	train.before = append(train.before, "from: "+scalar(run.from.name), "to: "+scalar(run.to.name))

	if column := run.readyColumn(t, r); column != "" {
		train.ready = t.readiness(r, column)
	} else if len(t.lacks()) == 0 {
		t.fail(r.number, "the train has no time at which it is ready; write one like 13:05")
	}
	if size := t.size(r); classRead {
		train.after = size
	}
	if engine := t.text(r, "engine"); engine != "" {
		train.after = append(train.after, "engine: "+scalar(engine))
	}
	if stops := t.stops(r, line, run, train.ready != nil); len(stops) > 0 {
		train.after = append(train.after, "stops: ["+strings.Join(stops, ", ")+"]")
	}
	if t.ticked(r, "daily") {
		train.after = append(train.after, "daily: true")
	}
	return train
}

// size reads the cars and the tons. It returns neither if one is wrong, since each is judged by the other.
func (t *table) size(r row) []string {
	var pairs []string
	problems := len(t.problems)
	if cars, ok := t.number(r, "cars", measure{most: 150, whole: true, units: []string{"car", "cars"}}); ok {
		pairs = append(pairs, fmt.Sprint("cars: ", int(cars)))
	}
	if tons, ok := t.number(r, "tons", measure{most: 15000, whole: true, units: []string{"t", "ton", "tons"}}); ok {
		pairs = append(pairs, fmt.Sprint("tons: ", int(tons)))
	}
	if len(t.problems) > problems {
		return nil
	}
	return pairs
}

// noteDefaults says what stands in for a cell that is empty where others in its column are not.
func (t *table) noteDefaults() {
	for _, d := range [][2]string{
		{"class", "is read as a freight"}, {"cars", "gets the usual number for its class and tons"}, {"tons", "gets the usual weight for its cars"},
	} {
		var rows []string
		for _, r := range t.rows {
			if t.text(r, d[0]) == "" {
				rows = append(rows, fmt.Sprint(r.number))
			}
		}
		if len(rows) > 0 && len(rows) < len(t.rows) {
			t.note(0, "A train with no %s %s: row %.200s.", d[0], d[1], strings.Join(rows, ", "))
		}
	}
}

// class reads a row's class, which is "" if it gives none, and reports whether it could.
func (t *table) class(r row) (unit.Class, bool) {
	text := t.text(r, "class")
	class := classOf(text)
	if text != "" && class == "" {
		t.fail(r.number, "the class cannot be %q; write freight, passenger, local or light", text)
		return "", false
	}
	if bare(text) != string(class) {
		t.note(r.number, "The class %q is read as %s.", text, class)
	}
	return class, true
}

// classOf goes by the most telling word in a cell, so that a local passenger train is a passenger train and a local
// freight is a local. It returns "" if no word tells.
func classOf(cell string) unit.Class {
	if class, err := typed.Class(cell); err == nil {
		return class
	}
	w := wordsOf(cell)
	for _, telling := range []struct {
		class unit.Class
		words string
	}{
		{unit.Passenger, "passenger psgr pass"},
		{unit.Local, "local way mixed switcher turn peddler work"},
		{unit.Freight, "freight frt fgt goods manifest drag intermodal unit coal ore grain stock reefer perishable merchandise hotshot"},
		{unit.Light, "light helper helpers"},
		{unit.Passenger, "express mail limited streamliner commuter first 1st"},
		{unit.Freight, "extra second 2nd third 3rd"},
	} {
		if w.has(telling.words) {
			return telling.class
		}
	}
	return map[string]unit.Class{"1": unit.Passenger, "p": unit.Passenger, "2": unit.Freight, "3": unit.Freight, "f": unit.Freight}[bare(cell)]
}
