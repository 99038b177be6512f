package yamledit

import (
	"slices"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
)

// Reword passes every single value through a function, with the keys that lead to it in small letters. A top-level key
// under which nothing changes stays as it was typed.
func Reword(text string, reword func(keys []string, value string) string) (string, error) {
	edited := yamlfile.Tidy([]byte(text))
	root, err := parse(edited)
	if err != nil {
		return "", err
	}
	for pair := range slices.Chunk(root.parts, 2) {
		key := pair[0].text
		keys := []string{strings.ToLower(key)}
		if !rewordNode(pair[1], keys, reword) {
			continue
		}
		edited, err = rewriteSection(edited, key, func(section *node) error {
			if i := section.find(key); i >= 0 {
				rewordNode(section.parts[i+1], keys, reword)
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

func rewordNode(n *node, keys []string, reword func([]string, string) string) (changed bool) {
	if n.kind == single {
		text := reword(keys, n.text)
		if changed = text != n.text; changed {
			n.become(textNode(text))
		}
	}
	for i, child := range n.parts {
		if n.kind == list {
			changed = rewordNode(child, keys, reword) || changed
		} else if i%2 == 1 {
			changed = rewordNode(child, append(slices.Clip(keys), strings.ToLower(n.parts[i-1].text)), reword) || changed
		}
	}
	return changed
}
