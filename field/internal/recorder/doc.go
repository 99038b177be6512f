// Package recorder logs how things stand, so that the railroad can be drawn from the record alone: routes, traffic, failed
// lamps, special works, spurs, and where the trains and the workers are.
//
// No event is made when these change, so [Recorder.Record] compares each with a note of how it last stood. It looks at the
// locking only near the places that it has been told of, and nothing on the railroad depends on it.
package recorder
