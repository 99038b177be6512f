package importer

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// A count of days from firstDate up is a date. Anything less is a time that runs on past midnight.
const firstDate, lastDate = 61, 2958465

var (
	// serial is a spreadsheet's own count of days, which it writes out if a cell has lost its format.
	serial = regexp.MustCompile(`^(0[.,]\d+|\d[.,]\d{3,}|\d{5}[.,]\d+)$`)
	// stopMark is what a timetable puts before a time.
	stopMark = regexp.MustCompile(`(?i)^(?:s|f|lv|l|dep)\.? ?(\d)`)
	// figureDate has its year last, and its month either first or second.
	figureDate = regexp.MustCompile(`^(\d\d?)([-/.])(\d\d?)[-/.](\d\d|\d{4})\b`)
	shortYear  = regexp.MustCompile(`^(\d\d?[- ]\pL{3}[- ])(\d\d)$`)
)

// moment is what a cell says of when.
type moment struct {
	typed.Clock

	// date is zero unless the cell gives one.
	date time.Time
}

// readDate reads a date as a spreadsheet shows it. dayFirst settles one like 3/11/47.
func readDate(text string, dayFirst bool) (time.Time, error) {
	// Spreadsheets take a year from 30 up to be of the last century.
	whole := func(year string) string {
		switch {
		case len(year) > 2:
			return year
		case year >= "30":
			return "19" + year
		}
		return "20" + year
	}
	ordered := text
	if m := figureDate.FindStringSubmatch(text); m != nil && m[0] == text {
		month, day := m[1], m[3]
		if dayFirst {
			month, day = day, month
		}
		ordered = whole(m[4]) + "-" + month + "-" + day
	} else if m := shortYear.FindStringSubmatch(text); m != nil {
		ordered = m[1] + whole(m[2])
	}
	date, err := typed.Date(ordered)
	if err != nil {
		return date, fmt.Errorf("the date cannot be %q; write the year, month and day, like 1947-03-11", text)
	}
	return date, nil
}

// readMoment reads a time, which may have a date before it.
func readMoment(text string, dayFirst bool) (moment, error) {
	clock, err := typed.Time(stopMark.ReplaceAllString(text, "$1"))
	const longest = 60
	for i := 1; err != nil && i < min(len(text), longest); i++ {
		if text[i] != ' ' && text[i] != 'T' {
			continue
		}
		if clock, bad := typed.Time(text[i+1:]); bad == nil {
			if date, bad := readDate(strings.TrimSuffix(text[:i], ","), dayFirst); bad == nil {
				return moment{clock, date}, nil
			}
		}
	}
	return moment{Clock: clock}, err
}

func isTime(cell string) bool {
	_, err := readMoment(cell, false)
	_, err2 := readMoment(cell, true)
	return err == nil || err2 == nil || serial.MatchString(cell)
}

func isDay(cell string) bool {
	_, err := readDate(cell, false)
	_, err2 := readDate(cell, true)
	n, err3 := strconv.Atoi(strings.TrimPrefix(bare(cell), "day"))
	return err == nil || err2 == nil || err3 == nil && n <= mostDays
}

// days returns the count of days behind a worksheet's cell that is shown as a time or a date. A number that is only
// dressed up, as 915 is in 0915 or 09:15, is not one.
func (t *table) days(r row, name, shown string) (float64, bool) {
	n, ok := t.stored(r, name)
	if !ok || n < 0 || n > lastDate {
		return 0, false
	}
	plain, err := strconv.ParseFloat(strings.NewReplacer(":", "", ",", "").Replace(shown), 64)
	return n, err != nil || math.Abs(plain-n) > 0.5 || strings.Contains(shown, ":") && plain != n
}

func (t *table) momentAfter(days float64) moment {
	seconds := int64(math.Round(days * float64(unit.Day)))
	whole, at := int(seconds/int64(unit.Day)), unit.Seconds(seconds%int64(unit.Day))
	if whole < firstDate {
		return moment{Clock: typed.Clock{At: at, Days: whole, Counted: whole > 0}}
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if t.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	return moment{typed.Clock{At: at}, epoch.AddDate(0, 0, whole)}
}

// moment reads a cell of time, and reports whether it had a good one in it. Its day counts however it is shown.
func (t *table) moment(r row, name string) (moment, bool) {
	text := t.text(r, name)
	if text == "" {
		return moment{}, false
	}
	if days, ok := t.days(r, name, text); ok {
		if days != math.Floor(days) || days < firstDate || isTime(text) {
			return t.momentAfter(days), true
		}
	} else if serial.MatchString(text) {
		if len(text) <= len("0.25") {
			t.fail(r.number, "the time %q could be minutes past midnight or a part of a day; write it like 00:25 or 06:00", text)
			return moment{}, false
		}
		days, _ = strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // The pattern admits only a decimal.
		return t.momentAfter(days), true
	}
	m, err := readMoment(text, t.dayFirst)
	if err != nil {
		t.fail(r.number, "%v", err)
	}
	return m, err == nil
}

// learnDateOrder settles dates like 3/11/47 by the order that makes them all dates, and then by the one that puts them
// closer together. With nothing else to go by, the month is first unless there are periods between.
func (t *table) learnDateOrder() {
	var texts []string
	for _, r := range t.rows {
		for name, i := range t.at {
			if _, stored := t.stored(r, name); !stored && (name == "day" || isTime(r.cell(i))) && figureDate.MatchString(r.cell(i)) {
				texts = append(texts, figureDate.FindString(r.cell(i)))
			}
		}
	}
	if len(texts) == 0 {
		return
	}
	span := func(dayFirst bool) int64 {
		first, last := int64(math.MaxInt64), int64(math.MinInt64)
		for _, text := range texts {
			date, err := readDate(text, dayFirst)
			if err != nil {
				return math.MaxInt64
			}
			first, last = min(first, date.Unix()), max(last, date.Unix())
		}
		return last - first
	}
	t.dayFirst = span(true) < span(false) || span(true) == span(false) && strings.Contains(texts[0], ".")
	if t.dayFirst {
		t.note(0, "Dates are read with the day first, then the month.")
	} else {
		t.note(0, "Dates are read with the month first, then the day.")
	}
}

func formatClock(at unit.Seconds) string {
	at %= unit.Day
	return strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", at/unit.Hour, at%unit.Hour/unit.Minute, at%unit.Minute), ":00")
}
