package importer

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	totals = regexp.MustCompile(`(?i)^((grand |sub-?)?totals?( (miles|mileage|distance|length|feet|stations|trains|cars|tons|tonnage))?|sum|average):?$`)
	// caption is a cell that leads a note, whatever stands beside it.
	caption = regexp.MustCompile(`(?i)^(notes?|remarks?|source|revised|updated|effective):?$`)
	// prose has the marks of a sentence, a footnote or the title of a part of a timetable.
	prose = regexp.MustCompile(`(?i)^[^\pL\pN]|:( |$)|[!?;=]|( \S+){5}|^(notes?|all|see|revised|updated|effective|checked|prepared)\b|` +
		`\b((sub)?division|district|(east|west|north|south)(ward|bound))\b`)
	lowerWords = regexp.MustCompile(`( \p{Ll}+\b.*){2}|^\p{Ll}\S* \S+ | (by|is|are|in|for|with) `)
	ditto      = regexp.MustCompile(`(?i)^(["”“〃]|''|do\.|ditto)$`)
)

func isProse(cell string) bool { return prose.MatchString(cell) || lowerWords.MatchString(cell) }

func isName(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsLetter) && !isProse(cell)
}

// keepRows drops comments, notes, totals and the header where it is repeated, and refuses a row that has slipped out of its columns.
func (t *table) keepRows() {
	last := len(t.rows) - 1
	for last >= 0 && t.suited(t.rows[last]) < 2 {
		last--
	}
	// What follows an empty row at the foot is no part of a table that has no such gaps.
	var kept []row
	var apart bool
	for i, r := range t.rows {
		gapAbove := func(i int) bool { return i > 0 && t.rows[i].number > t.rows[i-1].number+1 }
		apart = apart || i > last && gapAbove(i) && !gapAbove(last)
		switch first := r.distinct()[0]; {
		case strings.HasPrefix(r.cells[0], "# "), t.repeatsHeader(r), strings.HasPrefix(first, "```"):
		case totals.MatchString(first):
			t.note(0, "Row %d is a total, and is not used.", r.number)
		case t.isNote(r, apart):
			t.note(0, "Row %d, %.40q, is taken for a note, and is not used.", r.number, first)
		case t.slipped(r):
			t.fail(r.number, "it has %d cells and the header has %d; head the last column, or put quotes around a cell that has the separator in it",
				len(r.cells), len(t.header.cells))
		default:
			if len(kept) > 0 {
				t.fillDittos(&r, kept[len(kept)-1])
			}
			if r.hidden {
				t.note(0, "Row %d is hidden, and is read like the rest.", r.number)
			}
			kept = append(kept, r)
		}
	}
	t.rows = kept
}

// repeatsHeader allows for a header that was joined to its subheadings.
func (t *table) repeatsHeader(r row) bool {
	return len(r.distinct()) > 1 && slices.EqualFunc(r.cells, t.header.cells, func(cell, heading string) bool {
		return cell == heading || strings.HasPrefix(heading, cell+" ")
	})
}

// suited counts the cells of a row that hold what their columns should.
func (t *table) suited(r row) int {
	n := 0
	for _, c := range t.columns {
		if i, ok := t.at[c.name]; ok && r.cell(i) != "" && c.suits(r.cell(i)) {
			n++
		}
	}
	return n
}

// isNote tells a remark from a station or a train that has cells missing, which must be refused.
func (t *table) isNote(r row, apart bool) bool {
	texts, beside := r.distinct(), len(t.at) > 0
	merged := len(texts) == 1 && len(r.cells) > 1 && r.cells[len(r.cells)-2] == texts[0]
	for _, i := range t.at {
		_, unworked := t.unworked[place{r.number, i}]
		beside = beside && r.cell(i) == "" && !unworked
	}
	switch {
	case beside, merged:
		return true
	case t.suited(r) >= 2 && (!caption.MatchString(texts[0]) || len(texts) > 2):
		return false
	case caption.MatchString(texts[0]), len(texts) == 1 && t.suited(r) == 0 && strings.Contains(texts[0], " "):
		return true
	case slices.ContainsFunc(texts[1:], func(cell string) bool { return isFigure(cell) || isTime(cell) }):
		return false
	}
	return apart || isProse(texts[0])
}

// slipped reports whether a separator within a cell has pushed the last cell of a row past the header. A cell that could
// not be the last column's, or has a column of its own, is a note beside the table.
func (t *table) slipped(r row) bool {
	end := len(t.header.cells)
	if t.separator == 0 || r.cell(end) == "" || r.width <= t.header.width {
		return false
	}
	return !slices.ContainsFunc(t.columns, func(c column) bool {
		i, ok := t.at[c.name]
		return ok && (i >= end || i == end-1 && !c.suits(r.cell(end)) && !nothing.MatchString(r.cell(end)) && (r.cell(i) == "" || c.suits(r.cell(i))))
	})
}

func (t *table) fillDittos(r *row, above row) {
	for i, cell := range r.cells {
		if ditto.MatchString(cell) && r.copyCell(i, above, i) {
			t.note(0, "A ditto mark is read as the cell above it.")
		}
	}
}
