// Package typed reads what people type. It has one reader for each kind of value, which commands, forms, flags, files
// and spreadsheets share, and each takes back whatever Highball prints.
//
// A value that could mean two things is refused with the reason. Ranges are the caller's to check.
package typed

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	apostrophes = "‘’‛ʼʻ′´`'"
	dashes      = "‐‑‒–—―−-"
)

// Lookalikes returns the marks that are typed in place of an apostrophe or a dash, the plain one last. Any other
// character has none.
func Lookalikes(r rune) string {
	for _, marks := range []string{apostrophes, dashes} {
		if strings.ContainsRune(marks, r) {
			return marks
		}
	}
	return ""
}

// plain undoes what keyboards and word processors do to text: case, wide letters, odd spaces, dashes and apostrophes.
func plain(text string) string {
	if !isASCII(text) {
		text = unadorned(text)
	}
	return strings.Join(strings.Fields(strings.ToLower(strings.ReplaceAll(text, "`", "'"))), " ")
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

func unadorned(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune(apostrophes, r):
			return '\''
		case strings.ContainsRune(dashes, r):
			return '-'
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
	return norm.NFKC.String(text)
}
