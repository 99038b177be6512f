package yamlfile

import (
	"regexp"
	"strings"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"
)

var (
	fenced = regexp.MustCompile("(?s)^(\\s*)```\\w* *(\n.*\n)```\\s*$")
	// splitNumber is a value like 6,000 between braces, where YAML would end it at the comma.
	splitNumber = regexp.MustCompile(`(: +)([-+]?\d+(?:,\d+)+(?:\.\d+)?)( *(?:[,}]|(?m:$)))`)
	tightColon  = regexp.MustCompile(`[{,] *[a-zA-Z][\w-]*:[^\s/]`)
	digits      = regexp.MustCompile(`^[-+]?[\d.]+$`)
	// A value in a word processor's quotes ends with its line, or within brackets at a comma or a bracket too.
	curlyInBlock = regexp.MustCompile(`(^ *(?:- +)*(?:[\w -]+: +)?)(?:[“„]([^“”"]*)[”“"]|‘([^‘]*?)[’'])( *$| +#)`)
	curlyInFlow  = regexp.MustCompile(`((?:^|[\[{,:]) *)(?:[“„]([^“”"]*)[”“"]|‘([^‘]*?)[’'])( *(?:[,\]}]|$))`)
)

// Tidy returns a file as Read takes it, line for line: decoded, indented with spaces, with plain quotes for curly ones,
// with a space after each key's colon between braces, and with quotes around a number that a comma would split.
func Tidy(raw []byte) string {
	text := Decode(raw)
	if spaced, mixedAt := untab(text); mixedAt == 0 && len(raw) <= maxBytes {
		return tidy(spaced)
	}
	return text
}

// tidy also blanks the fence around a text that was copied from a Markdown page.
func tidy(text string) string { return requote(fenced.ReplaceAllString(text, "$1$2")) }

// requote changes only lines on which a value begins with the slip, so that prose keeps its own quotes and commas.
func requote(text string) string {
	if !strings.ContainsAny(text, "“„‘") && !splitNumber.MatchString(text) && !tightColon.MatchString(text) {
		return text
	}
	lines := strings.Split(text, "\n")
	var open []token.Type
	for _, t := range lexer.Tokenize(text) {
		if t.Position.Line < 1 || t.Position.Line > len(lines) {
			continue
		}
		line := &lines[t.Position.Line-1]
		switch before := t.PreviousType(); {
		case t.Type == token.MappingStartType, t.Type == token.SequenceStartType:
			open = append(open, t.Type)
		case t.Type == token.MappingEndType, t.Type == token.SequenceEndType:
			open = open[:max(0, len(open)-1)]
		case before == token.LiteralType, before == token.FoldedType, len(*line) > longestLine:
		case before == token.CollectEntryType && len(open) > 0 && open[len(open)-1] == token.MappingStartType && digits.MatchString(t.Value):
			*line = splitNumber.ReplaceAllString(*line, `$1"$2"$3`)
		case t.Type == token.MappingValueType && len(open) > 0 && t.Prev != nil:
			*line = tightColon.ReplaceAllStringFunc(*line, func(match string) string {
				return strings.Replace(match, t.Prev.Value+":", t.Prev.Value+": ", 1)
			})
		case t.Type != token.StringType || strings.IndexAny(t.Value, "“„‘") != 0:
		case len(open) > 0:
			*line = straighten(curlyInFlow, *line)
		case strings.Contains(*line, t.Value):
			*line = straighten(curlyInBlock, *line)
		}
	}
	return strings.Join(lines, "\n")
}

func straighten(curly *regexp.Regexp, line string) string {
	m := curly.FindStringSubmatch(line)
	if m == nil {
		return line
	}
	return strings.Replace(line, m[0], m[1]+quote(m[2]+m[3])+m[4], 1)
}

func quote(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}
