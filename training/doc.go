// Package training runs a shift: one field, its panel, a clock, commands in and records out.
//
// A [Shift] has no wall clock and does no I/O. Its caller steps it, gives it commands, and stores what it drains:
//
//	scenario, _ := training.BuiltinScenario("first-meet")
//	shift, _ := training.New(training.Setup{Scenario: scenario, Seed: 1})
//	shift.Do(training.Dispatcher, "code 52")
//	shift.Step()             // one second passes
//	records := shift.Drain() // the commands, events and OS times since the last drain
//
// The same scenario, seed and commands always give the same shift. Pause and speed are only noted here, for whoever
// paces the steps.
//
// Everything that changes a shift is a line of one command language, whether it comes from a click, the API, a
// scenario's script or a drill. commands.go lists the forms, and who may give each.
package training
