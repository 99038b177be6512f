package importer

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

var (
	nothing = regexp.MustCompile(`(?i)^([-–—]*|n/?a|none|null|nan)$`)
	// figure parts a cell into its number and its unit.
	figure = regexp.MustCompile(`(?i)^(?:m\.?p\.? ?)?([-+]?[\d.,](?:[\d.,' ’]*\d)?(?:e[-+]?\d+)?)\.? ?([a-z]*|['’′])\.?$`)
	// pointed is a number whose decimal mark, if it has one, is a point.
	pointed     = regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([,' ’]\d{3})+)(\.\d+)?([eE][-+]?\d+)?$`)
	dayFraction = regexp.MustCompile(`^0[.,]\d+$`)
)

// text returns a cell as it is shown, or "" if it is empty or a dash.
func (t *table) text(r row, name string) string {
	i, ok := t.at[name]
	if !ok {
		return ""
	}
	if i < len(r.cells) && r.cells[i] != "" {
		if nothing.MatchString(r.cells[i]) {
			return ""
		}
		return r.cells[i]
	}
	if t.unworked[place{r.number, i}] {
		t.fail(r.number, "the %s is a formula with no result saved; type the value in", name)
	}
	return ""
}

// need is text for a cell that must be filled in.
func (t *table) need(r row, name string) string {
	if i := t.at[name]; i < len(r.cells) && strings.Trim(r.cells[i], "-–—") != "" {
		return r.cells[i]
	}
	t.fail(r.number, "the %q cell is empty; fill it in, or take the row out", t.header.cells[t.at[name]])
	return ""
}

// stored returns the number behind a worksheet's cell.
func (t *table) stored(r row, name string) (float64, bool) {
	if i, ok := t.at[name]; ok && i < len(r.stored) && i < len(r.cells) && r.stored[i] != r.cells[i] {
		n, err := strconv.ParseFloat(r.stored[i], 64)
		return n, err == nil
	}
	return 0, false
}

// readings returns what a number is if its decimal mark is a point, and if it is a comma. Either may be NaN.
func readings(digits string) (point, comma float64) {
	read := func(s string) float64 {
		n, err := strconv.ParseFloat(strings.NewReplacer(",", "", "'", "", "’", "", " ", "").Replace(s), 64)
		if err != nil || !pointed.MatchString(s) {
			return math.NaN()
		}
		return n
	}
	return read(digits), read(strings.NewReplacer(".", ",", ",", ".").Replace(digits))
}

// learnMarks looks in some columns for numbers that can be read only one way, like 7,4. They settle ones like 7,200.
func (t *table) learnMarks(names ...string) {
	for _, r := range t.rows {
		for _, name := range names {
			i, ok := t.at[name]
			if !ok || i >= len(r.cells) {
				continue
			}
			if m := figure.FindStringSubmatch(r.cells[i]); m != nil {
				point, comma := readings(m[1])
				if !math.IsNaN(point) && math.IsNaN(comma) && !strings.Contains(t.marks, ".") {
					t.marks += "."
				} else if math.IsNaN(point) && !math.IsNaN(comma) && !strings.Contains(t.marks, ",") {
					t.marks += ","
				}
			}
		}
	}
}

// measure is what a column of numbers may hold.
type measure struct {
	least, most float64
	whole       bool
	// units may follow the number.
	units []string
}

func (m measure) allows(n float64) bool {
	return n >= m.least && n <= m.most && (!m.whole || n == math.Round(n))
}

// number reads a cell, and reports whether it had a good number in it.
func (t *table) number(r row, name string, m measure) (float64, bool) {
	text := t.text(r, name)
	if text == "" {
		return 0, false
	}
	n := math.NaN()
	parts := figure.FindStringSubmatch(strings.ReplaceAll(text, "−", "-"))
	if parts != nil && (parts[2] == "" || slices.Contains(m.units, strings.ToLower(parts[2]))) {
		var sure bool
		if n, sure = t.stored(r, name); sure && m.whole {
			n = math.Round(n)
		} else if !sure {
			n, sure = t.choose(parts[1], m)
		}
		if !sure {
			t.fail(r.number, "the %s %q could have thousands or decimals; write it with no mark for thousands, and not with three decimals", name, text)
			return 0, false
		}
	}
	if !m.allows(n) {
		kind := "a number"
		if m.whole {
			kind = "a whole number"
		}
		t.fail(r.number, "the %s cannot be %q; write %s from %g to %g", name, text, kind, m.least, m.most)
		return 0, false
	}
	return n, true
}

// choose reads a number by the sheet's decimal mark. If that is not known, only one reading may make sense.
func (t *table) choose(digits string, m measure) (n float64, sure bool) {
	point, comma := readings(digits)
	switch {
	case math.IsNaN(comma), point == comma:
		return point, true
	case math.IsNaN(point), t.marks == ",":
		return comma, true
	case t.marks == ".", t.marks == "" && (t.separator == ',' || t.separator == 0), !m.allows(comma):
		return point, true
	}
	return comma, !m.allows(point)
}

// clock reads a time of day.
func (t *table) clock(r row, name string) (unit.Seconds, bool) {
	text := t.text(r, name)
	if text == "" {
		return 0, false
	}
	// A spreadsheet keeps a time as a part of a day, and writes that out if the cell has lost its format.
	part, isPart := t.stored(r, name)
	if isPart = isPart && part >= 0 && part < 1 && strings.Contains(text, ":"); !isPart && dayFraction.MatchString(text) {
		if len(text) <= len("0.25") {
			t.fail(r.number, "the time %q could be minutes past midnight or a part of a day; write it like 00:25 or 06:00", text)
			return 0, false
		}
		part, _ = strconv.ParseFloat("0."+text[2:], 64) // The pattern admits only digits.
		isPart = true
	}
	if isPart {
		return unit.Seconds(math.Round(part*float64(unit.Day))) % unit.Day, true
	}
	at, err := training.ParseTime(text)
	if err != nil {
		t.fail(r.number, "%v", err)
	}
	return at, err == nil
}

func formatClock(at unit.Seconds) string {
	return strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", at/unit.Hour, at%unit.Hour/unit.Minute, at%unit.Minute), ":00")
}

// ticked reads yes or no. An empty cell is no.
func (t *table) ticked(r row, name string) bool {
	switch text := t.text(r, name); strings.ToLower(text) {
	case "yes", "y", "true", "x", "1", "✓":
		return true
	case "", "no", "n", "false", "0":
	default:
		t.fail(r.number, "%s cannot be %q; write yes or no", name, text)
	}
	return false
}
