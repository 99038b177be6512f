// Package yamledit lets a form change one value in a YAML file that someone also writes by hand.
//
// Only the top-level key that holds the value is written again, with its comments, its order and its style. Every other
// line stays as it was typed. Package yamlfile judges a file, but keeps no comments, so it cannot write one back.
package yamledit

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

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
	if _, err := strconv.Atoi(e.Path[0]); err == nil {
		return "", errors.New("a path begins with a key")
	}
	return rewriteSection(yamlfile.Tidy([]byte(text)), e.Path[0], func(root *node) error { return e.change(root, e.Path) })
}

// rewriteSection writes one top-level key again, after a change under it to the mapping of the whole file.
func rewriteSection(text, key string, change func(root *node) error) (string, error) {
	root, err := parse(text)
	if err != nil {
		return "", err
	}
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	from, to, whole := section(lines, root, key)
	if err := change(root); err != nil {
		return "", err
	}
	written := &node{kind: mapping, parts: root.parts}
	if i := root.find(key); !whole && i >= 0 {
		written.parts = root.parts[i : i+2]
	}
	w := newWriter(lines, from, to)
	w.entries("", written)
	edited := strings.Join(slices.Replace(lines, from, to, w.finish()...), "\n") + "\n"
	if again, err := parse(edited); err != nil || !same(again, root) {
		return "", errors.Join(errors.New("the change would not read back as it was meant; make it in the YAML"), err)
	}
	return edited, nil
}

// section returns the lines of a top-level key, or the empty place at the end for one that is not there. If the file's
// keys do not each begin a line, it returns the whole.
func section(lines []string, root *node, key string) (from, to int, whole bool) {
	// YAML counts a lone return as a line's end too, and then its numbers are not ours.
	odd := slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, "\r") })
	if odd || root.flow || strings.HasPrefix(lines[root.parts[0].line-1], " ") {
		return 0, len(lines), true
	}
	i := root.find(key)
	if i < 0 {
		return len(lines), len(lines), false
	}
	from, to = root.parts[i].line-1, len(lines)
	if i+2 < len(root.parts) {
		to = root.parts[i+2].line - 1
	}
	for to > from+1 && (strings.TrimSpace(lines[to-1]) == "" || strings.HasPrefix(lines[to-1], "#")) {
		to--
	}
	return from, to, false
}

// same compares values as a reader does, which trims text.
func same(a, b *node) bool {
	return a.kind == b.kind && strings.TrimSpace(a.text) == strings.TrimSpace(b.text) && slices.EqualFunc(a.parts, b.parts, same)
}

func (e Edit) change(n *node, path []string) error {
	if len(path) == 0 {
		n.become(e.value())
		return nil
	}
	if place, err := strconv.Atoi(path[0]); err == nil {
		return e.changeItem(n, place, path[1:])
	}
	if n.kind == empty {
		n.become(&node{kind: mapping, flow: true})
	}
	if n.kind != mapping || path[0] == "" {
		return fmt.Errorf("there is no place for %q there", path[0])
	}
	i := n.find(path[0])
	if i < 0 {
		i, n.parts = len(n.parts), append(n.parts, textNode(path[0]), &node{})
	}
	if err := e.change(n.parts[i+1], path[1:]); err != nil {
		return err
	}
	if n.flow && n.parts[i+1].kind == empty {
		n.parts = slices.Delete(n.parts, i, i+2)
	}
	return nil
}

func (e Edit) changeItem(n *node, place int, path []string) error {
	if n.kind == empty {
		*n = node{kind: list}
	} else if lone := *n; n.kind != list {
		*n = node{kind: list, parts: []*node{&lone}}
	}
	if place == len(n.parts) && !e.Remove {
		n.flow, n.parts = n.flow && place > 0, append(n.parts, &node{})
	}
	if place < 0 || place >= len(n.parts) {
		return fmt.Errorf("the list has no item %d", place+1)
	}
	if e.Remove && len(path) == 0 {
		n.parts = slices.Delete(n.parts, place, place+1)
		return nil
	}
	return e.change(n.parts[place], path)
}

func (e Edit) value() *node {
	n := &node{kind: list, flow: true}
	for _, item := range e.Items {
		n.parts = append(n.parts, textNode(item))
	}
	if len(e.Pairs) > 0 {
		n.kind, n.parts = mapping, nil
	}
	for _, pair := range e.Pairs {
		n.parts = append(n.parts, textNode(pair[0]), textNode(pair[1]))
	}
	if len(n.parts) == 0 {
		return textNode(e.Text)
	}
	return n
}
