package importer

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

var (
	nothing = regexp.MustCompile(`(?i)^([-–—.…|· ]*|n/?a|none|nil|null|nan)$`)
	// figurePattern parts a cell into the letters before its number, the number, and its unit.
	figurePattern = regexp.MustCompile(`(?i)^(?:m\.? ?p\.? ?)?(?:([a-z]{1,3})[-. ]{0,2})?([-+]?[\d.,](?:[\d.,' ’]*\d)?(?:e[-+]?\d+)?)\.? ?([a-z]*|['’′])\.?$`)
	// bracketed is a negative number as accountants write it.
	bracketed = regexp.MustCompile(`^\( ?([\d.,][^()]*?) ?\)`)
	minus     = strings.NewReplacer("−", "-", "–", "-")
	// pointed is a number whose decimal mark, if it has one, is a point.
	pointed = regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([,' ’]\d{3})+)(\.\d+)?([eE][-+]?\d+)?$`)
)

// figure is a cell that holds a number, in its parts.
type figure struct{ prefix, digits, unit string }

func figureIn(text string) (figure, bool) {
	m := figurePattern.FindStringSubmatch(bracketed.ReplaceAllString(minus.Replace(width.Fold.String(text)), "-$1"))
	if m == nil || !strings.ContainsAny(m[2], "0123456789") {
		return figure{}, false
	}
	return figure{m[1], m[2], strings.ToLower(m[3])}, true
}

func isFigure(text string) bool {
	_, ok := figureIn(text)
	return ok
}

// text returns a cell as it is shown, or "" if it is empty or a dash.
func (t *table) text(r row, name string) string {
	i, ok := t.at[name]
	if !ok {
		return ""
	}
	if _, unworked := t.unworked[place{r.number, i}]; unworked && r.cell(i) == "" {
		t.fail(r.number, "the %s is a formula with no result saved; type the value in", name)
	}
	if nothing.MatchString(r.cell(i)) {
		return ""
	}
	return r.cell(i)
}

// need is text for a name that must be filled in, and may be None. A column that is missing is a problem of the header.
func (t *table) need(r row, name string) string {
	i, ok := t.at[name]
	if ok && strings.Trim(r.cell(i), "-–—") != "" {
		return r.cell(i)
	} else if ok {
		t.fail(r.number, "the %q cell is empty; fill it in, or take the row out", t.header.cell(i))
	}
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
			if f, ok := figureIn(r.cells[i]); ok {
				point, comma := readings(f.digits)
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
	// lettered is true if a few letters may go with it, as a subdivision's do with a milepost.
	lettered bool
}

// letters returns those of a figure that are not its unit.
func (m measure) letters(f figure) string {
	if slices.Contains(m.units, f.unit) {
		return f.prefix
	}
	return strings.TrimSpace(f.prefix + " " + f.unit)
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
	f, ok := figureIn(text)
	if letters := m.letters(f); ok && (letters == "" || m.lettered && len(letters) <= 3 && !wordsOf(letters).metric() && letters != "ft") {
		if letters != "" {
			t.note(r.number, "The letters %s in a %s are not used.", strings.ToUpper(letters), name)
		}
		var sure bool
		if n, sure = t.stored(r, name); sure && m.whole {
			n = math.Round(n)
		} else if !sure {
			n, sure = t.choose(f.digits, m)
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
	if bracketed.MatchString(text) {
		t.note(r.number, "The %s %s is read as %g.", name, text, n)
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

// answerIn reads yes or no. An empty cell is no.
func answerIn(text string) (yes, ok bool) {
	word := strings.TrimSuffix(strings.ToLower(text), ".")
	yes = slices.Contains([]string{"yes", "y", "true", "x", "1", "✓", "✔", "w", "water", "daily"}, word)
	return yes, yes || slices.Contains([]string{"", "no", "n", "false", "0"}, word)
}

func isAnswer(text string) bool {
	_, ok := answerIn(text)
	return ok
}

func (t *table) ticked(r row, name string) bool {
	yes, ok := answerIn(t.text(r, name))
	if !ok {
		t.fail(r.number, "%s cannot be %q; write yes or no", name, t.text(r, name))
	}
	return yes
}
