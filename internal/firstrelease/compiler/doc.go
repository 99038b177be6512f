// Package compiler is the territory compiler of the first release, frozen.
//
// A shift that the first release stored holds its territory and its practice only as source, while its snapshots and
// events refer to the compiled track by index. Any other compiler could number that track differently and put a train
// in the wrong place, so such a shift gets its plan from this one.
//
// It is never changed, not even to mend a fault: a stored shift was worked on the plan with the fault in it. For the
// same reason it imports nothing else of Highball's. Its test pins its plans by their digests.
//
// The first release stored only source that it had compiled without error, so nothing is checked here.
package compiler
