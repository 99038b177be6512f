// Package console serves what only the instructor may see while a shift runs: the console's page, the railroad as it
// truly is, and the log of commands. Each handler refuses any other seat.
package console
