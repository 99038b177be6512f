package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	// guessedRows is how far down a header is looked for whose headings are not listed ones.
	guessedRows = 30
	// sampleRows is how many rows are looked at to tell what a column holds.
	sampleRows = 20
)

// candidate is a column of the sheet that could give some value.
type candidate struct {
	index    int
	likeness likeness
	// suited is true if it holds what it should, in the right unit.
	suited bool
}

type listing struct {
	column   column
	likeness likeness
}

// findHeader takes for the header the first row that plainly has every needed column, or else the one that comes nearest.
func findHeader(s sheet, columns []column) *table {
	known := map[string]listing{}
	for _, c := range slices.Backward(columns) {
		for heading := range strings.FieldsSeq(c.headings) {
			known[heading] = listing{c, listed}
		}
		known[bare(c.name)] = listing{c, named}
	}
	best := &table{sheet: s, columns: columns}
	for i, r := range s.rows {
		wordy := i < guessedRows && len(r.distinct()) > 1 && !slices.ContainsFunc(r.cells, isFigure)
		if !wordy && !slices.ContainsFunc(r.cells, func(cell string) bool { return known[bare(cell)].likeness > unlike }) {
			continue
		}
		t := &table{sheet: s, columns: columns, header: r}
		t.rows = s.rows[i+1:]
		if len(t.rows) > 0 {
			if joined, ok := withSubheadings(r, t.rows[0]); ok {
				t.header, t.rows = joined, t.rows[1:]
			}
		}
		if t.matchHeadings(known, i < guessedRows); t.fit() > best.fit() {
			best = t
		}
		if t.plainlyHeaded() {
			return t
		}
	}
	return best
}

// fit is greater the more a row looks like the header. Of two that are alike in all else, the wider is better.
func (t *table) fit() int {
	return (len(t.at)-len(t.columns)*len(t.lacks()))*(maxColumns+1) + len(t.header.distinct())
}

// plainlyHeaded reports whether every needed column is there under a listed heading.
func (t *table) plainlyHeaded() bool {
	return len(t.lacks()) == 0 && !slices.ContainsFunc(t.columns, func(c column) bool {
		return c.needed && t.has(c.name) && t.candidates[c.name][0].likeness < listed
	})
}

// matchHeadings finds what each heading could give. One that is not listed counts only if its cells bear it out.
func (t *table) matchHeadings(known map[string]listing, guessing bool) {
	t.candidates, t.at = map[string][]candidate{}, map[string]int{}
	for i, heading := range t.header.cells {
		if l, ok := known[bare(heading)]; ok {
			// A column under a station's name may hold anything.
			if suited := guessing && t.holds(i, l.column); suited || !l.column.timed {
				t.candidates[l.column.name] = append(t.candidates[l.column.name], candidate{i, l.likeness, suited})
			}
			continue
		}
		if !guessing {
			continue
		}
		w := wordsOf(heading)
		for _, c := range t.columns {
			if l := c.guess(heading, w); l != unlike && t.holds(i, c) {
				t.candidates[c.name] = append(t.candidates[c.name], candidate{i, l, !t.metric(i, c)})
				break
			}
		}
	}
	for name, all := range t.candidates {
		rank := func(c candidate) likeness {
			if c.suited {
				return named + c.likeness
			}
			return c.likeness
		}
		slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(rank(b), rank(a)) })
		t.at[name] = all[0].index
	}
}

// sample returns the first few things written in a column.
func (t *table) sample(index int) []string {
	var cells []string
	for _, r := range t.rows[:min(len(t.rows), maxColumns)] {
		if !nothing.MatchString(r.cell(index)) && len(r.distinct()) > 1 {
			if cells = append(cells, r.cell(index)); len(cells) == sampleRows {
				break
			}
		}
	}
	return cells
}

// holds reports whether at least half of what is written in a column suits.
func (t *table) holds(index int, c column) bool {
	cells := t.sample(index)
	written := len(cells)
	return written > 0 && 2*len(slices.DeleteFunc(cells, c.suits)) <= written
}

func (t *table) metric(index int, c column) bool {
	return c.unit != "" && wordsOf(t.header.cell(index)).metric()
}

// label names a column of the sheet.
func (t *table) label(index int) string {
	if t.header.cell(index) == "" {
		return fmt.Sprintf("%d, which has no heading", index+1)
	}
	return fmt.Sprintf("%d, %q", index+1, t.header.cell(index))
}

// takeColumns settles which column gives each value: the one that was chosen, or else the likeliest that is free.
func (t *table) takeColumns(chosen map[string]string) {
	clear(t.at)
	taken := map[int]string{}
	for _, c := range t.columns {
		if choice, ok := chosen[c.name]; ok {
			t.takeChosen(c, choice, taken)
		}
	}
	for _, c := range t.columns {
		if _, ok := chosen[c.name]; !ok {
			t.takeLikeliest(c, slices.DeleteFunc(t.candidates[c.name], func(k candidate) bool { return taken[k.index] != "" }))
		}
		if i, ok := t.at[c.name]; ok && t.metric(i, c) {
			t.fail(t.header.number, "the column %q is metric; give it in %s, and head it so", t.header.cell(i), c.unit)
			delete(t.at, c.name)
			t.refused = append(t.refused, c.name)
			t.ask(c, false)
		}
	}
	if lacks := t.lacks(); len(lacks) > 0 {
		t.require("add or rename one", lacks...)
	}
}

// require asks for columns that are missing. One that was there and was refused has its problem already.
func (t *table) require(remedy string, names ...string) {
	for _, c := range t.columns {
		if slices.Contains(names, c.name) {
			t.ask(c, false)
		}
	}
	if !slices.ContainsFunc(names, func(name string) bool { return slices.Contains(t.refused, name) }) {
		t.fail(t.header.number, "the header has no column for %s; %s", strings.Join(names, " or "), remedy)
	}
}

func (t *table) takeChosen(c column, choice string, taken map[int]string) {
	if choice == NoColumn {
		t.ask(c, true)
		return
	}
	number, err := strconv.Atoi(choice)
	if err != nil {
		number = 1 + slices.IndexFunc(t.header.cells, func(heading string) bool { return heading != "" && bare(heading) == bare(choice) })
	}
	switch i := number - 1; {
	case i < 0 || i >= t.width():
		t.fail(t.header.number, "there is no column %q to give the %s; the headings are %s", choice, c.name, strings.Join(t.header.distinct(), ", "))
	case taken[i] != "":
		t.fail(t.header.number, "column %s, is chosen for both %s and %s; choose another for one", t.label(i), taken[i], c.name)
	default:
		t.at[c.name], taken[i] = i, c.name
	}
	t.ask(c, t.has(c.name))
}

func (t *table) takeLikeliest(c column, candidates []candidate) {
	if len(candidates) == 0 {
		return
	}
	best := candidates[0]
	t.at[c.name] = best.index
	var rivals []string
	for _, other := range candidates[1:] {
		// A listed heading has no rival in one that is only worded like it.
		if cells := t.sample(other.index); other.likeness >= min(best.likeness, listed) && len(cells) > 0 && !slices.Equal(cells, t.sample(best.index)) {
			rivals = append(rivals, "column "+t.label(other.index))
		}
	}
	switch {
	case len(rivals) > 0:
		t.note(0, "Column %s, is read as %s, and not %s.", t.label(best.index), c.name, strings.Join(rivals, ", or "))
	case best.likeness < listed:
		t.note(0, "Column %s, is read as %s.", t.label(best.index), c.name)
	}
	if len(rivals) > 0 || best.likeness == misspelled {
		t.ask(c, false)
	}
}

// width counts the columns, with any at the right that have no heading.
func (t *table) width() int {
	width := len(t.header.cells)
	for _, r := range t.rows {
		width = max(width, len(r.cells))
	}
	return width
}

// ask offers the sheet's columns for a value, in place of any earlier offer.
func (t *table) ask(c column, settled bool) {
	q := Question{Column: c.name, About: c.about, Taken: NoColumn, Settled: settled, Answers: []Answer{{NoColumn, "No column"}}}
	for i := range t.width() {
		if cells := t.sample(i); len(cells) > 0 || t.header.cell(i) != "" {
			heading := cmp.Or(t.header.cell(i), fmt.Sprint("Column ", i+1))
			q.Answers = append(q.Answers, Answer{strconv.Itoa(i + 1), fmt.Sprintf("%.40s: %.40s", heading, strings.Join(cells[:min(len(cells), 3)], ", "))})
		}
	}
	if i, ok := t.at[c.name]; ok {
		q.Taken = strconv.Itoa(i + 1)
	}
	t.questions = append(slices.DeleteFunc(t.questions, func(old Question) bool { return old.Column == c.name }), q)
}

func (t *table) noteUnusedColumns() {
	used := map[int]bool{}
	for _, i := range t.at {
		used[i] = true
	}
	for i := range t.width() {
		if !used[i] && slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(i) != "" }) {
			t.note(0, "Column %s, is not used.", t.label(i))
		}
	}
}
