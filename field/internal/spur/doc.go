// Package spur is a crew's work at a spur: unlocking the hand switch, going into the clear, and asking to come out.
//
// A visit begins when a train stops at the points, and ends when it is back on the line with the switch closed behind it.
// Its stages are in visit.go. While the train is in the clear it is not in the fleet, and only its consist is kept. Its
// conductor can still be rung.
//
// The lock, the dwarf and the letters belong to the interlocking. This package only works them as a trainman would.
package spur
