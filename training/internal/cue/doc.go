// Package cue keeps the instructor's commands that wait for their time, and gives each when it comes.
//
// A [Cue] waits for the clock ([Prompter.At], [Prompter.After]), repeats at seeded times ([Prompter.Every]), or waits for
// a train to pass a station ([Prompter.When]). Its command is only text here: the [Stage] reads it and gives it.
//
// Nobody is waiting for the answer when a cue is given. So one that will come to nothing says so as it is set, if that
// can be told, and one that is refused or dropped is kept as [Missed] for the console.
package cue
