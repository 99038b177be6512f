package importer

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	maxUnzipped = 16 << 20
	maxSheets   = 50
)

var errNotWorkbook = errors.New("this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or CSV")

func readWorkbook(data []byte) (sheets []sheet, err error) {
	extras, err := inspect(data)
	if err != nil {
		return nil, err
	}
	// The library trusts the indexes inside a workbook, and panics on some that are wrong.
	defer func() {
		if recover() != nil {
			sheets, err = nil, errNotWorkbook
		}
	}()
	// With the two limits equal, nothing is unzipped to disk, and so there is nothing to close.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, errNotWorkbook
	}
	names := book.GetSheetList()
	if len(names) == 0 {
		return nil, errNotWorkbook
	}
	if len(names) > maxSheets {
		return nil, fmt.Errorf("the workbook has more than %d sheets; save the one that you want by itself", maxSheets)
	}
	properties, err := book.GetWorkbookProps()
	if err != nil {
		return nil, errNotWorkbook
	}
	for _, name := range names {
		s := readWorksheet(book, name)
		visible, _ := book.GetSheetVisible(name) // It fails only for a name that no spreadsheet program would save.
		s.hidden, s.unworked, s.from1904 = !visible, extras[name].unworked, properties.Date1904 != nil && *properties.Date1904
		s.fill(extras[name].merged)
		sheets = append(sheets, s)
	}
	followReferences(sheets)
	return sheets, nil
}

// readWorksheet reads each cell both as it is shown, which keeps train 010, and as it is stored, which keeps the
// decimals that a column hides.
func readWorksheet(book *excelize.File, name string) sheet {
	s := sheet{name: name}
	shown, err := book.Rows(name)
	stored, err2 := book.Rows(name)
	if err != nil || err2 != nil {
		s.broken = errNotWorkbook
		return s
	}
	for number := 1; number <= excelize.TotalRows && shown.Next() && stored.Next(); number++ {
		hidden := shown.GetRowOpts().Hidden
		cells, err := shown.Columns()
		values, err2 := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil || err2 != nil {
			s.broken = errNotWorkbook
		}
		if !s.add(number, cells, values) {
			break
		}
		if r := s.row(number); r != nil {
			r.hidden = hidden
		}
	}
	if shown.Error() != nil {
		s.broken = errNotWorkbook
	}
	return s
}

// fill gives each cell of a merged range what its first cell holds. A row that is otherwise empty stays so.
func (s *sheet) fill(merged []cellRange) {
	// Ranges do not overlap in a sound workbook, so they cannot hold more cells than this.
	left := maxRows * maxColumns
	for _, m := range merged {
		top, found := slices.BinarySearchFunc(s.rows, m.first.row, func(r row, n int) int { return r.number - n })
		if !found || s.rows[top].cell(m.first.column) == "" {
			continue
		}
		for i := top; i < len(s.rows) && s.rows[i].number <= m.last.row && left > 0; i++ {
			for column := m.first.column; column <= min(m.last.column, maxColumns-1); column++ {
				s.rows[i].copyCell(column, s.rows[top], m.first.column)
				left--
			}
		}
	}
}

// reference is a formula that only names a cell, like Figures!$B$2.
var reference = regexp.MustCompile(`^=?(?:(?:'(.+)'|([^'!()+*/]+))!)?\$?([A-Z]{1,3})\$?(\d+)$`)

// followReferences works out those formulas with no result that only name a cell that has a value.
func followReferences(sheets []sheet) {
	type copying struct {
		to, from         *row
		column, original int
	}
	var all []copying
	for _, s := range sheets {
		for at, formula := range s.unworked {
			m := reference.FindStringSubmatch(formula)
			if m == nil || at.column >= maxColumns {
				continue
			}
			name := cmp.Or(strings.ReplaceAll(m[1], "''", "'"), m[2], s.name)
			other := slices.IndexFunc(sheets, func(other sheet) bool { return strings.EqualFold(other.name, name) })
			named, ok := placeNamed(m[3] + m[4])
			if other < 0 || !ok {
				continue
			}
			if to, from := s.row(at.row), sheets[other].row(named.row); to != nil && from != nil && from.cell(named.column) != "" {
				all = append(all, copying{to, from, at.column, named.column})
			}
		}
	}
	for _, c := range all {
		c.to.copyCell(c.column, *c.from, c.original)
	}
}
