// Package fact reads claims about a shift, and says whether they hold. Drills, lessons and briefings are written in them:
//
//	switch 51 reverse
//	not train 23 past 52R
//
// A [Checker] reads a line once, refusing any name that the railroad does not have, and returns a [Check] that can be
// asked again at any moment. Most facts look at the field or the panel as they stand. Those about the past look in a
// [Memory], which is stored with the shift.
//
// To add a fact, put its form in the table in forms.go, and its reader in the file for its subject.
package fact
