// Package activity says what a train is doing, in a phrase for the instructor, and why it is standing, as a reason that
// the debrief counts delay by. Nothing on the railroad depends on either.
package activity
