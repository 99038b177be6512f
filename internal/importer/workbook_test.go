package importer_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/importer"
	"github.com/highball/highball/training"
)

const worksheet = "xl/worksheets/sheet1.xml"

func zipped(tb testing.TB, name string, data []byte) string {
	tb.Helper()
	return rezipped(tb, nil, name, data)
}

// rezipped returns an archive of one part, and of all the others of a workbook, if there is one.
func rezipped(tb testing.TB, book *zip.Reader, name string, data []byte) string {
	tb.Helper()
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for i := 0; book != nil && i < len(book.File); i++ {
		if book.File[i].Name != name {
			must(tb, archive.Copy(book.File[i]))
		}
	}
	w, err := archive.Create(name)
	must(tb, err)
	_, err = w.Write(data)
	must(tb, err)
	must(tb, archive.Close())
	return b.String()
}

func saved(tb testing.TB, book *excelize.File) string {
	tb.Helper()
	b, err := book.WriteToBuffer()
	must(tb, err)
	return b.String()
}

func unzipped(tb testing.TB, book *excelize.File) (*zip.Reader, []byte) {
	tb.Helper()
	data := saved(tb, book)
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	must(tb, err)
	part, err := fs.ReadFile(archive, worksheet)
	must(tb, err)
	return archive, part
}

// fill types a sample in from cell B3, with its numbers as numbers.
func fill(tb testing.TB, book *excelize.File, sheet, kind string) {
	tb.Helper()
	_, err := book.NewSheet(sheet)
	must(tb, err)
	must(tb, book.SetCellValue(sheet, "A1", "Our line"))
	for i, row := range strings.Split(strings.TrimSpace(sample(tb, kind)), "\n") {
		var cells []any
		for cell := range strings.SplitSeq(row, ",") {
			if n, err := strconv.ParseFloat(cell, 64); err == nil {
				cells = append(cells, n)
			} else {
				cells = append(cells, cell)
			}
		}
		must(tb, book.SetSheetRow(sheet, fmt.Sprint("B", i+3), &cells))
	}
}

func format(tb testing.TB, book *excelize.File, sheet, cell, code string) {
	tb.Helper()
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
	must(tb, err)
	must(tb, book.SetCellStyle(sheet, cell, cell, style))
}

func trainsWorkbook(tb testing.TB) *excelize.File {
	tb.Helper()
	book := excelize.NewFile()
	fill(tb, book, "Sheet1", "trains")
	for cell, value := range map[string]float64{"F4": 915, "F5": (8 + 40.0/60) / 24, "F6": (13 + 5.0/60) / 24} {
		must(tb, book.SetCellValue("Sheet1", cell, value))
	}
	for cell, code := range map[string]string{"B6": "000", "F4": "0000", "F5": "h:mm", "F6": "h:mm AM/PM", "H5": "#,##0"} {
		format(tb, book, "Sheet1", cell, code)
	}
	return book
}

func TestAWorkbookIsReadAsMeant(t *testing.T) {
	book := trainsWorkbook(t)
	fill(t, book, "Line", "stations")
	format(t, book, "Line", "C6", "0.0")
	for kind, want := range map[string]string{"stations": wantTerritory, "trains": wantScenario} {
		if got := imported(t, kind, saved(t, book)); got != want {
			t.Errorf("%s:\n%s", kind, got)
		}
	}

	fill(t, book, "Old line", "stations")
	must(t, book.SetCellValue("Old line", "D5", nil))
	must(t, book.SetCellFormula("Old line", "D5", "120*55"))
	if got := imported(t, "stations", saved(t, book)); !strings.HasPrefix(got, "f: the sheets Line, Old line could each be the one") {
		t.Error(got)
	}
	_, err := importer.Stations("f", []byte(saved(t, book)), importer.Options{Sheet: "old line"})
	if err == nil || !strings.HasPrefix(err.Error(), "f: row 5: the siding_feet is a formula with no result") {
		t.Error(err)
	}
}

func TestAWorksheetThatIsCutShortIsRefused(t *testing.T) {
	book, part := unzipped(t, trainsWorkbook(t))
	cut := rezipped(t, book, worksheet, part[:bytes.LastIndex(part, []byte("<row "))])
	if got := imported(t, "trains", cut); !strings.Contains(got, "it is damaged") {
		t.Error(got)
	}
}

func TestAWorkbookOfTooManySheetsIsRefused(t *testing.T) {
	book := excelize.NewFile()
	for i := range 50 {
		_, err := book.NewSheet(fmt.Sprint("More ", i))
		must(t, err)
	}
	if got := imported(t, "trains", saved(t, book)); !strings.HasPrefix(got, "f: the workbook has more than 50 sheets") {
		t.Error(got)
	}
}

// checkImport holds that a sheet gives either an error that names its file, or a file that can be read.
func checkImport(t *testing.T, line *territory.Territory, data []byte) {
	t.Helper()
	text, err := importer.Stations("f", data, importer.Options{})
	if err == nil {
		_, err = territory.Parse("made.yaml", text)
	}
	if err != nil && !strings.HasPrefix(err.Error(), "f: ") {
		t.Fatal(err)
	}
	if text, err = importer.Trains("f", data, line, importer.Options{}); err == nil {
		_, err = training.ParseScenario("made.yaml", text, func(string) (*territory.Territory, error) { return line, nil })
	}
	if err != nil && !strings.HasPrefix(err.Error(), "f: ") {
		t.Fatal(err)
	}
}

// FuzzWorksheet changes the XML inside a workbook, which its checksums keep FuzzSpreadsheet from reaching.
func FuzzWorksheet(f *testing.F) {
	book, part := unzipped(f, trainsWorkbook(f))
	f.Add(part)
	for _, odd := range []string{`<row r="2000000000"/>`, `<row r="-1"><c r="A0" t="s"><v>-1</v></c></row>`, `<row><c r="XFD1" s="99"><v>1</v></c></row>`} {
		f.Add(bytes.Replace(part, []byte("</sheetData>"), []byte(odd+"</sheetData>"), 1))
	}
	t := line(f)
	f.Fuzz(func(test *testing.T, part []byte) {
		checkImport(test, t, []byte(rezipped(test, book, worksheet, part)))
	})
}
