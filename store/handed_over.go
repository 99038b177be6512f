package store

import (
	"fmt"
	"strings"

	"github.com/highball/highball/training"
)

// handedOver writes [Standing.Handed]. An interlocking that its own towerman works has not been handed over.
func handedOver(shift *training.Shift) string {
	var lines strings.Builder
	all := len(shift.Setup().Scenario.Territory.Stations)
	for _, desk := range shift.Desks() {
		switch n := len(desk.Stations); {
		case desk.Seat == training.Dispatcher:
		case n == all:
			fmt.Fprintf(&lines, "%s the whole line\n", desk.Seat)
		case n > 0:
			fmt.Fprintf(&lines, "%s %d of the %d stations\n", desk.Seat, n, all)
		case desk.Seat != training.Automatic:
			fmt.Fprintf(&lines, "%s the interlocking at %s\n", desk.Seat, strings.Join(desk.Interlockings, " and "))
		}
	}
	return lines.String()
}
