package yamledit

import (
	"slices"

	"github.com/highball/highball/internal/yamlfile"
)

// Outline is what a form can show of a value: its text as typed, its keys or its items.
type Outline struct {
	Line  int                `json:"line"`
	Text  string             `json:"text"`
	Keys  map[string]Outline `json:"keys,omitzero"`
	Items []Outline          `json:"items,omitzero"`
}

// Read outlines a file.
func Read(text string) (Outline, error) {
	root, err := parse(yamlfile.Tidy([]byte(text)))
	if err != nil {
		return Outline{}, err
	}
	return outline(root), nil
}

func outline(n *node) Outline {
	o := Outline{Line: n.line, Text: n.text}
	switch n.kind {
	case mapping:
		o.Keys = map[string]Outline{}
		for pair := range slices.Chunk(n.parts, 2) {
			o.Keys[pair[0].text] = outline(pair[1])
		}
	case list:
		o.Items = []Outline{}
		for _, item := range n.parts {
			o.Items = append(o.Items, outline(item))
		}
	default:
	}
	return o
}
