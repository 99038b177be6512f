// Package survey looks over a territory or a scenario. It lists all that keeps a file from running, and warns of what
// will run, but badly.
package survey

import (
	"errors"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training"
)

// mostWarnings is as many as anyone would read.
const mostWarnings = 100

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
	var remarks []Remark
	warnings := shortBlocks(t)
	for i, line := range lines(text, "stations") {
		for _, warning := range warnings[territory.StationID(i)] {
			remarks = append(remarks, Remark{Line: line, Warning: true, Text: warning})
		}
	}
	return t, remarks
}

// Scenario reads a scenario file. The scenario is nil unless every remark is a warning.
func Scenario(filename string, text []byte, find training.TerritoryFinder) (*training.Scenario, []Remark) {
	s, err := training.ParseScenario(filename, text, find)
	if err != nil {
		return nil, problems(err)
	}
	var remarks []Remark
	workings, limits, runs := s.Workings(), tabulateLimits(s.Territory), true
	for i, line := range lines(text, "trains", "traffic") {
		if problem := immovable(s.Territory, &workings[i]); problem != "" {
			remarks, runs = append(remarks, Remark{Line: line, Column: 1, Text: problem}), false
			continue
		}
		if len(remarks) >= mostWarnings {
			continue
		}
		for _, warning := range []string{tooLong(s.Territory, &workings[i]), tooHeavy(s.Territory, limits, &workings[i])} {
			if warning != "" {
				remarks = append(remarks, Remark{Line: line, Warning: true, Text: warning})
			}
		}
	}
	if !runs {
		return nil, remarks
	}
	return s, remarks
}

// IsScenario tells a scenario file from a territory file.
func IsScenario(text []byte) bool {
	root, err := yamlfile.Read("", text)
	return err == nil && (root.Get("territory").Given() || root.Get("trains").Given() || root.Get("traffic").Given())
}

// lines returns the line of each item of some lists, in a file that is known to be good.
func lines(text []byte, keys ...string) []int {
	root, _ := yamlfile.Read("", text)
	var all []int
	for _, key := range keys {
		for _, item := range root.Get(key).List() {
			all = append(all, item.Line())
		}
	}
	return all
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
