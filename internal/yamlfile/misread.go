package yamlfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"
)

var numbered = regexp.MustCompile(`^ ?\d`)

// Misread lists the places in a good file where YAML probably takes a text otherwise than its writer meant. It looks
// at the values of these keys, at any depth, and at all that is under them.
func (v Value) Misread(keys ...string) []ProblemError {
	var found []ProblemError
	var top, latest string
	lines := v.file.lines
	for _, t := range lexer.Tokenize(strings.Join(lines, "\n")) {
		n := t.Position.Line
		if t.NextType() == token.MappingValueType {
			if latest = strings.ToLower(t.Value); t.Position.Column == 1 {
				top = latest
			}
			continue
		}
		if n < 1 || n > len(lines) || t.Prev == nil || !slices.Contains(keys, top) && !slices.Contains(keys, latest) {
			continue
		}
		message := ""
		if t.Type == token.CommentType && cuts(t, lines[n-1]) {
			message = fmt.Sprintf("# begins a comment, so %q is left out; put the whole text in quotes, or the comment on a line of its own",
				"#"+strings.TrimRight(t.Value, " "))
		} else if t.Type == token.StringType && t.PreviousType() == token.MappingValueType && t.Prev.Position.Line < n {
			n = t.Prev.Position.Line + 1
			for _, s := range []slip{tightDash, oddDash} {
				if _, says := s.in(lines[n-1]); says != "" {
					message = says
				}
			}
		}
		if message != "" && len(found) < maxProblems {
			found = append(found, ProblemError{File: v.file.name, Line: n, Text: message})
		}
	}
	return found
}

// cuts guesses whether a comment is really the rest of the text before it.
func cuts(comment *token.Token, line string) bool {
	rest, kept := strings.TrimRight(comment.Value, " "), comment.Prev
	before, _, _ := strings.Cut(line, "#"+rest)
	tight := rest != "" && !strings.ContainsAny(rest[:1], " #")
	switch {
	case kept.Type == token.MappingValueType, kept.Type == token.SequenceEntryType:
		return tight && numbered.MatchString(rest) && strings.TrimSpace(before) != ""
	case kept.Type != token.StringType, kept.PreviousType() == token.LiteralType, kept.PreviousType() == token.FoldedType:
		return false
	case strings.TrimSpace(before) == "":
		return tight && numbered.MatchString(rest) && before != ""
	}
	midSentence := !strings.HasSuffix(before, "  ") && strings.TrimRight(kept.Value, ".!?0123456789") == kept.Value
	continues := rest != "" && strings.HasSuffix(rest, ".") && strings.ToLower(rest[:min(2, len(rest))]) == rest[:min(2, len(rest))]
	return tight || midSentence && (numbered.MatchString(rest) || continues)
}
