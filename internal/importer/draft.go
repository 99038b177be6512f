package importer

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/internal/survey"
)

// item is what one row of a sheet becomes in a YAML list.
type item struct {
	row   int
	pairs []string
}

// draft is a YAML file being written, which ends in a list of items.
type draft struct {
	head  []string
	items []item
}

func (d *draft) add(format string, args ...any) {
	d.head = append(d.head, fmt.Sprintf(format, args...))
}

func (d *draft) text() []byte {
	lines := slices.Clone(d.head)
	for _, it := range d.items {
		lines = append(lines, "  - {"+strings.Join(it.pairs, ", ")+"}")
	}
	return []byte(strings.Join(lines, "\n") + "\n")
}

// rowAt returns the row that a line came from, or 0.
func (d *draft) rowAt(line int) int {
	if i := line - 1 - len(d.head); i >= 0 && i < len(d.items) {
		return d.items[i].row
	}
	return 0
}

// judge lays the problems of a draft at the rows that they came from. It returns those rows, and the warnings.
func (t *table) judge(d *draft, remarks []survey.Remark) (faulty map[int]bool, warnings []string) {
	faulty = map[int]bool{}
	for _, r := range remarks {
		if number := d.rowAt(r.Line); r.Warning {
			warnings = append(warnings, finding{number, "warning: " + r.Text}.String())
		} else {
			t.fail(number, "%s", r.Text)
			faulty[number] = true
		}
	}
	return faulty, warnings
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
