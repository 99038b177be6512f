package yamlfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"

	"github.com/highball/highball/internal/typed"
)

// Value is a place in a file, with what was written there, if anything.
// Its readers return the fallback for a value that is missing, and also for a bad one, which they note as a problem.
type Value struct {
	file         *file
	node         ast.Node
	key          string
	line, column int
	// quiet is set below a value of the wrong shape, so that one mistake makes one problem.
	quiet bool
	// measure is what a number here counts, if its key does not say.
	measure typed.Measure
}

func (v Value) at(t *token.Token) Value {
	if t != nil && t.Position != nil {
		v.line, v.column = t.Position.Line, t.Position.Column
	}
	return v
}

func (v Value) child(key string, node ast.Node) Value {
	v.key, v.node = key, node
	switch n := node.(type) {
	case *ast.NullNode:
		v.node = nil
	case *ast.MappingNode:
		if len(n.Values) > 0 {
			return v.at(n.Values[0].Key.GetToken())
		}
	}
	if v.node == nil {
		return v
	}
	return v.at(node.GetToken())
}

// Given reports whether anything was written.
func (v Value) Given() bool { return v.node != nil }

// Tree returns what was written, for an editor, or nil.
func (v Value) Tree() ast.Node { return v.node }

// Line returns the line on which the value stands.
func (v Value) Line() int { return v.line }

// IsList reports whether a list was written.
func (v Value) IsList() bool {
	_, ok := v.node.(*ast.SequenceNode)
	return ok
}

// Keys checks that the value is a mapping with none but these keys, and returns it.
func (v Value) Keys(known ...string) Value {
	mapping, ok := v.node.(*ast.MappingNode)
	if !ok {
		if v.Given() {
			v.Fail("%s should hold keys and values; its keys are %s", v.key, strings.Join(known, ", "))
			v.quiet = true
		}
		return v
	}
	seen := make([]string, 0, len(mapping.Values))
	for _, pair := range mapping.Values {
		at, key := v.at(pair.Key.GetToken()), keyOf(pair)
		_, bare := pair.Value.(*ast.NullNode)
		switch unknown := !slices.Contains(known, key); {
		case unknown && bare && mapping.IsFlowStyle && len(seen) > 0:
			at.note("%q stands alone, since a comma ends a value between braces; put the whole value in quotes, or a list in [brackets]", pair.Key.GetToken().Value)
		case unknown:
			at.note("%q is not a key of %s; use %s", pair.Key.GetToken().Value, v.key, strings.Join(known, ", "))
		case slices.Contains(seen, key):
			at.note("%s is given twice; keep one", key)
		}
		seen = append(seen, key)
	}
	return v
}

// keyOf forgives capitals, and spaces or underscores for hyphens.
func keyOf(pair *ast.MappingValueNode) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == ' ' {
			return '-'
		}
		return r
	}, strings.ToLower(strings.TrimSpace(pair.Key.GetToken().Value)))
}

// Get returns the value of a key. A missing one stands at its mapping's place.
func (v Value) Get(key string) Value {
	if mapping, ok := v.node.(*ast.MappingNode); ok {
		for _, pair := range mapping.Values {
			if keyOf(pair) == key {
				return v.at(pair.Key.GetToken()).child(key, pair.Value)
			}
		}
	}
	v.key, v.node = key, nil
	return v
}

// Need is Get for a key that must be there.
func (v Value) Need(key string) Value {
	value := v.Get(key)
	if !value.Given() {
		value.Fail("%s has no %s; add one", v.key, key)
		value.quiet = true
	}
	return value
}

// List returns the items of a list. A lone value is a list of one.
func (v Value) List() []Value {
	list, ok := v.node.(*ast.SequenceNode)
	if !ok {
		if v.Given() {
			return []Value{v}
		}
		return nil
	}
	items := make([]Value, 0, len(list.Values))
	for _, node := range list.Values {
		item := v.child("this item of "+v.key, node)
		if !item.Given() {
			item.at(node.GetToken()).Fail("%s has an empty item; fill it in or take it out", v.key)
			continue
		}
		items = append(items, item)
	}
	return items
}

// Text returns a single value as it was typed.
func (v Value) Text(fallback string) string {
	switch n := v.node.(type) {
	case nil:
		return fallback
	case *ast.LiteralNode:
		return strings.TrimSpace(n.Value.Value)
	case ast.ScalarNode:
		return strings.TrimSpace(n.GetToken().Value)
	}
	if m, ok := v.node.(*ast.MappingNode); ok && !m.IsFlowStyle && len(m.Values) == 1 {
		v.Fail("%s should be a single value, but the colon after %q makes that a key; put the whole text in quotes", v.key, m.Values[0].Key.GetToken().Value)
		return fallback
	}
	v.Fail("%s should be a single value, not a list or a mapping; put text with a colon in it in quotes", v.key)
	return fallback
}

// OneOf returns the index of the choice that was written, however it was typed.
func (v Value) OneOf(fallback int, choices ...string) int {
	if !v.Given() {
		return fallback
	}
	text := v.Text("")
	i := typed.Choice(text, choices)
	if i < 0 {
		v.Fail("%s cannot be %q; use %s", v.key, text, strings.Join(choices, ", "))
		return fallback
	}
	return i
}

// Bool reads true, false, yes or no.
func (v Value) Bool(fallback bool) bool {
	if i := v.OneOf(-1, "true", "false", "yes", "no"); i >= 0 {
		return i%2 == 0
	}
	return fallback
}

// In says what a number counts, so that its unit may be written with it.
func (v Value) In(measure typed.Measure) Value {
	v.measure = measure
	return v
}

// counts returns the number's measure, which a key such as minutes or clearing-feet ends in.
func (v Value) counts() typed.Measure {
	return cmp.Or(v.measure, typed.Measure(v.key[strings.LastIndex(v.key, "-")+1:]))
}

// Int reads a whole number from least to most. It may have commas between its thousands, and its unit.
func (v Value) Int(least, most, fallback int) int {
	if !v.Given() {
		return fallback
	}
	text := v.Text(strconv.Itoa(fallback))
	n, ok := v.counts().Whole(text)
	if !ok || n < least || n > most {
		v.Fail("%s cannot be %q; write a whole number from %d to %d", v.key, text, least, most)
		return fallback
	}
	return n
}

// Thousandths reads a number from least to most, and returns a thousand times it, rounded.
func (v Value) Thousandths(least, most int) int {
	if !v.Given() {
		return least * 1000
	}
	text := v.Text(strconv.Itoa(least))
	if n, ok := v.counts().Thousandths(text); ok && n >= least*1000 && n <= most*1000 {
		return n
	}
	v.Fail("%s cannot be %q; write a number from %d to %d, with a point for decimals", v.key, text, least, most)
	return least * 1000
}
