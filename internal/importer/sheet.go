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
	// unworked holds a workbook's formulas that have no result.
	unworked map[place]bool
}

type place struct{ row, column int }

type row struct {
	number int
	// cells are as a spreadsheet shows them. A worksheet also has the values that are stored behind them.
	cells, stored []string
}

// add keeps a row unless it is empty, and reports whether there is room for more.
func (s *sheet) add(number int, cells, stored []string) bool {
	r := row{number, tidyAll(cells), tidyAll(stored)}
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
