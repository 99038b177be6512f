package main

import (
	"fmt"
	"strconv"

	"github.com/highball/highball/internal/survey"
)

type checkCommand struct {
	Files  []string `arg:"" name:"file" help:"The territory and scenario files to check."`
	Strict bool     `help:"Fail on a warning too."`
}

// Run checks every file. Each problem is a line that starts with its place, as an editor expects.
func (k *checkCommand) Run(c console) error {
	var result error
	for _, name := range k.Files {
		text, err := readFile(name)
		if err != nil {
			fmt.Fprintln(c.err, err)
			result = errReported
			continue
		}
		summary, remarks := checkFile(name, text)
		for _, r := range remarks {
			if r.Warning {
				fmt.Fprintf(c.err, "%s:%d: warning: %s\n", name, r.Line, r.Text)
			} else {
				fmt.Fprintf(c.err, "%s:%d:%d: %s\n", name, r.Line, r.Column, r.Text)
			}
			if !r.Warning || k.Strict {
				result = errReported
			}
		}
		if summary != "" {
			fmt.Fprintf(c.out, "%s: %s\n", name, summary)
		}
	}
	return result
}

// checkFile reads a territory or a scenario, whichever it is, and describes it in a line unless it is bad.
func checkFile(name string, text []byte) (summary string, remarks []survey.Remark) {
	if !survey.IsScenario(text) {
		t, remarks := survey.Territory(name, text)
		if t == nil {
			return "", remarks
		}
		return fmt.Sprintf("territory %s, %.1f miles, %d stations, %d signals", t.ID, t.Miles(), len(t.Stations), len(t.Signals)), remarks
	}
	s, remarks := survey.Scenario(name, text, territoriesBeside(name))
	if s == nil {
		return "", remarks
	}
	least, most := s.TrainCount()
	trains := strconv.Itoa(least)
	if most > least {
		trains += " to " + strconv.Itoa(most)
	}
	return fmt.Sprintf("scenario %s on %s, %s trains", s.ID, s.Territory.ID, trains), remarks
}
