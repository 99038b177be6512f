package training

import (
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/internal/kept"
	"github.com/highball/highball/training/internal/fact"
)

func TestKeptLanguage(t *testing.T) {
	var entries []string
	for _, v := range verbs() {
		entries = append(entries, waysToWrite("command: "+v.form)...)
	}
	for _, f := range fact.Forms() {
		entries = append(entries, waysToWrite("fact: "+f.Text)...)
	}
	for _, f := range field.Failures() {
		entries = append(entries, "failure: "+f.ID)
	}
	kept.Check(t, "language", entries)
}

// waysToWrite spells out each choice of a form, bare and with each optional part, so that a form which gains a choice
// or a part loses no entry.
func waysToWrite(form string) []string {
	parts := strings.Split(form, " [")
	ways := eachChoice(parts[0])
	for _, part := range parts[1:] {
		optional, rest, _ := strings.Cut(part, "]")
		ways = append(ways, eachChoice(parts[0]+" "+optional+rest)...)
	}
	return ways
}

func eachChoice(words string) []string {
	first, rest, more := strings.Cut(words, " ")
	choices := strings.Split(first, "|")
	if !more {
		return choices
	}
	var lines []string
	for _, ending := range eachChoice(rest) {
		for _, choice := range choices {
			lines = append(lines, choice+" "+ending)
		}
	}
	return lines
}
