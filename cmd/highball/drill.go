package main

import (
	"fmt"

	"github.com/highball/highball/training/drill"
)

type drillCommand struct {
	Files []string `arg:"" name:"file" help:"The drills to run."`
}

// Run runs every drill, whatever became of the one before. A drill's failure is its result, so it goes with the rest.
func (d *drillCommand) Run(c console) error {
	failed := 0
	for _, name := range d.Files {
		text, err := readFile(name)
		if err != nil {
			failed++
			fmt.Fprintln(c.err, err)
			continue
		}
		if err := drill.Run(name, text, territoriesBeside(name)); err != nil {
			failed++
			fmt.Fprintf(c.out, "FAIL %v\n", err)
			continue
		}
		fmt.Fprintf(c.out, "ok   %s\n", name)
	}
	fmt.Fprintf(c.out, "%d passed, %d failed\n", len(d.Files)-failed, failed)
	if failed > 0 {
		return errReported
	}
	return nil
}
