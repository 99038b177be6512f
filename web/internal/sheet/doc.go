// Package sheet serves the train sheet, as the office knows it and as the review does. It also takes the notes that
// people write on a shift: remarks for the sheet, and comments for the debrief.
package sheet
