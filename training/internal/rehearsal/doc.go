// Package rehearsal tries a scenario out, to find what in it will not do what it says.
//
// The automatic dispatcher works a [Stage] on one seed. One trial has only the trains that are there at the start, and
// looks for a jam. Another follows each cue back to its line of the script. Both stop at a limit of effort, so a
// scenario with no [Doubt] has not been proved sound.
package rehearsal
