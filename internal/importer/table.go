package importer

import (
	"maps"
	"slices"
	"strings"
)

// table is the part of a sheet below its header.
type table struct {
	sheet
	findings

	columns []column
	header  row
	// candidates holds the columns of the sheet that could give each value, the likeliest first.
	candidates map[string][]candidate
	// at gives the place of each column that is used.
	at map[string]int
	// refused lists the columns that are there, and cannot be used.
	refused []string
	// marks holds the decimal marks that its numbers are known to use.
	marks string
	// dayFirst is true if its dates have the day before the month.
	dayFirst bool
}

// readTable finds the sheet, or the separator, that gives a header with these columns. If it finds no rows to read,
// the table's problems say why.
func readTable(filename string, data []byte, o Options, columns []column) *table {
	found := findings{filename: filename}
	for _, name := range slices.Sorted(maps.Keys(o.Columns)) {
		if !slices.ContainsFunc(columns, func(c column) bool { return c.name == name }) {
			found.fail(0, "no column can be chosen for %q; choose one for %s", name, strings.Join(plainNames(columns), ", "))
		}
	}
	sheets, err := readSheets(data)
	if err != nil {
		found.fail(0, "%v", err)
		return &table{findings: found}
	}
	tables := make([]*table, len(sheets))
	for i, s := range sheets {
		tables[i] = findHeader(s, columns)
	}
	t := chooseSheet(tables, o.Sheet, &found)
	switch {
	case t == nil:
	case t.broken != nil:
		found.fail(0, "%v", t.broken)
	case t.header.number == 0:
		found.fail(0, "no row is a header; put one above the rest, with the columns %s", strings.Join(t.lacks(), ", "))
	default:
		t.findings = found
		t.takeColumns(o.Columns)
		if t.keepRows(); len(t.rows) == 0 && len(t.problems) == 0 {
			t.fail(t.header.number, "no row below the header can be read; add some")
		}
		t.noteUnusedColumns()
		return t
	}
	return &table{findings: found}
}

// chooseSheet takes the sheet that is named, or else the one that fits best. It returns nil if it cannot choose.
func chooseSheet(tables []*table, name string, found *findings) *table {
	best := slices.MaxFunc(tables, func(a, b *table) int { return a.fit() - b.fit() })
	if best.name == "" {
		return best
	}
	question := Question{About: "The sheet", Settled: name != ""}
	for _, t := range tables {
		label := t.name
		if t.hidden {
			label += " (hidden)"
		}
		question.Answers = append(question.Answers, Answer{t.name, label})
	}
	ask := func(taken *table) {
		question.Taken = taken.name
		found.questions = append(found.questions, question)
	}
	if name != "" {
		if i := slices.IndexFunc(tables, func(t *table) bool { return strings.EqualFold(t.name, name) }); i >= 0 {
			ask(tables[i])
			return tables[i]
		}
		question.Settled = false
		ask(best)
		found.fail(0, "there is no sheet %q; the sheets are %s", name, sheetNames(tables))
		return nil
	}

	whole := slices.DeleteFunc(slices.Clone(tables), func(t *table) bool { return len(t.lacks()) > 0 || len(t.rows) == 0 })
	for _, lesser := range []func(*table) bool{func(t *table) bool { return t.hidden }, func(t *table) bool { return !t.plainlyHeaded() }} {
		if rest := slices.DeleteFunc(slices.Clone(whole), lesser); len(rest) > 0 {
			whole = rest
		}
	}
	switch {
	case len(whole) > 1:
		ask(whole[0])
		found.fail(0, "the sheets %s could each be the one; choose one", sheetNames(whole))
		return nil
	case len(whole) == 1:
		best = whole[0]
	case len(tables) > 1:
		ask(best)
	}
	if others := slices.DeleteFunc(slices.Clone(tables), func(t *table) bool { return t == best || len(t.rows) == 0 }); len(others) > 0 {
		found.note(0, "The sheet %q is read, and not %s.", best.name, sheetNames(others))
	}
	return best
}

func sheetNames(tables []*table) string {
	names := make([]string, len(tables))
	for i, t := range tables {
		names[i] = t.name
	}
	return strings.Join(names, ", ")
}

func (t *table) has(name string) bool {
	_, ok := t.at[name]
	return ok
}

// lacks lists the needed columns that are not there.
func (t *table) lacks() []string {
	timed := 0
	for _, c := range t.columns {
		if c.timed && t.has(c.name) {
			timed++
		}
	}
	var names []string
	for _, c := range t.columns {
		if c.needed && !t.has(c.name) && (c.sparedBy == 0 || timed < c.sparedBy) {
			names = append(names, c.name)
		}
	}
	return names
}
