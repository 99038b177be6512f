// Package survey looks over a territory or a scenario. It lists all that keeps a file from running, and warns of what
// will run, but badly.
package survey

import (
	"errors"
	"slices"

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
	root, _ := yamlfile.Read("", text) // It has just been read.
	remarks, warnings := misread(root), shortBlocks(t)
	for i, station := range root.Get("stations").List() {
		for _, warning := range warnings[territory.StationID(i)] {
			remarks = append(remarks, Remark{Line: station.Line(), Warning: true, Text: warning})
		}
	}
	return t, inOrder(remarks)
}

// Scenario reads a scenario file. The scenario is nil unless every remark is a warning.
func Scenario(filename string, text []byte, find training.TerritoryFinder) (*training.Scenario, []Remark) {
	s, err := training.ParseScenario(filename, text, find)
	if err != nil {
		return nil, problems(err)
	}
	root, _ := yamlfile.Read("", text) // It has just been read.
	remarks, runs := misread(root), true
	times := timetable{s, s.Workings(), tabulateLimits(s.Territory)}
	for i, written := range slices.Concat(root.Get("trains").List(), root.Get("traffic").List()) {
		w := &times.workings[i]
		if problem := immovable(s.Territory, w); problem != "" {
			remarks, runs = append(remarks, Remark{Line: written.Line(), Column: 1, Text: problem}), false
			continue
		}
		if len(remarks) >= mostWarnings {
			continue
		}
		for _, warning := range []string{tooLong(s.Territory, w), tooHeavy(s.Territory, times.limits, w)} {
			if warning != "" {
				remarks = append(remarks, Remark{Line: written.Line(), Warning: true, Text: warning})
			}
		}
		remarks = append(remarks, times.warnings(w, written)...)
	}
	if !runs {
		return nil, inOrder(remarks)
	}
	doubts := s.Rehearse()
	for _, doubt := range doubts[:min(len(doubts), mostWarnings)] {
		remarks = append(remarks, Remark{Line: root.Get(doubt.List).List()[doubt.Item].Line(), Warning: true, Text: doubt.Text})
	}
	return s, inOrder(remarks)
}

// misread warns of the texts that YAML cuts short or runs together.
func misread(root yamlfile.Value) []Remark {
	var remarks []Remark
	for _, p := range root.Misread("name", "about", "briefing", "script", "lesson", "published", "reconstructed", "teaches", "office-name") {
		remarks = append(remarks, Remark{Line: p.Line, Warning: true, Text: p.Text})
	}
	return remarks
}

func inOrder(remarks []Remark) []Remark {
	slices.SortStableFunc(remarks, func(a, b Remark) int { return a.Line - b.Line })
	return remarks
}

// IsScenario tells a scenario file from a territory file.
func IsScenario(text []byte) bool {
	root, err := yamlfile.Read("", text)
	return err == nil && (root.Get("territory").Given() || root.Get("trains").Given() || root.Get("traffic").Given())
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
