package importer

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"
)

const (
	maxUnzipped = 16 << 20
	maxSheets   = 50
)

var errNotWorkbook = errors.New("this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or CSV")

func readWorkbook(data []byte) (sheets []sheet, err error) {
	if err := checkUnzipped(data); err != nil {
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
	for _, name := range names {
		sheets = append(sheets, readWorksheet(book, name))
	}
	return sheets, nil
}

// checkUnzipped adds up the sizes that an archive declares. Package zip refuses to read a file past its own.
func checkUnzipped(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errNotWorkbook
	}
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxUnzipped+1); total > maxUnzipped {
			return fmt.Errorf("the workbook unzips to more than the limit of %d MiB; save the one sheet as CSV", maxUnzipped>>20)
		}
	}
	return nil
}

// readWorksheet reads each cell both as it is shown, which keeps train 010, and as it is stored, which keeps the
// decimals that a column hides.
func readWorksheet(book *excelize.File, name string) sheet {
	s := sheet{name: name, isFormula: func(row, column int) bool {
		cell, _ := excelize.CoordinatesToCellName(column+1, row) // A bad name has no formula.
		formula, err := book.GetCellFormula(name, cell)
		return err == nil && formula != ""
	}}
	shown, err := book.Rows(name)
	stored, err2 := book.Rows(name)
	if err != nil || err2 != nil {
		s.broken = errNotWorkbook
		return s
	}
	// The library stops without a word where a sheet's XML is cut short, unless it is made to parse the whole.
	if _, err := book.GetSheetDimension(name); err != nil {
		s.broken = errNotWorkbook
	}
	for number := 1; number <= excelize.TotalRows && shown.Next() && stored.Next(); number++ {
		cells, err := shown.Columns()
		values, err2 := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil || err2 != nil {
			s.broken = errNotWorkbook
		}
		if !s.add(number, cells, values) {
			break
		}
	}
	return s
}
