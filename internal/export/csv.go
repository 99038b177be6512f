package export

import (
	"bytes"
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/training/review"
)

// byteOrderMark is how a spreadsheet knows that a file is UTF-8.
const byteOrderMark = "\ufeff"

var (
	// formula finds the start of one. A spreadsheet that parts cells at semicolons or tabs would also see it after those.
	formula = regexp.MustCompile(`(^|[;\t\r\n])([\s\pZ"]*[=+\-@＝＋－＠])`)
	// number is one that a spreadsheet shows as it is written.
	number = regexp.MustCompile(`^-?(0|[1-9]\d{0,10})(\.\d{0,5}[1-9])?$`)
	// recast is what a spreadsheet may take for a number, a date, a time or a truth: 010, 2-43, 5035E-2, MAR1 or 7AM.
	// It admits no quotation mark, so that nothing can break out of the string that it is put in.
	recast = regexp.MustCompile(`(?i)^(true|false|(\d|[-./:%$() ]|,\d|\de-?\d|\d ?[ap]m|\d,? [ap]\b|` + month + `(-?\d|[ .]+\d+(, \d)?)|\d[- ]?` + month + `)+)$`)
)

const (
	month = `(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)`
	// longestString is as long as a string in an Excel formula may be.
	longestString = 255
)

// asText keeps a spreadsheet from running a cell or changing it. What it would take for a formula gets an apostrophe, and
// what it would take for a number or a date is written ="010", which is the one form that Excel shows unaltered.
func asText(cell string) string {
	switch {
	case number.MatchString(cell):
		return cell
	case formula.MatchString(cell):
		return formula.ReplaceAllString(cell, "$1'$2")
	case len(cell) <= longestString && recast.MatchString(cell) && strings.Trim(cell, "-./:%$() ") != "":
		return `="` + cell + `"`
	}
	return cell
}

// figureColumns hold only numbers and moments of Highball's own, which are meant to be taken as such.
var figureColumns = []string{"entered", "left", "arrived", "departed", "from", "until", "milepost", "miles_from_last", "cars", "tons"}

// writeCSV takes the header as its first row.
func writeCSV(rows [][]string) ([]byte, error) {
	for i, column := range rows[0] {
		if slices.Contains(figureColumns, column) {
			continue
		}
		for _, row := range rows[1:] {
			row[i] = asText(row[i])
		}
	}
	file := bytes.NewBufferString(byteOrderMark)
	w := csv.NewWriter(file)
	w.UseCRLF = true
	err := w.WriteAll(rows)
	return file.Bytes(), err
}

// dated writes a moment so that a spreadsheet takes it for a date and a time.
func dated(m review.Moment) string {
	if m.IsZero() {
		return ""
	}
	return m.Clock.Format(time.DateTime)
}

type osRecord struct {
	Train        string        `json:"train"`
	ControlPoint string        `json:"control_point"`
	Direction    string        `json:"direction"`
	Track        string        `json:"track"`
	Entered      review.Moment `json:"entered"`
	Left         review.Moment `json:"left"`
}

func osRecords(s *review.Shift) []osRecord {
	records := make([]osRecord, len(s.OS))
	for i, os := range s.OS {
		records[i] = osRecord{
			os.Train, s.Setup.Scenario.Territory.ControlPoints[os.ControlPoint].Name, os.Direction.String(), os.Track,
			s.Moment(os.Entered), s.Moment(os.Left),
		}
	}
	return records
}

func osCSV(records []osRecord) ([]byte, error) {
	rows := [][]string{{"train", "control_point", "direction", "track", "entered", "left"}}
	for _, r := range records {
		rows = append(rows, []string{r.Train, r.ControlPoint, r.Direction, r.Track, dated(r.Entered), dated(r.Left)})
	}
	return writeCSV(rows)
}

// sheetCSV writes one table, so that it can be sorted and filtered. The first column says what each row is.
func sheetCSV(sheet *review.Sheet) ([]byte, error) {
	columns := []string{
		"record", "train", "direction", "station", "arrived", "departed", "track", "met", "office_call", "milepost", "miles_from_last",
		"class", "engine", "cars", "tons", "engineman", "conductor", "name", "from", "until", "text",
	}
	rows := [][]string{columns}
	type cells = map[string]string
	add := func(record string, c cells) {
		row := []string{record}
		for _, column := range columns[1:] {
			row = append(row, c[column])
		}
		rows = append(rows, row)
	}
	tenths := func(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }
	add("timetable", cells{"name": sheet.Railroad, "station": sheet.Office, "from": dated(sheet.From), "until": dated(sheet.Until), "text": sheet.Timetable})
	for _, turn := range sheet.Dispatchers {
		add("dispatcher", cells{"name": turn.Name, "from": dated(turn.From), "until": dated(turn.Until), "text": turn.Stations})
	}
	for _, w := range sheet.Weather {
		add("weather", cells{"from": dated(w.When), "text": w.Report})
	}
	for _, s := range sheet.Stations {
		add("station", cells{"station": s.Name, "office_call": s.Call, "milepost": tenths(s.Milepost), "miles_from_last": tenths(s.Miles)})
	}
	for _, t := range sheet.Trains {
		run := t.From + " to " + t.To
		if t.Annulled {
			run += ", annulled"
		}
		add("train", cells{
			"train": t.ID, "direction": t.Direction, "class": string(t.Class), "engine": t.Engine, "cars": strconv.Itoa(t.Cars),
			"tons": strconv.Itoa(int(t.Tons)), "from": dated(t.Called), "until": dated(t.Finished), "text": run,
		})
		for _, c := range t.Crews {
			add("crew", cells{"train": t.ID, "engineman": c.Engineman, "conductor": c.Conductor, "from": dated(c.OnDuty), "until": dated(c.OffDuty)})
		}
		for i := range t.Times {
			if t.Direction == "east" {
				i = len(t.Times) - 1 - i
			}
			if p := t.Times[i]; !p.Arrived.IsZero() || !p.Departed.IsZero() {
				add("passing", cells{
					"train": t.ID, "direction": t.Direction, "station": p.Station, "arrived": dated(p.Arrived), "departed": dated(p.Departed),
					"track": map[bool]string{false: "main", true: "siding"}[p.Siding], "met": strings.Join(p.Met, ", "),
				})
			}
		}
	}
	for _, u := range sheet.Unusual {
		add("unusual", cells{"train": strings.Join(u.Trains, ", "), "from": dated(u.When), "text": u.What})
	}
	for _, r := range sheet.Remarks {
		add("remark", cells{"name": string(r.Seat), "from": dated(r.About), "text": r.Text})
	}
	return writeCSV(rows)
}
