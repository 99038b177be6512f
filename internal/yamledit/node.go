package yamledit

import (
	"errors"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"

	"github.com/highball/highball/internal/yamlfile"
)

type kind int8

const (
	empty kind = iota
	single
	mapping
	list
)

// node is a value that can be changed and written again.
type node struct {
	kind kind
	// text is a single value's. Written is how it was typed, or empty if it is new or took several lines.
	text, written string
	// block has the lines of text that followed a | or a >, which is then what is written.
	block []string
	// parts are a list's items, or a mapping's keys and values by turns. Flow is set if they stand in brackets.
	parts []*node
	flow  bool
	// line is 0 for a new value.
	line int
}

func textNode(text string) *node {
	if text == "" {
		return &node{}
	}
	return &node{kind: single, text: text}
}

// parse reads a file as package yamlfile does, so that a form shows just what will be run.
func parse(text string) (*node, error) {
	file, err := yamlfile.Read("the file", []byte(text))
	if err != nil {
		return nil, err
	}
	root := nodeOf(file.Tree())
	if root.kind != mapping {
		return nil, errors.New("the file has no keys")
	}
	return root, nil
}

func nodeOf(from ast.Node) *node {
	if from == nil {
		return &node{}
	}
	at := from.GetToken()
	n := &node{line: at.Position.Line}
	switch from := from.(type) {
	case *ast.NullNode:
	case *ast.MappingKeyNode:
		return nodeOf(from.Value)
	case *ast.MappingValueNode:
		n.kind, n.flow, n.parts = mapping, true, []*node{nodeOf(from.Key), nodeOf(from.Value)}
	case *ast.MappingNode:
		n.kind, n.flow = mapping, from.IsFlowStyle
		for _, pair := range from.Values {
			n.parts = append(n.parts, nodeOf(pair.Key), nodeOf(pair.Value))
		}
	case *ast.SequenceNode:
		n.kind, n.flow = list, from.IsFlowStyle
		for _, item := range from.Values {
			n.parts = append(n.parts, nodeOf(item))
		}
	case *ast.LiteralNode:
		n.kind, n.text = single, from.Value.Value
		// A header that gives the indentation, or keeps the last blank lines, would not hold for lines that are moved.
		if !strings.ContainsAny(at.Value, "+123456789") && strings.TrimSpace(n.text) != "" {
			n.written, n.block = at.Value, unindented(from.Value.GetToken().Origin)
		}
	default:
		n.kind, n.text = single, at.Value
		switch {
		case strings.Contains(n.text, "\n"):
		case at.Type == token.SingleQuoteType:
			n.written = singleQuoted(n.text)
		case at.Type == token.DoubleQuoteType:
			n.written = doubleQuoted(n.text)
		default:
			n.written = n.text
		}
	}
	return n
}

// unindented takes the indentation of a block's first line of text off all its lines.
func unindented(block string) []string {
	lines := strings.Split(strings.TrimRight(block, " \n"), "\n")
	text := strings.TrimLeft(block, " \n")
	margin := block[:len(block)-len(text)]
	margin = margin[strings.LastIndex(margin, "\n")+1:]
	for i, line := range lines {
		lines[i] = strings.TrimPrefix(line, margin)
	}
	return lines
}

// find returns the place of a key among a mapping's parts, or -1.
func (n *node) find(key string) int {
	for i := 0; i < len(n.parts); i += 2 {
		if n.parts[i].text == key {
			return i
		}
	}
	return -1
}

// become changes a value and leaves it its line, and so its comments.
func (n *node) become(other *node) {
	other.line = n.line
	*n = *other
}
