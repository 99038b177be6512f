package yamledit

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"
)

// writer writes values as lines, and puts back each comment beside or above the value that had it.
type writer struct {
	lines []string
	// beside and alone have the comments that are yet to be written, by their lines in the file.
	beside, alone map[int]string
}

// newWriter takes the comments from some of a file's lines, counted from 0.
func newWriter(file []string, from, to int) *writer {
	w := &writer{beside: map[int]string{}, alone: map[int]string{}}
	for _, t := range lexer.Tokenize(strings.Join(file, "\n")) {
		if line := t.Position.Line; t.Type == token.CommentType && line > from && line <= to {
			comments := w.beside
			if strings.HasPrefix(strings.TrimSpace(file[line-1]), "#") {
				comments = w.alone
			}
			comments[line] = "#" + strings.TrimRight(t.Value, " \t")
		}
	}
	return w
}

// finish returns the lines. A comment that stood by a value now gone goes at their foot.
func (w *writer) finish() []string {
	maps.Copy(w.alone, w.beside)
	for _, line := range slices.Sorted(maps.Keys(w.alone)) {
		w.lines = append(w.lines, w.alone[line])
	}
	return w.lines
}

// add writes a line in place of one of the file's, or a new one if that is 0.
func (w *writer) add(was int, text string) {
	first := was
	for w.alone[first-1] != "" {
		first--
	}
	margin := text[:len(text)-len(strings.TrimLeft(text, " "))]
	for line := first; line < was; line++ {
		w.lines = append(w.lines, margin+w.alone[line])
		delete(w.alone, line)
	}
	w.lines = append(w.lines, strings.TrimRight(strings.TrimRight(text, " ")+" "+w.beside[was], " "))
	delete(w.beside, was)
}

// entries writes a list or a mapping with a line for each entry. The first begins with lead, and the rest as far in.
func (w *writer) entries(lead string, n *node) {
	margin := strings.Repeat(" ", len(lead))
	for i := 0; i < len(n.parts); i++ {
		if part := n.parts[i]; n.kind == mapping {
			i++
			w.entry(part.line, lead+inline(part, false)+":", margin, n.parts[i])
		} else if part.inLines() {
			w.entries(lead+"- ", part)
		} else {
			w.entry(part.line, lead+"-", margin, part)
		}
		lead = margin
	}
}

func (w *writer) entry(was int, lead, margin string, value *node) {
	if value.inLines() {
		w.add(was, lead)
		w.entries(margin+"  ", value)
		return
	}
	w.add(was, lead+" "+inline(value, false))
	for _, line := range value.block {
		if line != "" {
			line = margin + "  " + line
		}
		w.lines = append(w.lines, line)
	}
}

func (n *node) inLines() bool { return len(n.parts) > 0 && !n.flow }

// inline writes a value on one line.
func inline(n *node, inBrackets bool) string {
	var parts []string
	for _, part := range n.parts {
		parts = append(parts, inline(part, true))
	}
	switch {
	case n.kind == list:
		return "[" + strings.Join(parts, ", ") + "]"
	case n.kind == mapping:
		var pairs []string
		for pair := range slices.Chunk(parts, 2) {
			pairs = append(pairs, pair[0]+": "+pair[1])
		}
		return "{" + strings.Join(pairs, ", ") + "}"
	case n.kind == empty && inBrackets:
		return "null"
	case n.kind == empty, n.written != "":
		return n.written
	}
	return quoted(n.text, inBrackets)
}

var (
	wholeNumber = regexp.MustCompile(`^(0|[1-9]\d{0,8})$`)
	// special finds what would begin, end or part a value that had no quotes.
	special = regexp.MustCompile("^[-?:,\\[\\]{}#&*!|>'\"%@`<\\s]|^\\.\\.\\.|[:\\s]$|:\\s|\\s#")
)

// quoted quotes whatever a reader could take for something else, like 010 or 09:30.
func quoted(text string, inBrackets bool) string {
	switch {
	case wholeNumber.MatchString(text):
		return text
	case text == "", strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) }),
		text[0] >= '0' && text[0] <= '9' && strings.Contains(text, ":"), token.New(text, text, &token.Position{}).Type != token.StringType:
		return doubleQuoted(text)
	case special.MatchString(text), inBrackets && strings.ContainsAny(text, ",:?[]{}"):
		return singleQuoted(text)
	}
	return text
}

func singleQuoted(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// doubleQuoted uses Go's escapes, which are all YAML's too.
func doubleQuoted(text string) string { return strconv.Quote(text) }
