package typed

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

var betweenWords = regexp.MustCompile(`\.?[-_ ]+`)

// Fold returns what a name has in common with the other ways to type it. Case, accents, apostrophes and the period
// of an abbreviation do not count, and spaces are the same as dashes.
func Fold(name string) string {
	name = strings.Map(func(r rune) rune {
		if r == '\'' || r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return r
	}, norm.NFD.String(plain(name)))
	return strings.TrimSuffix(betweenWords.ReplaceAllString(name, "-"), ".")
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
	folded, found := Fold(text), -1
	for i, name := range names {
		switch {
		case Fold(name) != folded:
		case found < 0:
			found = i
		case name != names[found]:
			return -1, fmt.Errorf("%q could be %s or %s; spell it as one of those", text, names[found], name)
		}
	}
	return found, nil
}
