// Package maintenance is the people who keep up the railroad. Each is a party on the telephone.
//
//	maintainers.go    signal maintainers, who drive to a place, trace the faults near it and mend them
//	local_control.go  operators, who work a field station on the spot while the code line cannot reach it
//	gangs.go          track gangs, who ask for track and time, and may leave soft track behind them
//
// How long a fault takes to mend, and from where it can be traced, are for package failure to say.
package maintenance
