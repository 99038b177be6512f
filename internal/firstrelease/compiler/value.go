package compiler

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
)

// value is what a YAML file has under a key, if anything. Its readers go by the text as it was typed, and panic at
// what they cannot read.
type value struct {
	key  string
	node ast.Node
}

// read returns the one document of a file.
func read(source string) value {
	file, err := parser.Parse(lexer.Tokenize(untab(decode([]byte(source)))), 0)
	if err != nil {
		panic(err)
	}
	for _, document := range file.Docs {
		if _, directive := document.Body.(*ast.DirectiveNode); document.Body != nil && !directive {
			return value{node: document.Body}
		}
	}
	panic("it is empty")
}

func (v value) fail(cause string) {
	panic(fmt.Sprintf("line %d: %s %s", v.node.GetToken().Position.Line, v.key, cause))
}

func (v value) Given() bool { return v.node != nil && v.node.Type() != ast.NullType }

func (v value) IsList() bool { return v.node != nil && v.node.Type() == ast.SequenceType }

// Get forgives capitals in a key, and spaces or underscores for its hyphens.
func (v value) Get(key string) value {
	if mapping, ok := v.node.(*ast.MappingNode); ok {
		for _, pair := range mapping.Values {
			typed := strings.ToLower(strings.TrimSpace(pair.Key.GetToken().Value))
			if hyphenated(strings.ReplaceAll(typed, "_", " ")) == key {
				return value{key, pair.Value}
			}
		}
	}
	return value{key: key}
}

// Need is Get for a key that must be there.
func (v value) Need(key string) value {
	found := v.Get(key)
	if !found.Given() {
		value{key, v.node}.fail("is missing")
	}
	return found
}

// List returns the items of a list. A lone value is a list of one.
func (v value) List() (items []value) {
	if list, ok := v.node.(*ast.SequenceNode); ok {
		for _, node := range list.Values {
			items = append(items, value{v.key, node})
		}
	} else if v.Given() {
		items = []value{v}
	}
	return items
}

func (v value) Text() string {
	if !v.Given() {
		return ""
	}
	if literal, ok := v.node.(*ast.LiteralNode); ok {
		return strings.TrimSpace(literal.Value.Value)
	}
	if _, ok := v.node.(ast.ScalarNode); !ok {
		v.fail("is not a single value")
	}
	return strings.TrimSpace(v.node.GetToken().Value)
}

// OneOf returns the index of the choice that was written, in any case, or 0 if nothing was.
func (v value) OneOf(choices ...string) int {
	if !v.Given() {
		return 0
	}
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, v.Text()) })
	if i < 0 {
		v.fail("is not one of " + strings.Join(choices, ", "))
	}
	return i
}

func (v value) Bool(fallback bool) bool {
	if !v.Given() {
		return fallback
	}
	return v.OneOf("true", "false", "yes", "no")%2 == 0
}

// Int reads a whole number, which may have commas between its thousands, and zeros after a point.
func (v value) Int(fallback int) int { return v.upTo(1e7, fallback) }

// Count reads how many pairs of intermediates to make, with the release's bound, lest damage ask for millions.
func (v value) Count(fallback int) int { return v.upTo(20, fallback) }

func (v value) upTo(most, fallback int) int {
	if !v.Given() {
		return fallback
	}
	digits, _, _ := strings.Cut(strings.ReplaceAll(v.Text(), ",", ""), ".")
	return v.number(digits, most)
}

// Thousandths returns a thousand times a number, rounded. Only a zero ever had a minus sign.
func (v value) Thousandths() int {
	whole, fraction, _ := strings.Cut(v.Text(), ".")
	return (v.number(whole+(fraction + "0000")[:4], 1e8) + 5) / 10
}

func (v value) number(digits string, most int) int {
	n, err := strconv.Atoi(digits)
	if err != nil || n > most || n < -most {
		v.fail("is not a number within bounds")
	}
	return n
}
