// Package yamledit lets a form change one value in a YAML file that someone also writes by hand.
//
// Only the top-level key that holds the value is written again, with its comments, its order and its style. Every other
// line stays as it was typed. Package yamlfile judges a file, but keeps no comments, so it cannot write one back.
package yamledit

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/lexer"
	tokens "github.com/goccy/go-yaml/token"
	"go.yaml.in/yaml/v3"

	"github.com/highball/highball/internal/yamlfile"
)

// Edit is one change.
type Edit struct {
	// Path leads to a value by keys, and by places in lists from 0. A lone value is a list of one. The place after a
	// list's last adds to it.
	Path []string `json:"path"`
	// Text is the new value. With none, and no Items or Pairs, the value is emptied.
	Text  string      `json:"text"`
	Items []string    `json:"items"`
	Pairs [][2]string `json:"pairs"`
	// Remove takes an item out of its list.
	Remove bool `json:"remove"`
}

const longestPath = 4

// Apply returns the text with one change made.
func Apply(text string, e Edit) (string, error) {
	if len(e.Path) == 0 || len(e.Path) > longestPath {
		return "", fmt.Errorf("a path has from 1 to %d steps", longestPath)
	}
	return rewriteSection(yamlfile.Tidy([]byte(text)), e.Path[0], func(root *yaml.Node) error { return e.change(root, e.Path) })
}

// rewriteSection writes one top-level key again, after a change to the mapping that holds it.
func rewriteSection(text, key string, change func(*yaml.Node) error) (string, error) {
	_, root, err := parse(text)
	if err != nil {
		return "", err
	}
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	from, to := section(lines, root, key)
	document := &yaml.Node{Kind: yaml.DocumentNode, Content: []*yaml.Node{{Kind: yaml.MappingNode}}}
	if from < to {
		if document, _, err = parse(strings.Join(lines[from:to], "\n") + "\n"); err != nil {
			// It needs an anchor from elsewhere in the file.
			from, to = 0, len(lines)
			document, _, _ = parse(text)
		}
	}
	if err := change(document.Content[0]); err != nil {
		return "", err
	}
	var written strings.Builder
	encoder := yaml.NewEncoder(&written)
	encoder.SetIndent(2)
	if err := errors.Join(encoder.Encode(document), encoder.Close()); err != nil {
		return "", err
	}
	section := []string{strings.TrimRight(written.String(), "\n")}
	// A comment that the encoder found no place for, or that stood by an item now gone, goes at the section's foot.
	for _, comment := range comments(strings.Join(lines[from:to], "\n")) {
		if !strings.Contains(section[0], comment) {
			section = append(section, comment)
		}
	}
	edited := strings.Join(slices.Replace(lines, from, to, section...), "\n") + "\n"
	if _, _, err := parse(edited); err != nil {
		return "", err
	}
	return edited, nil
}

// section returns the lines of a top-level key, or the empty place at the end for one that is not there.
func section(lines []string, root *yaml.Node, key string) (from, to int) {
	// YAML counts these as line ends too, and then its numbers are not ours.
	odd := slices.ContainsFunc(lines, func(line string) bool { return strings.ContainsAny(line, "\r\u0085\u2028\u2029") })
	if odd || root.Style == yaml.FlowStyle || root.Column != 1 {
		return 0, len(lines)
	}
	i := find(root, key)
	if i < 0 {
		return len(lines), len(lines)
	}
	from, to = root.Content[i].Line-1, len(lines)
	if i+2 < len(root.Content) {
		to = root.Content[i+2].Line - 1
	}
	for to > from+1 && (strings.TrimSpace(lines[to-1]) == "" || strings.HasPrefix(lines[to-1], "#")) {
		to--
	}
	return from, to
}

func find(mapping *yaml.Node, key string) int {
	for i := 0; i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == key {
			return i
		}
	}
	return -1
}

func comments(text string) []string {
	var found []string
	for _, token := range lexer.Tokenize(text) {
		if token.Type == tokens.CommentType {
			found = append(found, "#"+strings.TrimRight(token.Value, " \t"))
		}
	}
	return found
}

func (e Edit) change(n *yaml.Node, path []string) error {
	if len(path) == 0 {
		replace(n, e.value())
		return nil
	}
	if place, err := strconv.Atoi(path[0]); err == nil {
		return e.changeItem(n, place, path[1:])
	}
	if isNull(n) {
		replace(n, &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle})
	}
	if n.Kind != yaml.MappingNode {
		return fmt.Errorf("there is no place for %q there", path[0])
	}
	i := find(n, path[0])
	if i < 0 {
		i, n.Content = len(n.Content), append(n.Content, scalar(path[0]), scalar(""))
	}
	if err := e.change(n.Content[i+1], path[1:]); err != nil {
		return err
	}
	if n.Style == yaml.FlowStyle && isNull(n.Content[i+1]) {
		n.Content = slices.Delete(n.Content, i, i+2)
	}
	return nil
}

func (e Edit) changeItem(n *yaml.Node, place int, path []string) error {
	if isNull(n) {
		*n = yaml.Node{Kind: yaml.SequenceNode}
	} else if lone := *n; n.Kind != yaml.SequenceNode {
		*n = yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{&lone}}
	}
	if place == len(n.Content) && !e.Remove {
		if place == 0 {
			n.Style = 0
		}
		n.Content = append(n.Content, scalar(""))
	}
	if place < 0 || place >= len(n.Content) {
		return fmt.Errorf("the list has no item %d", place+1)
	}
	if e.Remove && len(path) == 0 {
		n.Content = slices.Delete(n.Content, place, place+1)
		return nil
	}
	return e.change(n.Content[place], path)
}

func replace(n, with *yaml.Node) {
	with.HeadComment, with.LineComment, with.FootComment, with.Anchor = n.HeadComment, n.LineComment, n.FootComment, n.Anchor
	*n = *with
}

func (e Edit) value() *yaml.Node {
	n := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, item := range e.Items {
		n.Content = append(n.Content, scalar(item))
	}
	if len(e.Pairs) > 0 {
		n.Kind, n.Content = yaml.MappingNode, nil
	}
	for _, pair := range e.Pairs {
		n.Content = append(n.Content, scalar(pair[0]), scalar(pair[1]))
	}
	if len(n.Content) == 0 {
		return scalar(e.Text)
	}
	return n
}

var wholeNumber = regexp.MustCompile(`^(0|[1-9]\d{0,8})$`)

// scalar quotes whatever a reader could take for something else, like 010 or 09:30.
func scalar(text string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: text}
	switch {
	case text == "":
		n.Tag = "!!null"
	case wholeNumber.MatchString(text):
		n.Tag = "!!int"
	case text[0] >= '0' && text[0] <= '9' && strings.Contains(text, ":"), strings.Contains(text, "\n"):
		n.Style = yaml.DoubleQuotedStyle
	}
	return n
}
