package typed

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Fold returns what a name has in common with the other ways to type it. Case, accents, apostrophes and the period
// of an abbreviation do not count, and spaces are the same as dashes.
func Fold(name string) string {
	name = strings.Map(func(r rune) rune {
		if r == '\'' || r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return r
	}, norm.NFD.String(plain(name)))
	words := strings.FieldsFunc(name, func(r rune) bool { return r == ' ' || r == '-' || r == '_' })
	for i := range words {
		words[i] = strings.TrimRight(words[i], ".,")
	}
	return strings.Join(words, "-")
}

// Person returns what a person's name has in common with itself as typed on another keyboard. Unlike [Fold] it keeps
// accents and punctuation, since Peña and Pena may be in one class.
func Person(name string) string { return plain(name) }

// AmbiguousError refuses a name that could stand for several things.
type AmbiguousError struct {
	Text  string
	Names []string
}

func (e *AmbiguousError) Error() string {
	return fmt.Sprintf("%q could be %s; write one of those", e.Text, strings.Join(e.Names, " or "))
}

// Same reports whether two names fold alike.
func Same(a, b string) bool { return a == b || Fold(a) == Fold(b) }

// Find returns the index of the name that was typed, or -1 if there is none. A name that was typed letter for letter,
// in any case, comes before those that only fold alike. If several of those do, the error names them.
func Find(text string, names []string) (int, error) {
	spelling := func(name string) string { return norm.NFC.String(strings.ReplaceAll(name, " ", "-")) }
	spelled := spelling(text)
	for i, name := range names {
		if strings.EqualFold(spelling(name), spelled) {
			return i, nil
		}
	}
	folded, found, first := Fold(text), -1, ""
	for i, name := range names {
		switch {
		case Fold(name) != folded:
		case found < 0:
			found, first = i, name
		case name != first:
			return -1, &AmbiguousError{text, []string{first, name}}
		}
	}
	return found, nil
}
