// Package failure carries out the instructor's fail and repair commands.
//
// The field knows the kinds of failure and what each does. An [Injector] finds the device that a command names
// (targets.go), and draws from the seed whatever the command leaves as [Any] (chance.go). Chance never causes a wreck
// that nobody could have prevented.
//
// A new kind of failure needs nothing here, unless it acts on a new kind of target.
package failure
