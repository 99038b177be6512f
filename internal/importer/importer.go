// Package importer turns a spreadsheet of stations into a territory file, and one of trains into a scenario file.
//
// It takes a sheet as people save and type them. Where a reading is a judgment it says how it read. Where no reading
// is the likelier it names the row and stops.
package importer

import "slices"

// Options say what a spreadsheet does not. Each may be left out.
type Options struct {
	// Name is the name shown. It defaults to the two ends of the line, or to the territory's name.
	Name string
	// ID defaults to the name in small letters.
	ID string
	// Railroad is the id of the practice that signals a territory. It defaults to santa-fe.
	Railroad string
	// PassengerMPH and FreightMPH are a territory's limits. They default to 60 and 45.
	PassengerMPH, FreightMPH int
	// Territory is how a scenario names its territory, if not by its id.
	Territory string
	// Sheet chooses among the sheets of a workbook.
	Sheet string
	// Columns says which column gives a value such as "station": its heading, its number from 1, or [NoColumn].
	Columns map[string]string
}

// NoColumn is the choice of none of a sheet's columns.
const NoColumn = "none"

// Result is what a spreadsheet made. Beside an error it has only Questions.
type Result struct {
	Text []byte
	// Notes say how each judgment was made, and what was not used. Warnings are of what will run, but badly.
	Notes, Warnings []string
	Questions       []Question
}

// Question is a choice that the sheet leaves in doubt, or that the options made.
type Question struct {
	// Column is a key of [Options.Columns], or "" if the choice is of a sheet.
	Column string
	// About says in a few words what is chosen.
	About   string
	Answers []Answer
	// Taken is the value of the answer that was used, if one was.
	Taken string
	// Settled is true if the options gave it.
	Settled bool
}

// Answer is a value for the options, and the words in which to offer it.
type Answer struct{ Value, Label string }

// Doubtful reports whether any question is still open.
func (r Result) Doubtful() bool {
	return slices.ContainsFunc(r.Questions, func(q Question) bool { return !q.Settled })
}
