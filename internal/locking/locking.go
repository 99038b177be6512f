// Package locking says what holds a route or a switch, in the same words for the interlocking and for a replay of it.
package locking

import "github.com/highball/highball/field/unit"

// The reasons, besides a locked route over it, that a switch may not answer a control.
const (
	OnHand     = "it is on hand"
	OSOccupied = "its OS is occupied"
)

// Route is the state of a route: one of the constants below, or the second at which its time will run out.
// Snapshots hold these numbers.
type Route unit.Seconds

// The states of a route whose time is not running.
const (
	Free Route = -iota
	Called
	Cleared
	InUse
)

// TimeLeft returns how much longer time will run, or 0 if it is not running.
func (r Route) TimeLeft(now unit.Seconds) unit.Seconds {
	if r <= Free {
		return 0
	}
	return unit.Seconds(r) - now
}

// Describe says what holds a route from a signal, and is empty if it is free.
func (r Route) Describe(signal string, now unit.Seconds) string {
	switch r {
	case Free:
		return ""
	case Called:
		return "signal " + signal + " is waiting to clear"
	case Cleared:
		return "signal " + signal + " is cleared"
	case InUse:
		return "the route past " + signal + " is still occupied"
	}
	return "time is running on " + signal + " for " + r.TimeLeft(now).String() + " more"
}
