package territory

import (
	"slices"
	"strings"

	"github.com/highball/highball/internal/typed"
)

// catalog finds one kind of thing by its name, and failing that by whatever else it is called.
type catalog[T any] struct {
	named map[string]T
	// called gives the names that a loosely typed name or a label could stand for.
	called map[string][]string
}

func newCatalog[T any]() catalog[T] { return catalog[T]{map[string]T{}, map[string][]string{}} }

// loosely makes "Goodwin W" of Goodwin.W, and takes the article off a label.
func loosely(name string) string {
	return strings.TrimPrefix(typed.Fold(strings.ReplaceAll(name, ".", " ")), "the-")
}

func (c catalog[T]) add(name string, thing T, aliases ...string) {
	c.named[fold(name)] = thing
	for _, alias := range append(aliases, name) {
		key := loosely(alias)
		if key != "" && !slices.ContainsFunc(c.called[key], func(other string) bool { return fold(other) == fold(name) }) {
			c.called[key] = append(c.called[key], name)
		}
	}
}

// find has an error only for what could be several things.
func (c catalog[T]) find(name string) (thing T, found bool, err error) {
	if thing, found = c.named[fold(name)]; found {
		return thing, true, nil
	}
	switch names := c.called[loosely(name)]; len(names) {
	case 0:
		return thing, false, nil
	case 1:
		return c.named[fold(names[0])], true, nil
	default:
		return thing, false, &typed.AmbiguousError{Text: name, Names: names}
	}
}
