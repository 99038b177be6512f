// Package importer turns a spreadsheet of stations into a territory file, and one of trains into a scenario file.
//
// It takes a sheet as people save and type them. Where a cell could mean two things it names the row and stops.
package importer

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/internal/survey"
)

// Options say what a spreadsheet does not. Each may be left out.
type Options struct {
	// Name is the name shown. It defaults to the two ends of the line, or to the territory's name.
	Name string
	// ID defaults to the name in small letters.
	ID string
	// Railroad is the id of the practice that signals a territory. It defaults to santa-fe.
	Railroad string
	// PassengerMPH and FreightMPH are a territory's limits. They default to 60 and 45.
	PassengerMPH, FreightMPH int
	// Territory is how a scenario names its territory, if not by its id.
	Territory string
	// Sheet chooses among the sheets of a workbook.
	Sheet string
	// Note is told of each warning, and of whatever in the spreadsheet was not used.
	// Without it, what was not used is listed in comments at the foot of the file.
	Note func(string)
}

// draft is a YAML file being written, which remembers the row that each line came from.
type draft struct {
	lines []string
	rows  map[int]int
}

func (d *draft) add(format string, args ...any) {
	d.lines = append(d.lines, fmt.Sprintf(format, args...))
}

func (d *draft) addItem(r row, pairs []string) {
	d.add("  - {%s}", strings.Join(pairs, ", "))
	if d.rows == nil {
		d.rows = map[int]int{}
	}
	d.rows[len(d.lines)] = r.number
}

func (d *draft) text() []byte { return []byte(strings.Join(d.lines, "\n") + "\n") }

// finish lays the remarks on a draft at the rows that they came from, and returns the file if none is a problem.
func (d *draft) finish(t *table, remarks []survey.Remark, o Options) ([]byte, error) {
	// A cell that could not be read is missing from the draft, which is no second problem.
	unread := map[int]bool{}
	for _, p := range t.problems {
		unread[p.row] = true
	}
	for _, r := range remarks {
		if number := d.rows[r.Line]; !r.Warning && !unread[number] {
			t.fail(number, "%s", r.Text)
		}
	}
	if err := t.err(); err != nil {
		return nil, err
	}
	if o.Note == nil {
		for _, note := range t.notes {
			d.add("# %s", note)
		}
		return d.text(), nil
	}
	for _, note := range t.notes {
		o.Note(t.place(0) + note)
	}
	for _, r := range remarks {
		o.Note(t.place(d.rows[r.Line]) + "warning: " + r.Text)
	}
	return d.text(), nil
}

var (
	plain    = regexp.MustCompile(`^(\pL[\pL\pN –./-]*|[1-9]\d{0,8}[EW]?)$`)
	reserved = regexp.MustCompile(`(?i)^(null|true|false|yes|no|on|off|y|n)$| -| $`)
	notInID  = regexp.MustCompile(`[^a-z0-9]+`)
)

// scalar writes text so that any YAML reader gives it back as it is.
func scalar(text string) string {
	if plain.MatchString(text) && !reserved.MatchString(text) {
		return text
	}
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(text); err != nil {
		return `""`
	}
	return strings.TrimSpace(quoted.String())
}

// idFor makes "canon-elm" of "Cañon – Elm".
func idFor(name string) string {
	const longest = 60
	bare := strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(name))
	id := strings.Trim(notInID.ReplaceAllString(bare, "-"), "-")
	if id == "" {
		return "imported"
	}
	return id[:min(len(id), longest)]
}
