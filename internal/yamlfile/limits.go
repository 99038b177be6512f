package yamlfile

import "github.com/goccy/go-yaml/token"

const (
	maxBytes = 1 << 20
	maxDepth = 32
	// maxKeys bounds one mapping, for the parser's time grows with the square of that.
	maxKeys = 200
	// maxProblems is as many as anyone would read.
	maxProblems = 100
)

// level is a list or a mapping that is laid out by indentation.
type level struct{ column, keys int }

// checkLimits refuses, before it is parsed, a file that would be costly to parse or to expand.
func (v Value) checkLimits(tokens token.Tokens) {
	var levels []level
	brackets := 0
	for _, t := range tokens {
		switch t.Type {
		case token.AnchorType, token.AliasType, token.TagType:
			v.at(t).Fail("anchors, aliases and tags are not read; write the value out, or put it in quotes")
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets = max(0, brackets-1)
		case token.SequenceEntryType, token.MappingKeyType, token.MappingValueType:
			if brackets == 0 {
				levels = enter(levels, t)
			}
		default:
		}
		if brackets > maxDepth || len(levels) > maxDepth {
			v.at(t).Fail("lists are nested more than %d deep; is a closing bracket missing?", maxDepth)
			return
		}
		if len(levels) > 0 && levels[len(levels)-1].keys > maxKeys {
			v.at(t).Fail("there are more than %d keys at one level; should they be the items of a list?", maxKeys)
			return
		}
	}
}

// enter follows the indentation to a list's dash, or to a key's colon.
func enter(levels []level, t *token.Token) []level {
	column := t.Position.Column
	if t.Type == token.MappingValueType && t.Prev != nil && t.Prev.Position.Line == t.Position.Line {
		column = t.Prev.Position.Column
	}
	for len(levels) > 0 && levels[len(levels)-1].column > column {
		levels = levels[:len(levels)-1]
	}
	if len(levels) == 0 || levels[len(levels)-1].column < column {
		levels = append(levels, level{column: column})
	}
	if t.Type != token.SequenceEntryType {
		levels[len(levels)-1].keys++
	}
	return levels
}
