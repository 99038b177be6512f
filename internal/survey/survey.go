// Package survey looks over a territory or a scenario. It lists all that keeps a file from running, and warns of what
// will run, but badly.
package survey

import (
	"errors"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/yamlfile"
	"github.com/highball/highball/training"
)

// Remark is one problem or warning. Its Text gives the cause, then the remedy.
type Remark struct {
	// Line counts from 1. Column is 0 for a remark on the whole line.
	Line, Column int
	Warning      bool
	Text         string
}

// Territory reads a territory file. The territory is nil unless every remark is a warning.
func Territory(filename string, text []byte) (*territory.Territory, []Remark) {
	t, err := territory.Parse(filename, text)
	if err != nil {
		return nil, problems(err)
	}
	return t, nil
}

// Scenario reads a scenario file. The scenario is nil unless every remark is a warning.
func Scenario(filename string, text []byte, find training.TerritoryFinder) (*training.Scenario, []Remark) {
	s, err := training.ParseScenario(filename, text, find)
	if err != nil {
		return nil, problems(err)
	}
	return s, nil
}

// problems takes a parser's error apart.
func problems(err error) []Remark {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all []Remark
		for _, one := range joined.Unwrap() {
			all = append(all, problems(one)...)
		}
		return all
	}
	if p, ok := errors.AsType[yamlfile.ProblemError](err); ok {
		return []Remark{{Line: p.Line, Column: p.Column, Text: p.Text}}
	}
	return []Remark{{Line: 1, Text: err.Error()}}
}
