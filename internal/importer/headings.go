package importer

import (
	"slices"
	"strings"
	"unicode"
)

// column is something that a sheet may say of each row.
type column struct {
	name string
	// about names it in a menu.
	about string
	// headings are its other names, in small letters with no spaces.
	headings string
	// like reports whether any other heading is worded as this column's might be.
	like func(words) bool
	// suits reports whether a cell could be one of its own.
	suits func(string) bool
	// unit is what it is measured in, if there is a metric one to mistake for that.
	unit   string
	needed bool
	// timed is true of a column of times at one station. So many of those as sparedBy can stand in for a needed column.
	timed    bool
	sparedBy int
}

func plainNames(columns []column) []string {
	var names []string
	for _, c := range columns {
		if !c.timed {
			names = append(names, c.name)
		}
	}
	return names
}

// likeness is how surely a heading names a column.
type likeness int

const (
	unlike likeness = iota
	misspelled
	worded
	listed
	named
)

// guess is for a heading that is not in the column's list.
func (c column) guess(heading string, w words) likeness {
	switch {
	case c.timed:
	case c.like != nil && c.like(w):
		return worded
	case oneSlipFrom(bare(heading), bare(c.name)):
		return misspelled
	}
	return unlike
}

func oneSlipFrom(a, b string) bool {
	if len(b) <= 3 {
		return false
	}
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && b == string([]byte{a[1], a[0]})
}

// bare returns the letters and digits of a heading, so that "Siding (feet)" is siding_feet.
func bare(heading string) string { return strings.Join(wordsOf(heading), "") }

// words are those of a cell, in small letters.
type words []string

func wordsOf(text string) words {
	return strings.FieldsFunc(strings.ToLower(strings.ReplaceAll(text, ".", "")), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// has reports whether any word is in a list that has spaces between.
func (w words) has(list string) bool {
	return slices.ContainsFunc(w, func(word string) bool { return strings.Contains(" "+list+" ", " "+word+" ") })
}

// only reports whether every word is in a list.
func (w words) only(list string) bool {
	return !slices.ContainsFunc(w, func(word string) bool { return !words{word}.has(list) })
}

//nolint:misspell // Headings are spelled both ways.
const (
	kilometerWords = "km kilometer kilometers kilometre kilometres"
	metricWords    = "m meter meters metre metres tonnes kg " + kilometerWords
)

// metric is false of the M in M. P.
func (w words) metric() bool { return w.has(metricWords) && !w.has("p") }

// wordedWith makes a test for a heading that has a word of one list, and none of another.
func wordedWith(some, none string) func(words) bool {
	return func(w words) bool { return w.has(some) && !w.has(none) }
}

const subheadingWords = metricWords + " in of ft feet foot mi mile miles mp car cars ton tons t length capacity " +
	"no number name post hh h mm ss time min am pm ar arr arrive arrives lv leave leaves dep departs"

// withSubheadings joins to a header the row below it, if that holds only units or the second lines of its headings.
func withSubheadings(header, below row) (row, bool) {
	joined := header
	joined.cells = append(slices.Clone(header.cells), make([]string, max(0, len(below.cells)-len(header.cells)))...)
	var over string
	for i := range joined.cells {
		if header.cell(i) != "" {
			over = header.cell(i)
		}
		switch w := wordsOf(below.cell(i)); {
		case len(w) == 0, below.cell(i) == header.cell(i):
		case w.only(subheadingWords):
			joined.cells[i] = strings.TrimSpace(over + " " + below.cell(i))
		default:
			return header, false
		}
	}
	return joined, true
}
