package yamledit

import (
	"errors"

	"go.yaml.in/yaml/v3"

	"github.com/highball/highball/internal/yamlfile"
)

// Outline is what a form can show of a value: its text as typed, its keys or its items.
type Outline struct {
	Line  int                `json:"line"`
	Text  string             `json:"text"`
	Keys  map[string]Outline `json:"keys,omitzero"`
	Items []Outline          `json:"items,omitzero"`
}

// Read outlines a file. An alias is shown as its name, so the outline is never larger than the file.
func Read(text string) (Outline, error) {
	_, root, err := parse(yamlfile.Tidy([]byte(text)))
	if err != nil {
		return Outline{}, err
	}
	return outline(root), nil
}

func outline(n *yaml.Node) Outline {
	o := Outline{Line: n.Line}
	switch n.Kind {
	case yaml.MappingNode:
		o.Keys = map[string]Outline{}
		for i := 0; i < len(n.Content); i += 2 {
			o.Keys[n.Content[i].Value] = outline(n.Content[i+1])
		}
	case yaml.SequenceNode:
		o.Items = []Outline{}
		for _, item := range n.Content {
			o.Items = append(o.Items, outline(item))
		}
	case yaml.AliasNode:
		o.Text = "*" + n.Value
	default:
		if !isNull(n) {
			o.Text = n.Value
		}
	}
	return o
}

func isNull(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.Tag == "!!null" }

func parse(text string) (document, root *yaml.Node, err error) {
	document = &yaml.Node{}
	if err := yaml.Unmarshal([]byte(text), document); err != nil {
		return nil, nil, err
	}
	if len(document.Content) == 0 || document.Content[0].Kind != yaml.MappingNode {
		return nil, nil, errors.New("the file has no keys")
	}
	return document, document.Content[0], nil
}
