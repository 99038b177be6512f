package yamledit

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/highball/highball/internal/yamlfile"
)

// Reword passes every single value through a function, with the keys that lead to it in small letters. A top-level key
// under which nothing changes stays as it was typed.
func Reword(text string, reword func(keys []string, value string) string) (string, error) {
	edited := yamlfile.Tidy([]byte(text))
	_, root, err := parse(edited)
	if err != nil {
		return "", err
	}
	for pair := range slices.Chunk(root.Content, 2) {
		key := pair[0].Value
		keys := []string{strings.ToLower(key)}
		if !rewordNode(pair[1], keys, reword) {
			continue
		}
		edited, err = rewriteSection(edited, key, func(section *yaml.Node) error {
			if i := find(section, key); i >= 0 {
				rewordNode(section.Content[i+1], keys, reword)
			}
			return nil
		})
		if err != nil {
			return "", err
		}
		text = edited
	}
	return text, nil
}

func rewordNode(n *yaml.Node, keys []string, reword func([]string, string) string) (changed bool) {
	if n.Kind == yaml.ScalarNode {
		text := reword(keys, n.Value)
		if changed = text != n.Value; changed {
			replace(n, scalar(text))
		}
	}
	for i, child := range n.Content {
		if n.Kind == yaml.SequenceNode {
			changed = rewordNode(child, keys, reword) || changed
		} else if i%2 == 1 {
			changed = rewordNode(child, append(slices.Clip(keys), strings.ToLower(n.Content[i-1].Value)), reword) || changed
		}
	}
	return changed
}
