package main

import (
	"fmt"

	"github.com/highball/highball/training"
)

type checkCommand struct {
	Files []string `arg:"" name:"file" help:"The territory and scenario files to check."`
}

// Run checks every file. Each problem is a line that starts with its place, as an editor expects.
func (k *checkCommand) Run(c console) error {
	var result error
	for _, name := range k.Files {
		summary, err := checkFile(name)
		if err != nil {
			fmt.Fprintln(c.err, err)
			result = errReported
			continue
		}
		fmt.Fprintf(c.out, "%s: %s\n", name, summary)
	}
	return result
}

func checkFile(name string) (summary string, err error) {
	text, err := readFile(name)
	if err != nil {
		return "", err
	}
	return training.CheckFile(name, text, territoriesBeside(name))
}
