package importer

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/internal/yamlfile"
)

const (
	maxBytes   = 4 << 20
	maxRows    = 6000
	maxColumns = 200
)

// sheet is one way to read a file: a worksheet, or its text cut at one separator.
type sheet struct {
	name      string
	separator rune
	// rows leaves out the empty ones.
	rows []row
	// broken is why the rest of it could not be read. That matters only if it proves to be the sheet that is wanted.
	broken error
	// unworked holds a worksheet's formulas that have no result.
	unworked map[place]string
	hidden   bool
	// from1904 is true if its dates are counted as old Macs counted them.
	from1904 bool
}

type place struct{ row, column int }

type row struct {
	number int
	// cells are as a spreadsheet shows them. A worksheet also has the values that are stored behind them.
	cells, stored []string
	// width counts the empty cells at its end too.
	width  int
	hidden bool
}

// cell returns what is shown in a column.
func (r row) cell(column int) string {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return ""
}

// distinct returns the texts in a row, with that of a merged cell only once.
func (r row) distinct() []string {
	return slices.DeleteFunc(slices.Compact(slices.Clone(r.cells)), func(cell string) bool { return cell == "" })
}

// put sets a cell.
func (r *row) put(column int, shown, stored string) {
	set := func(cells []string, text string) []string {
		cells = append(cells, make([]string, max(0, column+1-len(cells)))...)
		cells[column] = text
		return cells
	}
	r.cells, r.stored = set(r.cells, shown), set(r.stored, stored)
}

// copyCell gives a cell what one of another row holds, if that holds anything.
func (r *row) copyCell(column int, from row, fromColumn int) bool {
	shown := from.cell(fromColumn)
	stored := shown
	if fromColumn < len(from.stored) {
		stored = from.stored[fromColumn]
	}
	if shown != "" {
		r.put(column, shown, stored)
	}
	return shown != ""
}

// row finds a row by its number. It is nil if the row is empty.
func (s *sheet) row(number int) *row {
	if i, found := slices.BinarySearchFunc(s.rows, number, func(r row, n int) int { return r.number - n }); found {
		return &s.rows[i]
	}
	return nil
}

// add keeps a row unless it is empty, and reports whether there is room for more.
func (s *sheet) add(number int, cells, stored []string) bool {
	r := row{number: number, cells: tidyAll(cells), stored: tidyAll(stored), width: len(cells)}
	switch {
	case len(r.cells) > maxColumns, len(stored) > maxColumns:
		s.broken = fmt.Errorf("row %d: it has more than %d columns; take out those that are not needed", number, maxColumns)
	case len(r.cells) == 0:
	case len(s.rows) == maxRows:
		s.broken = fmt.Errorf("row %d: the sheet has more than %d rows; divide it", number, maxRows)
	default:
		s.rows = append(s.rows, r)
	}
	return s.broken == nil
}

func tidyAll(cells []string) []string {
	end := len(cells)
	for end > 0 && tidy(cells[end-1]) == "" {
		end--
	}
	tidied := make([]string, end)
	for i := range tidied {
		tidied[i] = tidy(cells[i])
	}
	return tidied
}

// keptAsText matches the two ways of telling a spreadsheet that 010 is not a number.
var keptAsText = regexp.MustCompile(`^(?:="(.*)"|'(\d.*))$`)

// tidy takes out of a cell all that cannot be seen in it.
func tidy(cell string) string {
	if cell == "" {
		return ""
	}
	cell = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, norm.NFC.String(cell))
	return keptAsText.ReplaceAllString(strings.Join(strings.Fields(cell), " "), "$1$2")
}

// readSheets tells a file's kind by what it holds, since a name may say .csv of anything.
func readSheets(data []byte) ([]sheet, error) {
	switch {
	case len(data) > maxBytes:
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB; is it the right one?", maxBytes>>20)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return nil, errors.New("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV, with no password")
	}
	text := yamlfile.Decode(data)
	if strings.ContainsRune(text, 0) {
		return nil, errors.New("this is neither text nor a workbook; save it as CSV or .xlsx")
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the file is empty")
	}
	var sheets []sheet
	for _, separator := range ",;\t|" {
		if separator == ',' || strings.ContainsRune(text, separator) {
			sheets = append(sheets, cutText(text, separator))
		}
	}
	return sheets, nil
}

func cutText(text string, separator rune) sheet {
	// People put spaces around a quoted cell, where CSV allows none.
	edge := regexp.QuoteMeta(string(separator))
	text = regexp.MustCompile(`(?m)(^|`+edge+`) +"`).ReplaceAllString(text, `$1"`)
	text = regexp.MustCompile(`(?m)" +($|`+edge+`)`).ReplaceAllString(text, `"$1`)
	reader := func(text string, lazy bool) *csv.Reader {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma, r.FieldsPerRecord, r.LazyQuotes = separator, -1, lazy
		return r
	}
	s, r := sheet{separator: separator}, reader(text, true)
	for {
		from := r.InputOffset()
		cells, err := r.Read()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				s.broken = err
			}
			return s
		}
		number, _ := r.FieldPos(0)
		// A stray quotation mark is forgiven within a line. One that is left open would swallow the rows below it.
		if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") }) {
			if _, err := reader(text[from:r.InputOffset()], false).Read(); err != nil {
				s.broken = fmt.Errorf("row %d: a quotation mark is never closed; close it, or take it out", number)
				return s
			}
		}
		if !s.add(number, cells, nil) {
			return s
		}
	}
}
