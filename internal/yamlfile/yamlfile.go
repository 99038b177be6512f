// Package yamlfile reads the YAML that people write by hand, and reports every problem at its line and column.
//
// Values are read from the text as typed, so train 010 stays "010" and 3.7 is never taken for 3. A reader asks for
// what it wants and carries on past a bad value; [Value.Err] then returns all that was wrong.
package yamlfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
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
	lines    []string
	problems []ProblemError
	// faults counts the values that could not be read, even past the last problem that is kept.
	faults int
}

// Read parses a file that holds one document. The error is for a file that is not YAML at all.
func Read(name string, raw []byte) (Value, error) {
	root := Value{file: &file{name: name}, key: "the file", line: 1, column: 1}
	if len(raw) > maxBytes {
		root.Fail("the file is larger than 1 MiB, which no railroad needs; is it the right one?")
		return root, root.Err()
	}
	text, mixedAt := untab(Decode(raw))
	if strings.ContainsRune(text, 0) {
		root.Fail("this is not a text file; save it as plain text, or if it is a spreadsheet import it")
		return root, root.Err()
	}
	if mixedAt > 0 {
		root.line = mixedAt
		root.Fail("this line is indented with a tab and others with spaces; use spaces throughout")
		return root, root.Err()
	}
	root.file.lines = strings.Split(tidy(text), "\n")
	tree, bad := root.parse()
	if asTyped := (Value{file: &file{lines: strings.Split(text, "\n")}}); bad != nil {
		// Tidying must never spoil a file that is good as it stands.
		if whole, _ := asTyped.parse(); whole != nil {
			tree, bad, root.file.lines = whole, nil, asTyped.file.lines
		}
	}
	if bad != nil {
		if line, message := root.file.blame(bad.Line); message != "" {
			bad.Line, bad.Column, bad.Text = line, 1, message
		}
		root.file.problems = append(root.file.problems, *bad)
	}
	if tree == nil {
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

// parse returns the file's tree, or its error of syntax. With neither, the file is past a limit, and that is noted.
func (v Value) parse() (*ast.File, *ProblemError) {
	tokens := lexer.Tokenize(strings.Join(v.file.lines, "\n"))
	if v.checkLimits(tokens); len(v.file.problems) > 0 {
		return nil, nil
	}
	tree, err := parser.Parse(tokens, 0)
	if err == nil {
		return tree, nil
	}
	cause := err.Error()
	if syntax, ok := errors.AsType[yaml.Error](err); ok {
		v, cause = v.at(syntax.GetToken()), syntax.GetMessage()
	}
	return nil, &ProblemError{v.file.name, v.line, v.column, "this is not valid YAML: " + cause + "; check the indentation, colons and brackets"}
}

// Fail notes a problem at this value. Say what is wrong, then after a semicolon what to do.
func (v Value) Fail(format string, args ...any) {
	if !v.quiet {
		v.file.faults++
		v.note(format, args...)
	}
}

// Faults counts the calls of Fail so far. A key that is not known is a problem but no fault, since it spoils no value.
func (v Value) Faults() int { return v.file.faults }

func (v Value) note(format string, args ...any) {
	if v.quiet || len(v.file.problems) > maxProblems {
		return
	}
	p := ProblemError{v.file.name, v.line, v.column, fmt.Sprintf(format, args...)}
	if slip := v.file.slipOn(v.line); slip != "" {
		p.Column, p.Text = 1, slip
	}
	if slices.Contains(v.file.problems, p) {
		return
	}
	if len(v.file.problems) == maxProblems {
		p.Text = fmt.Sprintf("there are more than %d problems; mend these, and check again", maxProblems)
	}
	v.file.problems = append(v.file.problems, p)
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
