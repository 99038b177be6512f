// Package yamlfile reads the YAML that people write by hand, and reports every problem at its line and column.
//
// Values are read from the text as typed, so train 010 stays "010" and 3.7 is never taken for 3. A reader asks for
// what it wants and carries on past a bad value; [Value.Err] then returns all that was wrong.
package yamlfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	maxBytes = 1 << 20
	maxDepth = 32
)

// ProblemError is one thing wrong with a file. [Value.Err] joins them.
type ProblemError struct {
	File         string
	Line, Column int
	Text         string
}

func (p ProblemError) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", p.File, p.Line, p.Column, p.Text)
}

type file struct {
	name     string
	problems []ProblemError
}

// Decode returns the text of a file as UTF-8 with Unix line ends. It follows a byte-order mark, knows UTF-16 without
// one, and takes anything else that is not UTF-8 for Windows-1252.
func Decode(raw []byte) string {
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(raw, []byte{0xFE, 0xFF}), len(raw) > 1 && raw[0] == 0:
		order = unicode.BigEndian
		fallthrough
	case bytes.HasPrefix(raw, []byte{0xFF, 0xFE}), len(raw) > 1 && raw[1] == 0:
		// These decoders replace what they cannot read, and so never fail.
		raw, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(raw)
	case !utf8.Valid(raw):
		raw, _ = charmap.Windows1252.NewDecoder().Bytes(raw)
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "", "\u00A0", " ").Replace(string(raw))
}

// Read parses a file that holds one document. The error is for a file that is not YAML at all.
func Read(name string, raw []byte) (Value, error) {
	root := Value{file: &file{name: name}, key: "the file", line: 1, column: 1}
	if len(raw) > maxBytes {
		root.Fail("the file is larger than 1 MiB, which no railroad needs; is it the right one?")
		return root, root.Err()
	}
	tokens := lexer.Tokenize(Decode(raw))
	if deep := tooDeep(tokens); deep != nil {
		root.at(deep).Fail("lists are nested more than %d deep; is a closing bracket missing?", maxDepth)
		return root, root.Err()
	}
	tree, err := parser.Parse(tokens, 0)
	if err != nil {
		cause := err.Error()
		if syntax, ok := errors.AsType[yaml.Error](err); ok {
			root, cause = root.at(syntax.GetToken()), syntax.GetMessage()
		}
		root.Fail("this is not valid YAML: %s; check the indentation (spaces, not tabs), colons and brackets", cause)
		return root, root.Err()
	}
	for _, document := range tree.Docs {
		if _, directive := document.Body.(*ast.DirectiveNode); document.Body == nil || directive {
			continue
		}
		if root.node != nil {
			root.at(document.Body.GetToken()).Fail("a second document begins here; keep one to a file")
			break
		}
		root.node = document.Body
	}
	if root.node == nil {
		root.Fail("the file is empty")
	}
	return root, root.Err()
}

func tooDeep(tokens token.Tokens) *token.Token {
	depth := 0
	for _, t := range tokens {
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			depth++
		case token.SequenceEndType, token.MappingEndType:
			depth--
		default:
		}
		if depth > maxDepth {
			return t
		}
	}
	return nil
}

// Fail notes a problem at this value. Say what is wrong, then after a semicolon what to do.
func (v Value) Fail(format string, args ...any) {
	p := ProblemError{v.file.name, v.line, v.column, fmt.Sprintf(format, args...)}
	if !v.quiet && !slices.Contains(v.file.problems, p) {
		v.file.problems = append(v.file.problems, p)
	}
}

// Err returns every problem noted in the file so far, one to a line, or nil.
func (v Value) Err() error {
	slices.SortStableFunc(v.file.problems, func(a, b ProblemError) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	var all []error
	for _, p := range v.file.problems {
		all = append(all, p)
	}
	return errors.Join(all...)
}

// Format checks the version that the file declares against the newest that the reader knows.
func (v Value) Format(newest int) error {
	format := v.Get("format")
	if _, ok := v.node.(*ast.MappingNode); !ok {
		v.Fail("expected keys and values, beginning with \"format: %d\"", newest)
	} else if !format.Given() {
		v.Fail("the file does not say its format; begin it with \"format: %d\"", newest)
	} else if n := format.Int(1, 1<<20, 1); n > newest {
		format.Fail("format %d is from a newer release, and this one reads up to %d; upgrade Highball", n, newest)
	}
	return v.Err()
}
