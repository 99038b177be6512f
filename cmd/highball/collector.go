package main

import (
	"os"
	"runtime/debug"
)

// How far the heap may grow between collections. Go's own figure is 100.
const (
	// A server's shifts are large and make little garbage, so this saves much memory for little time.
	serveGCPercent = 50
	// A run's heap is a few megabytes, so this saves a tenth of a day's time for little memory.
	runGCPercent = 400
)

// collectAt sets the garbage collector's pace, unless the user has.
func collectAt(percent int) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(percent)
	}
}
