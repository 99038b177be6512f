package importer

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	maxUnzipped = 16 << 20
	maxSheets   = 50
)

var errNotWorkbook = errors.New("this is not an .xlsx workbook, or it is damaged; save it again as .xlsx or CSV")

func readWorkbook(data []byte) (sheets []sheet, err error) {
	unworked, err := inspect(data)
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
	for _, name := range names {
		s := readWorksheet(book, name)
		s.unworked = unworked
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// inspect refuses a workbook that is too big or is cut short, for the library would read on as far as it could without
// a word. It returns the places, in any sheet, of formulas that were never worked out, which it would read as empty.
func inspect(data []byte) (map[place]bool, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errNotWorkbook
	}
	// Package zip refuses to read a file past the size that it declares.
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxUnzipped+1); total > maxUnzipped {
			return nil, fmt.Errorf("the workbook unzips to more than the limit of %d MiB; save the one sheet as CSV", maxUnzipped>>20)
		}
	}
	unworked := map[place]bool{}
	for _, f := range archive.File {
		if strings.HasPrefix(f.Name, "xl/") && strings.HasSuffix(f.Name, ".xml") && inspectPart(f, unworked) != nil {
			return nil, errNotWorkbook
		}
	}
	return unworked, nil
}

func inspectPart(f *zip.File, unworked map[place]bool) error {
	part, err := f.Open()
	if err != nil {
		return err
	}
	defer part.Close()
	for decoder := xml.NewDecoder(part); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "c" {
			continue
		}
		var cell struct {
			Name    string  `xml:"r,attr"`
			Kind    string  `xml:"t,attr"`
			Formula *string `xml:"f"`
			Value   *string `xml:"v"`
		}
		if err := decoder.DecodeElement(&cell, &start); err != nil {
			return err
		}
		if cell.Formula != nil && (cell.Value == nil || *cell.Value == "" && cell.Kind != "str") {
			column, row, _ := excelize.CellNameToCoordinates(cell.Name) // A bad name is no cell's place.
			unworked[place{row, column - 1}] = true
		}
	}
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
		cells, err := shown.Columns()
		values, err2 := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil || err2 != nil {
			s.broken = errNotWorkbook
		}
		if !s.add(number, cells, values) {
			break
		}
	}
	if shown.Error() != nil {
		s.broken = errNotWorkbook
	}
	return s
}
