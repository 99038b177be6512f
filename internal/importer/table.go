package importer

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// mostProblems is as many as anyone would read.
const mostProblems = 100

// column is something that a sheet may say of each row.
type column struct {
	name string
	// headings are its other names, in small letters with no spaces.
	headings string
	needed   bool
}

// table is the part of a sheet below its header.
type table struct {
	sheet

	filename string
	header   row
	// at gives the place of each column that is there.
	at map[string]int
	// marks holds the decimal marks that its numbers are known to use.
	marks    string
	problems []problem
	notes    []string
}

type problem struct {
	row  int
	text string
}

// readTable finds the one sheet, or the one separator, that gives a header with these columns.
func readTable(filename string, data []byte, sheetName string, columns []column) (*table, error) {
	sheets, err := readSheets(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filename, err)
	}
	var names, whole []string
	var best *table
	for _, s := range sheets {
		if s.name != "" {
			names = append(names, s.name)
		}
		if sheetName != "" && s.name != "" && !strings.EqualFold(s.name, sheetName) {
			continue
		}
		t := findHeader(s, columns)
		if s.name != "" && len(t.lacks(columns)) == 0 {
			whole = append(whole, s.name)
		}
		if best == nil || t.fit(columns) > best.fit(columns) {
			best = t
		}
	}
	if best == nil {
		return nil, fmt.Errorf("%s: there is no sheet %q; the sheets are %s", filename, sheetName, strings.Join(names, ", "))
	}
	if len(whole) > 1 {
		return nil, fmt.Errorf("%s: the sheets %s could each be the one; choose with --sheet, or save it by itself", filename, strings.Join(whole, ", "))
	}
	best.filename = filename
	if best.broken != nil {
		return nil, fmt.Errorf("%s: %w", filename, best.broken)
	}
	if best.checkHeader(columns); len(best.problems) > 0 {
		return nil, best.err()
	}
	if best.keepRows(); len(best.rows) == 0 {
		best.fail(best.header.number, "no row below the header can be read; add some")
		return nil, best.err()
	}
	return best, nil
}

// findHeader takes for the header the first row that has every needed column, or else the one that comes nearest.
func findHeader(s sheet, columns []column) *table {
	known := map[string]string{}
	for _, c := range columns {
		for heading := range strings.FieldsSeq(bare(c.name) + " " + c.headings) {
			known[heading] = c.name
		}
	}
	best := &table{sheet: s}
	for i, r := range s.rows {
		t := &table{sheet: s, header: r, at: map[string]int{}}
		for j, cell := range r.cells {
			name, ok := known[bare(cell)]
			if first, twice := t.at[name]; twice {
				t.fail(r.number, "the columns %q and %q both give the %s; take one out, or rename it", r.cells[first], cell, name)
			} else if ok {
				t.at[name] = j
			}
		}
		if t.rows = s.rows[i+1:]; t.fit(columns) > best.fit(columns) {
			best = t
		}
		if len(t.lacks(columns)) == 0 {
			break
		}
	}
	return best
}

// bare returns the letters and digits of a heading, so that "Siding (feet)" is siding_feet.
func bare(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func (t *table) has(name string) bool {
	_, ok := t.at[name]
	return ok
}

func (t *table) lacks(columns []column) []string {
	var names []string
	for _, c := range columns {
		if c.needed && !t.has(c.name) {
			names = append(names, c.name)
		}
	}
	return names
}

// fit is greater the more a row looks like the header.
func (t *table) fit(columns []column) int { return len(t.at) - len(columns)*len(t.lacks(columns)) }

func (t *table) checkHeader(columns []column) {
	if lacks := t.lacks(columns); len(t.at) == 0 {
		t.fail(0, "no row is a header; put one above the rest, with the columns %s", strings.Join(lacks, ", "))
		return
	} else if len(lacks) > 0 {
		t.fail(t.header.number, "the header has no column for %s; add or rename one", strings.Join(lacks, " or "))
		return
	}
	used := map[int]bool{}
	for _, i := range t.at {
		used[i] = true
	}
	for i, heading := range t.header.cells {
		if used[i] || !slices.ContainsFunc(t.rows, func(r row) bool { return i < len(r.cells) && r.cells[i] != "" }) {
			continue
		}
		if meant := slices.IndexFunc(columns, func(c column) bool { return !t.has(c.name) && alike(heading, c.name) }); meant >= 0 {
			t.fail(t.header.number, "the column %q is not known; head it %s if it is that, or else take it out", heading, columns[meant].name)
		} else {
			t.notes = append(t.notes, fmt.Sprintf("Column %d, %q, is not used.", i+1, heading))
		}
	}
}

// alike reports whether a heading is a column's name with one slip of the hand, or in some other unit.
func alike(heading, name string) bool {
	stem, _, measured := strings.Cut(name, "_")
	a, b := bare(heading), bare(name)
	if measured && strings.HasPrefix(a, stem[:4]) {
		return true
	}
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(name) > 3 && (len(a) <= 1 && len(b) <= 1 || len(a) == 2 && b == string([]byte{a[1], a[0]}))
}

var totals = regexp.MustCompile(`(?i)^((grand |sub-?)?totals?|sum|average):?$`)

// keepRows drops comments, totals and the header where it is repeated, and refuses a row that has slipped out of its columns.
func (t *table) keepRows() {
	t.rows = slices.DeleteFunc(slices.Clone(t.rows), func(r row) bool {
		if strings.HasPrefix(r.cells[0], "# ") || slices.Equal(r.cells, t.header.cells) {
			return true
		}
		if first := r.cells[slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" })]; totals.MatchString(first) {
			t.notes = append(t.notes, fmt.Sprintf("Row %d is a total, and is not used.", r.number))
			return true
		}
		if len(r.cells) > len(t.header.cells) {
			t.fail(r.number, "it has %d cells and the header has %d; head the last column, or put quotes around a cell that has the separator in it",
				len(r.cells), len(t.header.cells))
		}
		return len(r.cells) > len(t.header.cells)
	})
}

// fail notes a problem in a row, or with 0 in the whole file.
func (t *table) fail(row int, format string, args ...any) {
	if len(t.problems) < mostProblems {
		t.problems = append(t.problems, problem{row, fmt.Sprintf(format, args...)})
	}
}

func (t *table) place(row int) string {
	if row == 0 {
		return t.filename + ": "
	}
	return fmt.Sprintf("%s: row %d: ", t.filename, row)
}

func (t *table) err() error {
	slices.SortStableFunc(t.problems, func(a, b problem) int { return cmp.Compare(a.row, b.row) })
	all := make([]error, len(t.problems))
	for i, p := range t.problems {
		all[i] = errors.New(t.place(p.row) + p.text)
	}
	return errors.Join(all...)
}
