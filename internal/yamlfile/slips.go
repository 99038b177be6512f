package yamlfile

import (
	"fmt"
	"regexp"
	"strings"
)

// longestLine is the longest in which a slip is looked for.
const longestLine = 1000

// slip is a common mistake in typing YAML, of which a parser's own message would miss the cause.
type slip struct {
	// pattern finds it in a line, and mend gives what should stand in place of the match.
	pattern *regexp.Regexp
	mend    func(m []string) string
	cause   string
	// parses is true if a file can have the slip and still be YAML, of another meaning.
	parses bool
}

const (
	// lead is all that stands before a value on its line.
	lead = `^( *(?:- +)?[\w-]+: +| *- +)`
	// keyAt is all that stands before a key.
	keyAt = `(^ *(?:- +)?|[{,] *)`
)

func spaced(m []string) string   { return m[1] + " " + m[2] }
func inQuotes(m []string) string { return m[1] + quote(m[2]) + strings.Join(m[3:], "") }
func colon(m []string) string    { return m[1] + m[2] + ": " + m[3] }

var (
	tightDash = slip{regexp.MustCompile(`^( *-)([^\s\d.-]|\d+[^\d\s.,])`), spaced, "the dash that begins an item needs a space after it", true}
	oddDash   = slip{
		regexp.MustCompile(`^( *)(?:[–—−‐‑•·] *|\* +)`), func(m []string) string { return m[1] + "- " },
		"an item of a list begins with a plain hyphen, not a long dash or a bullet", true,
	}
	slips = []slip{
		tightDash, oddDash,
		{regexp.MustCompile(`[\x{2000}-\x{200A}\x{205F}\x{3000}]`), func([]string) string { return " " }, "this line has a special space, which looks like a plain one", true},
		{regexp.MustCompile(keyAt + `([a-zA-Z][\w-]*):([^\s/])`), colon, "the colon after a key needs a space after it", true},
		{regexp.MustCompile(keyAt + `([a-zA-Z][\w-]*) *[=;：] *(\S)`), colon, "a key is followed by a plain colon and a space", true},
		{regexp.MustCompile(`([:\[,-] +)(?:"([^"“”]*)”|'([^'‘’]*)’)`), func(m []string) string { return m[1] + quote(m[2]+m[3]) }, "a plain quote is closed by a curly one", false},
		{regexp.MustCompile(`([{,] *[\w-]+: +)([^"'{}\[\],]* #[^{}\[\],]*?)( *[,}])`), inQuotes, "# begins a comment, which hides the rest of the line, unless it is in quotes", false},
		{
			regexp.MustCompile(`([{,] *[\w-]+: +(?:"[^"]*"|[^"{}\[\],:]*[^"{}\[\],: ]));? +([a-z][a-z-]*: )`), func(m []string) string { return strings.TrimSuffix(m[1], ";") + ", " + m[2] },
			"a comma is missing before a key, unless the colon is part of a text, which then needs quotes", true,
		},
		{regexp.MustCompile(`([{,] *[\w-]+: +)([^"'{}\[\],]*: [^{}\[\],]*?)( *[,}])`), inQuotes, "a colon in a text is taken to end a key, unless the text is in quotes", false},
		{regexp.MustCompile(lead + `([^"'{\[ ].*:(?: .*)?)$`), inQuotes, "a colon in a text is taken to end a key, unless the text is in quotes", false},
		{regexp.MustCompile(lead + `'(.*'.*)' *$`), inQuotes, "an apostrophe ends a text that is in single quotes", false},
		{regexp.MustCompile(lead + `"(.*["\\].*)" *$`), inQuotes, "a quote or a backslash within double quotes needs a backslash before it", false},
		{regexp.MustCompile(lead + `["']([^"']*)$`), inQuotes, "a quote is opened and not closed", false},
		{regexp.MustCompile(lead + `((?:["'@%|>\x60]|\[[^\]]*\] *\w).*)$`), inQuotes, "a text that begins with a quote, a bracket or a sign must be in quotes as a whole", false},
		{regexp.MustCompile(`^[^#]*\{[^#]*[^,{ ]`), closing("{", "}"), "a brace is opened and not closed", false},
		{regexp.MustCompile(`^[^#]*\[[^#]*[^,\[ ]`), closing("[", "]"), "a bracket is opened and not closed", false},
		{regexp.MustCompile(`^( *(?:- +)?)([a-z][a-z-]*) +([^:]*)$`), colon, "a key needs a colon after it", false},
	}
)

func closing(opener, closer string) func([]string) string {
	return func(m []string) string {
		return m[0] + strings.Repeat(closer, max(0, strings.Count(m[0], opener)-strings.Count(m[0], closer)))
	}
}

// in returns a line with the slip mended, and a message that says so. The message is empty if the slip is not there.
func (s slip) in(line string) (mended, message string) {
	if len(line) > longestLine {
		return line, ""
	}
	mended = s.pattern.ReplaceAllStringFunc(line, func(match string) string {
		if m := s.pattern.FindStringSubmatch(match); m != nil {
			return s.mend(m)
		}
		return match
	})
	if mended == line {
		return line, ""
	}
	return mended, fmt.Sprintf("%s; write it as: %s", s.cause, strings.TrimSpace(mended))
}

// slipOn names the slip, if there is one, that gave a line some other meaning than was meant.
func (f *file) slipOn(line int) string {
	for _, s := range slips {
		if s.parses && line >= 1 && line <= len(f.lines) {
			if _, message := s.in(f.lines[line-1]); message != "" {
				return message
			}
		}
	}
	return ""
}

// blame looks near the line at which the parser gave up for a slip whose mending gets the parser farther.
func (f *file) blame(failedAt int) (line int, message string) {
	const linesBack, mostTries = 12, 12
	near, tries := []int{failedAt, failedAt - 1, failedAt + 1}, 0
	for back := 2; back <= linesBack; back++ {
		near = append(near, failedAt-back)
	}
	for _, n := range near {
		for _, s := range slips {
			if n < 1 || n > len(f.lines) || tries == mostTries {
				break
			}
			mended, says := s.in(f.lines[n-1])
			if says == "" {
				continue
			}
			tries++
			trial := Value{file: &file{lines: append(append(f.lines[:n-1:n-1], mended), f.lines[n:]...)}}
			if _, bad := trial.parse(); trial.Err() == nil && (bad == nil || bad.Line > max(n, failedAt)) {
				return n, says
			}
		}
	}
	return 0, ""
}
