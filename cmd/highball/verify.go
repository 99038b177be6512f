package main

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/highball/highball/field/verify"
	"github.com/highball/highball/internal/typed"
)

type verifyCommand struct {
	Territory string `arg:"" help:"A built-in territory, or a file."`
	At        string `help:"Search only the places whose names hold this, such as a station." placeholder:"NAME"`
	Deep      bool   `help:"Also search every station and block as a whole, with failures. A large one can take hours, and many gigabytes."`
}

// Run searches the places side by side, and reports them in order. A counterexample is printed as a drill.
func (v *verifyCommand) Run(c console) error {
	t, err := territoriesBeside("")(v.Territory)
	if err != nil {
		return err
	}
	places := slices.DeleteFunc(verify.Places(t, v.Deep), func(p *verify.Place) bool {
		return !slices.ContainsFunc(p.Names, func(name string) bool { return strings.Contains(typed.Fold(name), typed.Fold(v.At)) })
	})
	if len(places) == 0 {
		return fmt.Errorf("%s has no place with %q in its name; use a station's name", t.ID, v.At)
	}
	results, turns := make([]chan verify.Result, len(places)), make(chan int, len(places))
	for i := range places {
		results[i] = make(chan verify.Result, 1)
		turns <- i
	}
	close(turns)
	for range runtime.GOMAXPROCS(0) {
		go func() {
			for i := range turns {
				results[i] <- places[i].Search()
			}
		}()
	}
	states, covered, unsafe := 0, 0, 0
	for i, place := range places {
		found, name := <-results[i], place.Names[0]
		if alike := len(place.Names) - 1; alike > 0 {
			name += fmt.Sprintf(", and %d wired like it", alike)
		}
		if !place.Failures {
			name += ", with no failure"
		}
		if states, covered = states+found.States, covered+len(place.Names); found.Violation == "" {
			fmt.Fprintf(c.out, "ok   %9d states  %s\n", found.States, name)
			continue
		}
		unsafe++
		fmt.Fprintf(c.out, "FAIL %9d states  %s\n\n# %s\nterritory %s\n%s\n\n", found.States, name, found.Violation, v.Territory, strings.Join(found.Drill, "\n"))
	}
	fmt.Fprintf(c.out, "%s: %d states cover %d places; %d unsafe\n", t.ID, states, covered, unsafe)
	if unsafe > 0 {
		return errReported
	}
	return nil
}
