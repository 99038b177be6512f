package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// mostFindings is as many as anyone would read.
const mostFindings = 100

// finding is a problem or a note about a row, or with 0 about the whole file.
type finding struct {
	row  int
	text string
}

func (f finding) String() string {
	if f.row == 0 {
		return f.text
	}
	return fmt.Sprintf("row %d: %s", f.row, f.text)
}

// findings is all that there is to say of a sheet.
type findings struct {
	filename        string
	problems, notes []finding
	questions       []Question
	// said keeps a problem from being told twice of one row, and a note from being told twice at all.
	said map[finding]bool
}

func (f *findings) first(key finding) bool {
	if f.said == nil {
		f.said = map[finding]bool{}
	}
	before := f.said[key]
	f.said[key] = true
	return !before
}

func (f *findings) fail(row int, format string, args ...any) {
	if problem := (finding{row, fmt.Sprintf(format, args...)}); f.first(problem) {
		f.problems = append(f.problems, problem)
	}
}

func (f *findings) note(row int, format string, args ...any) {
	if text := fmt.Sprintf(format, args...); f.first(finding{text: text}) {
		f.notes = append(f.notes, finding{row, text})
	}
}

func inOrder(all []finding) []string {
	slices.SortStableFunc(all, func(a, b finding) int { return cmp.Compare(a.row, b.row) })
	var lines []string
	for _, f := range all[:min(len(all), mostFindings)] {
		lines = append(lines, f.String())
	}
	if more := len(all) - mostFindings; more > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", more))
	}
	return lines
}

// result returns the file, unless there are problems. The error then has a line for each.
func (f *findings) result(text []byte, warnings []string) (Result, error) {
	var all []error
	for _, line := range inOrder(f.problems) {
		all = append(all, errors.New(f.filename+": "+line))
	}
	if len(all) > 0 {
		return Result{Questions: f.questions}, errors.Join(all...)
	}
	return Result{Text: text, Notes: inOrder(f.notes), Warnings: warnings, Questions: f.questions}, nil
}
