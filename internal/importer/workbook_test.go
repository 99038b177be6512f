package importer_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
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

func TestAFormulaWithNoResultTroublesOnlyItsOwnCell(t *testing.T) {
	book := trainsWorkbook(t)
	_, err := book.NewSheet("Car counts")
	must(t, err)
	must(t, book.SetCellValue("Car counts", "A1", 64))
	must(t, book.SetCellFormula("Car counts", "H6", "A1*2"))
	must(t, book.SetCellValue("Sheet1", "H6", nil))
	must(t, book.SetCellValue("Sheet1", "G5", nil))
	must(t, book.SetCellFormula("Sheet1", "G5", "'Car counts'!$A$1"))
	wantRead(t, "trains", saved(t, book), importer.Options{}, `"08:40", cars: 64`, `"13:05", cars: 12}`)
}

func TestACellsDayCountsHoweverItIsShown(t *testing.T) {
	for _, code := range []string{"h:mm", "hhmm", "hh.mm", "h AM/PM", "m/d/yy", "d-mmm", "yyyy-mm-dd hh:mm", "[h]:mm", "General"} {
		for from1904, first := range map[bool]float64{false: 17237, true: 17237 - 1462} {
			book := trainsWorkbook(t)
			must(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
			for cell, days := range map[string]float64{"F4": 0.875, "F5": 1.125, "F6": 2.9375} {
				must(t, book.SetCellValue("Sheet1", cell, first+days))
				format(t, book, "Sheet1", cell, code)
			}
			wantRead(t, "trains", saved(t, book), importer.Options{}, "date: 1947-03-11", `start: "21:00"`, `"03:00", cars`, `"22:30", day: 3`)
		}
	}
}

// testdata/README.md says how these were made.
func TestWorkbooksSavedByLibreOffice(t *testing.T) {
	file := func(name string) string {
		data, err := os.ReadFile("testdata/" + name)
		must(t, err)
		return string(data)
	}
	for kind, want := range map[string]string{"stations": wantTerritory, "trains": wantScenario} {
		if got := imported(t, kind, file(kind+".xlsx")); got != want {
			t.Errorf("%s:\n%s", kind, got)
		}
	}
	for _, name := range []string{"timetable.xlsx", "timetable-stations.csv"} {
		wantRead(t, "stations", file(name), importer.Options{},
			"{name: Aspen, milepost: 112.5, elevation: -20}", "{name: Big Meadow, milepost: 104.2, elevation: 90, sidings: {feet: 6600}}",
			"{name: Summit Lake, milepost: 77.3, elevation: 150}\n", "is taken for a note", "which has no heading, is not used")
	}
	wantRead(t, "trains", file("timetable.xlsx"), importer.Options{}, "date: 1947-03-11", `The sheet "Trains" is read`,
		`{id: "010", class: passenger, from: Aspen, to: Summit Lake, ready: "22:05", stops: [{station: Ridge, leave: "23:00"}]}`,
		`{id: "2-43", class: passenger, from: Summit Lake, to: Aspen, ready: "01:05"}`,
		`{id: 5, class: local, from: Aspen, to: Ridge, ready: "23:05", day: 3}`, "Row 4 is hidden")
	wantRead(t, "trains", file("timetable.xlsx"), importer.Options{Sheet: "Old trains"}, "{id: 99,")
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
	made, err := importer.Stations("f", data, importer.Options{})
	if err == nil {
		_, err = territory.Parse("made.yaml", made.Text)
	}
	if err != nil && !strings.HasPrefix(err.Error(), "f: ") {
		t.Fatal(err)
	}
	if made, err = importer.Trains("f", data, line, importer.Options{}); err == nil {
		_, err = training.ParseScenario("made.yaml", made.Text, func(string) (*territory.Territory, error) { return line, nil })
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
